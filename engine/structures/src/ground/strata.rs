//! The layers of the ground, each with its scope, and the loads on its surface.

use crate::vocabulary::{scope, term};
use dodome_api::{
    Text, Topic,
    formula::number,
    project::{Age, Ground, Improvement, Layer, Soil},
    text,
};
use dodome_sheet::{
    key,
    sheet::{At, Gap, Sheet},
};

/// How closely a log gives the depth of a boundary, in m. No verdict may turn on less.
pub const PRECISION: f64 = 0.05;

/// A layer, or a part of one.
#[derive(Debug, Clone, Copy)]
pub struct Stratum<'p> {
    pub top: f64,
    pub bottom: f64,
    pub at: At,
    /// As the project gives it; improved ground has other constants in its scope.
    pub layer: &'p Layer,
    pub improved: bool,
    /// Whether its improvement stops water, if the project says.
    pub watertight: Option<bool>,
}

impl Stratum<'_> {
    pub fn thickness(&self) -> f64 {
        self.bottom - self.top
    }

    /// Declares that the running solver uses where its layer lies, and what soil it is.
    pub fn declare(&self, sheet: &mut Sheet) {
        sheet.declare_values(self.at, &[term::LAYER_TOP, term::LAYER_BOTTOM, term::LAYER_SOIL]);
    }

    /// Its own head inside the wall, where wells may have lowered it. The running solver is declared to use it.
    pub fn head_inside(&self, sheet: &mut Sheet) -> Option<f64> {
        let name = if self.layer.relieved_head.is_some() { term::LAYER_RELIEVED_HEAD } else { term::LAYER_HEAD };
        sheet.declare_values(self.at, &[name]);
        self.layer.relieved_head.or(self.layer.head)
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

/// Declares that the running solver uses the layers between two depths.
pub fn declare(sheet: &mut Sheet, strata: &[Stratum], top: f64, bottom: f64) {
    if sheet.shows_workings() {
        between(strata, top, bottom).for_each(|part| part.declare(sheet));
    }
}

/// The mean of `name` over some strata, by thickness.
pub fn mean<'p>(sheet: &mut Sheet, strata: impl Iterator<Item = Stratum<'p>>, name: &str) -> Result<f64, Gap> {
    let (mut sum, mut thickness) = (0.0, 0.0);
    for stratum in strata {
        stratum.declare(sheet);
        sum += sheet.number(stratum.at, name)? * stratum.thickness();
        thickness += stratum.thickness();
    }
    Ok(if thickness > 0.0 { sum / thickness } else { 0.0 })
}

/// States `ground` in `at`.
pub fn open<'p>(sheet: &mut Sheet, at: At, ground: &'p Ground) -> Result<Vec<Stratum<'p>>, Gap> {
    sheet.state_if_given(at, term::GROUND_SURCHARGE, ground.surcharge);
    sheet.state_if_given(at, term::GROUND_WATER, ground.water);
    sheet.state_or_zero(at, term::GROUND_SEA_WATER, ground.sea_water, || "ground.sea_water".into());
    state_strips(sheet, at, ground)?;
    let mut strata: Vec<Stratum> = Vec::with_capacity(ground.layers.len());
    for (index, layer) in ground.layers.iter().enumerate() {
        let top = strata.last().map_or(0.0, |above| above.bottom);
        let natural = Stratum { top, bottom: layer.bottom, at, layer, improved: false, watertight: None };
        let stratum = open_layer(sheet, at, index, natural)?;
        state_strength(sheet, &stratum, layer.kh);
        strata.push(stratum);
    }
    sheet.state_if_given(at, term::GROUND_DEPTH, strata.last().map(|last| last.bottom));
    if sheet.is_in_a_formula(term::LAYER_OVERBURDEN) {
        for stratum in strata.iter().filter(|stratum| stratum.layer.soil != Soil::Clay) {
            let state = |sheet: &mut Sheet| state_overburden(sheet, at, ground, &strata, stratum);
            sheet.run_or_withhold(stratum.at, &[term::LAYER_OVERBURDEN], state)?;
        }
    }
    Ok(strata)
}

fn state_strength(sheet: &mut Sheet, Stratum { at, layer, .. }: &Stratum, kh: Option<f64>) {
    let strength = [
        (term::LAYER_PHI, layer.phi),
        (term::LAYER_C, layer.c),
        (term::LAYER_QU, layer.qu),
        (term::LAYER_C_GRADIENT, layer.c_gradient),
        (term::LAYER_KH, kh),
        (term::LAYER_E0, layer.e0),
        (term::LAYER_KA, layer.ka),
        (term::LAYER_K0, layer.k0),
        (term::LAYER_KP, layer.kp),
        (term::LAYER_LATERAL_COEFFICIENT, layer.lateral_coefficient),
    ];
    strength.into_iter().for_each(|(name, value)| sheet.state_if_given(*at, name, value));
}

