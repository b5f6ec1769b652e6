//! `polarsmith check`.

use std::{
    fs,
    path::{Path, PathBuf},
};

use flow::{CacheUse, Difference, Options, Outcome, Purpose, Request, Session, Site, Target};
use miette::miette;

use super::{
    flags::Threads,
    signals,
    terminal::{Style, Terminal, conclude, print_error, to_stdout, verdict},
};
use crate::failure::Failure;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Design files [default: designs/*.toml in the workspace]
    #[arg(value_name = "DESIGN")]
    designs: Vec<PathBuf>,
    /// Also repeat verification and synthesis, where the tools here have the recorded versions
    #[arg(long)]
    tools: bool,
    /// Compare with DIR/<name>/ in place of artifacts/<name>/
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
}

pub(super) fn run(args: &Args) -> Result<(), Failure> {
    args.threads.start()?;
    signals::install(false);
    let designs: Vec<PathBuf> =
        if args.designs.is_empty() { workspace_designs()? } else { args.designs.clone() };
    let targets: Vec<Target> = Target::load_all(&designs)?;
    Target::check_folders(&targets, args.out.as_deref())?;
    let options: Options = Options {
        cache_use: CacheUse::Off,
        observer: Some(Terminal::observer(Style::Quiet, false)),
        ..Options::default()
    };
    let (purpose, out): (Purpose, Option<PathBuf>) = (Purpose::Check, args.out.clone());
    let request: Request = Request { purpose, tools: args.tools, out, ..Request::default() };

    let mut outcomes: Vec<Outcome> = conclude(Session::new(options).build(&targets, &request))?;

    // Real differences come first, then designs of which only keys differ, then current ones.
    outcomes.sort_by_key(|outcome| (outcome.differences.is_empty(), has_same_results(outcome)));
    outcomes.iter().for_each(print);
    verdict(&outcomes)?;
    let stale: usize = outcomes.iter().filter(|outcome| !outcome.differences.is_empty()).count();
    if stale == 0 {
        return Ok(());
    }
    let what: &str = if outcomes.iter().all(has_same_results) {
        "no result differs, but stage keys are"
    } else {
        "artifacts are"
    };
    Err(Failure::Failed(miette!(
        help = "build those designs again and commit their artifacts; with --estimate, that \
                keeps every tool result that still holds",
        "{what} out of date in {stale} of {} designs",
        outcomes.len()
    )))
}

fn has_same_results(outcome: &Outcome) -> bool {
    outcome.differences.iter().all(|difference| matches!(difference, Difference::OnlyKeys { .. }))
}

fn print(outcome: &Outcome) {
    let folder: std::path::Display<'_> = outcome.folder.display();
    match &outcome.differences[..] {
        [] if outcome.error.is_some() => {}
        [] => to_stdout(&format!("{folder}: up to date")),
        _ if !outcome.folder.exists() => to_stdout(&format!("{folder}: not built")),
        [keys @ Difference::OnlyKeys { .. }] => to_stdout(&format!("{folder}: {keys}")),
        differences => {
            let names: Vec<&str> = differences.iter().map(Difference::file).collect();
            to_stdout(&format!("{folder}: differs in {}", names.join(", ")));
            differences.iter().for_each(|difference| to_stdout(&format!("{difference}\n")));
        }
    }
    if let Some(error) = &outcome.error {
        print_error(&outcome.name, error);
    }
}

fn workspace_designs() -> Result<Vec<PathBuf>, Failure> {
    let folder: PathBuf = Site::find(Path::new("."))?.root.join("designs");
    let mut designs: Vec<PathBuf> = (fs::read_dir(&folder).into_iter().flatten().flatten())
        .filter(|child| !child.file_name().as_encoded_bytes().starts_with(b"."))
        .map(|child| child.path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "toml"))
        .filter(|path| !path.ends_with(design::Workspace::FILE_NAME))
        .collect();
    designs.sort();
    if designs.is_empty() {
        return Err(Failure::BadInput(miette!(
            help = "name the design files to check",
            "there are no designs in {}",
            folder.display()
        )));
    }
    Ok(designs)
}
