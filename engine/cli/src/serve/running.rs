//! The progress of the searches that are under way.

use dodome_host::search::{Progress, Watch};
use std::{
    collections::HashMap,
    sync::{Mutex, MutexGuard, PoisonError},
};

/// The searches under way, by the names that their pages gave them. One that is taken off stops.
#[derive(Default)]
pub struct Running(Mutex<HashMap<String, Progress>>);

impl Running {
    pub fn all(&self) -> MutexGuard<'_, HashMap<String, Progress>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn watch<T>(&self, job: &str, work: impl FnOnce(Watch) -> T) -> T {
        self.all().insert(job.into(), Progress { done: 0, total: 0 });
        let result = work(&|progress| self.all().get_mut(job).map(|known| *known = progress).is_some());
        self.all().remove(job);
        result
    }
}
