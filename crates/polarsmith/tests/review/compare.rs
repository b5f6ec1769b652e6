use serde_json::Value;

use crate::project::{DESIGN, Project};

fn project() -> Project {
    let float = "[code]\nn = 16\nk = 8\nconstruction = \"5g\"\n[quantizer]\nkind = \"float\"\n\
                 [simulation]\nebn0_db = [2.0]\n";
    Project::new(&[
        ("four.toml", DESIGN),
        ("five.toml", &DESIGN.replace("bits = 4", "bits = 5")),
        ("float.toml", float),
        ("fast.toml", &DESIGN.replace("= 100", "= 9000")),
        ("other/four.toml", DESIGN),
    ])
}

#[test]
fn ratios_are_those_of_the_built_reports() {
    let project = project();
    let table = project.run("compare four.toml float.toml --baseline five.toml --estimate");
    assert!(project.read("artifacts/compare/compare.md").starts_with(&table));
    assert_eq!(project.files("artifacts").len(), 4);

    project.run("build four.toml five.toml --estimate");
    let [four, five] = ["four", "five"].map(|name| {
        let report = project.read(&format!("artifacts/{name}/report.json"));
        serde_json::from_str::<Value>(&report).unwrap()["area_um2"].as_f64().unwrap()
    });
    let rows = project.records("artifacts/compare/compare.csv");
    let ratios: Vec<_> = rows.iter().map(|row| [&row["name"], &row["area_um2_ratio"]]).collect();
    assert_eq!(
        ratios,
        [["four", &format!("{:.4}", four / five)], ["float", ""], ["five", "1.0000"]]
    );
    assert!(four < five && table.contains(&format!("({:.2})", four / five)), "{table}");
}

#[test]
fn mistakes_are_named_and_nothing_is_written() {
    let project = project();
    for (line, message) in [
        ("four.toml five.toml --baseline six", "one of four, five"),
        ("four.toml other/four.toml", "two designs are called four"),
        ("four.toml --until luts", "leave out --until"),
        ("four.toml fast.toml", "highest reachable frequency"),
    ] {
        let error = project.fail(2, &format!("compare --estimate {line}"));
        assert!(error.contains(message), "{error}");
    }
    assert!(!project.path("artifacts").exists());
}
