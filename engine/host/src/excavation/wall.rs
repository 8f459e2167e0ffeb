//! The wall's own facts. Its stiffness and stresses are formulas of the vocabulary and the standard.

use crate::{
    mistake::Mistake,
    sections::Shape,
    sheet::{At, Gap, Sheet},
};
use dodome_api::{
    formula::Datum,
    project::{Installation, Steel, Wall, WallType},
    text,
};

/// States `wall`, which the project writes at `key`, in `at`.
pub fn state(sheet: &mut Sheet, at: At, wall: &Wall, key: &str) -> Result<(), Gap> {
    sheet.state(at, "wall.type", wall.kind);
    sheet.state(at, "wall.stickup", wall.stickup);
    sheet.state(at, "wall.axial_load", wall.axial_load);
    sheet.state(at, "wall.head_tied", wall.head_tied);
    let (steel, installation) = match wall.kind {
        WallType::SheetPile => (Some(Steel::Sy295), Installation::Driven),
        WallType::SoilCement => (Some(Steel::Ss400), Installation::Prebored),
        WallType::Diaphragm => (None, Installation::Prebored),
        WallType::Custom => (None, Installation::Driven),
        _ => (Some(Steel::Ss400), Installation::Driven),
    };
    sheet.state_any(at, "steel.grade", wall.steel.or(steel));
    sheet.state(at, "bearing.installation", wall.installation.unwrap_or(installation));
    let (properties, bars) = (wall.properties.as_ref(), wall.reinforcement.as_ref());
    let stated = [
        ("wall.toe", wall.toe),
        ("wall.spacing", wall.spacing),
        ("wall.diameter", wall.diameter),
        ("wall.thickness", wall.thickness),
        ("wall.concrete", wall.concrete),
        ("wall.bar_area", bars.map(|bars| bars.area)),
        ("wall.cover", bars.map(|bars| bars.cover)),
        ("wall.area", properties.map(|properties| properties.area)),
        ("wall.inertia", properties.and_then(|properties| properties.inertia)),
        ("wall.gross_modulus", properties.map(|properties| properties.modulus)),
        ("wall.full_ei", wall.ei),
        ("wall.allowable_stress", wall.allowable_stress),
        ("wall.own_displacement_limit", wall.allowable_displacement),
        ("lagging.thickness", wall.lagging_thickness),
    ];
    stated.into_iter().for_each(|(name, value)| sheet.state_any(at, name, value));
    wall.section.as_deref().map_or(Ok(()), |written| state_section(sheet, at, wall, written, key))
}

fn state_section(sheet: &mut Sheet, at: At, wall: &Wall, written: &str, table: &str) -> Result<(), Gap> {
    let (mark, kind, key) = (sheet.mark(), wall.kind, || format!("{table}.section"));
    let section = sheet.section(written, key)?;
    if (section.shape == Shape::H) == (kind == WallType::SheetPile) {
        let message =
            text!("{} はこの種類の壁の鋼材ではありません", "{} is no section for this type of wall", section.name);
        let cure = text!(
            "鋼矢板には SP-III など、親杭と芯材には H 形鋼を指定してください",
            "Sheet piles take sections such as SP-III; soldier piles and cores take H sections"
        );
        return Err(Mistake::new(message, cure).at_key(key()).into());
    }
    if section.dimensions.zip(wall.spacing).is_some_and(|(size, spacing)| spacing < size.width / 1000.0) {
        let message = text!(
            "間隔が {} のフランジ幅より狭く、重なります",
            "at this spacing the flanges of {} overlap",
            section.name
        );
        let cure = text!("中心間隔を m で指定してください", "Give the distance between centres, in m");
        return Err(Mistake::new(message, cure).at_key(format!("{table}.spacing")).into());
    }
    let names = if kind == WallType::SoilCement {
        ["wall.core_area", "wall.core_inertia", "wall.core_modulus"]
    } else {
        ["wall.area", "wall.inertia", "wall.gross_modulus"]
    };
    let properties = names.into_iter().zip([section.area, section.inertia, section.modulus]);
    let sizes = section.dimensions.into_iter().flat_map(|size| {
        ["wall.section_depth", "wall.flange_width", "wall.web", "wall.flange"].into_iter().zip([
            size.depth,
            size.width,
            size.web,
            size.flange,
        ])
    });
    properties.chain(sizes).for_each(|(name, value)| sheet.solved(at, name, value, mark));
    if kind == WallType::SheetPile {
        sheet.solved(
            at,
            "wall.sheet_shape",
            Datum::Word(if section.shape == Shape::USheet { "u" } else { "hat" }),
            mark,
        );
    }
    Ok(())
}

/// Works out the wall's stresses in the order that a reader expects them.
pub fn show_stresses(sheet: &mut Sheet) -> Result<(), Gap> {
    sheet.show(At::ROOT, &["wall.bending_stress", "wall.shear_stress", "lagging.thickness_required"])
}
