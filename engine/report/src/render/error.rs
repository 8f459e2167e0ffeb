//! Why a document could not be written.

use dodome_api::{Text, text};
use dodome_host::files::FileError;
use std::path::PathBuf;

/// The environment variable that names the browser.
pub const BROWSER_SETTING: &str = "DODOME_BROWSER";

/// Why a document could not be written.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.text())]
#[non_exhaustive]
pub enum Error {
    Format(PathBuf),
    NoBrowser,
    Browser { path: PathBuf, cause: String },
    NoDrawing,
    Encoding(String),
    File(#[from] FileError),
}

impl Error {
    /// The cause and its cure.
    pub fn text(&self) -> Text {
        match self {
            Self::Format(path) => text!(
                "{}: 出力形式が分かりません。ファイル名の末尾を .html、.pdf、.xlsx、.dxf のいずれかにしてください",
                "{}: unknown format; end the name with .html, .pdf, .xlsx or .dxf",
                path.display()
            ),
            Self::NoBrowser => text!(
                "PDF の作成に使う Edge または Chrome が見つかりません。環境変数 {BROWSER_SETTING} にその場所を指定するか、\
                 .html で出力してブラウザーから印刷してください（内容は同じです）",
                "no Edge or Chrome was found to print the PDF; name one in the environment variable {BROWSER_SETTING}, \
                 or write the same report as .html and print that from a browser"
            ),
            Self::Browser { path, cause } => text!(
                "{} で PDF を作成できません（{cause}）。環境変数 {BROWSER_SETTING} に Edge または Chrome の場所を指定するか、\
                 .html で出力してブラウザーから印刷してください（内容は同じです）",
                "{} could not print the PDF ({cause}); name Edge or Chrome in the environment variable \
                 {BROWSER_SETTING}, or write the same report as .html and print that from a browser",
                path.display()
            ),
            Self::NoDrawing => text!(
                "DXF にする断面図がありません。.html、.pdf、.xlsx で出力してください",
                "there is no cross-section to write as DXF; write .html, .pdf or .xlsx"
            ),
            Self::Encoding(cause) => {
                text!("ファイルを作成できません（{cause}）", "the file could not be made ({cause})")
            }
            Self::File(error) => error.text(),
        }
    }
}
