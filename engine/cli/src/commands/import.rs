//! `dodome import`: a borehole log or a soil table as a `[ground]` table.

use crate::{console, context::Context, help::both, status::Status};
use anyhow::Result;
use dodome_api::text;
use dodome_host::{
    files::{self, FileError},
    import::import,
};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(about = both!(
    "ボーリングデータや土質定数表から [ground] を作る",
    "Print a borehole log or a soil table as a [ground] table"
))]
pub struct Arguments {
    #[arg(help = both!("ボーリング交換用データ（XML）、CSV または xlsx", "Borehole XML, CSV or xlsx"))]
    file: PathBuf,
    #[arg(long, value_name = "NAME", help = both!("ブックから読むシート", "The sheet of a workbook to read"))]
    sheet: Option<String>,
    #[arg(short, long, value_name = "FILE")]
    #[arg(help = both!("表示せず、新しいファイルに書く", "Write a new file in place of printing"))]
    output: Option<PathBuf>,
}

pub fn run(Arguments { file, sheet, output }: &Arguments, context: &Context) -> Result<Status> {
    if file.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        let reason = text!(
            "変換の要らないファイルです。照査するなら dodome check を使ってください",
            "this file needs no importing; `dodome check` reads it"
        );
        return Err(FileError::new(file, reason).into());
    }
    let imported = import(&files::read(file)?, file, sheet.as_deref())?;
    console::print_or_create(&imported.to_toml(context.lang), output.as_deref())?;
    imported.all_warnings().for_each(|warning| console::warn(&warning.in_file(file).text(), context.lang));
    Ok(Status::Ok)
}
