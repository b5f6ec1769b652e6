//! Which stages run after which change, and that `explain` foretells it.

use std::{
    io::{BufRead, BufReader},
    process::Stdio,
};

use crate::folder::{Background, DESIGN, Folder, Run, stages};

const TEMPLATE: &str = include_str!("../../../rtl/templates/valid.v.j2");

/// After `change`, `explain` names `reason`, and it and the build agree on the stages that run.
#[track_caller]
fn check(folder: &Folder, change: impl FnOnce(&Folder), expected: &str, reason: &str) -> Run {
    change(folder);
    let before = (folder.files(".polarsmith"), folder.files("artifacts"));
    let explained = folder.run(&["explain", "a.toml", "--json"]).expect(0).says(reason);
    assert!(before == (folder.files(".polarsmith"), folder.files("artifacts")), "explain wrote");
    let run = folder.build();
    assert_eq!((explained.built().as_str(), run.built().as_str()), (expected, expected));
    run
}

fn edit(old: &'static str, new: &'static str) -> impl FnOnce(&Folder) {
    move |folder| folder.edit("a.toml", old, new)
}

#[test]
fn nothing_runs_again_for_the_same_design_however_it_is_written() {
    let folder = Folder::built();
    let modified = || folder.path("artifacts/a/report.md").metadata().unwrap().modified().unwrap();
    let first = modified();
    check(&folder, |_| (), "", "");
    check(&folder, edit("n = 16\nk = 8", "# half rate\nk = 8\nn = 16.0"), "", "");
    check(&folder, edit("errors = 20", "errors = 20\nseed = 1"), "", "");
    assert_eq!(modified(), first);
    folder.write("elsewhere/a.toml", DESIGN);
    assert_eq!(folder.run(&["build", "elsewhere/a.toml", "--json"]).expect(0).built(), "");
}

#[test]
fn a_change_runs_only_the_stages_that_read_it() {
    let folder = Folder::built();
    let reason = "hardware.frequency_mhz changed from 200.0 to 150.0";
    check(&folder, edit("mhz = 200", "mhz = 150"), "schedule rtl report", reason);
    let reason = "code.bit_order changed";
    check(
        &folder,
        edit("k = 8", "k = 8\nbit_order = \"bit-reversed\""),
        "schedule rtl report",
        reason,
    );
    let reason = "the point at 3 dB is new";
    check(&folder, edit("2.0]", "2.0, 3.0]"), "simulate report", reason).says("1 of 3 points");
    check(&folder, edit("[1.0, ", "["), "report", "simulation changed");
    check(&folder, edit("errors = 20", "errors = 20\nseed = 2"), "simulate report", "seed changed");
    let all = "density luts schedule rtl simulate report";
    check(&folder, edit("bits = 3", "bits = 2"), all, "quantizer.bits changed from 3 to 2");
}

#[test]
fn an_unchanged_output_stops_the_rebuild() {
    let folder = Folder::built();
    let listed = edit("construction = \"5g\"", "frozen = [0, 1, 2, 3, 4, 5, 8, 9]");
    check(&folder, listed, "construct report", "code.source");
}

#[test]
fn a_frozen_set_file_counts_by_its_content() {
    let folder = Folder::new();
    folder.edit("a.toml", "\"5g\"", "\"file\"\nfile = \"set.txt\"");
    folder.write("set.txt", "0 1 2 3 4 5 8 9");
    folder.build().says("note: ");
    folder.write("renamed.txt", "0 1 2 3 4 5 8 9");
    check(&folder, edit("set.txt", "renamed.txt"), "", "").says("note: ");
    let all = "construct prune density luts schedule rtl simulate report";
    let change = |folder: &Folder| folder.write("renamed.txt", "0 1 2 3 4 5 6 8");
    check(&folder, change, all, "frozen-set file changed");
}

#[test]
fn a_template_change_runs_the_verilog_and_what_reads_it() {
    let mut folder = Folder::new();
    folder.allow_tools(true);
    folder.write("workspace.toml", "[folders]\ntemplates = \"own\"");
    folder.write("own/valid.v.j2", TEMPLATE);
    folder.edit("a.toml", "n = 16\nk = 8", "n = 4\nk = 2");
    folder.build();
    folder.write("own/valid.v.j2", &format!("// Ours.\n{TEMPLATE}"));
    folder.run(&["explain", "a.toml"]).expect(0).says("would run  template valid.v.j2 changed");
    // The figures come out the same, so the report is not made again.
    assert_eq!(folder.build().says("0 of ").built(), "rtl verify synthesize");
    assert!(folder.read("artifacts/a/rtl/a_valid.v").starts_with("// Ours."));

    folder.write("own/valid.v.j2", "<< no_such_value >>");
    folder.run(&["build", "a.toml"]).expect(2).says("valid.v.j2");
    folder.write("own/valid.v.j2", "");
    folder.run(&["build", "a.toml"]).expect(2).says("own/valid.v.j2 is empty");
}

#[test]
fn designs_in_one_run_share_work_even_without_a_cache() {
    let folder = Folder::new();
    folder.write("b.toml", &DESIGN.replace("mhz = 200", "mhz = 150"));
    let run = folder.run(&["build", "a.toml", "b.toml", "--json", "--cache=a.toml/cache"]);
    let first = "construct prune density luts schedule rtl simulate report";
    assert_eq!(run.expect(0).built(), format!("{first}\nschedule rtl report"));
}

#[test]
fn explain_tells_a_first_build_from_a_lost_entry() {
    let folder = Folder::new();
    folder.run(&["explain", "a.toml"]).expect(0).says("has not been built");
    folder.build();
    check(&folder, |folder| folder.remove(".polarsmith/v1/prune"), "prune", "entry was removed");
}

#[test]
fn watch_keeps_its_results_in_memory_and_outlives_an_error() {
    let folder = Folder::new();
    let mut command = folder.command(&["build", "a.toml", "--watch", "--json"]);
    let mut watch = Background::start(command.stdout(Stdio::piped()));
    let mut lines = BufReader::new(watch.0.stdout.take().unwrap()).lines();
    let mut next = |status| stages(&lines.next().unwrap().unwrap(), status);
    assert!(next("built").starts_with("construct"));
    folder.remove(".polarsmith");
    folder.edit("a.toml", "mhz = 200", "mhz = 9000");
    assert_eq!(next("failed"), "schedule");
    folder.edit("a.toml", "mhz = 9000", "mhz = 150");
    assert_eq!(next("built"), "schedule rtl report");
}
