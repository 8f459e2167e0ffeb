//! The soil on one side of the wall at one stage: its stresses, and the pressure rules evaluated down it.

use super::site::{Site, Step};
use crate::{
    ground::strata::{self, Stratum},
    vocabulary::term,
};
use dodome_api::{
    Text,
    formula::{Datum, number},
};
use dodome_mechanics::statics::{self, Diagram};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Sheet},
};

const POINT: [&str; 7] = [
    term::POINT_DEPTH,
    term::POINT_WEIGHT,
    term::POINT_EFFECTIVE,
    term::POINT_TOTAL,
    term::POINT_WATER,
    term::POINT_EMBEDDED,
    term::POINT_SURCHARGED,
];

/// A part of one layer that is all above or all below the water and the floor.
#[derive(Debug, Clone, Copy)]
pub struct Slice<'p> {
    pub stratum: Stratum<'p>,
    /// The effective and the total unit weight.
    pub weights: [f64; 2],
    /// The effective and the total overburden at the top, without surcharge.
    pub overburden: [f64; 2],
    /// The pore pressure at the top, and its growth with depth.
    pub water: [f64; 2],
}

impl Slice<'_> {
    pub fn water_at(&self, depth: f64) -> f64 {
        (self.water[0] + self.water[1] * (depth - self.stratum.top)).max(0.0)
    }
}

pub struct Column<'p> {
    /// The scope of the stage.
    at: At,
    floor: f64,
    /// Whether the surcharge stands on it.
    surcharged: bool,
    /// The depth of the water level.
    level: f64,
    pub slices: Vec<Slice<'p>>,
    /// Why the slices end before the ground does. It matters only to what reaches that deep.
    gap: Option<Gap>,
}

impl<'p> Column<'p> {
    pub fn behind(sheet: &mut Sheet, site: &Site<'p>, step: &Step) -> Result<Self, Gap> {
        Self::new(sheet, step, &site.strata, step.water_outside)
    }

    pub fn in_front(sheet: &mut Sheet, site: &Site<'p>, step: &Step) -> Result<Self, Gap> {
        Ok(Self { surcharged: step.floor == 0.0, ..Self::new(sheet, step, &site.front(step), step.water_inside)? })
    }

