use crate::project::{DESIGN, Project};

#[test]
fn a_revision_and_a_folder_give_the_same_changes() {
    let project = Project::new(&[("a.toml", DESIGN), ("b.toml", DESIGN)]);
    project.git("init --quiet");
    project.git("commit --quiet --allow-empty --message=empty");
    project.run("build a.toml b.toml --estimate");
    project.run("build a.toml b.toml --estimate --out old");
    project.git("add artifacts");
    project.git("commit --quiet --message=built");
    assert!(project.run("diff").ends_with("No changes.\n"));
    assert_eq!(project.run("diff HEAD~1").matches("Added.").count(), 2);

    project.write("a.toml", &DESIGN.replace("bits = 4", "bits = 5"));
    project.run("build a.toml --estimate");
    let windows = format!("\u{feff}{}", project.read("artifacts/b/fer.csv").replace('\n', "\r\n"));
    project.write("artifacts/b/fer.csv", &windows);
    let changes = |line| project.run(line).split_once('\n').unwrap().1.to_owned();
    let all = changes("diff HEAD");
    for part in [
        "## a\n",
        "fixed 5 bit",
        "Area [µm²]",
        "Channel after: 5 bits",
        "rtl/a.v",
        "## Unchanged\n\nb\n",
    ] {
        assert!(all.contains(part), "{part} in {all}");
    }
    assert_eq!(changes("diff old artifacts"), all);
    let one = changes("diff artifacts/a");
    assert!(all.starts_with(&one) && one.contains("Area"), "{one}");
    assert_eq!(changes("diff old/a artifacts/a"), one);
}

#[test]
fn mistakes_are_named() {
    let code = r#"{"format": 1, "n": 4, "k": 4, "frozen": []}"#;
    let project = Project::new(&[
        ("artifacts/a/code.json", code),
        ("later/a/code.json", &code.replace('1', "2")),
        ("merged/a/code.json", &format!("<<<<<<< HEAD\n{code}")),
        ("empty/notes.txt", ""),
    ]);
    project.git("init --quiet");
    for (line, message) in [
        ("diff nowhere", "nowhere is neither a folder nor a git revision"),
        ("diff artifacts empty", "there are none"),
        ("diff artifacts missing", "cannot read artifacts in missing"),
        ("diff artifacts/a artifacts", "only one of"),
        ("diff later artifacts", "a in later: code.json has format 2"),
        ("diff merged artifacts", "a in merged: code.json is damaged"),
    ] {
        let error = project.fail(2, line);
        assert!(error.contains(message), "{error}");
    }
}
