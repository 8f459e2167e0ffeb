//! `dodome design`, `sweep` and `sensitivity`, and the progress, files and text that they share.

pub mod design;
pub mod sensitivity;
pub mod sweep;

use crate::{
    console::{self, FAINT, PLAIN, STRONG, paint, refusal},
    context::same_file,
    grid::{Cell, Grid},
    verdict::status_style,
};
use anyhow::Result;
use clap::builder::styling::Style;
use dodome_api::{Lang, text};
use dodome_host::{
    files::write_atomically,
    input::Origin,
    mistake::Mistakes,
    search::{Progress, Watch},
};
use dodome_report::{Document, Plain, PlainCell, drawings::Placed};
use serde::Serialize;
use std::path::{Path, PathBuf};
use unicode_width::UnicodeWidthStr;

/// The endings of the files that every search writes.
const ENDINGS: [&str; 5] = ["html", "pdf", "xlsx", "svg", "json"];
const HEAD_WIDTH: usize = 14;

/// Runs `work` under a progress bar.
fn watched<T>(work: impl FnOnce(Watch) -> Result<T, Mistakes>) -> Result<T, Mistakes> {
    let bar = console::progress(2);
    work(&|Progress { done, total }| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
        true
    })
}

fn ending(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// Refuses, before the work, a name of no known format, a folder that is not there, and an input of the project.
fn vet_outputs(paths: &[PathBuf], own: &[&str], project: &Origin) -> Result<()> {
    let endings = [own, &ENDINGS].concat();
    for path in paths {
        let (name, list) = (path.display(), endings.join(" ."));
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let (message, cure) = if project.files().any(|input| same_file(input, path)) {
            (
                text!("{name} はプロジェクトの入力ファイルです", "{name} is an input of the project"),
                text!("-o に別の名前を指定してください", "give -o another name"),
            )
        } else if !endings.contains(&&*ending(path)) {
            (
                text!("{name}: 出力形式が分かりません", "{name}: unknown format"),
                text!("ファイル名の末尾を .{list} のいずれかにしてください", "end the name with one of .{list}"),
            )
        } else if folder.is_some_and(|folder| !folder.is_dir()) {
            (
                text!("{name}: フォルダーがありません", "{name}: there is no such folder"),
                text!("先に作ってください", "make it first"),
            )
        } else {
            continue;
        };
        return Err(refusal(message, cure));
    }
    Ok(())
}

/// Writes a file with one of [`ENDINGS`]. An SVG file holds the first of the figures.
fn save(
    path: &Path,
    result: &impl Serialize,
    document: &Document,
    figures: impl FnOnce() -> Vec<Placed>,
    lang: Lang,
) -> Result<()> {
    match &*ending(path) {
        "json" => write_atomically(path, console::json_line(result)?.as_bytes())?,
        "svg" => match figures().first() {
            Some(first) => write_atomically(path, first.figure.svg().as_bytes())?,
            None => {
                let name = path.display();
                console::warn(
                    &text!("図がないため {name} は作成しません", "there is no figure, so {name} is not written"),
                    lang,
                );
                return Ok(());
            }
        },
        _ => document.write(path)?,
    }
    tell_saved(path, lang);
    Ok(())
}

/// On standard error, since standard output may hold data.
fn tell_saved(path: &Path, lang: Lang) {
    let path = paint(PLAIN, &path.to_string_lossy());
    console::remark(text!("{path} を作成しました。\n", "Wrote {path}.\n").get(lang));
}

/// A document's words and tables, under the project's title and its standards.
fn print(document: &Document, title: &str, standards: &str) -> Result<()> {
    let mut page = format!("{}  {}\n", paint(STRONG, title), paint(FAINT, standards));
    for piece in document.plain() {
        page += &match piece {
            Plain::Heading(text) => format!("\n{}\n", paint(STRONG, &text)),
            Plain::Line(text) => format!("  {}\n", paint(PLAIN, &text)),
            Plain::Note(text) => format!("  {}\n", paint(FAINT, &text)),
            Plain::Banner(verdict, text) => {
                format!("  {}  {}\n", paint(styled(&verdict), &verdict.text), paint(STRONG, &text))
            }
            Plain::Table(heads, rows) => grid(&heads, &rows).to_string(),
            _ => String::new(),
        };
    }
    console::print(&page)
}

fn styled(cell: &PlainCell) -> Style {
    cell.verdict.map_or(PLAIN, |verdict| status_style(verdict.into()))
}

fn grid(heads: &[String], rows: &[Vec<PlainCell>]) -> Grid {
    let has_numbers = |at: usize| rows.iter().any(|row| row[at].is_number);
    let mut grid = Grid::new(&(0..heads.len()).map(|at| if has_numbers(at) { '>' } else { '<' }).collect::<String>());
    let lines = |(at, head): (usize, &String)| if has_numbers(at) { wrapped(head) } else { vec![head.clone()] };
    let heads: Vec<Vec<String>> = heads.iter().enumerate().map(lines).collect();
    for from_below in (0..heads.iter().map(Vec::len).max().unwrap_or(0)).rev() {
        grid.styled_row(
            STRONG,
            heads.iter().map(|lines| lines.iter().rev().nth(from_below).map_or("", String::as_str)),
        );
    }
    rows.iter().for_each(|row| grid.row(row.iter().map(|cell| Cell::new(styled(cell), &cell.text))));
    grid
}

/// The head of a column of numbers, in lines that do not widen it much.
fn wrapped(head: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in head.split(' ') {
        match lines.last_mut().filter(|line| line.width() + word.width() < HEAD_WIDTH) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}