/// The same layers again in `parent`, each with another subgrade reaction.
pub fn with_springs<'p>(
    sheet: &mut Sheet,
    parent: At,
    strata: &[Stratum<'p>],
    springs: &[f64],
) -> Result<Vec<Stratum<'p>>, Gap> {
    let mut layers = Vec::with_capacity(strata.len());
    for (index, (natural, kh)) in strata.iter().zip(springs).enumerate() {
        let stratum = open_layer(sheet, parent, index, *natural)?;
        state_strength(sheet, &stratum, Some(*kh));
        if sheet.is_in_a_formula(term::LAYER_OVERBURDEN) {
            sheet.least(stratum.at, term::LAYER_OVERBURDEN, &[(natural.at, term::LAYER_OVERBURDEN)])?;
        }
        layers.push(stratum);
    }
    Ok(layers)
}

/// A greater overburden makes less of the same N, so the deeper of the water level and the layer's own head counts.
fn state_overburden(sheet: &mut Sheet, at: At, ground: &Ground, strata: &[Stratum], of: &Stratum) -> Result<(), Gap> {
    let (mark, middle) = (sheet.mark(), (of.top + of.bottom) / 2.0);
    sheet.declare_values(at, &[term::GROUND_WATER]);
    sheet.declare_values(of.at, &[term::LAYER_HEAD]);
    let level = ground.water.map_or(middle, |water| of.layer.head.map_or(water, |head| head.max(water)).min(middle));
    let mut sum = 0.0;
    for (weight, top, bottom) in [(term::LAYER_GAMMA, 0.0, level), (term::LAYER_GAMMA_SUB, level.max(0.0), middle)] {
        sum += mean(sheet, between(strata, top, bottom), weight)? * (bottom - top);
    }
    sheet.state_result(of.at, term::LAYER_OVERBURDEN, sum, mark);
    Ok(())
}

/// The parts of `strata` that `slab` improves. They keep their weight, and take its strength.
pub fn improve<'p>(
    sheet: &mut Sheet,
    strata: &[Stratum<'p>],
    (slab_index, slab): (usize, &Improvement),
) -> Result<Vec<Stratum<'p>>, Gap> {
    let title = text!("改良体 {}", "Improvement {}", slab.name);
    let parent = sheet.open(At::ROOT, scope::IMPROVEMENT, &slab.name, title);
    sheet.state_if_given(parent, term::IMPROVEMENT_WATERTIGHT, slab.watertight);
    let mut parts = Vec::new();
    for (index, stratum) in strata.iter().enumerate() {
        let Some(part) = stratum.between(slab.top, slab.bottom) else { continue };
        let part = open_layer(sheet, parent, index, Stratum { improved: true, watertight: slab.watertight, ..part })?;
        sheet.state_or_zero(part.at, term::LAYER_PHI, slab.phi, || key::in_item("improvements", slab_index, "phi"));
        sheet.state_input(part.at, term::LAYER_C, slab.c);
        match slab.kh {
            Some(kh) => sheet.state_input(part.at, term::LAYER_KH, kh),
            None => drop(sheet.least(part.at, term::LAYER_KH, &[(stratum.at, term::LAYER_KH)])?),
        }
        parts.push(part);
    }
    Ok(parts)
}

/// Gives `stratum` a scope, with what improving it does not change.
fn open_layer<'p>(sheet: &mut Sheet, parent: At, index: usize, stratum: Stratum<'p>) -> Result<Stratum<'p>, Gap> {
    let (number, layer) = (index + 1, stratum.layer);
    let name = Text::same(layer.name.as_deref().unwrap_or_default());
    let at =
        sheet.open(parent, scope::LAYER, &number.to_string(), text!("第{number}層", "Layer {number}").join(" ", &name));
    sheet.state_input(at, term::LAYER_TOP, stratum.top);
    sheet.state_input(at, term::LAYER_BOTTOM, stratum.bottom);
    sheet.state_input(at, term::LAYER_SOIL, layer.soil);
    sheet.state_or_default(at, term::LAYER_AGE, layer.age, Age::Alluvial, || {
        key::in_item("ground.layers", index, "age")
    });
    sheet.state_if_given(at, term::LAYER_MATERIAL, layer.material);
    state_n(sheet, at, layer)?;
    sheet.state_if_given(at, term::LAYER_GAMMA, layer.gamma);
    sheet.state_if_given(at, term::LAYER_GAMMA_SAT, layer.gamma_sat);
    sheet.state_if_given(at, term::LAYER_GAMMA_SUB, layer.gamma_sub);
    sheet.state_if_given(at, term::LAYER_HEAD, layer.head);
    sheet.state_if_given(at, term::LAYER_RELIEVED_HEAD, layer.relieved_head);
    sheet.state_if_given(at, term::LAYER_ANCHOR_FRICTION, layer.anchor_friction);
    sheet.state_if_given(at, term::LAYER_UNLOADING_EXPONENT, layer.unloading_exponent);
    sheet.state_declared(at, &layer.inputs);
    Ok(Stratum { at, ..stratum })
}

