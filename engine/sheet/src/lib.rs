//! Rules, the sheet that they are worked on, and the outcome. Nothing here knows how a structure is designed.

pub mod diagram;
pub mod key;
pub mod label;
pub mod mistake;
pub mod origin;
pub mod outcome;
pub mod provenance;
pub mod rules;
pub mod sections;
pub mod sheet;
pub mod spelling;
pub mod vocabulary;
