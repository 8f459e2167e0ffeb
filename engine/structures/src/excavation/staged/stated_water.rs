//! Holds the water pressures that stages state as diagrams against the levels, which the floor's checks go by.
//!
//! A diagram that is harder on the wall than the levels is simply used. One that is easier on the wall, or harder on
//! the floor, contradicts them, and leaves a check open.

use super::{
    pressures::{ACTIVE, Face, Lateral, PASSIVE, Pressures, WATER},
    side::WallSide,
};
use crate::{
    excavation::{
        loads,
        site::{Site, StageState},
    },
    ground::strata::PRECISION,
    vocabulary::{check, display, limit, term},
};
use dodome_api::{formula::number, project::Soil, text};
use dodome_mechanics::statics::{Diagram, Piece};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

/// A difference of pressure that is only rounding, in kN/m².
const ROUNDING: f64 = 1.0;

/// The steps in which a diagram is new, or meets a new floor or level.
fn steps<'s, 'p>(site: &'s Site<'p>) -> impl Iterator<Item = &'s StageState<'p>> {
    let is_new = |step: &StageState| step.stage.changes_water() || step.stage.excavate.is_some();
    site.steps.iter().filter(move |step| step.has_water_diagram() && is_new(step))
}

/// What holds under every method. A hand method has no use for a diagram, nor has a wall that lets water through.
pub fn vet(sheet: &mut Sheet, site: &Site, by_hand: bool) -> Result<(), Gap> {
    if steps(site).next().is_none() {
        return Ok(());
    }
    if !site.is_continuous() {
        let reason = text!(
            "親杭横矢板は水を止めないため、入力した水圧分布を使えません。止水性の壁にするか、water_pressure と water_pressure_outside を消してください",
            "lagging holds no water, so the stated water pressures cannot be used: take a watertight wall, or delete water_pressure and water_pressure_outside"
        );
        sheet.leave_open(At::ROOT, limit::WATER_DIAGRAM_UNUSED, reason);
        return Ok(());
    }
    if by_hand {
        let reason = text!(
            "この計算方法は水圧を水位から求め、入力した水圧分布を使えません。method を elasto-plastic にしてください",
            "this method takes its water from the levels, and cannot use the stated pressures: set the method to elasto-plastic"
        );
        sheet.leave_open(At::ROOT, limit::WATER_DIAGRAM_UNUSED, reason);
    } else if !site.is_facing {
        let stating = (1..).zip(&site.steps).filter(|(_, step)| step.stage.has_water_diagram());
        let list = stating.map(|(number, _)| format!("{number}")).collect::<Vec<_>>().join(", ");
        let premise = text!(
            "水圧はステップ {list} に入力した分布のとおりであり、施工中に間隙水圧を計測して確かめる",
            "The water pressure is that of the diagram stated in stage {list}, and piezometers confirm it during the works"
        );
        sheet.premise(At::ROOT, "water_diagram", premise);
    }
    for step in steps(site) {
        doubt_head(sheet, site, step).ignore_gap()?;
        doubt_floor(sheet, site, step).ignore_gap()?;
    }
    Ok(())
}

fn ends(piece: &Piece) -> [[f64; 2]; 2] {
    [[piece.top, piece.values[0]], [piece.bottom, piece.values[1]]]
}

/// Boiling, uplift and slip take each layer's own head, or else the level outside.
fn doubt_head(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    let unit_weight = sheet.number(step.at, term::WATER_UNIT_WEIGHT)?;
    let diagrams = step.diagrams.each_ref().map(|stated| stated.diagram());
    for stratum in site.strata.iter().filter(|stratum| stratum.layer.soil != Soil::Clay) {
        let level = stratum.layer.head.or(step.water_outside).unwrap_or(f64::MAX);
        let inside = step.water_inside.map_or(level, |inside| inside.min(level));
        for (diagram, level) in diagrams.iter().zip([level, inside]) {
            let within = diagram.between(stratum.top + PRECISION, stratum.bottom - PRECISION);
            let is_higher =
                |[depth, pressure]: &[f64; 2]| *pressure > unit_weight * (depth - level).max(0.0) + ROUNDING;
            let heads = within.pieces.iter().flat_map(ends).filter(is_higher);
            if let Some(head) = heads.map(|[depth, pressure]| depth - pressure / unit_weight).reduce(f64::min) {
                let head = number(head);
                let reason = text!(
                    "入力した水圧は深さ {head} m の水位に当たり、掘削底面の照査に用いる水位より高くなります。この層に head = {head} を書くか、水位を上げてください",
                    "the stated pressure means a level {head} m deep, higher than the floor's checks take: give this layer head = {head}, or raise the water level"
                );
                sheet.leave_open(At::ROOT, limit::WATER_DIAGRAM_HEAD, sheet.title(stratum.at).join(": ", &reason));
                return Ok(());
            }
        }
    }
    Ok(())
}

