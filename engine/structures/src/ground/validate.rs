//! Level ground.

use crate::objections::Objections;
use dodome_api::{
    project::{Ground, Material, Soil},
    text,
};
use dodome_sheet::key;

pub fn check(path: &str, ground: &Ground, found: &mut Objections) {
    if ground.layers.is_empty() {
        let cure = text!(
            "layers を書くか、file に柱状図を指定してください",
            "List its layers, or name a borehole log as its file"
        );
        found.add(format!("{path}.layers"), text!("地層がありません", "the ground has no layers"), cure);
    }
    found.keys(
        path,
        &text!("file のない地盤", "a ground without a file"),
        &[("sheet", ground.sheet.is_some() && ground.file.is_none())],
        &[],
        &[],
    );
    let mut top = 0.0;
    for (index, layer) in ground.layers.iter().enumerate() {
        let (path, bottom) = (key::item(&format!("{path}.layers"), index), layer.bottom);
        if bottom <= top {
            found.add(
                format!("{path}.bottom"),
                text!(
                    "下端（{bottom} m）が上の層の下端（{top} m）より深くありません",
                    "the bottom ({bottom} m) is not below that of the layer above ({top} m)"
                ),
                text!(
                    "層は上から順に並べ、層厚ではなく地表からの深さを書いてください",
                    "List the layers in order from the top, with depths from the surface, not thicknesses"
                ),
            );
        }
        top = bottom;
        found.at_most(&path, ("gamma", layer.gamma), ("gamma_sat", layer.gamma_sat));
        found.at_most(&path, ("gamma_sub", layer.gamma_sub), ("gamma", layer.gamma.or(layer.gamma_sat)));
        found.at_most(&path, ("ka", layer.ka), ("kp", layer.kp));
        found.at_most(&path, ("head", layer.head), ("relieved_head", layer.relieved_head));
        let is_fine = layer.material.is_some_and(|material| material != Material::Fill);
        if is_fine && matches!(layer.soil, Soil::Sand | Soil::Gravel) {
            found.add(
                format!("{path}.material"),
                text!("この土の種類は砂質土や礫質土ではありません", "this kind of soil is no sand or gravel"),
                text!("soil を clay にするか、material を消してください", "Make its soil clay, or delete material"),
            );
        }
        if layer.relieved_head.is_some() && layer.head.is_none() {
            found.add(
                format!("{path}.relieved_head"),
                text!("減圧前の水位がありません", "there is no level for the wells to lower"),
                text!("この層に head を書いてください", "State this layer's head"),
            );
        }
    }
}

/// Refuses a `depth` that lies below the last layer.
pub fn check_within(ground: &Ground, key: &str, depth: f64, found: &mut Objections) {
    if let Some(end) = end(ground).filter(|&end| depth > end) {
        found.add(
            key,
            text!("{depth} m は最下層の下端（{end} m）より深い位置です", "{depth} m is below the last layer ({end} m)"),
            text!("その深さまで地層を書いてください", "Describe the ground down to that depth"),
        );
    }
}

/// The depth to which the ground is known.
pub fn end(ground: &Ground) -> Option<f64> {
    ground.layers.iter().map(|layer| layer.bottom).reduce(f64::max)
}
