//! A steel section that a rule file adds to the catalogue, or corrects in it.

use super::Body;
use crate::{
    mistake::Mistake,
    sections::{HDimensions, Section, Shape},
};
use dodome_api::{
    Basis, Text,
    rules::{SectionRule, SectionShape},
    text,
};

/// What the entry leaves out is computed from its dimensions if it has a root radius, or else kept from `old`.
pub(super) fn section(name: &str, entry: &SectionRule, old: Option<&Body>) -> Result<Section, Mistake> {
    let old = if let Some(Body::Section(old)) = old { Some(old) } else { None };
    let shape = match entry.shape {
        Some(SectionShape::USheet) => Shape::USheet,
        Some(SectionShape::HatSheet) => Shape::HatSheet,
        Some(_) => Shape::H,
        None => needed("shape", old.map(|old| old.shape))?,
    };
    let dimensions = (shape == Shape::H).then(|| dimensions(entry, old.and_then(|old| old.dimensions))).transpose()?;
    let rolled = dimensions.zip(entry.radius).map(|(dimensions, radius)| Section::rolled(dimensions, radius));
    let base = rolled.as_ref().or(old.filter(|old| old.shape == shape && old.dimensions == dimensions));
    let weak = |key, stated: Option<f64>, kept| (shape == Shape::H).then(|| needed(key, stated.or(kept))).transpose();
    let section = Section {
        name: name.to_owned(),
        shape,
        mass: needed("mass", entry.mass.or(base.map(|base| base.mass)))?,
        area: needed("area", entry.area.or(base.map(|base| base.area)))?,
        inertia: needed("inertia", entry.inertia.or(base.map(|base| base.inertia)))?,
        modulus: needed("modulus", entry.modulus.or(base.map(|base| base.modulus)))?,
        weak_inertia: weak("weak_inertia", entry.weak_inertia, base.and_then(|base| base.weak_inertia))?,
        weak_modulus: weak("weak_modulus", entry.weak_modulus, base.and_then(|base| base.weak_modulus))?,
        dimensions,
        lease: entry.lease.or(old.map(|old| old.lease)).unwrap_or(false),
        basis: Basis::User,
        citation: Text::default(),
    };
    match dimensions {
        Some(dimensions) => refuse_impossible(&section, dimensions)?,
        None => refuse_h_keys(entry)?,
    }
    Ok(section)
}

fn needed<T>(key: &str, value: Option<T>) -> Result<T, Mistake> {
    value.ok_or_else(|| {
        Mistake::new(
            text!("断面に {key} がありません", "the section lacks {key}"),
            text!(
                "書いてください。H形鋼の断面性能は、寸法と radius があれば計算します",
                "state it; the properties of an H section are computed from its dimensions and radius"
            ),
        )
    })
}

fn dimensions(entry: &SectionRule, old: Option<HDimensions>) -> Result<HDimensions, Mistake> {
    let depth = needed("depth", entry.depth.or(old.map(|old| old.depth)))?;
    let width = needed("width", entry.width.or(old.map(|old| old.width)))?;
    let web = needed("web", entry.web.or(old.map(|old| old.web)))?;
    let flange = needed("flange", entry.flange.or(old.map(|old| old.flange)))?;
    let fillets = 2.0 * entry.radius.unwrap_or(0.0);
    if web > 0.0 && flange > 0.0 && 2.0 * flange + fillets < depth && web + fillets < width {
        return Ok(HDimensions { depth, width, web, flange });
    }
    Err(Mistake::new(
        text!("この寸法では H 形になりません", "these dimensions make no H"),
        text!("単位は mm で、web と flange は板厚です", "they are in mm, and web and flange are thicknesses"),
    ))
}

/// A slip of a digit or a unit gives properties that no steel of these dimensions has.
fn refuse_impossible(section: &Section, dimensions: HDimensions) -> Result<(), Mistake> {
    let plain = Section::rolled(dimensions, 0.0);
    let pairs = [
        ("area", Some(section.area), Some(plain.area)),
        ("inertia", Some(section.inertia), Some(plain.inertia)),
        ("modulus", Some(section.modulus), Some(plain.modulus)),
        ("weak_inertia", section.weak_inertia, plain.weak_inertia),
        ("weak_modulus", section.weak_modulus, plain.weak_modulus),
    ];
    let mut pairs = pairs.into_iter().filter_map(|(key, stated, plain)| Some((key, stated?, plain?)));
    let Some((key, stated, plain)) = pairs.find(|(_, stated, plain)| !(0.5..=1.25).contains(&(stated / plain))) else {
        return Ok(());
    };
    let message = text!(
        "{stated} は、寸法から求まる約 {plain} とかけ離れています",
        "{stated} is far from what the dimensions give, about {plain}"
    );
    Err(Mistake::new(message, text!("桁と単位（cm）を確かめてください", "check its digits and unit (cm)")).at_key(key))
}

fn refuse_h_keys(entry: &SectionRule) -> Result<(), Mistake> {
    let keys = [
        ("depth", entry.depth),
        ("width", entry.width),
        ("web", entry.web),
        ("flange", entry.flange),
        ("radius", entry.radius),
        ("weak_inertia", entry.weak_inertia),
        ("weak_modulus", entry.weak_modulus),
    ];
    let Some((key, _)) = keys.into_iter().find(|(_, value)| value.is_some()) else { return Ok(()) };
    let message = text!("鋼矢板では {key} を使いません", "{key} is not used for a sheet pile");
    Err(Mistake::new(message, text!("消してください", "delete it")).at_key(key))
}
