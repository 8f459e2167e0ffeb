//! Keeps out other programs and other sites: every request needs this run's token, and must come from our own page.

use super::failure::Failure;
use anyhow::{Result, anyhow};
use axum::{
    Router,
    extract::{Request, State},
    http::{HeaderName, HeaderValue, StatusCode, header},
    middleware::{self, Next},
    response::{IntoResponse, Redirect, Response},
};
use dodome_api::{Lang, text};
use std::sync::Arc;

/// Styles may be inline because the report's are. Scripts may not.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self'; \
                      connect-src 'self'; frame-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const HEADERS: [(HeaderName, &str); 4] = [
    (header::CONTENT_SECURITY_POLICY, POLICY),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    // The address holds the token. With `no-referrer`, some browsers would hide our own Origin too.
    (header::REFERRER_POLICY, "same-origin"),
    (header::CACHE_CONTROL, "no-store"),
];

pub struct Guard {
    port: u16,
    /// The first step of every path, so that the page's relative addresses carry it.
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> Result<Self> {
        let mut bytes = [0; 16];
        getrandom::fill(&mut bytes).map_err(|error| anyhow!("no random numbers for the token: {error}"))?;
        Ok(Self { port, token: format!("{:032x}", u128::from_le_bytes(bytes)) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.port, self.token)
    }

    /// `routes` under the token, behind the checks.
    pub fn protect(self, routes: Router) -> Router {
        let app = Router::new().nest(&format!("/{}/", self.token), routes).fallback(async || Failure::not_found());
        app.layer(middleware::from_fn_with_state(Arc::new(self), admit))
    }

    /// A site that points its own name at this machine still sends that name.
    fn is_own(&self, authority: &[u8]) -> bool {
        let is_port =
            |rest: &[u8]| *rest == *format!(":{}", self.port).as_bytes() || rest.is_empty() && self.port == 80;
        ["127.0.0.1", "localhost"].iter().any(|host| authority.strip_prefix(host.as_bytes()).is_some_and(is_port))
    }

    fn allows(&self, request: &Request) -> bool {
        let all = |name| request.headers().get_all(name).iter().map(HeaderValue::as_bytes);
        let is_own_host = all(header::HOST).count() == 1 && all(header::HOST).all(|host| self.is_own(host));
        let is_own_origin = all(header::ORIGIN).all(|it| it.strip_prefix(b"http://").is_some_and(|it| self.is_own(it)));
        let token = request.uri().path().split('/').nth(1).unwrap_or_default();
        // Every byte is looked at, so the time taken tells nothing of the token.
        let difference = token.bytes().zip(self.token.bytes()).fold(0, |difference, (a, b)| difference | (a ^ b));
        is_own_host && is_own_origin && token.len() == self.token.len() && difference == 0
    }
}

async fn admit(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let mut response = if !guard.allows(&request) {
        let advice = text!(
            "dodome serve が表示したアドレスを、そのまま開いてください。アドレスは起動のたびに変わります。",
            "Open the address just as `dodome serve` printed it. It changes at every start."
        );
        (StatusCode::FORBIDDEN, format!("{}\n{}\n", advice.get(Lang::Ja), advice.get(Lang::En))).into_response()
    } else if request.uri().path().strip_prefix('/') == Some(&guard.token) {
        Redirect::temporary(&format!("/{}/", guard.token)).into_response()
    } else {
        next.run(request).await
    };
    response.headers_mut().extend(HEADERS.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
