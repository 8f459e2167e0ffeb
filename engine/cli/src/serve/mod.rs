//! The workbench's server. The page holds the text of the open project and sends it with each question, so nothing
//! here remembers a project.

mod assets;
mod editing;
mod failure;
mod folder;
mod guard;
mod listing;
mod results;
mod routes;
mod running;
mod setup;
mod studies;
mod workbench;

pub use workbench::Workbench;

use crate::{console::refusal, stack::STACK_BYTES};
use anyhow::Result;
use dodome_api::text;
use guard::Guard;
use std::{
    net::{Ipv4Addr, TcpListener},
    sync::Arc,
};

/// More requests than this wait their turn, so that no page can take all the memory.
const CALCULATIONS_AT_ONCE: usize = 8;

pub struct Server {
    workbench: Workbench,
    listener: TcpListener,
    guard: Guard,
}

impl Server {
    /// Listens on the loopback address alone. Port 0 is any that is free.
    pub fn bind(workbench: Workbench, port: u16) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| {
            refusal(
                text!("ポート {port} を使えません（{error}）", "port {port} cannot be used ({error})"),
                text!("--port を省くと、空いているポートを使います", "without --port, a free one is taken"),
            )
        })?;
        let guard = Guard::new(listener.local_addr()?.port())?;
        Ok(Self { workbench, listener, guard })
    }

    /// The page's address, which holds this run's token.
    pub fn address(&self) -> String {
        self.guard.address()
    }

    /// Serves until the program is ended.
    pub fn run(self) -> Result<()> {
        let mut builder = tokio::runtime::Builder::new_multi_thread();
        builder.worker_threads(1).max_blocking_threads(CALCULATIONS_AT_ONCE).thread_stack_size(STACK_BYTES);
        self.listener.set_nonblocking(true)?;
        let app = self.guard.protect(routes::router(Arc::new(self.workbench)));
        builder.enable_all().build()?.block_on(async {
            use axum::serve::ListenerExt;
            // Otherwise a small answer can wait 40 ms for an acknowledgement.
            let listener = tokio::net::TcpListener::from_std(self.listener)?.tap_io(|it| _ = it.set_nodelay(true));
            Ok(axum::serve(listener, app).await?)
        })
    }
}