/// The floor's checks may count on water that is drained inside, so what a diagram leaves there is held to them too.
fn doubt_floor(sheet: &mut Sheet, site: &Site, step: &StageState) -> Result<(), Gap> {
    let (unit_weight, stated) = (sheet.number(step.at, term::WATER_UNIT_WEIGHT)?, step.diagrams[1].diagram());
    let column = Pressures::new(sheet, site, step.clone(), None)?.front.column;
    let surface = step.water_inside.map_or(step.floor, |inside| inside.min(step.floor));
    for slice in &column.slices {
        for [depth, pressure] in stated.between(slice.stratum.top, slice.stratum.bottom).pieces.iter().flat_map(ends) {
            let (weight, still) = (column.total_at(depth)?, unit_weight * (depth - surface));
            if pressure > still + ROUNDING && lifts(sheet, step.at, [weight, pressure, still])? {
                let [depth, weight, pressure] = [depth, weight, pressure].map(number);
                let reason = text!(
                    "深さ {depth} m の掘削側の水圧 {pressure} kN/m² に対して土被り圧が {weight} kN/m² しかなく、ボイリングか盤ぶくれの安全率が足りません。排水して水圧を下げてください",
                    "at {depth} m the water inside presses with {pressure} kN/m² under a weight of {weight} kN/m², too little against boiling or uplift: drain it to a lower pressure"
                );
                sheet.leave_open(step.at, limit::WATER_DIAGRAM_FLOOR, reason);
                return Ok(());
            }
        }
    }
    Ok(())
}

/// By the standard's own safeties. `still` is the pressure of water that does not rise through the floor.
fn lifts(sheet: &mut Sheet, at: At, [weight, pressure, still]: [f64; 3]) -> Result<bool, Gap> {
    let safeties = [
        (check::UPLIFT, term::UPLIFT_SAFETY, weight / pressure),
        (check::BOILING, term::BOILING_SAFETY, (weight - still) / (pressure - still)),
    ];
    safeties.into_iter().try_fold(weight < pressure, |lifts, (check, name, safety)| {
        let margin = sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::BASE_PERMEABLE, true);
            sheet.state_input(trial, name, safety);
            sheet.margin(trial, check)
        });
        Ok(lifts || margin.ignore_gap()?.is_some_and(|margin| margin < 0.0))
    })
}

/// Draws each diagram beside the water of the levels, and doubts it where it eases the wall.
pub fn hold_against_levels(side: &mut WallSide, toe: f64) -> Result<(), Gap> {
    let WallSide { sheet, site, .. } = side;
    for step in steps(site).filter(|_| site.is_continuous()) {
        let mut stated = Pressures::new(sheet, site, step.clone(), Some(toe))?;
        let mut plain =
            Pressures::new(sheet, site, StageState { diagrams: Default::default(), ..step.clone() }, Some(toe))?;
        let mut pair = |faces: [&mut Face; 2], lateral: Lateral| {
            let [stated, plain] = faces.map(|face| face.trace(sheet, lateral, toe).map(|it| it.between(f64::MIN, toe)));
            Ok::<_, Gap>([stated?, plain?])
        };
        let [back, back_plain] = pair([&mut stated.behind, &mut plain.behind], WATER)?;
        let [front, front_plain] = pair([&mut stated.front, &mut plain.front], WATER)?;
        let [active, active_plain] = pair([&mut stated.behind, &mut plain.behind], ACTIVE)?;
        let [passive, passive_plain] = pair([&mut stated.front, &mut plain.front], PASSIVE)?;
        let lowered = exceeds(&active_plain, &[&active]);
        let pushes_back = exceeds(&front, &[&front_plain, &back]);
        if let Some(depth) = lowered.or(exceeds(&passive, &[&passive_plain])).or(pushes_back).map(number) {
            let reason = text!(
                "入力した水圧は、深さ {depth} m で水位による水圧より壁に有利です。water、water_outside、層の head を水圧に合わせるか、実測値であれば waivers にその旨を書いてください",
                "at {depth} m the stated pressure is easier on the wall than that of the levels: make water, water_outside and the layers' head agree with it, or, if it was measured, say so under waivers"
            );
            sheet.leave_open(step.at, limit::WATER_DIAGRAM_RELIEF, reason);
        }
        let has_clay = site.strata.iter().any(|part| part.layer.soil == Soil::Clay);
        if lowered.is_some() && has_clay && !site.project.neighbours.is_empty() {
            let reason = text!(
                "入力した水圧は背面の水位による水圧より低く、粘性土が圧密しますが、その沈下は計算していません。別途検討してください",
                "the stated pressure behind the wall is under that of its level, and what the clay settles as it consolidates is not calculated: study it elsewhere"
            );
            sheet.leave_open(At::ROOT, limit::NEIGHBOUR_DRAWDOWN, reason);
        }
        let levels = [(term::WATER_BACK_REST, &back_plain), (term::WATER_FRONT_REST, &front_plain)];
        let levels = levels.into_iter().zip(&step.diagrams).filter(|(_, stated)| stated.is_stated()).map(|it| it.0);
        let curves = [(term::WATER_BACK, &back), (term::WATER_FRONT, &front)].into_iter().chain(levels);
        let curves: Vec<_> = curves.map(|(name, curve)| (name, 1.0, curve)).collect();
        loads::draw(sheet, step.at, display::WATER_DIAGRAM, &curves);
    }
    Ok(())
}

/// The depth at which `diagram` is furthest above all the `others`, if it is anywhere.
fn exceeds(diagram: &Diagram, others: &[&Diagram]) -> Option<f64> {
    let all: Vec<_> = others.iter().chain([&diagram]).map(|part| (1.0, *part)).collect();
    let stretches = Diagram::sum(&all).pieces.into_iter().filter(|piece| piece.bottom - piece.top > 1e-3);
    let excess = stretches.flat_map(|Piece { top, bottom, .. }| {
        [(0, top), (1, bottom)].map(|(end, depth)| {
            let most = others.iter().map(|other| other.over(top, bottom)[end]).fold(0.0, f64::max);
            (depth, diagram.over(top, bottom)[end] - most)
        })
    });
    excess.filter(|(_, by)| *by > ROUNDING).max_by(|a, b| a.1.total_cmp(&b.1)).map(|(depth, _)| depth)
}
