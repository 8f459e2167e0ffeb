//! `dodome schema`: the file formats, for editors and other programs.

use super::check::Located;
use crate::{console, help::both, status::Status};
use anyhow::Result;
use dodome_api::{RuleFile, message, project::Project};
use dodome_host::{compare::Comparison, search};
use schemars::{JsonSchema, generate::SchemaSettings};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(about = both!(
    "ファイル形式の JSON Schema、またはプラグインの C ヘッダーを表示する",
    "Print the JSON Schema of a format, or the C header for plugins"
))]
pub struct Arguments {
    #[arg(value_enum, ignore_case = true, help = both!("形式", "The format"))]
    name: Name,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = both!("表示せず、新しいファイルに書く", "Write a new file in place of printing"))]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Name {
    Project,
    #[value(alias = "rule-pack")]
    Pack,
    Result,
    Comparison,
    Design,
    Sweep,
    Sensitivity,
    #[value(alias = "plugin-messages")]
    Plugin,
    Header,
}

/// A request or a reply between the host and a plugin library.
#[derive(JsonSchema)]
#[schemars(untagged)]
#[expect(dead_code, reason = "it only gathers the messages in one schema")]
enum Message {
    IdentifyReply(message::IdentifyReply),
    RulesRequest(message::RulesRequest),
    RulesReply(message::RulesReply),
    EvaluateRequest(message::EvaluateRequest),
    EvaluateReply(message::EvaluateReply),
}

pub fn run(arguments: &Arguments) -> Result<Status> {
    // Editors' TOML extensions know no later draft.
    let (read, written) = (SchemaSettings::draft07(), SchemaSettings::draft07().for_serialize());
    let text = match arguments.name {
        Name::Project => schema::<Project>(read, "dodome project")?,
        Name::Pack => schema::<RuleFile>(read, "dodome rule pack")?,
        Name::Result => schema::<Located>(written, "dodome result")?,
        Name::Comparison => schema::<Comparison>(written, "dodome comparison")?,
        Name::Design => schema::<search::Design>(written, "dodome design")?,
        Name::Sweep => schema::<search::Sweep>(written, "dodome sweep")?,
        Name::Sensitivity => schema::<search::Sensitivity>(written, "dodome sensitivity")?,
        Name::Plugin => schema::<Message>(read, "dodome plugin message")?,
        Name::Header => include_str!("../../../../schemas/dodome_plugin.h").to_owned(),
    };
    console::print_or_create(&text, arguments.output.as_deref())?;
    Ok(Status::Ok)
}

fn schema<T: JsonSchema>(settings: SchemaSettings, title: &str) -> Result<String> {
    let mut schema = settings.into_generator().into_root_schema_for::<T>();
    schema.insert("title".to_owned(), title.into());
    Ok(serde_json::to_string_pretty(&schema)? + "\n")
}
