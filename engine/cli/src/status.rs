//! How a run ends.

use dodome_host::outcome::Overall;
use std::process::ExitCode;

/// In rising order of weight, so that the greatest of many is the status of the whole.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Ok,
    Incomplete,
    Fails,
    BadInput,
}

impl From<Overall> for Status {
    fn from(verdict: Overall) -> Self {
        match verdict {
            Overall::Ok => Self::Ok,
            Overall::Incomplete => Self::Incomplete,
            Overall::Ng => Self::Fails,
        }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(match status {
            Status::Ok => 0,
            Status::Fails => 1,
            Status::BadInput => 2,
            Status::Incomplete => 3,
        })
    }
}
