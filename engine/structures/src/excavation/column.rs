//! The soil on one side of the wall at one stage: its stresses, and the pressure rules evaluated down it.

use super::site::{Site, StageState};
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
    sheet::{At, Gap, Optional, Reads, Sheet},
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
    pub unit_weight: Weight,
    /// At the top, without surcharge.
    pub overburden: Weight,
    pub water: PoreWater,
}

/// A weight of soil, with and without the lift of the water.
#[derive(Debug, Clone, Copy, Default)]
pub struct Weight {
    pub effective: f64,
    pub total: f64,
}

/// The pore pressure in a slice.
#[derive(Debug, Clone, Copy, Default)]
pub struct PoreWater {
    pub at_top: f64,
    /// Its growth with depth.
    pub gradient: f64,
}

impl Slice<'_> {
    pub fn water_at(&self, depth: f64) -> f64 {
        (self.water.at_top + self.water.gradient * (depth - self.stratum.top)).max(0.0)
    }

    /// The overburden at `below` under its top.
    fn overburden_below(&self, below: f64) -> Weight {
        let (top, unit) = (self.overburden, self.unit_weight);
        Weight { effective: top.effective + unit.effective * below, total: top.total + unit.total * below }
    }
}

pub struct SoilColumn<'p> {
    /// The scope of the stage.
    at: At,
    floor: f64,
    /// Whether the surcharge stands on it.
    surcharged: bool,
    /// The top of each slice, and what its weights were read from.
    reads: Vec<(f64, Reads)>,
    pub slices: Vec<Slice<'p>>,
    /// Why the slices end before the ground does. It matters only to what reaches that deep.
    gap: Option<Gap>,
}

impl<'p> SoilColumn<'p> {
    pub fn behind(sheet: &mut Sheet, site: &Site<'p>, step: &StageState) -> Result<Self, Gap> {
        Self::new(
            sheet,
            step,
            &site.strata,
            step.water_behind,
            &[term::STAGE_FLOOR, term::STAGE_WATER_OUTSIDE, term::STAGE_DRAINED_LEVEL],
        )
    }

    pub fn in_front(sheet: &mut Sheet, site: &Site<'p>, step: &StageState) -> Result<Self, Gap> {
        let column =
            Self::new(sheet, step, &site.front(step), step.water_inside, &[term::STAGE_FLOOR, term::STAGE_WATER])?;
        Ok(Self { surcharged: step.floor == 0.0, ..column })
    }

    /// `depths` names the floor and the level in the stage's scope.
    fn new(
        sheet: &mut Sheet,
        step: &StageState,
        strata: &[Stratum<'p>],
        level: Option<f64>,
        depths: &[&str],
    ) -> Result<Self, Gap> {
        let unit_weight = if level.is_some() { sheet.number(step.at, term::WATER_UNIT_WEIGHT)? } else { 0.0 };
        let level = level.unwrap_or(f64::MAX);
        let wet = |top: f64| PoreWater { at_top: unit_weight * (top - level), gradient: unit_weight };
        let water = |top: f64| if top >= level { wet(top) } else { PoreWater::default() };
        let (slices, reads, gap) = Default::default();
        let mut column = Self { at: step.at, floor: step.floor, surcharged: true, slices, reads, gap };
        let mut overburden =
            Weight { effective: 0.0, total: water(strata.first().map_or(0.0, |first| first.top)).at_top };
        for ends in [f64::MIN, level.min(step.floor), level.max(step.floor), f64::MAX].windows(2) {
            for stratum in strata::between(strata, ends[0], ends[1]) {
                let mark = sheet.mark();
                stratum.declare(sheet);
                sheet.declare_values(step.at, depths);
                let unit_weight = match unit_weight_of(sheet, &stratum, stratum.top >= level) {
                    Ok(weight) => weight,
                    Err(error @ Gap::Error(_)) => return Err(error),
                    Err(gap) => return Ok(Self { gap: Some(gap), ..column }),
                };
                column.reads.extend(sheet.shows_workings().then(|| (stratum.top, sheet.reads_since(mark))));
                let slice = Slice { stratum, unit_weight, overburden, water: water(stratum.top) };
                column.slices.push(slice);
                overburden = slice.overburden_below(stratum.thickness());
            }
        }
        Ok(column)
    }

    /// Adds weightless ground above the surface, for a diagram that reaches up there.
    pub fn raise(&mut self, height: f64) {
        if let Some(first) = self.slices.first().filter(|_| height > 0.0).copied() {
            let stratum = Stratum { top: first.stratum.top - height, bottom: first.stratum.top, ..first.stratum };
            self.slices
                .insert(0, Slice { stratum, unit_weight: Weight::default(), water: PoreWater::default(), ..first });
        }
    }

    /// Cuts the slice that `depth` lies inside in two.
    pub fn split(&mut self, depth: f64) {
        let is_cut = |slice: &Slice| slice.stratum.top + 1e-6 < depth && depth < slice.stratum.bottom - 1e-6;
        let Some(index) = self.slices.iter().position(is_cut) else { return };
        let whole = self.slices[index];
        let below = depth - whole.stratum.top;
        let lower = Slice {
            stratum: Stratum { top: depth, ..whole.stratum },
            overburden: whole.overburden_below(below),
            water: PoreWater { at_top: whole.water.at_top + whole.water.gradient * below, ..whole.water },
            ..whole
        };
        self.slices[index].stratum.bottom = depth;
        self.slices.insert(index + 1, lower);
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

    /// Declares that the running solver uses the unit weights down to `bottom`.
    pub fn declare_weights(&self, sheet: &mut Sheet, bottom: f64) {
        self.reads.iter().filter(|(top, _)| *top < bottom).for_each(|(_, reads)| sheet.declare(reads));
    }

    /// The total overburden at `depth`, without surcharge.
    pub fn total_at(&self, depth: f64) -> Result<f64, Gap> {
        let parts = self.parts(f64::MIN, depth)?;
        let free_water = self.slices.first().map_or(0.0, |first| first.overburden.total);
        Ok(parts.last().map_or(free_water, |(slice, part)| slice.overburden_below(part.thickness()).total))
    }

    /// The value of `name` between two depths.
    pub fn trace(&self, sheet: &mut Sheet, name: &str, top: f64, bottom: f64) -> Result<Diagram, Gap> {
        let parts = self.parts(top, bottom)?;
        self.declare_weights(sheet, bottom);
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
                let Weight { effective, total } = slice.overburden_below(depth - slice.stratum.top);
                let (is_embedded, water) = (slice.stratum.top >= self.floor, slice.water_at(depth));
                let [depth, weight, effective, total, water] =
                    [depth, slice.unit_weight.effective, effective, total, water].map(Datum::from);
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

fn unit_weight_of(sheet: &mut Sheet, stratum: &Stratum, submerged: bool) -> Result<Weight, Gap> {
    let total = if submerged && stratum.layer.gamma_sat.is_some() { term::LAYER_GAMMA_SAT } else { term::LAYER_GAMMA };
    let total = sheet.number(stratum.at, total)?;
    Ok(Weight { effective: if submerged { sheet.number(stratum.at, term::LAYER_GAMMA_SUB)? } else { total }, total })
}
