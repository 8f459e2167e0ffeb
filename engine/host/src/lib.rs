//! Reading input, resolving rules, design procedures, comparison and search.

pub mod case;
pub mod compare;
pub mod diagram;
pub mod edit;
mod excavation;
pub mod files;
pub mod import;
pub mod input;
pub mod mistake;
pub mod outcome;
mod overrides;
mod permanent;
pub mod plugins;
pub mod procedure;
pub mod rerun;
pub mod rules;
pub mod search;
pub mod sections;
pub mod sheet;
mod slip;
pub mod spelling;
pub mod vocabulary;
