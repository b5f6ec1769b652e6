use serde_json::Value;

use crate::project::{DESIGN, Project};

fn project(sweep: &str) -> Project {
    Project::new(&[("space.toml", &format!("{DESIGN}\n[sweep]\n{sweep}")), ("one.toml", DESIGN)])
}

#[test]
fn every_point_is_a_row_and_shared_stages_run_once() {
    let project =
        project("\"quantizer.bits\" = [4, 3, 9]\n\"hardware.frequency_mhz\" = [100, 150, 9000]");
    let lines = project.run("sweep space.toml --estimate --json");
    let built = |stage: &str| {
        let designs = lines.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        (designs.flat_map(|design| design["stages"].as_array().unwrap().clone()))
            .filter(|one| one["name"] == stage && one["status"] == "built")
            .count()
    };
    assert_eq!(["construct", "luts", "schedule", "simulate"].map(built), [1, 2, 4, 0]);

    let rows = project.records("artifacts/space/sweep.csv");
    let statuses: Vec<&str> = rows.iter().map(|row| &row["status"][..2]).collect();
    assert_eq!(statuses, ["ok", "ok", "in", "ok", "ok", "in", "in", "in", "in"]);
    assert!(rows[2]["reason"].contains("highest reachable frequency"), "{:?}", rows[2]);
    assert!(rows[6]["reason"].contains("bits"), "{:?}", rows[6]);
    let front = project.records("artifacts/space/pareto.csv");
    let widths: Vec<&str> = front.iter().map(|row| row["quantizer.bits"].as_str()).collect();
    assert!(widths.starts_with(&["3"]) && widths.ends_with(&["4"]), "{front:?}");

    project.run("build one.toml --estimate");
    let report: Value = serde_json::from_str(&project.read("artifacts/one/report.json")).unwrap();
    for key in ["ebn0_db_at_target_fer", "latency_cycles", "area_um2", "energy_pj_per_bit"] {
        assert_eq!(rows[0][key].parse().ok(), report[key].as_f64(), "{key}");
    }
}

#[test]
fn a_sweep_of_tables_alone_has_their_error_rates() {
    let project = project("\"quantizer.bits\" = [5, 4]");
    project.run("sweep space.toml --until luts --out early");
    project.run("sweep space.toml --estimate --out whole");
    let [early, whole] =
        ["early", "whole"].map(|out| project.records(&format!("{out}/space/sweep.csv")));
    let key = "ebn0_db_at_target_fer";
    for (early, whole) in early.iter().zip(&whole) {
        assert_eq!(
            (early[key].parse::<f64>().unwrap(), &early["area_um2"][..]),
            (whole[key].parse().unwrap(), "")
        );
    }
    assert_eq!(early.len(), 2);
}

#[test]
fn simulated_points_are_those_of_a_build() {
    let project = project("\"quantizer.bits\" = [5, 4]");
    assert!(
        project.run("sweep space.toml --estimate --simulate --out results").contains("2 designs")
    );
    project.run("build one.toml --until simulate --cache fresh");
    let swept = project.read("results/space/sweep_fer.csv");
    let second: Vec<&str> = swept.lines().filter_map(|line| line.strip_prefix("2,")).collect();
    assert_eq!(second, project.read("artifacts/one/fer.csv").lines().skip(1).collect::<Vec<_>>());
}

#[test]
fn a_sweep_with_nothing_feasible_fails_and_keeps_its_reasons() {
    let project = project("\"code.k\" = [17, 18]");
    assert!(project.fail(1, "sweep space.toml --estimate").contains("no point is feasible"));
    assert!(project.records("artifacts/space/sweep.csv")[1]["reason"].contains("18"));
    assert!(project.fail(2, "sweep one.toml").contains("nothing to sweep"));
}
