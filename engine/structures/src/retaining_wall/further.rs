//! The further forces and the water of a wall's load cases, which act only where and when they are written.

use super::wall::{Loading, Wall};
use crate::{
    load_cases::DesignCase,
    vocabulary::{limit, term},
};
use dodome_api::{Choice, project::CaseKind, text};
use dodome_sheet::sheet::{At, Gap, Sheet};

/// In m: a force this close to the back is on the wall.
const ON_THE_BACK: f64 = 0.01;
/// Allows for an inertia that was rounded when it was written.
const ROUNDING: f64 = 0.98;

/// No one can tell which further forces act in a case that the project does not write.
pub(super) fn doubt_added(sheet: &mut Sheet, wall: &Wall, cases: &[DesignCase]) {
    let loaded = wall.project.load_cases.iter().find(|case| !case.forces.is_empty());
    if let Some((loaded, added)) = loaded.zip(cases.iter().find(|case| case.written.is_none())) {
        let (loaded, added, kind) = (&loaded.name, &added.name, added.kind.id());
        let reason = text!(
            "自動で加わるケース {added} には、ケース {loaded} の forces がありません。load_cases に kind = \"{kind}\" のケースを書き、そのとき作用する forces を与えてください",
            "the added case {added} lacks the forces of the case {loaded}: write a case of kind = \"{kind}\" in load_cases, with the forces that act in it"
        );
        sheet.leave_open(At::ROOT, limit::LOAD_CASE_FORCES, reason);
    }
}

/// A force that every normal case has is taken to be always there.
pub(super) fn doubt_dropped(sheet: &mut Sheet, cases: &[DesignCase]) {
    let written = || cases.iter().filter_map(|case| Some((case.kind, case.loads()?)));
    let normal: Vec<_> = written().filter(|(kind, _)| *kind == CaseKind::Normal).map(|(_, case)| case).collect();
    let names = normal.iter().take(1).flat_map(|case| &case.forces).map(|force| &force.name);
    for name in names.filter(|&name| normal.iter().all(|case| case.forces.iter().any(|force| force.name == *name))) {
        if let Some((_, case)) = written().find(|(_, case)| case.forces.iter().all(|force| force.name != *name)) {
            let case = &case.name;
            let reason = text!(
                "常時のすべてのケースに作用する外力「{name}」が、ケース {case} にありません。そのケースの forces に同じ名前で書いてください（作用しないなら大きさを 0 とします）",
                "the force \"{name}\" is in every normal case, but not in the case {case}: add it to that case's forces under the same name, with a size of 0 if it does not act then"
            );
            sheet.leave_open(At::ROOT, limit::LOAD_CASE_FORCES, reason);
        }
    }
}

/// Water in front props the wall, and does not stay higher than that behind it.
pub(super) fn doubt_propping_water(sheet: &mut Sheet, cases: &[DesignCase]) {
    let mut normal = cases.iter().filter(|case| case.kind == CaseKind::Normal).peekable();
    if normal.peek().is_some() && normal.all(|case| case.water_front() > case.water_behind()) {
        let reason = text!(
            "常時のどのケースも前面の水位が背面より高く、水が壁を支えています。water_front と water_behind を確かめるか、前面の水位が下がったケースを加えてください",
            "in every normal case the water is higher in front than behind, and props the wall: check water_front and water_behind, or add a case with low water in front"
        );
        sheet.leave_open(At::ROOT, limit::LOAD_CASE_LOW_WATER, reason);
    }
}

/// A weight holds the wall down, so it must not stand on the fill, nor be spared its inertia.
pub(super) fn doubt_weights(sheet: &mut Sheet, at: At, loading: &Loading) -> Result<(), Gap> {
    let Loading { wall, case, .. } = *loading;
    let (shape, forces) = (&wall.shape, case.loads().map_or(&[][..], |case| &case.forces));
    let weights = || forces.iter().filter(|force| force.vertical > 0.0);
    let back = |y: f64| if y <= shape.thickness { shape.base_width() } else { shape.back(y.min(shape.height)) };
    if let Some(force) = weights().find(|force| force.x > back(force.y) + ON_THE_BACK) {
        let name = &force.name;
        let reason = text!(
            "荷重「{name}」は壁の背面より後ろにあります。forces は土圧を増やしません。背面土に載る荷重は backfill.strips に書いてください",
            "the force \"{name}\" stands behind the wall's back, and forces add no thrust: write a load on the fill in backfill.strips"
        );
        sheet.leave_open(At::ROOT, limit::THRUST_SURFACE_LOADS, reason);
    }
    if case.kind == CaseKind::Seismic && weights().next().is_some() {
        let inertia = sheet.number(at, term::CASE_KH)? * weights().map(|force| force.vertical).sum::<f64>();
        if weights().map(|force| force.horizontal).sum::<f64>() < ROUNDING * inertia {
            let name = &case.name;
            let reason = text!(
                "ケース {name} の forces の鉛直荷重に、慣性力（計 {inertia:.2} kN/m）がありません。各荷重の horizontal に kh × vertical を加えてください",
                "the vertical forces of the case {name} lack their inertia, {inertia:.2} kN/m in all: add kh × vertical to the horizontal of each"
            );
            sheet.leave_open(At::ROOT, limit::LOAD_CASE_FORCES, reason);
        }
    }
    Ok(())
}
