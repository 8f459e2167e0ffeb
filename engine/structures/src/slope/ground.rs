//! A slope as the ground that slip circles run through.

use super::{
    bottoms::Bottoms,
    conditions::{self, Described, layer_name},
};
use crate::{
    load_cases::DesignCase,
    slip::{self, Ground},
    vocabulary::{limit, term},
};
use dodome_api::{
    Topic,
    project::{BackAnalysis, Level, Project, Slope},
    text,
};
use dodome_mechanics::{
    plane::{Point, Polyline, Strip},
    slip::{self as mechanics, Layer},
};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};

pub fn line(points: impl IntoIterator<Item = impl Into<Point>>) -> Result<Polyline, Gap> {
    Polyline::new(points).map_err(|_| {
        let message = text!("地表面または地層の線が後戻りします", "a line of the ground turns back");
        Mistake::new(message, text!("点を x の小さい順に並べてください", "List its points by rising x"))
            .at_key("slope")
            .into()
    })
}

pub fn level(level: &Level) -> Result<Polyline, Gap> {
    match level {
        Level::Flat(y) => Ok(Polyline::level(*y)),
        Level::Line(points) => line(points.iter().copied()),
    }
}

pub fn bottoms(slope: &Slope) -> Result<Bottoms, Gap> {
    let each = slope.layers.iter().map(|layer| layer.bottom.as_ref().map(level).transpose());
    each.collect::<Result<_, _>>().map(Bottoms)
}

/// The layers, water and loads of `slope` under `surface`.
fn layered(
    sheet: &mut Sheet,
    at: At,
    described: &Described,
    surface: Polyline,
    water: Option<Polyline>,
) -> Result<Ground, Gap> {
    let slope = &described.slope;
    described.cohesions.iter().chain([&described.soil]).for_each(|reads| sheet.declare(reads));
    if water.is_none() {
        sheet.declare(&described.water);
    }
    let (mut layers, mut names) = (Vec::new(), Vec::new());
    for (number, layer) in (1..).zip(&slope.layers) {
        let (bottom, gamma_sat) =
            (layer.bottom.as_ref().map(level).transpose()?, layer.gamma_sat.unwrap_or(layer.gamma));
        layers.push(Layer { bottom, gamma_sat, ..Layer::new(layer.gamma, layer.phi, layer.c) });
        names.push(layer_name(number, layer));
    }
    let water = if water.is_some() { water } else { slope.water.as_ref().map(level).transpose()? };
    let gamma_water = if water.is_some() { sheet.number(at, term::WATER_UNIT_WEIGHT)? } else { 0.0 };
    let loads = slope.loads.iter().map(|load| Strip { from: load.from, to: load.to, pressure: load.load }).collect();
    Ok(Ground::new(mechanics::Slope { water, gamma_water, loads, ..mechanics::Slope::new(surface, layers) }, names))
}

