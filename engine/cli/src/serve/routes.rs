//! The addresses under the token. They serve the embedded page alone, and change with it.

use super::{
    Workbench, assets, editing,
    failure::{Failure, Reply},
    listing,
    results::{self, Question},
    setup, studies,
};
use axum::{
    Json, Router,
    body::{Bytes, to_bytes},
    extract::{Query, Request, State},
    http::StatusCode,
    response::{IntoResponse, Response},
    routing::{MethodRouter, post},
};
use dodome_api::text;
use dodome_host::files::limits;
use serde::{Serialize, de::DeserializeOwned};
use std::sync::Arc;

/// Room for the longest project once JSON has escaped it.
const JSON_BYTES: usize = 2 * limits::TOML_BYTES;

type Route = MethodRouter<Arc<Workbench>>;

pub fn router(bench: Arc<Workbench>) -> Router {
    let routes = [
        ("setup", json(setup::setup)),
        ("files", json(listing::list)),
        ("open", json(editing::open)),
        ("edit", json(editing::edit)),
        ("save", json(editing::save)),
        ("import", upload(editing::import)),
        ("decode", upload(editing::decode)),
        ("check", question(results::check)),
        ("values", question(results::values)),
        ("explain", question(results::explain)),
        ("rules", question(results::rules)),
        ("inputs", question(results::inputs)),
        ("compare", question(results::compare)),
        ("report", download(results::report)),
        ("study", download(studies::study)),
        ("progress", json(studies::progress)),
    ];
    let add = |router: Router<_>, (name, route)| router.route(&format!("/api/{name}"), route);
    routes.into_iter().fold(assets::router(), add).with_state(bench)
}

fn json<Q: DeserializeOwned + 'static, A: Serialize + 'static>(answer: fn(&Workbench, Q) -> Reply<A>) -> Route {
    route(JSON_BYTES, move |bench, _, body| Ok(Json(answer(bench, parse(&body)?)?).into_response()))
}

fn upload<A: Serialize + 'static>(answer: fn(editing::Upload, &[u8]) -> Reply<A>) -> Route {
    route(limits::FILE_BYTES, move |_, address, body| {
        let Query(upload) = Query::try_from_uri(address).map_err(malformed)?;
        Ok(Json(answer(upload, &body)?).into_response())
    })
}

fn question<T: DeserializeOwned + 'static, A: Serialize + 'static>(
    answer: fn(&Workbench, &Question<T>) -> Reply<A>,
) -> Route {
    download(move |bench, question| Ok(Json(answer(bench, question)?).into_response()))
}

fn download<T: DeserializeOwned>(
    answer: impl Fn(&Workbench, &Question<T>) -> Reply<Response> + Copy + Send + Sync + 'static,
) -> Route {
    route(JSON_BYTES, move |bench, _, body| {
        let question: Question<T> = parse(&body)?;
        let own = bench.folder.place(&question.path)?;
        answer(bench, &question)
            .map_err(|failure| failure.marked(&own, &question.text(&own)).seen_from(bench.folder.root(), Some(&own)))
    })
}

/// Reads a body of at most `limit` bytes, and answers it on a thread that may take its time.
fn route(
    limit: usize,
    answer: impl Fn(&Workbench, &axum::http::Uri, Bytes) -> Reply<Response> + Copy + Send + Sync + 'static,
) -> Route {
    post(move |State(bench): State<Arc<Workbench>>, request: Request| async move {
        let (head, body) = request.into_parts();
        let body = to_bytes(body, limit).await.map_err(|_| too_large(limit))?;
        let work = move || answer(&bench, &head.uri, body).map_err(|it| it.seen_from(bench.folder.root(), None));
        tokio::task::spawn_blocking(work).await.map_err(|error| {
            let message = text!("内部エラーで計算できません（{error}）", "an internal error stopped it ({error})");
            Failure::new(StatusCode::INTERNAL_SERVER_ERROR, message)
        })?
    })
}

fn parse<Q: DeserializeOwned>(body: &[u8]) -> Reply<Q> {
    serde_json::from_slice(body).map_err(malformed)
}

fn malformed(error: impl std::fmt::Display) -> Failure {
    Failure::new(StatusCode::BAD_REQUEST, text!("要求を読めません（{error}）", "the request cannot be read ({error})"))
}

fn too_large(limit: usize) -> Failure {
    let limit = limit >> 20;
    let message = text!(
        "上限の {limit} MB を超えています。正しいファイルか確かめてください",
        "it is larger than the limit of {limit} MB; check that it is the right file"
    );
    Failure::new(StatusCode::PAYLOAD_TOO_LARGE, message)
}
