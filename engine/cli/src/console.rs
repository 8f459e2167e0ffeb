//! Standard output for results, standard error for everything else.

use anyhow::Result;
use clap::builder::styling::{AnsiColor, Style};
use dodome_api::{Lang, Text, text};
use dodome_host::{
    files::{FileError, write_atomically},
    mistake::{Excerpt, Mistake, Mistakes},
};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use serde::Serialize;
use std::{
    io::{self, Write},
    path::Path,
};

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const FAINT: Style = Style::new().dimmed();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();

/// The choices of `--format`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
}

/// `text` in `style`. It may be a user's, so it loses whatever could steer a terminal.
pub fn paint(style: Style, text: &str) -> String {
    format!("{style}{}{style:#}", text.replace(char::is_control, " "))
}

/// Prints `text` as it is, with its colours only on a terminal.
pub fn print(text: &str) -> Result<()> {
    written(anstream::stdout().lock(), text.as_bytes())
}

/// Prints `text` byte for byte, for output that programs read.
pub fn print_data(text: &str) -> Result<()> {
    written(io::stdout().lock(), text.as_bytes())
}

/// Prints `text`, or writes it to `file`, which must not exist: it may hold someone's work.
pub fn print_or_create(text: &str, file: Option<&Path>) -> Result<()> {
    match file {
        Some(file) if file.is_file() => {
            let reason = text!(
                "すでにあるため上書きしません。別の名前にするか、先に消してください",
                "exists already, and is not overwritten; choose another name, or delete it first"
            );
            Err(FileError::new(file, reason).into())
        }
        Some(file) => Ok(write_atomically(file, text.as_bytes())?),
        None => print_data(text),
    }
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    print_data(&json_line(value)?)
}

/// Whether `path` ends in `.json`.
pub fn is_json(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"))
}

/// `value` as one line of JSON.
pub fn json_line(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(value)? + "\n")
}

fn written(mut stream: impl Write, bytes: &[u8]) -> Result<()> {
    match stream.write_all(bytes).and_then(|()| stream.flush()) {
        // The reader has seen enough, as `head` does; the exit status still tells the verdict.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(refusal(
            text!("結果を出力できません（{error}）", "the output cannot be written ({error})"),
            Text::default(),
        )),
        _ => Ok(()),
    }
}

/// Says on standard error what went wrong, a line for each mistake.
pub fn complain(text: &Text, lang: Lang) {
    labelled(&paint(BAD, lang.pick("エラー:", "error:")), text.get(lang));
}

/// As [`complain`], and shows under each mistake its line with the place marked.
pub fn complain_of(error: &anyhow::Error, lang: Lang) {
    let Some(Mistakes(mistakes)) = error.downcast_ref() else { return complain(&describe(error), lang) };
    for (mistake, excerpt) in mistakes.iter().zip(Excerpt::of_each(mistakes, None)) {
        complain(&mistake.text(), lang);
        if let Some((line, carets)) = excerpt.map(|it| it.to_string()).as_deref().and_then(|it| it.split_once('\n')) {
            let (margin, carets) = carets.split_at(carets.trim_end_matches('^').len());
            remark(&format!("{line}\n{margin}{}\n", paint(BAD, carets)));
        }
    }
}

/// Says on standard error what the user should know.
pub fn warn(text: &Text, lang: Lang) {
    labelled(&paint(DOUBTFUL, lang.pick("注意:", "warning:")), text.get(lang));
}

fn labelled(label: &str, text: &str) {
    remark(&text.lines().map(|line| format!("{label} {}\n", paint(PLAIN, line))).collect::<String>());
}

/// Writes `text` to standard error. If that is closed, there is nobody left to tell.
pub fn remark(text: &str) {
    let _ = anstream::stderr().write_all(text.as_bytes());
}

/// An error that ends the run with status 2.
pub fn refusal(message: Text, cure: Text) -> anyhow::Error {
    Mistakes::from(Mistake::new(message, cure)).into()
}

/// An error in both languages, if it is one of ours.
pub fn describe(error: &anyhow::Error) -> Text {
    (error.downcast_ref().map(Mistakes::text))
        .or_else(|| error.downcast_ref().map(FileError::text))
        .or_else(|| error.downcast_ref().map(dodome_report::Error::text))
        .unwrap_or_else(|| Text::same(format!("{error:#}")))
}

/// A bar on standard error that shows only on a terminal, and clears itself when dropped.
pub fn progress(steps: usize) -> ProgressBar {
    if steps < 2 {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("[{bar:40}] {pos}/{len} {eta} {wide_msg}");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    ProgressBar::new(steps as u64).with_style(style).with_finish(ProgressFinish::AndClear)
}
