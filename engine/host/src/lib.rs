//! Reading input, resolving rules, design procedures, comparison and search.

pub mod files;
pub mod spelling;
