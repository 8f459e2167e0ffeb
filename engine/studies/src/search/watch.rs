//! Runs work on all cores, tells how far it is, and stops when asked.

use dodome_api::{Text, text};
use dodome_sheet::mistake::{Mistake, Mistakes};
use rayon::prelude::*;
use serde::Serialize;
use std::sync::atomic::{AtomicUsize, Ordering};

/// How far a run is. It may end before `total`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// Called from any thread after each step. Returning false cancels the run, which then ends in a mistake.
pub type Watch<'a> = &'a (dyn Fn(Progress) -> bool + Sync);

pub(super) struct Meter<'a> {
    watch: Watch<'a>,
    done: AtomicUsize,
    total: usize,
}

impl<'a> Meter<'a> {
    pub fn new(watch: Watch<'a>, total: usize) -> Self {
        Self { watch, done: AtomicUsize::new(0), total }
    }

    /// Counts one step.
    pub fn step(&self) -> Result<(), Mistakes> {
        let done = (self.done.fetch_add(1, Ordering::Relaxed) + 1).min(self.total);
        if (self.watch)(Progress { done, total: self.total }) {
            return Ok(());
        }
        Err(Mistake::new(text!("中止しました", "cancelled"), Text::default()).into())
    }

    /// `work` on each of `items`, a step each, in their order.
    pub fn map<I: Sync, T: Send>(&self, items: &[I], work: impl Fn(&I) -> T + Sync) -> Result<Vec<T>, Mistakes> {
        let counted = |item| {
            let result = work(item);
            self.step().map(|()| result)
        };
        items.par_iter().with_max_len(1).map(counted).collect()
    }
}
