//! One of the walls that are solved together.

use super::{pressures::Pressures, tie_rod::Rod};
use crate::excavation::{embedment::Criteria, site::Site};
use dodome_sheet::sheet::{Mark, Sheet};

/// One wall with its ground, on its own sheet.
pub struct WallSide<'s, 'a> {
    pub sheet: &'s mut Sheet<'a>,
    pub site: &'s Site<'s>,
    pub criteria: Criteria,
    /// How far its ground surface lies below that of the project.
    pub surface: f64,
    /// One for each ground of the plan.
    pub pressures: Vec<Pressures<'s>>,
    pub rods: Vec<Rod>,
    pub mark: Mark,
}

impl<'s, 'a> WallSide<'s, 'a> {
    pub fn new(sheet: &'s mut Sheet<'a>, site: &'s Site<'s>, surface: f64) -> Self {
        let mark = sheet.mark();
        Self { sheet, site, criteria: Vec::new(), surface, pressures: Vec::new(), rods: Vec::new(), mark }
    }
}
