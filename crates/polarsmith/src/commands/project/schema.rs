//! `schema`: the JSON Schema of design files or of `workspace.toml`.

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Print the schema of workspace.toml instead
    #[arg(long)]
    workspace: bool,
}

pub(super) fn text(args: &Args) -> String {
    if args.workspace { design::workspace_schema() } else { design::design_schema() }
}