/// A borehole log gives single tests, and the standard says how high one may count.
fn state_n(sheet: &mut Sheet, at: At, layer: &Layer) -> Result<(), Gap> {
    let tests = layer.logged_tests();
    if tests.is_empty() {
        sheet.state_if_given(at, term::LAYER_N, layer.n);
        return Ok(());
    }
    let state = |sheet: &mut Sheet| {
        let mark = sheet.mark();
        let cap = sheet.number_within(at, term::LAYER_GREATEST_N, [1.0, 500.0])?;
        sheet.state_result_by(at, term::LAYER_N, mean_n(tests, cap), mark, |_| {
            let list = tests.iter().map(|n| number(n.min(cap))).collect::<Vec<_>>().join(", ");
            text!("柱状図の N 値（{list}）の平均", "the mean of the logged N-values ({list})")
        });
        Ok(())
    };
    sheet.run_or_withhold(at, &[term::LAYER_N], state).map(drop)
}

/// The mean of penetration tests that each count up to `cap`, to two decimals.
pub fn mean_n(tests: &[f64], cap: f64) -> f64 {
    let mean = tests.iter().map(|n| n.min(cap)).sum::<f64>() / tests.len() as f64;
    format!("{mean:.2}").parse().unwrap_or(mean)
}

fn state_strips(sheet: &mut Sheet, at: At, ground: &Ground) -> Result<(), Gap> {
    sheet.state_input(at, term::GROUND_HAS_STRIPS, !ground.strips.is_empty());
    if ground.strips.is_empty() {
        return Ok(());
    }
    let sum = |sheet: &mut Sheet| {
        let (mark, mut sum) = (sheet.mark(), 0.0);
        for (number, strip) in (1..).zip(&ground.strips) {
            let scope = sheet.open(at, scope::STRIP, &format!("{number}"), text!("帯状荷重{number}", "Strip {number}"));
            sheet.state_input(scope, term::STRIP_LOAD, strip.load);
            sheet.state_input(scope, term::STRIP_OFFSET, strip.offset);
            sheet.state_input(scope, term::STRIP_WIDTH, strip.width);
            sum += sheet.number(scope, term::STRIP_EQUIVALENT)?;
        }
        sheet.state_result(at, term::GROUND_STRIP_LOAD, sum, mark);
        Ok(())
    };
    sheet.run_or_withhold(at, &[term::GROUND_STRIP_LOAD], sum).map(drop)
}

/// Only some standards and methods read these keys. A designer who states one expects it to count.
pub fn warn_of_unread_keys(sheet: &mut Sheet, ground: &Ground) {
    let any = |value: fn(&Layer) -> Option<f64>| ground.layers.iter().any(|layer| value(layer).is_some());
    let keys = [
        ("lateral_coefficient", term::LAYER_LATERAL_COEFFICIENT, any(|layer| layer.lateral_coefficient)),
        ("qu", term::LAYER_QU, any(|layer| layer.qu)),
        ("unloading_exponent", term::LAYER_UNLOADING_EXPONENT, any(|layer| layer.unloading_exponent)),
        ("e0", term::LAYER_E0, any(|layer| layer.e0)),
        ("kh", term::LAYER_KH, any(|layer| layer.kh)),
        ("ka", term::LAYER_KA, any(|layer| layer.ka)),
        ("k0", term::LAYER_K0, any(|layer| layer.k0)),
        ("kp", term::LAYER_KP, any(|layer| layer.kp)),
        ("gamma_sat", term::LAYER_GAMMA_SAT, any(|layer| layer.gamma_sat)),
        ("gamma_sub", term::LAYER_GAMMA_SUB, any(|layer| layer.gamma_sub)),
        ("anchor_friction", term::LAYER_ANCHOR_FRICTION, any(|layer| layer.anchor_friction)),
    ];
    let unread = keys.into_iter().filter(|(_, name, is_stated)| *is_stated && !sheet.has_read(name));
    let keys = unread.map(|(key, ..)| key).collect::<Vec<_>>().join(", ");
    if !keys.is_empty() && sheet.is_recording() {
        let warning = text!(
            "地層の {keys} は、この基準と計算方法では使っていません",
            "no layer's {keys} took part, under this standard and method"
        );
        sheet.warn(At::ROOT, Topic::Ground, warning);
    }
}
