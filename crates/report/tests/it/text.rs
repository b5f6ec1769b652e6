//! A design's name stays text in every format.

use polarsmith_report::*;

use crate::{
    review::{records, snapshot},
    samples::Sample,
};

const NAME: &str = "=<b>a|b</b> & *c* [d](e) $5% _f_ \\g\nh";

#[test]
fn in_a_designs_own_files() {
    let files = Sample::new(NAME).files();
    for file in ["report.html", "fer.svg"] {
        assert!(!files[file].contains("<b>a") && files[file].contains("&lt;b&gt;a|b"), "{file}");
    }
    let title = r"# =\<b>a\|b\</b> \& \*c\* [d\](e) \$5% \_f\_ \\g h";
    assert_eq!(files["report.md"].lines().next(), Some(title));
    assert_eq!(Report::from_json(&files["report.json"]).unwrap().name, NAME);
}

#[test]
fn in_comparisons_and_diffs() {
    let sample = Sample::new(NAME);
    let files = compare(&[(&sample.report, &[])], &sample.report).files;
    assert_eq!(records(&files["compare.csv"])[0]["name"], format!("'{NAME}"));
    let header = r"Pre-layout & =$<$b$>$a$|$b$<$/b$>$ \& {*}c{*} {[}d{]}(e) \$5\% \_f\_ \textbackslash{}g h \\";
    let body: Vec<&str> =
        files["compare.tex"].lines().skip_while(|line| line.starts_with('%')).collect();
    assert_eq!(body[..3], [r"\begin{tabular}{lr}", r"\toprule", header]);
    let changes = diff(&snapshot(NAME, &[]), &snapshot("new", &[&sample])).unwrap();
    assert!(!changes.replace("\\<", "").contains('<'), "{changes}");
}
