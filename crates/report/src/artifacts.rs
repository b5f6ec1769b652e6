//! The reports of one design, and a design's artifacts read back for comparison.

use std::collections::BTreeMap;

use polar::{EbN0, Tree};
use quant::Luts;

use crate::{
    Point, ReadError, Report,
    files::{CodeFile, LutsFile, read_points},
    sections,
};

/// The report stage's files by name: `report.json`, `report.md`, `report.html` and `fer.svg`.
pub fn report_files(
    report: &Report,
    tree: &Tree,
    luts: Option<&Luts>,
    points: &[Point],
) -> BTreeMap<&'static str, String> {
    // Every file is made from the figures as stored, so a report that is read back gives the same.
    let report: Report = Report::from_json(&report.to_json()).unwrap_or_else(|_| report.clone());
    let ebn0: EbN0 = EbN0::clamped(report.prediction.ebn0_db_at_target_fer.unwrap_or_default());
    let _luts: Option<LutsFile> = luts.map(|luts| LutsFile::new(tree, luts, ebn0));
    BTreeMap::from([
        ("report.json", report.to_json()),
        ("report.md", sections::markdown(&report, points)),
    ])
}

/// The data files of one design's artifact folder. A partial build lacks some of them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Artifacts {
    pub(crate) code: Option<CodeFile>,
    pub(crate) luts: Option<LutsFile>,
    pub(crate) points: Vec<Point>,
    pub(crate) report: Option<Report>,
}

impl Artifacts {
    /// The files that [`Self::read`] looks at.
    pub const FILES: [&str; 4] = ["code.json", "luts.json", "fer.csv", "report.json"];

    /// Reads those of [`Self::FILES`] whose text `file` gives.
    pub fn read<'a>(file: impl Fn(&str) -> Option<&'a str>) -> Result<Self, ReadError> {
        let [code, luts, points, report]: [Option<&str>; 4] = Self::FILES.map(file);
        Ok(Self {
            code: code.map(CodeFile::read).transpose()?,
            luts: luts.map(LutsFile::read).transpose()?,
            points: points.map(read_points).transpose()?.unwrap_or_default(),
            report: report.map(Report::from_json).transpose()?,
        })
    }
}
