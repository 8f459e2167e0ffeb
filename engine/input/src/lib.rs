//! From files to a project: reading, editing and importing.

pub mod edit;
pub mod excerpt;
pub mod files;
pub mod import;
mod path;
pub mod read;
