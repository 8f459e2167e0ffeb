//! What a project states of its slope, as facts of the sheet.

use crate::{
    slip::{state_level, state_line},
    vocabulary::{scope, term},
};
use dodome_api::{
    Text,
    project::{Slope, SlopeLayer},
    text,
};
use dodome_sheet::sheet::{At, Reads, Sheet};

/// A slope, with the inputs behind each of its parts.
pub struct Described {
    pub slope: Slope,
    pub surface: Reads,
    pub water: Reads,
    /// Its layers and loads, but for the cohesions.
    pub soil: Reads,
    /// Of each layer.
    pub cohesions: Vec<Reads>,
}

pub fn layer_name(number: usize, layer: &SlopeLayer) -> Text {
    layer.name.as_deref().map_or_else(|| text!("第{number}層", "Layer {number}"), Text::same)
}

pub fn state(sheet: &mut Sheet, slope: &Slope) -> Described {
    let root = At::ROOT;
    let surface = state_line(sheet, root, "surface", &text!("地表面", "Surface"), &slope.surface);
    let water = state_level(sheet, root, "water", &text!("地下水位", "Water table"), slope.water.as_ref());
    let (mark, mut scopes) = (sheet.mark(), Vec::new());
    for (number, layer) in (1..).zip(&slope.layers) {
        let at = sheet.open(root, scope::SLOPE_LAYER, &number.to_string(), layer_name(number, layer));
        sheet.state_input(at, term::SLOPE_LAYER_GAMMA, layer.gamma);
        sheet.state_if_given(at, term::SLOPE_LAYER_GAMMA_SAT, layer.gamma_sat);
        sheet.state_input(at, term::SLOPE_LAYER_PHI, layer.phi);
        sheet.state_or_zero(at, term::SLOPE_LAYER_C, layer.c, || format!("slope.layers[{number}].c"));
        sheet.declare_values(at, &[term::SLOPE_LAYER_GAMMA, term::SLOPE_LAYER_GAMMA_SAT, term::SLOPE_LAYER_PHI]);
        state_level(sheet, at, "bottom", &text!("下面", "bottom"), layer.bottom.as_ref());
        scopes.push(at);
    }
    for (number, load) in (1..).zip(&slope.loads) {
        let title = text!("上載荷重{number}", "Load {number} on the slope");
        let at = sheet.open(root, scope::SURFACE_LOAD, &number.to_string(), title);
        let names = [term::SURFACE_LOAD_PRESSURE, term::SURFACE_LOAD_FROM, term::SURFACE_LOAD_TO];
        names.into_iter().zip([load.load, load.from, load.to]).for_each(|(name, it)| sheet.state_input(at, name, it));
        sheet.declare_values(at, &names);
    }
    let soil = sheet.reads_since(mark);
    let cohesions = scopes.into_iter().map(|at| sheet.reads_of(at, &[term::SLOPE_LAYER_C])).collect();
    let premise = text!(
        "地層、土質定数、地下水位は、豪雨時を含めて現地を代表する",
        "The layers, their constants and the water table stand for the site, in heavy rain too"
    );
    sheet.premise(root, "slope_ground", premise);
    if slope.layers.len() > 1 {
        let premise = text!(
            "slope.layers にない弱層や亀裂に沿うすべり、擁壁の下の弱層に沿う円弧でないすべりは生じない",
            "No slide follows a seam or joint that slope.layers lack, and none but a circle follows one under a wall"
        );
        sheet.premise(root, "no_other_seam", premise);
    }
    if slope.layers.iter().any(|layer| layer.c > 0.0) {
        trust_uncracked(sheet);
    }
    Described { slope: slope.clone(), surface, water, soil, cohesions }
}

/// Circles count cohesion right up to the surface.
pub fn trust_uncracked(sheet: &mut Sheet) {
    let premise = text!(
        "粘着力のある地層に引張亀裂は生じず、亀裂内の水圧も作用しない",
        "No tension crack opens in a cohesive layer, or fills with water"
    );
    sheet.premise(At::ROOT, "no_tension_crack", premise);
}
