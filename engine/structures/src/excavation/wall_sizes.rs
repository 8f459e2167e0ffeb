//! Holds the stated sizes of a wall against each other.

use crate::vocabulary::{limit, term};
use dodome_api::{
    Text,
    project::{Wall, WallType},
    text,
};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn check(sheet: &mut Sheet, wall: &Wall) -> Result<(), Gap> {
    if let Some(reason) = impossible_section(wall).or(open_joints(sheet, wall)?).or(wide_core(sheet, wall)?) {
        sheet.leave_open(At::ROOT, limit::WALL_SIZES, reason);
    }
    Ok(())
}

/// The extreme fibre lies beyond the radius of gyration, so no section has Z over √(I·A).
fn impossible_section(wall: &Wall) -> Option<Text> {
    let properties = wall.properties.as_ref()?;
    let most = (properties.inertia? * properties.area).sqrt();
    (properties.modulus > most).then(|| {
        text!(
            "この area と inertia の断面の断面係数は {most:.0} cm³ を超えません。properties を確かめてください",
            "no section of this area and inertia has a modulus over {most:.0} cm³: check its properties"
        )
    })
}

fn open_joints(sheet: &mut Sheet, wall: &Wall) -> Result<Option<Text>, Gap> {
    let pipes = wall.spacing.zip(wall.diameter).filter(|_| wall.kind == WallType::PipeSheetPile);
    let Some(gap) = pipes.map(|(spacing, diameter)| spacing - diameter / 1000.0) else { return Ok(None) };
    Ok((gap > sheet.number(At::ROOT, term::WALL_WIDEST_JOINT)? + 1e-9).then(|| {
        text!(
            "鋼管の間が {gap:.2} m あき、継手ではふさげません。spacing を確かめるか、間の土と水を何で止めるかを waivers に書いてください",
            "the pipes stand {gap:.2} m apart, which no joint closes: check the spacing, or say under waivers what holds the soil and the water between them"
        )
    }))
}

fn wide_core(sheet: &mut Sheet, wall: &Wall) -> Result<Option<Text>, Gap> {
    let Some(columns) = &wall.soil_cement else { return Ok(None) };
    let depth = sheet.number(At::ROOT, term::WALL_SECTION_DEPTH).ignore_gap()?;
    Ok((depth > Some(columns.diameter)).then(|| {
        text!(
            "芯材がソイルセメントの柱に収まりません。section か soil_cement.diameter を直してください",
            "the core does not fit in its column: correct the section, or soil_cement.diameter"
        )
    }))
}
