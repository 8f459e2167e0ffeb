//! The layers of the ground, each with its scope, and the loads on its surface.

use crate::sheet::{At, Gap, Sheet};
use dodome_api::{
    Text, Topic,
    project::{Age, Ground, Improvement, Layer},
    text,
};

/// A layer, or a part of one.
#[derive(Debug, Clone, Copy)]
pub struct Stratum<'p> {
    pub top: f64,
    pub bottom: f64,
    pub at: At,
    /// As the project gives it; improved ground has other constants in its scope.
    pub layer: &'p Layer,
    pub improved: bool,
}

impl Stratum<'_> {
    pub fn thickness(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn between(&self, top: f64, bottom: f64) -> Option<Self> {
        let part = Self { top: self.top.max(top), bottom: self.bottom.min(bottom), ..*self };
        (part.thickness() > 1e-9).then_some(part)
    }
}

/// The parts of `strata` between two depths.
pub fn between<'p>(strata: &[Stratum<'p>], top: f64, bottom: f64) -> impl Iterator<Item = Stratum<'p>> {
    strata.iter().filter_map(move |stratum| stratum.between(top, bottom))
}

/// The mean of `name` over some strata, by thickness.
pub fn mean<'p>(sheet: &mut Sheet, strata: impl Iterator<Item = Stratum<'p>>, name: &str) -> Result<f64, Gap> {
    let (mut sum, mut thickness) = (0.0, 0.0);
    for stratum in strata {
        sum += sheet.number(stratum.at, name)? * stratum.thickness();
        thickness += stratum.thickness();
    }
    Ok(if thickness > 0.0 { sum / thickness } else { 0.0 })
}

/// States `ground` in `at`.
pub fn open<'p>(sheet: &mut Sheet, at: At, ground: &'p Ground) -> Result<Vec<Stratum<'p>>, Gap> {
    sheet.state_any(at, "ground.surcharge", ground.surcharge);
    sheet.state_any(at, "ground.water", ground.water);
    sheet.state(at, "ground.sea_water", ground.sea_water);
    state_strips(sheet, at, ground)?;
    let mut strata: Vec<Stratum> = Vec::with_capacity(ground.layers.len());
    for (index, layer) in ground.layers.iter().enumerate() {
        let top = strata.last().map_or(0.0, |above| above.bottom);
        let stratum = open_layer(sheet, at, index, Stratum { top, bottom: layer.bottom, at, layer, improved: false });
        let strength = [
            ("layer.phi", layer.phi),
            ("layer.c", layer.c),
            ("layer.c_gradient", layer.c_gradient),
            ("layer.kh", layer.kh),
            ("layer.e0", layer.e0),
            ("layer.ka", layer.ka),
            ("layer.k0", layer.k0),
            ("layer.kp", layer.kp),
            ("layer.lateral_coefficient", layer.lateral_coefficient),
        ];
        strength.into_iter().for_each(|(name, value)| sheet.state_any(stratum.at, name, value));
        strata.push(stratum);
    }
    sheet.state_any(at, "ground.depth", strata.last().map(|last| last.bottom));
    Ok(strata)
}

/// The parts of `strata` that `slab` improves. They keep their weight, and take its strength.
pub fn improve<'p>(sheet: &mut Sheet, strata: &[Stratum<'p>], slab: &Improvement) -> Result<Vec<Stratum<'p>>, Gap> {
    let title = text!("改良体 {}", "Improvement {}", slab.name);
    let parent = sheet.open(At::ROOT, "improvement", &slab.name, title);
    let mut parts = Vec::new();
    for (index, stratum) in strata.iter().enumerate() {
        let Some(part) = stratum.between(slab.top, slab.bottom) else { continue };
        let part = open_layer(sheet, parent, index, Stratum { improved: true, ..part });
        sheet.state(part.at, "layer.phi", slab.phi);
        sheet.state(part.at, "layer.c", slab.c);
        match slab.kh {
            Some(kh) => sheet.state(part.at, "layer.kh", kh),
            None => drop(sheet.least(part.at, "layer.kh", &[(stratum.at, "layer.kh")])?),
        }
        parts.push(part);
    }
    Ok(parts)
}

/// Gives `stratum` a scope, with what improving it does not change.
fn open_layer<'p>(sheet: &mut Sheet, parent: At, index: usize, stratum: Stratum<'p>) -> Stratum<'p> {
    let (number, layer) = (index + 1, stratum.layer);
    let name = Text::same(layer.name.as_deref().unwrap_or_default());
    let at = sheet.open(parent, "layer", &number.to_string(), text!("第{number}層", "Layer {number}").join(" ", &name));
    sheet.state(at, "layer.top", stratum.top);
    sheet.state(at, "layer.bottom", stratum.bottom);
    sheet.state(at, "layer.soil", layer.soil);
    sheet.state(at, "layer.age", layer.age.unwrap_or(Age::Alluvial));
    sheet.state_any(at, "layer.n", layer.n);
    sheet.state_any(at, "layer.gamma", layer.gamma);
    sheet.state_any(at, "layer.gamma_sat", layer.gamma_sat);
    sheet.state_any(at, "layer.gamma_sub", layer.gamma_sub);
    sheet.state_any(at, "layer.anchor_friction", layer.anchor_friction);
    sheet.state_any(at, "layer.unloading_exponent", layer.unloading_exponent);
    Stratum { at, ..stratum }
}

fn state_strips(sheet: &mut Sheet, at: At, ground: &Ground) -> Result<(), Gap> {
    sheet.state(at, "ground.has_strips", !ground.strips.is_empty());
    if ground.strips.is_empty() {
        return Ok(());
    }
    let sum = |sheet: &mut Sheet| {
        let (mark, mut sum) = (sheet.mark(), 0.0);
        for (number, strip) in (1..).zip(&ground.strips) {
            let scope = sheet.open(at, "strip", &format!("{number}"), text!("帯状荷重{number}", "Strip {number}"));
            sheet.state(scope, "strip.load", strip.load);
            sheet.state(scope, "strip.offset", strip.offset);
            sheet.state(scope, "strip.width", strip.width);
            sum += sheet.number(scope, "strip.equivalent")?;
        }
        sheet.solved(at, "ground.strip_load", sum, mark);
        Ok(())
    };
    sheet.attempt(at, &["ground.strip_load"], sum).map(drop)
}

/// Only some standards and methods read these keys. A designer who states one expects it to count.
pub fn warn_of_unread_keys(sheet: &mut Sheet, ground: &Ground) {
    let any = |value: fn(&Layer) -> Option<f64>| ground.layers.iter().any(|layer| value(layer).is_some());
    let keys = [("lateral_coefficient", any(|layer| layer.lateral_coefficient)), ("e0", any(|layer| layer.e0))];
    for (key, is_stated) in keys {
        if is_stated && sheet.is_recording() && !sheet.has_read(&format!("layer.{key}")) {
            let warning = text!(
                "地層の {key} は、この基準と計算方法では使っていません",
                "no layer's {key} took part, under this standard and method"
            );
            sheet.warn(At::ROOT, Topic::Ground, warning);
        }
    }
}
