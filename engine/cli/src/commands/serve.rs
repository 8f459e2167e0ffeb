//! `dodome serve`: the workbench in a browser.

use crate::{
    console,
    context::Context,
    help::both,
    serve::{Server, Workbench},
    status::Status,
};
use anyhow::Result;
use dodome_api::text;
use std::{
    io::{self, IsTerminal},
    path::PathBuf,
    process::{Command, Stdio},
    thread,
};

#[derive(clap::Args)]
#[command(about = both!("ブラウザーで入力・照査・計算書の作成を行う", "Edit, check and report in a browser"))]
pub struct Arguments {
    #[arg(default_value = ".", hide_default_value = true)]
    #[arg(help = both!(
        "作業フォルダー。この外は読み書きしない（既定は現在のフォルダー）",
        "The working folder, by default the current one; nothing outside it is read or written"
    ))]
    folder: PathBuf,
    #[arg(long, value_name = "N")]
    #[arg(help = both!("使うポート（既定は空いているポート）", "The port; by default any that is free"))]
    port: Option<u16>,
    #[arg(long)]
    #[arg(help = both!("ブラウザーを自動では開かない", "Do not open the browser"))]
    no_open: bool,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let workbench = Workbench::new(&arguments.folder, context.registry()?.clone(), context.lang)?;
    let server = Server::bind(workbench, arguments.port.unwrap_or(0))?;
    console::print_data(&format!("{}\n", server.address()))?;
    let advice = text!(
        "上のアドレスをブラウザーで開いてください。使い終わったら、この画面を閉じるか Ctrl+C を押します。\n",
        "Open this address in a browser. When you are done, close this window or press Ctrl+C.\n"
    );
    console::remark(advice.get(context.lang));
    // A script that reads the address wants no window.
    if io::stdout().is_terminal() && !arguments.no_open {
        open_browser(server.address());
    }
    server.run()?;
    Ok(Status::Ok)
}

/// If it fails, the user still has the address.
fn open_browser(address: String) {
    let opener = match std::env::consts::OS {
        "windows" => "explorer",
        "macos" => "open",
        _ => "xdg-open",
    };
    thread::spawn(move || {
        Command::new(opener).arg(address).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).status()
    });
}
