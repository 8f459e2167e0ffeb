//! The supports as springs.

use super::{plan::Plan, side::WallSide, tie_rod::Rod};
use crate::{
    excavation::site::{Level, Site},
    vocabulary::{limit, scope, term},
};
use dodome_api::{
    project::{Method, Support, SupportType},
    text,
};
use dodome_mechanics::{beam::RIGID, staged::Prop};
use dodome_sheet::{
    key,
    sheet::{At, Gap, Optional, Sheet},
};

/// States the slabs and the tie rods, which are checked under every method.
pub fn open(sheet: &mut Sheet, site: &Site) -> Result<Vec<Rod>, Gap> {
    let mut rods = Vec::new();
    for (index, Level { support, at, .. }) in site.levels.iter().enumerate() {
        match support.kind {
            SupportType::TieRod => rods.push(Rod::open(sheet, site, index)?),
            SupportType::Slab => {
                let slab = support.slab.as_ref();
                if !site.is_facing {
                    sheet.tag(*at, scope::FLOOR_SLAB);
                }
                sheet.state_if_given(*at, term::FLOOR_SLAB_THICKNESS, slab.map(|slab| slab.thickness));
                if let Some(slab) = slab {
                    let key = || format!("{}.slab.openings", key::item("supports", index));
                    sheet.state_or_zero(*at, term::FLOOR_SLAB_OPENINGS, slab.openings, key);
                }
                sheet.state_if_given(*at, term::FLOOR_SLAB_AGE, slab.and_then(|slab| slab.age));
                sheet.state_if_given(*at, term::FLOOR_SLAB_MODULUS, slab.and_then(|slab| slab.modulus));
                sheet.state_if_given(
                    *at,
                    term::FLOOR_SLAB_ALLOWABLE_STRESS,
                    slab.and_then(|slab| slab.allowable_stress),
                );
            }
            _ => {}
        }
    }
    Ok(rods)
}

/// States each stiffness that the project gives, or else what the standard derives it from.
pub fn state_springs(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    for (index, &Level { support, at, .. }) in site.levels.iter().enumerate() {
        doubt_stiffness(sheet, at, support)?;
        sheet.state_if_given(at, term::SUPPORT_STIFFNESS, support.stiffness);
        sheet.state_if_given(at, term::SUPPORT_ROTATIONAL_STIFFNESS, support.rotational_stiffness);
        if let (None, Some(written)) = (support.stiffness, &support.section) {
            let mark = sheet.mark();
            let section = sheet.section(written, || format!("{}.section", key::item("supports", index)))?;
            sheet.state_result(at, term::STRUT_AREA, section.area, mark);
        }
    }
    Ok(())
}

/// An anchor or a slab is no stiffer than its own sizes make it. A strut's spring is held against its steel with its
/// other checks.
fn doubt_stiffness(sheet: &mut Sheet, at: At, support: &Support) -> Result<(), Gap> {
    let excess = match support.kind {
        SupportType::Anchor => 1.5,
        // With no creep and a rigid far end.
        SupportType::Slab => 6.0,
        _ => return Ok(()),
    };
    let Some(stated) = support.stiffness else { return Ok(()) };
    let own = sheet.trial(at, |sheet, trial| {
        // A trial that states something of its own keeps the answer out of the level's values.
        sheet.state_input(trial, term::SUPPORT_TYPE, support.kind);
        sheet.number(trial, term::SUPPORT_STIFFNESS).ignore_gap()
    })?;
    if let Some(own) = own.filter(|own| stated > excess * own).map(f64::round) {
        let reason = text!(
            "stiffness（{stated}）が、諸元から求めた水平方向・壁 1 m あたりの値（{own} kN/m/m）よりはるかに大きくなっています。直すか、消してください",
            "stiffness ({stated}) is far over the {own} kN/m/m that its sizes give, horizontally and per metre of wall: correct it, or delete it"
        );
        sheet.leave_open(at, limit::SUPPORT_STATED_STIFFNESS, reason);
    }
    Ok(())
}

/// Per metre of wall. Where each of two walls has anchors of its own, both take the softer.
pub fn props(sides: &mut [WallSide], plan: &Plan) -> Result<Vec<Prop>, Gap> {
    let site = sides[0].site;
    let prop = |(index, Level { support, .. }): (usize, &Level)| {
        for side in sides.iter_mut() {
            let names = [term::SUPPORT_DEPTH, term::SUPPORT_PRELOAD, term::SUPPORT_ROTATIONAL_STIFFNESS];
            side.sheet.declare_values(side.site.levels[index].at, &names);
        }
        let mut least = RIGID;
        for side in sides.iter_mut().filter(|_| plan.method != Method::VirtualSupport) {
            least = least.min(stiffness(side, index)?);
        }
        Ok(Prop {
            depth: support.depth,
            stiffness: least,
            preload: support.preload,
            rotational_stiffness: support.rotational_stiffness.unwrap_or_default(),
            crosses: matches!(support.kind, SupportType::Strut | SupportType::Slab),
        })
    };
    site.levels.iter().enumerate().map(prop).collect()
}

fn stiffness(side: &mut WallSide, index: usize) -> Result<f64, Gap> {
    let Level { support, at, .. } = side.site.levels[index];
    let stiffness = match side.rods.iter().find(|rod| rod.level == index && support.stiffness.is_none()) {
        Some(rod) => rod.stiffness().and_then(|pile| {
            side.sheet.trial(at, |sheet, trial| {
                sheet.state_input(trial, term::ANCHOR_PILE_STIFFNESS, pile);
                sheet.number(trial, term::SUPPORT_STIFFNESS)
            })
        }),
        None => side.sheet.number(at, term::SUPPORT_STIFFNESS),
    };
    match stiffness {
        Ok(stiffness) if stiffness > 0.0 => Ok(stiffness),
        Ok(stiffness) => Err(Gap::error(
            text!(
                "{} のばね定数が {stiffness} になります",
                "the stiffness of {} comes out as {stiffness}",
                support.name
            ),
            text!("ばね定数の規則と係数を確かめてください", "check the rules and factors of its stiffness"),
        )),
        Err(Gap::Lacks(reason)) => {
            Err(Gap::Lacks(reason.join("", &text!("（または stiffness を指定してください）", ", or its stiffness"))))
        }
        Err(gap) => Err(gap),
    }
}
