//! A supported stage of the conventional method as simple beams: wall forces and stiffness.

use super::{
    loads,
    site::{Site, StageState},
};
use crate::{
    ground::strata,
    vocabulary::{choice::ConventionalBeam, display, term},
};
use dodome_api::text;
use dodome_mechanics::statics::{Diagram, Span};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Optional, Reads, Sheet},
};

/// What [`Beams::state_stiffness`] states for the whole project.
pub const STIFFNESS: [&str; 4] =
    [term::STIFFNESS_SPAN, term::STIFFNESS_FORCE, term::STIFFNESS_DEPTH, term::STIFFNESS_KH];

/// The wall of one stage under its design loads.
pub struct Beams<'s> {
    pub site: &'s Site<'s>,
    pub step: &'s StageState<'s>,
    /// Of the standing supports, from the top.
    pub depths: &'s [f64],
    /// The depth of the virtual support.
    pub pin: f64,
    pub earth: Diagram,
    pub water: Diagram,
    /// Below the floor. Soldier piles take no load there.
    pub passive: Diagram,
    /// What these depths and loads were read from.
    pub reads: Reads,
}

impl Beams<'_> {
    pub fn behind(&self) -> Diagram {
        Diagram::sum(&[(1.0, &self.earth), (1.0, &self.water)])
    }

    pub fn net(&self) -> Diagram {
        Diagram::sum(&[(1.0, &self.behind()), (-1.0, &self.passive)])
    }

    fn spans(&self) -> Vec<Span> {
        let net = self.net();
        // The height that stands for the surcharge loads the first support, but there is no wall up there to bend.
        let real = Diagram::sum(&[(1.0, &self.earth.between(0.0, f64::MAX)), (1.0, &self.water)]);
        let top = real.pieces.first().map_or(0.0, |first| first.top);
        let overhang = (self.depths[0] > top).then(|| Span::overhang(top, self.depths[0], &real));
        let ends: Vec<_> = self.depths.iter().copied().chain([self.pin]).collect();
        let between = ends.windows(2).filter(|ends| ends[1] > ends[0]);
        overhang.into_iter().chain(between.map(|ends| Span::simple(ends[0], ends[1], &net))).collect()
    }

    /// EI times the deflection that no span exceeds, whatever the shape of its load.
    fn flexure(&self, spans: &[Span]) -> f64 {
        let length = |span: &Span| span.bottom - span.top;
        let bound = |(index, span): (usize, &Span)| {
            let (moment, own) = (span.moment(span.peak_depth()).abs(), length(span));
            match span.top < self.depths[0] {
                // An overhang also turns the span that it rests on.
                true => moment * own * (own + spans.get(index + 1).map_or(0.0, length)) / 3.0,
                false => moment * own * own / 8.0,
            }
        };
        spans.iter().enumerate().map(bound).fold(0.0, f64::max)
    }

    pub fn state_forces(&self, sheet: &mut Sheet) -> Result<(), Gap> {
        let (at, mark) = (self.step.at, sheet.mark_with(&self.reads));
        let ConventionalBeam::Simple = sheet.choice(at)?;
        let spans = self.spans();
        let parts = [
            (term::LOAD_DESIGN, 1.0, &self.earth),
            (term::LOAD_WATER, 1.0, &self.water),
            (term::LOAD_PASSIVE, -1.0, &self.passive),
        ];
        let lowest = self.depths[self.depths.len() - 1];
        loads::draw(sheet, at, display::PRESSURE_DESIGN, &parts);
        loads::show_resultant(sheet, at, display::LOWEST_SPAN, &parts, [lowest, self.pin], lowest);
        let moment = |span: &Span| span.moment(span.peak_depth()).abs();
        let columns = [
            term::POINT_DEPTH,
            term::SPAN_UPPER_REACTION,
            term::SPAN_LOWER_REACTION,
            term::SPAN_PEAK_DEPTH,
            term::WALL_MOMENT,
            term::WALL_SHEAR,
        ];
        let rows = spans.iter().map(|span| {
            let numbers = [span.reactions[0], span.reactions[1], span.peak_depth(), moment(span), span.peak_shear()];
            [Cell::Span([span.top, span.bottom])].into_iter().chain(numbers.map(Cell::Number)).collect()
        });
        sheet.tabulate(at, display::SPANS, &columns, &[], rows);
        sheet.state_result(at, term::WALL_MOMENT, spans.iter().map(moment).fold(0.0, f64::max), mark);
        sheet.state_result(at, term::WALL_SHEAR, spans.iter().map(Span::peak_shear).fold(0.0, f64::max), mark);
        sheet.state_result(at, term::SPAN_FLEXURE, self.flexure(&spans), mark);
        if let Some(name) = self.site.infill_pressure() {
            let exposed = self.behind().between(f64::MIN, self.step.floor);
            sheet.state_result(at, name, exposed.peak() / self.site.width(), mark);
        }
        if sheet.is_recording() {
            draw(sheet, at, &spans);
        }
        Ok(())
    }

    /// The beam from the first support to a spring between the floor and the virtual support.
    pub fn state_stiffness(&self, sheet: &mut Sheet) -> Result<(), Gap> {
        let mark = sheet.mark_with(&self.reads);
        if sheet.flag(At::ROOT, term::STIFFNESS_APPLIES).if_applicable()? != Some(true) {
            return Ok(());
        }
        let (floor, top) = (self.step.floor, self.depths[0]);
        let share = sheet.number_within(At::ROOT, term::STIFFNESS_SPRING_SHARE, [0.0, 1.0])?;
        let spring = (1.0 - share) * floor + share * self.pin;
        sheet.state_result(At::ROOT, term::STIFFNESS_SPAN, spring - top, mark);
        sheet.state_result(At::ROOT, term::STIFFNESS_FORCE, self.behind().force(top, spring), mark);
        sheet.greatest(At::ROOT, term::STIFFNESS_DEPTH, &[(self.step.at, term::STAGE_VIRTUAL_SUPPORT)])?;
        let mark = sheet.mark();
        sheet.declare_values(self.step.at, &[term::STAGE_FLOOR, term::STAGE_VIRTUAL_SUPPORT]);
        let kh = strata::mean(sheet, strata::between(&self.site.front(self.step), floor, self.pin), term::LAYER_KH)?;
        if kh <= 0.0 {
            return Err(Gap::Fails(text!(
                "仮想支持点までの地盤に水平方向地盤反力がありません",
                "the ground down to the virtual support has no subgrade reaction"
            )));
        }
        sheet.state_result(At::ROOT, term::STIFFNESS_KH, kh, mark);
        Ok(())
    }
}

fn draw(sheet: &mut Sheet, at: At, spans: &[Span]) {
    let (mut depths, mut moments, mut shears) = (Vec::new(), Vec::new(), Vec::new());
    for span in spans {
        let even = (1..16).map(|step| span.top + (span.bottom - span.top) * f64::from(step) / 16.0);
        let mut stations: Vec<_> = even.chain(span.stations()).collect();
        stations.sort_by(f64::total_cmp);
        stations.dedup_by(|a, b| *a - *b < 1e-9);
        moments.extend(stations.iter().map(|depth| span.moment(*depth)));
        shears.extend(stations.iter().map(|depth| span.shear(*depth)));
        depths.extend(stations);
    }
    sheet.profile(
        at,
        display::WALL_RESPONSE,
        depths,
        vec![(term::RESPONSE_MOMENT, moments), (term::RESPONSE_SHEAR, shears)],
    );
}
