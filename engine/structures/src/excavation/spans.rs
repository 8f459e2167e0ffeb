//! A supported stage of the conventional method as simple beams: wall forces, support loads and stiffness.

use super::{
    balance::Balanced,
    loads,
    site::{Site, Step},
};
use crate::{
    ground::strata,
    vocabulary::{display, term},
};
use dodome_api::{Topic, formula::number, text};
use dodome_mechanics::statics::{Diagram, Span};
use dodome_sheet::{
    outcome::Cell,
    sheet::{At, Gap, Mark, Optional, Sheet},
};

/// What [`Beams::state_stiffness`] states for the whole project.
pub const STIFFNESS: [&str; 4] =
    [term::STIFFNESS_SPAN, term::STIFFNESS_FORCE, term::STIFFNESS_DEPTH, term::STIFFNESS_KH];

/// The wall of one stage under its design loads.
pub struct Beams<'s> {
    site: &'s Site<'s>,
    step: &'s Step<'s>,
    /// Of the standing supports, from the top.
    depths: &'s [f64],
    /// The depth of the virtual support.
    pin: f64,
    earth: Diagram,
    water: Diagram,
    passive: Diagram,
    mark: Mark,
}

impl<'s> Beams<'s> {
    /// `earth` acts above the floor. A continuous wall also takes the loads of the balance below it.
    pub fn new(
        site: &'s Site,
        step: &'s Step,
        depths: &'s [f64],
        pin: f64,
        mut earth: Diagram,
        balanced: &Balanced,
        mark: Mark,
    ) -> Self {
        let end = if site.is_continuous() { pin.min(balanced.toe) } else { step.floor };
        earth.append(balanced.loads.active.between(step.floor, end));
        let water = balanced.loads.water.to(balanced.toe).between(f64::MIN, end);
        Self { site, step, depths, pin, earth, water, passive: balanced.loads.passive.between(step.floor, end), mark }
    }

    fn behind(&self) -> Diagram {
        Diagram::sum(&[(1.0, &self.earth), (1.0, &self.water)])
    }

    fn spans(&self) -> Vec<Span> {
        let net = Diagram::sum(&[(1.0, &self.behind()), (-1.0, &self.passive)]);
        // The height that stands for the surcharge loads the first support, but there is no wall up there to bend.
        let real = Diagram::sum(&[(1.0, &self.earth.between(0.0, f64::MAX)), (1.0, &self.water)]);
        let top = real.pieces.first().map_or(0.0, |first| first.top);
        let overhang = (self.depths[0] > top).then(|| Span::overhang(top, self.depths[0], &real));
        let ends: Vec<_> = self.depths.iter().copied().chain([self.pin]).collect();
        let between = ends.windows(2).filter(|ends| ends[1] > ends[0]);
        overhang.into_iter().chain(between.map(|ends| Span::simple(ends[0], ends[1], &net))).collect()
    }

    pub fn state_forces(&self, sheet: &mut Sheet) {
        let (at, spans) = (self.step.at, self.spans());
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
        sheet.state_result(at, term::WALL_MOMENT, spans.iter().map(moment).fold(0.0, f64::max), self.mark);
        sheet.state_result(at, term::WALL_SHEAR, spans.iter().map(Span::peak_shear).fold(0.0, f64::max), self.mark);
        if !self.site.is_continuous() {
            sheet.state_result(at, term::LAGGING_PRESSURE, self.earth.peak() / self.site.width(), self.mark);
        }
        if sheet.is_recording() {
            draw(sheet, at, &spans);
        }
    }

    /// Each support takes the load down to the next, the lowest to the floor, and the first from the top.
    /// Two at one depth each take the whole.
    pub fn state_support_loads(&self, sheet: &mut Sheet, scopes: &[At]) {
        let load = self.behind();
        let highest = load.pieces.first().map_or(0.0, |first| first.top).min(self.depths[0]);
        let (mut rows, mut forces) = (Vec::new(), Vec::new());
        for (&depth, level) in self.depths.iter().zip(&self.step.standing) {
            let top = if depth == self.depths[0] { highest } else { depth };
            let bottom = self.depths.iter().copied().find(|next| *next > depth).unwrap_or(self.step.floor);
            let [earth, water] = [&self.earth, &self.water].map(|part| part.force(top, bottom) / self.site.width());
            let name = Cell::Text(sheet.title(self.site.levels[*level].at).clone());
            rows.push(vec![name, Cell::Span([top, bottom]), earth.into(), water.into(), (earth + water).into()]);
            forces.push(earth + water);
        }
        let columns =
            [term::SHARE_SUPPORT, term::POINT_DEPTH, term::SHARE_EARTH, term::SHARE_WATER, term::SUPPORT_LOAD];
        sheet.tabulate(self.step.at, display::SHARES, &columns, &[], rows.into_iter());
        if let Some((at, share)) = scopes.last().zip(forces.last()).filter(|_| sheet.is_recording()) {
            self.warn_of_small_share(sheet, *at, *share);
        }
        for ((&at, force), &depth) in scopes.iter().zip(forces).zip(self.depths) {
            if depth >= self.site.depth && depth > self.depths[0] {
                let reason = text!(
                    "最終掘削底面にある支保工の反力は下方分担法では求まりません。method を elasto-plastic にしてください",
                    "the conventional method gives no load for a support at the last floor: set the method to elasto-plastic"
                );
                sheet.withhold(at, term::SUPPORT_LOAD, Gap::Lacks(reason));
            } else {
                sheet.state_result(at, term::SUPPORT_LOAD, force, self.mark);
            }
        }
    }

    /// A support near the floor has next to no share, though the span above rests on it.
    fn warn_of_small_share(&self, sheet: &mut Sheet, at: At, share: f64) {
        let &[.., above, lowest] = self.depths else { return };
        if above == lowest {
            return;
        }
        let reaction = Span::simple(above, lowest, &self.behind()).reactions[1] / self.site.width();
        if share < reaction {
            let (share, reaction) = (number(share), number(reaction));
            let warning = text!(
                "掘削底面に近いため、下方分担法の反力 {share} kN/m は上のスパンだけの支点反力 {reaction} kN/m より小さく、\
                 過小です。弾塑性法で確かめてください",
                "this near the floor, its share of {share} kN/m is less than the {reaction} kN/m that the span above \
                 alone puts on it: confirm its load by the elasto-plastic method"
            );
            sheet.warn(at, Topic::Analysis, warning);
        }
    }

    /// The beam from the first support to a spring halfway down to the virtual support.
    pub fn state_stiffness(&self, sheet: &mut Sheet) -> Result<(), Gap> {
        if sheet.flag(At::ROOT, term::STIFFNESS_APPLIES).if_applicable()? != Some(true) {
            return Ok(());
        }
        let (floor, top) = (self.step.floor, self.depths[0]);
        let spring = (floor + self.pin) / 2.0;
        sheet.state_result(At::ROOT, term::STIFFNESS_SPAN, spring - top, self.mark);
        sheet.state_result(At::ROOT, term::STIFFNESS_FORCE, self.behind().force(top, spring), self.mark);
        sheet.greatest(At::ROOT, term::STIFFNESS_DEPTH, &[(self.step.at, term::STAGE_VIRTUAL_SUPPORT)])?;
        let mark = sheet.mark();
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
