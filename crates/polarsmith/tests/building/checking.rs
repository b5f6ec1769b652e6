//! `check` against artifacts that are current, and out of date in each way.

use crate::folder::{DESIGN, Folder};

#[test]
fn check_finds_the_workspaces_designs_and_writes_nothing() {
    let folder = Folder::built();
    folder.run(&["check"]).expect(2).says("no designs");
    folder.write("designs/a.toml", DESIGN);
    folder.remove(".polarsmith");
    let before = folder.files("");
    folder.run(&["check"]).expect(0).says("artifacts/a: up to date");
    folder.write("designs/new.toml", DESIGN);
    folder.run(&["check"]).expect(1).says("artifacts/new: not built").says("1 of 2 designs");
    folder.remove("designs/new.toml");
    assert!(before == folder.files(""));
    folder.run(&["build", "--until=construct"]).expect(0).says("a: built");
}

#[test]
fn check_shows_what_differs() {
    let folder = Folder::built();
    folder.edit("artifacts/a/rtl/a.v", "module a (", "module edited (");
    folder.remove("artifacts/a/fer.csv");
    folder.write("artifacts/a/notes.txt", "mine");
    let run = folder.run(&["check", "a.toml"]).expect(1);
    let run = run.says("differs in fer.csv, rtl/a.v\n").says("fer.csv is missing");
    run.says("-module edited (\n+module a (");
}

#[test]
fn check_does_not_trust_the_cache() {
    let folder = Folder::built();
    let store = store::Store::new(folder.path(".polarsmith"));
    let key = folder.json("artifacts/a/manifest.json")["stages"]["report"].clone();
    let address =
        store::Address { kind: "report".into(), digest: key.as_str().unwrap().parse().unwrap() };
    let entry = String::from_utf8(store.get(&address).unwrap()).unwrap();
    store.put(&address, entry.replace("5G sequence", "forged").as_bytes()).unwrap();
    folder.build();
    folder.run(&["check", "a.toml"]).expect(1).says("forged");
}

#[test]
fn check_says_when_only_keys_differ() {
    let folder = Folder::built();
    let key = folder.json("artifacts/a/manifest.json")["stages"]["luts"].clone();
    folder.edit("artifacts/a/manifest.json", key.as_str().unwrap(), &"0".repeat(64));
    folder
        .run(&["check", "a.toml"])
        .expect(1)
        .says("only the keys of luts")
        .says("no result differs");
}