    fn new(sheet: &mut Sheet, step: &Step, strata: &[Stratum<'p>], level: Option<f64>) -> Result<Self, Gap> {
        let unit_weight = if level.is_some() { sheet.number(step.at, term::WATER_UNIT_WEIGHT)? } else { 0.0 };
        let level = level.unwrap_or(f64::MAX);
        let water = |top: f64| if top >= level { [unit_weight * (top - level), unit_weight] } else { [0.0; 2] };
        let mut column =
            Self { at: step.at, floor: step.floor, surcharged: true, level, slices: Vec::new(), gap: None };
        let mut overburden = [0.0, water(strata.first().map_or(0.0, |first| first.top))[0]];
        for ends in [f64::MIN, level.min(step.floor), level.max(step.floor), f64::MAX].windows(2) {
            for stratum in strata::between(strata, ends[0], ends[1]) {
                let weights = match weights(sheet, &stratum, stratum.top >= level) {
                    Ok(weights) => weights,
                    Err(error @ Gap::Error(_)) => return Err(error),
                    Err(gap) => return Ok(Self { gap: Some(gap), ..column }),
                };
                column.slices.push(Slice { stratum, weights, overburden, water: water(stratum.top) });
                overburden = [0, 1].map(|kind| overburden[kind] + weights[kind] * stratum.thickness());
            }
        }
        Ok(column)
    }

    /// Adds weightless ground above the surface, for a diagram that reaches up there.
    pub fn raise(&mut self, height: f64) {
        if let Some(first) = self.slices.first().filter(|_| height > 0.0).copied() {
            let stratum = Stratum { top: first.stratum.top - height, bottom: first.stratum.top, ..first.stratum };
            self.slices.insert(0, Slice { stratum, weights: [0.0; 2], water: [0.0; 2], ..first });
        }
    }

    /// The slices that lie between two depths, each with its part there.
    pub fn parts(&self, top: f64, bottom: f64) -> Result<Vec<(&Slice<'p>, Stratum<'p>)>, Gap> {
        match &self.gap {
            Some(gap) if self.slices.last().is_none_or(|last| last.stratum.bottom < bottom) => Err(gap.clone()),
            _ => {
                Ok(self.slices.iter().filter_map(|slice| Some((slice, slice.stratum.between(top, bottom)?))).collect())
            }
        }
    }

    /// Reads the unit weights down to `bottom` again, so that a result found from them names them.
    pub fn cite(&self, sheet: &mut Sheet, bottom: f64) -> Result<(), Gap> {
        let cited = if sheet.shows_workings() { &self.slices[..] } else { &[] };
        for Slice { stratum, .. } in cited.iter().filter(|slice| slice.stratum.top < bottom) {
            weights(sheet, stratum, stratum.top >= self.level)?;
        }
        Ok(())
    }

    /// The total overburden at `depth`, without surcharge.
    pub fn total_at(&self, depth: f64) -> Result<f64, Gap> {
        let parts = self.parts(f64::MIN, depth)?;
        Ok(parts.last().map_or(0.0, |(slice, part)| slice.overburden[1] + slice.weights[1] * part.thickness()))
    }

    /// The value of `name` between two depths.
    pub fn trace(&self, sheet: &mut Sheet, name: &str, top: f64, bottom: f64) -> Result<Diagram, Gap> {
        let parts = self.parts(top, bottom)?;
        self.cite(sheet, bottom)?;
        let stretches: Vec<_> = parts.iter().map(|(_, part)| [part.top, part.bottom]).collect();
        statics::trace(&stretches, |points| {
            let points: Vec<_> = points.iter().map(|(stretch, depth)| (parts[*stretch].0, *depth)).collect();
            self.at_points(sheet, &points, |sheet, scopes| sheet.numbers(scopes, name))
        })
    }

    /// Runs `work` with a trial scope for each point, in which the `point.` facts are stated.
    fn at_points<'a, T>(
        &self,
        sheet: &mut Sheet<'a>,
        points: &[(&Slice, f64)],
        work: impl FnOnce(&mut Sheet<'a>, &[At]) -> T,
    ) -> T {
        sheet.trials(self.at, points.iter().map(|(slice, _)| slice.stratum.at), |sheet, scopes| {
            let facts = points.iter().map(|&(slice, depth)| {
                let below = depth - slice.stratum.top;
                let [effective, total] = [0, 1].map(|kind| slice.overburden[kind] + slice.weights[kind] * below);
                let (is_embedded, water) = (slice.stratum.top >= self.floor, slice.water_at(depth));
                let [depth, weight, effective, total, water] =
                    [depth, slice.weights[0], effective, total, water].map(Datum::from);
                [depth, weight, effective, total, water, is_embedded.into(), self.surcharged.into()]
            });
            sheet.state_each(POINT, scopes.iter().copied().zip(facts));
            work(sheet, scopes)
        })
    }

    /// Shows the table `name`, with a row to each piece of a diagram that was traced here.
    /// A column that has no value in any row is left out.
    pub fn tabulate(&self, sheet: &mut Sheet, name: &str, columns: &[&str], traced: &Diagram) -> Result<(), Gap> {
        let Some(mut table) = sheet.table(self.at, name, columns) else { return Ok(()) };
        for piece in &traced.pieces {
            let middle = (piece.top + piece.bottom) / 2.0;
            let Some(slice) = self.slices.iter().find(|slice| slice.stratum.bottom > middle) else { continue };
            let row = self.at_points(sheet, &[(slice, piece.top), (slice, piece.bottom)], |sheet, ends| {
                let mut cell = |column: &&str| {
                    let [top, bottom] = [0, 1].map(|end| sheet.number(ends[end], column).ignore_gap());
                    let (Some(top), Some(bottom)) = (top?, bottom?) else { return Ok(Cell::Empty) };
                    let place = || Text::same(format!("z = {} m", number(piece.bottom)));
                    sheet.add_working(&mut table, ends[1], column, place)?;
                    Ok(if top == bottom { Cell::Number(top) } else { Cell::Span([top, bottom]) })
                };
                columns.iter().map(&mut cell).collect::<Result<Vec<_>, Gap>>()
            })?;
            table.rows.push(row);
        }
        for column in (0..columns.len()).rev() {
            if table.rows.iter().all(|row| row[column] == Cell::Empty) {
                table.columns.remove(column);
                table.rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        sheet.add_table(table);
        Ok(())
    }
}

fn weights(sheet: &mut Sheet, stratum: &Stratum, submerged: bool) -> Result<[f64; 2], Gap> {
    let total = if submerged && stratum.layer.gamma_sat.is_some() { term::LAYER_GAMMA_SAT } else { term::LAYER_GAMMA };
    let total = sheet.number(stratum.at, total)?;
    Ok([if submerged { sheet.number(stratum.at, term::LAYER_GAMMA_SUB)? } else { total }, total])
}
