//! The page, which the program holds as it is written: no build step stands between.

use axum::{Router, http::header, routing::get};

macro_rules! embedded {
    ($($name:literal)+) => { [$(($name, include_str!(concat!("page/", $name)))),+] };
}

const FILES: &[(&str, &str)] = &embedded!(
    "index.html" "icon.svg" "shell.css" "api.js" "dialog.js" "dom.js" "editing.js" "files.js" "home.js" "keys.js"
    "home.css" "main.js" "state.js" "tabs.js"
    "form/form.css" "form/controls.js" "form/fields.js" "form/grid.js" "form/layout.js" "form/notation.js"
    "form/declared.js" "form/pane.js" "form/paste.js" "form/shape.js"
    "results/results.css" "results/checks.js" "results/compare.js" "results/explain.js" "results/overview.js"
    "results/pane.js" "results/parts.js" "results/report.js" "results/rules.js" "results/values.js"
    "results/typeset.css" "results/study.js" "results/design.js" "results/sensitivity.js" "results/caveats.js"
    "results/ways.js"
);

pub fn router<S: Clone + Send + Sync + 'static>() -> Router<S> {
    FILES.iter().fold(Router::new(), |router, &(name, content)| {
        let media_type = match name.rsplit('.').next() {
            Some("html") => "text/html; charset=utf-8",
            Some("css") => "text/css; charset=utf-8",
            Some("svg") => "image/svg+xml",
            _ => "text/javascript; charset=utf-8",
        };
        let path = format!("/{}", name.trim_end_matches("index.html"));
        router.route(&path, get(async move || ([(header::CONTENT_TYPE, media_type)], content)))
    })
}
