//! Many runs of one case.

pub mod compare;
pub mod rerun;
pub mod search;
