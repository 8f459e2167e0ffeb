//! Holds the constants of the ground against each other.

use super::{column::SoilColumn, site::Site};
use crate::{
    ground::strata::Stratum,
    vocabulary::{limit, term},
};
use dodome_api::{Text, project::Soil, text};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn check(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    for (index, stratum) in site.strata.iter().enumerate() {
        if let Some(reason) = contradiction(sheet, site, stratum)?.or(stiff_springs(sheet, site, index)?) {
            sheet.leave_open(stratum.at, limit::LAYER_CONSTANTS, reason);
        }
    }
    for slab in &site.project.improvements {
        let least = sheet.number(At::ROOT, term::IMPROVEMENT_LEAST_THICKNESS).ignore_gap()?.unwrap_or_default();
        if slab.bottom - slab.top < least - 1e-9 {
            let reason = text!(
                "改良体 {} は厚さが {least} m 未満で、地盤としてではなく版として曲げや座屈で壊れます。厚くするか、slab の支保工にしてください",
                "the improvement {} is under {least} m thick, and would bend or buckle as a plate: thicken it, or make it a support of the type slab",
                slab.name
            );
            sheet.leave_open(At::ROOT, limit::IMPROVEMENT_THICKNESS, reason);
        }
    }
    Ok(())
}

/// A soil report lists the kH0 of a small plate and an E0 of 2800N, which are easily typed for the wall's kH and for
/// the modulus of a test.
fn stiff_springs(sheet: &mut Sheet, site: &Site, index: usize) -> Result<Option<Text>, Gap> {
    /// Softer ground than this N has a stiffness that N does not measure.
    const LEAST_N: f64 = 2.0;
    let layer = site.strata[index].layer;
    let Some(n) = layer.n.filter(|_| layer.soil != Soil::Rock) else { return Ok(None) };
    let of_stages = site.project.stages.iter().filter_map(|stage| stage.kh.get(index).copied());
    let mut exceeds = |stated: Option<f64>, bound| match stated {
        Some(stated) => sheet.number(At::ROOT, bound).map(|bound| stated > bound * n.max(LEAST_N)),
        None => Ok(false),
    };
    Ok(if exceeds(of_stages.chain(layer.kh).reduce(f64::max), term::LAYER_GREATEST_KH)? {
        Some(text!(
            "kh が n に比べて大きすぎます。載荷幅で補正する前の kH0 でないか確かめ、試験値であれば waivers にその旨を書いてください",
            "its kh is far too great for its n: see that it is not the kH0 of a small plate, and if tests give it, say so under waivers"
        ))
    } else if exceeds(layer.e0, term::LAYER_GREATEST_E0)? {
        Some(text!(
            "e0 が n に比べて大きすぎます。2800N で求めた値であれば e0 を消し、試験値であれば waivers にその旨を書いてください",
            "its e0 is far too great for its n: if it is 2800N, delete it, and if tests give it, say so under waivers"
        ))
    } else {
        None
    })
}

fn contradiction(sheet: &mut Sheet, site: &Site, stratum: &Stratum) -> Result<Option<Text>, Gap> {
    let layer = stratum.layer;
    let mut is = |value, name| {
        // A trial that states something of its own keeps the answer out of the layer's values.
        let answer = sheet.trials(At::ROOT, [stratum.at].into_iter(), |sheet, trial| {
            sheet.state_input(trial[0], term::LAYER_SOIL, layer.soil);
            sheet.state_if_given(trial[0], term::LAYER_N, layer.n);
            sheet.state_if_given(trial[0], term::LAYER_GAMMA, layer.gamma);
            sheet.flag(trial[0], name)
        });
        Ok::<_, Gap>(answer.ignore_gap()? == Some(value))
    };
    let has_both = layer.n.is_some() && layer.c.or(layer.qu).or(layer.phi).is_some();
    if has_both && !is(true, term::LAYER_WITHIN_ESTIMATE)? && is(false, term::LAYER_FITS_ITS_N)? {
        return Ok(Some(text!(
            "c（qu）または phi が、n に比べて大きすぎます。入力を確かめ、試験値であれば waivers にその旨を書いてください",
            "its qu, c or phi is far too great for its n: check them, and if tests give them, say so under waivers"
        )));
    } else if layer.c.and(layer.qu).is_some() && is(false, term::LAYER_STRENGTHS_AGREE)? {
        return Ok(Some(text!(
            "c が qu の半分より大きく、食い違っています。どちらか正しい方だけを書いてください",
            "its c is well over half of its qu: state only the one that is right"
        )));
    } else if layer.c_gradient > Some(0.0) && is(false, term::LAYER_GRADIENT_FITS)? {
        return Ok(Some(text!(
            "c_gradient が大きすぎ、層の平均の粘着力が n に見合いません。入力を確かめ、試験値であれば waivers にその旨を書いてください",
            "its c_gradient is too great, and gives a mean cohesion that its n does not bear out: check it, and if tests give it, say so under waivers"
        )));
    } else if layer.gamma.and(layer.gamma_sat.or(layer.gamma_sub)).is_some() && is(false, term::LAYER_WEIGHTS_AGREE)? {
        return Ok(Some(text!(
            "gamma_sat または gamma_sub が、gamma の土にはあり得ない大きさです。入力を確かめてください",
            "its gamma_sat or gamma_sub is more than a soil of that gamma can have: check them"
        )));
    }
    if layer.ka.or(layer.kp).is_some()
        && let Some(phi) = sheet.number(stratum.at, term::LAYER_PHI).ignore_gap()?.filter(|&phi| phi > 0.0)
    {
        let rankine = libm::pow(libm::tan((45.0 - phi / 2.0).to_radians()), 2.0);
        let (least, most) =
            (sheet.number(At::ROOT, term::LAYER_LEAST_ACTIVE)?, sheet.number(At::ROOT, term::LAYER_GREATEST_PASSIVE)?);
        let is_kind = layer.ka.is_some_and(|ka| ka < least * rankine) || layer.kp.is_some_and(|kp| kp > most / rankine);
        if is_kind {
            return Ok(Some(text!(
                "ka が小さすぎるか kp が大きすぎ、φ = {phi:.0}° の土と合いません。入力を確かめてください",
                "its ka is too small, or its kp too great, for a soil of φ = {phi:.0}°: check them"
            )));
        }
    }
    let is_wet = site.is_continuous()
        && site.steps.iter().any(|step| step.water_outside.is_some_and(|level| level < stratum.bottom));
    let Some(coefficient) =
        layer.lateral_coefficient.filter(|_| is_wet && sheet.has_read(term::LAYER_LATERAL_COEFFICIENT))
    else {
        return Ok(None);
    };
    let step = site.deepest();
    let (depth, level) = (stratum.bottom.min(site.depth), step.water_outside.unwrap_or(f64::MAX));
    let total = SoilColumn::behind(sheet, site, step).and_then(|column| column.total_at(depth)).ignore_gap()?;
    let water = sheet.number(At::ROOT, term::WATER_UNIT_WEIGHT)? * (depth - level).max(0.0);
    Ok((depth > stratum.top && total.is_some_and(|total| coefficient * total < water)).then(|| {
        text!(
            "lateral_coefficient による側圧が水圧より小さく、土圧が残りません。水圧を含む係数を書いてください",
            "its lateral_coefficient gives less than the water alone, and leaves no earth pressure: state one that includes the water"
        )
    }))
}