/// States `slope`, and gives it the cohesion that its present state implies, if the project asks for that.
pub fn back_analysed(sheet: &mut Sheet, project: &Project, slope: &Slope) -> Result<Described, Gap> {
    let mut described = conditions::state(sheet, slope);
    let Some((settings, back)) = project.slip.as_ref().and_then(|slip| Some((slip, slip.back_analysis.as_ref()?)))
    else {
        return Ok(described);
    };
    let is_chosen =
        |index: usize| back.layers.is_empty() || back.layers.iter().any(|&number| number as usize == index + 1);
    let mut chosen: Vec<_> = (0..slope.layers.len()).filter(|index| is_chosen(*index)).collect();
    let stated_cohesions = described.cohesions.clone();
    chosen.iter().for_each(|&index| described.cohesions[index] = Default::default());
    let before = slip::state_line(sheet, At::ROOT, "before", &text!("現況の地表面", "Present surface"), &back.surface);
    let (points, reads) =
        if back.surface.is_empty() { (&slope.surface, &described.surface) } else { (&back.surface, &before) };
    let present = |sheet: &mut Sheet| {
        sheet.declare(reads);
        layered(sheet, At::ROOT, &described, line(points.iter().copied())?, None)
    };
    let (cohesion, crossed) = slip::back_analyse(sheet, settings, back, present, is_chosen)?;
    described.cohesions = stated_cohesions;
    // The present state says nothing of a layer that its circle misses.
    chosen.retain(|index| !back.layers.is_empty() || crossed.contains(index));
    doubt_new_fill(sheet, project, slope, back, &chosen)?;
    if cohesion > 0.0 {
        conditions::trust_uncracked(sheet);
    }
    for index in 0..slope.layers.len() {
        let (number, stated) = (index + 1, slope.layers[index].c);
        if !chosen.contains(&index) {
            if back.layers.is_empty() {
                let note = text!(
                    "第{number}層は現況斜面のすべり円が通らないため、粘着力は {stated} kN/m² のままです",
                    "The present slope's circle misses layer {number}, which keeps its cohesion of {stated} kN/m²"
                );
                sheet.note(At::ROOT, Topic::Slip, note);
            }
            continue;
        }
        // A c of 0 that is written cannot be told from one that is left out.
        if stated > 0.0 || back.layers.is_empty() {
            let warning = text!(
                "第{number}層には、入力の粘着力 {stated} kN/m² ではなく、逆算した {cohesion:.1} kN/m² を用います",
                "Layer {number} takes the back-analysed cohesion of {cohesion:.1} kN/m² in place of its own {stated} kN/m²"
            );
            sheet.warn(At::ROOT, Topic::Slip, warning);
        }
        described.slope.layers[index].c = cohesion;
        described.cohesions[index] = sheet.reads_of(At::ROOT, &[term::BACK_ANALYSIS_COHESION]);
    }
    Ok(described)
}

/// Soil that the works add never had the cohesion of the present slope. `takers` are the layers that are given it.
fn doubt_new_fill(
    sheet: &mut Sheet,
    project: &Project,
    slope: &Slope,
    back: &BackAnalysis,
    takers: &[usize],
) -> Result<(), Gap> {
    if back.surface.is_empty() {
        return Ok(());
    }
    let (before, accuracy) = (line(back.surface.iter().copied())?, sheet.number(At::ROOT, term::SLOPE_ACCURACY)?);
    let bottoms = bottoms(slope)?;
    // A wall's fill is held against the layers by the wall.
    let after = project.retaining_wall.is_none().then(|| line(slope.surface.iter().copied())).transpose()?;
    for &index in takers {
        let is_raised = after.as_ref().is_some_and(|after| bottoms.thickest(index, after, Some(&before)) > accuracy);
        let number = index + 1;
        if bottoms.thickest(index, &before, None) <= accuracy || is_raised && back.layers.is_empty() {
            let reason = text!(
                "第{number}層は施工前の地表面より上の土を含みますが、現況斜面から逆算した粘着力が与えられています。盛土を別の層とし、slip.back_analysis.layers には地山の層だけを書いてください",
                "layer {number} holds soil over the surface before the works, yet takes the present slope's cohesion: give the fill a layer of its own, and name only the natural ground in slip.back_analysis.layers"
            );
            sheet.leave_open(At::ROOT, limit::SLIP_NEW_FILL, reason);
        } else if is_raised {
            let premise = text!(
                "施工前の地表面より上に盛る土も、逆算した粘着力をもつ",
                "The soil that is placed over the surface before the works has the back-analysed cohesion too"
            );
            sheet.premise(At::ROOT, "cohesive_fill", premise);
        }
    }
    Ok(())
}

/// As [`layered`], with the earthquake of a case. Its water table wins over `water`, and that over the slope's.
pub fn loaded(
    sheet: &mut Sheet,
    at: At,
    slope: &Described,
    surface: Polyline,
    water: Option<Polyline>,
    case: &DesignCase,
) -> Result<Ground, Gap> {
    let table = case.water_table().map(level).transpose()?;
    sheet.declare(&case.table);
    let mut ground = layered(sheet, at, slope, surface, table.or(water))?;
    ground.slope.kh = sheet.number(at, term::CASE_KH)?;
    Ok(ground)
}

/// The slope with nothing built in it.
pub fn alone(sheet: &mut Sheet, at: At, slope: &Described, case: &DesignCase) -> Result<Ground, Gap> {
    sheet.declare(&slope.surface);
    loaded(sheet, at, slope, line(slope.slope.surface.iter().copied())?, None, case)
}
