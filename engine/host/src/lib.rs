//! Reading input, resolving rules, design procedures, comparison and search.

pub mod files;
pub mod import;
pub mod input;
pub mod mistake;
pub mod sections;
pub mod spelling;
