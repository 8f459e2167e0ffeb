//! A slope as the ground that slip circles run through.

use crate::{
    load_cases::DesignCase,
    slip::{self, Ground},
    vocabulary::term,
};
use dodome_api::{
    Text,
    project::{Level, Project, Slope},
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

fn level(level: &Level) -> Result<Polyline, Gap> {
    match level {
        Level::Flat(y) => Ok(Polyline::level(*y)),
        Level::Line(points) => line(points.iter().copied()),
    }
}

/// The layers, water and loads of `slope` under `surface`.
fn layered(
    sheet: &mut Sheet,
    at: At,
    slope: &Slope,
    surface: Polyline,
    water: Option<Polyline>,
) -> Result<Ground, Gap> {
    let (mut layers, mut names) = (Vec::new(), Vec::new());
    for (number, layer) in (1..).zip(&slope.layers) {
        let (bottom, gamma_sat) =
            (layer.bottom.as_ref().map(level).transpose()?, layer.gamma_sat.unwrap_or(layer.gamma));
        layers.push(Layer { bottom, gamma_sat, ..Layer::new(layer.gamma, layer.phi, layer.c) });
        names.push(layer.name.as_deref().map_or_else(|| text!("第{number}層", "Layer {number}"), Text::same));
    }
    let water = if water.is_some() { water } else { slope.water.as_ref().map(level).transpose()? };
    let gamma_water = if water.is_some() { sheet.number(at, term::WATER_UNIT_WEIGHT)? } else { 0.0 };
    let loads = slope.loads.iter().map(|load| Strip { from: load.from, to: load.to, pressure: load.load }).collect();
    Ok(Ground::new(mechanics::Slope { water, gamma_water, loads, ..mechanics::Slope::new(surface, layers) }, names))
}

/// `slope` with the cohesion that its present state implies, if the project asks for that.
pub fn back_analysed(sheet: &mut Sheet, project: &Project, slope: &Slope) -> Result<Slope, Gap> {
    let mut slope = slope.clone();
    let Some((settings, back)) = project.slip.as_ref().and_then(|slip| Some((slip, slip.back_analysis.as_ref()?)))
    else {
        return Ok(slope);
    };
    let surface = line(if back.surface.is_empty() { &slope.surface } else { &back.surface }.iter().copied())?;
    let is_chosen =
        |index: usize| back.layers.is_empty() || back.layers.iter().any(|&number| number as usize == index + 1);
    let ground = layered(sheet, At::ROOT, &slope, surface, None)?;
    let cohesion = slip::back_analyse(sheet, settings, back, ground, is_chosen)?;
    slope
        .layers
        .iter_mut()
        .enumerate()
        .filter(|(index, _)| is_chosen(*index))
        .for_each(|(_, layer)| layer.c = cohesion);
    Ok(slope)
}

/// As [`layered`], with the earthquake of a case. Its water table wins over `water`, and that over the slope's.
pub fn loaded(
    sheet: &mut Sheet,
    at: At,
    slope: &Slope,
    surface: Polyline,
    water: Option<Polyline>,
    case: &DesignCase,
) -> Result<Ground, Gap> {
    let table = case.loads().and_then(|case| case.water_table.as_ref()).map(level).transpose()?;
    let mut ground = layered(sheet, at, slope, surface, table.or(water))?;
    ground.slope.kh = sheet.number(at, term::CASE_KH)?;
    Ok(ground)
}

/// The slope with nothing built in it.
pub fn alone(sheet: &mut Sheet, at: At, slope: &Slope, case: &DesignCase) -> Result<Ground, Gap> {
    loaded(sheet, at, slope, line(slope.surface.iter().copied())?, None, case)
}
