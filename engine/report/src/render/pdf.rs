//! A PDF is the HTML page, printed by the user's own Edge or Chrome.

use super::error::{BROWSER_SETTING, Error};
use super::html;
use crate::{Document, markup::put};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const PATIENCE: Duration = Duration::from_secs(120);
const PROGRAMS: [&str; 7] =
    ["msedge", "microsoft-edge", "chrome", "google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];
const FLAGS: [&str; 10] = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-extensions",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
];

/// Prints twice: a browser cannot put page numbers in a table of contents, so the first print finds them.
pub(super) fn render(document: &Document) -> Result<Vec<u8>, Error> {
    let named = env::var_os(BROWSER_SETTING).filter(|name| !name.is_empty()).map(PathBuf::from);
    let browser = named.or_else(find_browser).ok_or(Error::NoBrowser)?;
    let failed = |cause: std::io::Error| Error::Browser { path: browser.clone(), cause: cause.to_string() };
    let folder = tempfile::tempdir().map_err(failed)?;
    let draft = print(&browser, folder.path(), &document.html()).map_err(failed)?;
    let pages = pages_of_anchors(&String::from_utf8_lossy(&draft));
    if pages.is_empty() {
        Ok(draft)
    } else {
        print(&browser, folder.path(), &html::render(document, &pages)).map_err(failed)
    }
}

fn find_browser() -> Option<PathBuf> {
    let roots = ["ProgramFiles(x86)", "ProgramFiles", "LocalAppData"].into_iter().filter_map(env::var_os);
    let on_windows = roots.flat_map(|root| {
        [r"Microsoft\Edge\Application\msedge.exe", r"Google\Chrome\Application\chrome.exe"]
            .map(|program| Path::new(&root).join(program))
    });
    let on_macos =
        ["Google Chrome", "Microsoft Edge"].map(|app| format!("/Applications/{app}.app/Contents/MacOS/{app}"));
    // A relative entry would run a program out of whatever folder the project came in.
    let folders: Vec<_> =
        env::split_paths(&env::var_os("PATH").unwrap_or_default()).filter(|f| f.is_absolute()).collect();
    let on_path = PROGRAMS.iter().flat_map(|program| {
        folders.iter().map(move |folder| folder.join(program).with_extension(env::consts::EXE_EXTENSION))
    });
    on_windows.chain(on_macos.map(PathBuf::from)).chain(on_path).find(|path| path.is_file())
}

fn print(browser: &Path, folder: &Path, page: &str) -> std::io::Result<Vec<u8>> {
    let [source, target, log] = ["report.html", "report.pdf", "browser.log"].map(|name| folder.join(name));
    fs::write(&source, page)?;
    fs::write(&target, "")?;
    let mut command = Command::new(browser);
    command.args(FLAGS).arg(format!("--user-data-dir={}", folder.join("profile").display()));
    // The browser refuses to start in its sandbox as root.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&fs::metadata(&source)?) == 0 {
        command.arg("--no-sandbox");
    }
    command.arg(format!("--print-to-pdf={}", target.display())).arg(file_url(&source));
    let mut child = command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(fs::File::create(&log)?).spawn()?;
    let start = Instant::now();
    let status = loop {
        match child.try_wait()? {
            Some(status) => break status,
            None if start.elapsed() < PATIENCE => thread::sleep(Duration::from_millis(20)),
            None => {
                child.kill()?;
                child.wait()?;
                return Err(std::io::ErrorKind::TimedOut.into());
            }
        }
    };
    let pdf = fs::read(&target)?;
    if pdf.starts_with(b"%PDF-") && pdf.trim_ascii_end().ends_with(b"%%EOF") {
        return Ok(pdf);
    }
    let log = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
    Err(std::io::Error::other(format!("{status} {}", log.lines().last().unwrap_or_default()).trim_end()))
}

fn file_url(path: &Path) -> String {
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let mut url = String::from(if path.starts_with('/') { "file://" } else { "file:///" });
    for byte in path.bytes() {
        match byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte) {
            true => url.push(byte.into()),
            false => put!(url, "%{byte:02X}"),
        }
    }
    url
}

/// The page, from 1, of each anchor that is linked to. The browser writes the page tree and the named destinations
/// uncompressed; should that change, nothing is found and the contents go without page numbers.
fn pages_of_anchors(pdf: &str) -> html::Pages {
    let objects: HashMap<&str, &str> = pdf
        .split("endobj")
        .filter_map(|object| object.split_once(" 0 obj"))
        .filter_map(|(head, body)| Some((head.split_whitespace().next_back()?, body)))
        .collect();
    let catalog = objects.values().find(|body| body.trim_start().starts_with("<</Type /Catalog"));
    let entry = |key| catalog?.split_once(key)?.1.split_whitespace().next();
    let (mut pages, mut pending) = (Vec::new(), Vec::from_iter(entry("/Pages ")));
    // The count guards against a tree that holds itself.
    for _ in 0..objects.len() {
        let Some(node) = pending.pop() else { break };
        match objects.get(node).and_then(|body| body.split_once("/Kids [")?.1.split_once(']')) {
            Some((kids, _)) => pending.extend(kids.rsplit(" 0 R").map(str::trim).filter(|kid| !kid.is_empty())),
            None => pages.push(node),
        }
    }
    let destinations = entry("/Dests ").and_then(|number| objects.get(number)).copied().unwrap_or_default();
    let page_of = |destination: &str| {
        let (name, place) = destination.split_once(" [")?;
        let page = pages.iter().position(|&page| Some(page) == place.split_whitespace().next())?;
        Some((name.rsplit('/').next()?.to_owned(), page + 1))
    };
    destinations.split(']').filter_map(page_of).collect()
}
