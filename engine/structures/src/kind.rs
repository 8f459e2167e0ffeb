//! What the engine needs to know of a structure.

use crate::objections::Objections;
use dodome_api::{Structure, Text, project::Project};
use dodome_sheet::{
    outcome::Outcome,
    sheet::{Gap, Main, Sheet},
};

/// A key at the top of a project file, and whether a project states it.
pub(crate) type Table = (&'static str, fn(&Project) -> bool);

/// One kind of structure. No field has a default, so a new kind cannot forget one.
#[non_exhaustive]
pub struct Kind {
    pub structure: Structure,
    /// The tables that make a project one of this kind. Any one of them is enough.
    pub described_by: &'static [&'static str],
    /// Every table that it reads. Those of other kinds are refused beside it.
    pub(crate) tables: &'static [Table],
    pub(crate) main_results: &'static [Main],
    pub(crate) report_title: fn() -> Text,
    pub(crate) validate: fn(&Project, &mut Objections),
    /// States and solves all that its checks read. The project is valid.
    pub(crate) analyse: fn(&mut Sheet, &Project) -> Result<(), Gap>,
    /// Writes into the project the sizes that a calculation found for it.
    pub(crate) keep_found_sizes: fn(&mut Project, &Outcome),
}

impl Kind {
    /// The keys at the top of a project file that it reads, besides those that every project may have.
    pub fn tables(&self) -> impl Iterator<Item = &'static str> {
        self.tables.iter().map(|(key, _)| *key)
    }

    /// What its 計算書 is called.
    pub fn report_title(&self) -> Text {
        (self.report_title)()
    }

    pub(crate) fn describes(&self, project: &Project) -> bool {
        self.tables.iter().any(|(key, is_stated)| self.described_by.contains(key) && is_stated(project))
    }
}
