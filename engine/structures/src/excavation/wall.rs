//! The wall's own facts. Its stiffness and stresses are formulas of the vocabulary and the standard.

use crate::vocabulary::{limit, term};
use dodome_api::{
    Topic,
    formula::Datum,
    project::{Wall, WallType},
    text,
};
use dodome_sheet::{
    key,
    mistake::Mistake,
    sections::Shape,
    sheet::{At, Gap, Optional, Sheet},
};

/// States `wall`, which the project writes at `key`, in `at`.
pub fn state(sheet: &mut Sheet, at: At, wall: &Wall, key: &str) -> Result<(), Gap> {
    sheet.state_input(at, term::WALL_TYPE, wall.kind);
    sheet.state_or_zero(at, term::WALL_STICKUP, wall.stickup, || key::child(key, "stickup"));
    sheet.state_or_zero(at, term::WALL_AXIAL_LOAD, wall.axial_load, || key::child(key, "axial_load"));
    sheet.state_or_zero(at, term::WALL_HEAD_TIED, wall.head_tied, || key::child(key, "head_tied"));
    if matches!(wall.kind, WallType::Diaphragm | WallType::Custom) {
        sheet.state_if_given(at, term::STEEL_GRADE, wall.steel);
    } else {
        sheet.state_or_usual(at, term::STEEL_GRADE, wall.steel, term::WALL_USUAL_STEEL)?;
    }
    sheet.state_or_usual(at, term::BEARING_INSTALLATION, wall.installation, term::WALL_USUAL_INSTALLATION)?;
    match wall.kind {
        WallType::SoldierPile => {
            sheet.state_or_usual(at, term::LAGGING_TIMBER, wall.timber, term::LAGGING_USUAL_TIMBER)?
        }
        WallType::LightSheetPile => {
            sheet.state_or_zero(at, term::WALL_EDGE_JOINTS, wall.edge_joints, || key::child(key, "edge_joints"))
        }
        _ => {}
    }
    let (properties, bars) = (wall.properties.as_ref(), wall.reinforcement.as_ref());
    let columns = wall.soil_cement.as_ref();
    let stated = [
        (term::SOIL_CEMENT_STRENGTH, columns.map(|columns| columns.strength)),
        (term::SOIL_CEMENT_DIAMETER, columns.map(|columns| columns.diameter)),
        (term::SOIL_CEMENT_PITCH, columns.map(|columns| columns.pitch)),
        (term::WALL_TOE, wall.toe),
        (term::WALL_SPACING, wall.spacing),
        (term::WALL_DIAMETER, wall.diameter),
        (term::WALL_THICKNESS, wall.thickness),
        (term::WALL_CONCRETE, wall.concrete),
        (term::WALL_BAR_AREA, bars.map(|bars| bars.area)),
        (term::WALL_COVER, bars.map(|bars| bars.cover)),
        (term::WALL_STIRRUPS, bars.and_then(|bars| bars.stirrups)),
        (term::WALL_CLEARANCE, wall.clearance),
        (term::WALL_AREA, properties.map(|properties| properties.area)),
        (term::WALL_INERTIA, properties.and_then(|properties| properties.inertia)),
        (term::WALL_GROSS_MODULUS, properties.map(|properties| properties.modulus)),
        (term::WALL_FULL_EI, wall.ei),
        (term::WALL_ALLOWABLE_STRESS, wall.allowable_stress),
        (term::WALL_OWN_DISPLACEMENT_LIMIT, wall.allowable_displacement),
        (term::LAGGING_THICKNESS, wall.lagging_thickness),
    ];
    stated.into_iter().for_each(|(name, value)| sheet.state_if_given(at, name, value));
    wall.section.as_deref().map_or(Ok(()), |written| state_section(sheet, at, wall, written, key))
}

fn state_section(sheet: &mut Sheet, at: At, wall: &Wall, written: &str, table: &str) -> Result<(), Gap> {
    let (mark, kind, key) = (sheet.mark(), wall.kind, || format!("{table}.section"));
    let section = sheet.section(written, key)?;
    if section.is_channel() || (section.shape == Shape::H) == (kind == WallType::SheetPile) {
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
        [term::WALL_CORE_AREA, term::WALL_CORE_INERTIA, term::WALL_CORE_MODULUS]
    } else {
        [term::WALL_AREA, term::WALL_INERTIA, term::WALL_GROSS_MODULUS]
    };
    let properties = names.into_iter().zip([section.area, section.inertia, section.modulus]);
    let sizes = section.dimensions.into_iter().flat_map(|size| {
        [term::WALL_SECTION_DEPTH, term::WALL_FLANGE_WIDTH, term::WALL_WEB, term::WALL_FLANGE].into_iter().zip([
            size.depth,
            size.width,
            size.web,
            size.flange,
        ])
    });
    properties.chain(sizes).for_each(|(name, value)| sheet.state_result(at, name, value, mark));
    if kind == WallType::SheetPile {
        sheet.state_result(
            at,
            term::WALL_SHEET_SHAPE,
            Datum::Word(if section.shape == Shape::USheet { "u" } else { "hat" }),
            mark,
        );
    }
    Ok(())
}

/// Works out the wall's stresses in the order that a reader expects them.
pub fn show_stresses(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    if wall.kind == WallType::Custom {
        let reason = text!(
            "任意の壁体は断面の形が分からず、せん断を照査できません。wall.type を実際の壁の種類にしてください",
            "a custom wall has no known shape, so its shear cannot be checked: set wall.type to what the wall is made of"
        );
        sheet.leave_open(At::ROOT, limit::WALL_CUSTOM_SHEAR, reason);
    }
    let names =
        [term::WALL_BENDING_STRESS, term::WALL_SHEAR_STRESS, term::LAGGING_THICKNESS_REQUIRED, term::LAGGING_LENGTH];
    sheet.work_out(At::ROOT, &names)?;
    if sheet.is_recording() && sheet.flag(At::ROOT, term::WALL_IS_FLIMSY).ignore_gap()? == Some(true) {
        let advice = text!(
            "壁の断面が、施工性と市場性から望ましいとされる大きさ（wall.is_flimsy）に達しません。打設できるか確かめてください",
            "the wall's section is smaller than is advised for driving and supply (wall.is_flimsy): see that it can be driven"
        );
        sheet.warn(At::ROOT, Topic::Wall, advice);
    }
    Ok(())
}
