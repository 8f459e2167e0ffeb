//! The conventional method (慣用法): each stage on its own, as a cantilever or as simple beams between supports.

use super::{
    apparent,
    balance::{self, Balanced},
    cantilever,
    column::SoilColumn,
    embedment,
    envelope::Envelope,
    last_dig, loads, rigid, sharing,
    site::{Site, StageState},
    spans,
};
use crate::{
    ground::strata::{self, Stratum},
    vocabulary::{choice::ConventionalEmbeddedPressure, display, limit, term},
};
use dodome_api::text;
use dodome_mechanics::statics::{Balance, Diagram, NetWater};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

pub fn analyse(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let mut envelope = Envelope::default();
    let (mut free, mut supported) = (Vec::new(), Vec::new());
    for step in site.steps.iter().filter(|step| can_govern(site, step)) {
        envelope.add(step);
        if step.standing.is_empty() {
            cantilever::analyse(sheet, site, step)?;
            free.push(step);
        } else {
            let scopes: Vec<_> = step.standing.iter().map(|level| envelope.open(sheet, site, step, *level)).collect();
            analyse_supported(sheet, site, step, &scopes)?;
            supported.push(step);
        }
    }
    envelope.state_wall_forces(sheet, site)?;
    last_dig::state_support_loads(sheet, site, &envelope)?;
    if site.deepest().standing.is_empty() && !site.levels.is_empty() {
        let reason = text!("最終掘削時に支保工がありません", "no support stands when the last floor is dug");
        spans::STIFFNESS.iter().for_each(|name| sheet.withhold(At::ROOT, name, Gap::NotApplicable(reason.clone())));
    }
    if let (true, Some(last)) = (supported.is_empty(), free.last()) {
        envelope.state_greatest(sheet, term::WALL_DISPLACEMENT)?;
        for name in [term::CANTILEVER_THRUST, term::CANTILEVER_BETA] {
            sheet.greatest(At::ROOT, name, &[(last.at, name)])?;
        }
    } else {
        let reason = text!(
            "慣用法では壁の変位が求まりません。method を elasto-plastic にしてください",
            "the conventional method gives no displacement: set the method to elasto-plastic"
        );
        sheet.withhold(At::ROOT, term::WALL_DISPLACEMENT, Gap::Lacks(reason));
    }
    embedment::state_deepest(sheet, site, &free, [term::EMBEDMENT_CHANG, term::EMBEDMENT_EARLY_CHANG])?;
    embedment::state_deepest(sheet, site, &supported, [term::EMBEDMENT_BALANCE, term::EMBEDMENT_EARLY_BALANCE])?;
    let flexures: Vec<_> = supported.iter().map(|step| (step.at, term::SPAN_FLEXURE)).collect();
    sheet.greatest(At::ROOT, term::SPAN_FLEXURE, &flexures).map(drop)
}

/// States what needs the wall's toe.
pub fn conclude(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    for step in site.steps.iter().filter(|step| can_govern(site, step)) {
        match step.standing.is_empty() {
            true => rigid::doubt_overturning(sheet, site, step)?,
            false => rigid::doubt_kicking_out(sheet, site, step)?,
        }
    }
    doubt_preloads(sheet, site)?;
    doubt_own_heads(sheet, site)
}

/// A jack that pushes harder than the ground does bends the wall backwards, which simple beams cannot show.
fn doubt_preloads(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    for level in site.levels.iter().filter(|level| level.support.preload > 0.0) {
        let load = sheet.number(level.at, term::SUPPORT_LOAD).ignore_gap()?;
        if let Some(load) = load.filter(|load| *load < level.support.preload) {
            let reason = text!(
                "プレロードが支保工反力（{load:.0} kN/m）より大きく、慣用法はそれによる壁の曲げを求められません。preload を小さくするか、method を elasto-plastic にしてください",
                "its preload exceeds its load of {load:.0} kN/m, and this method cannot bend the wall under it: lower the preload, or set the method to elasto-plastic"
            );
            sheet.leave_open(level.at, limit::SUPPORT_PRELOAD_EXCESS, reason);
        }
    }
    Ok(())
}

/// This method takes static water from one level, which is too little where a layer on the wall has a higher head.
fn doubt_own_heads(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let toe = sheet.number(At::ROOT, term::WALL_TOE).ignore_gap()?.unwrap_or(site.end());
    let level = site.steps.iter().map(|step| step.water_outside.unwrap_or(f64::MAX)).fold(f64::MIN, f64::max);
    let is_higher = |part: Stratum| part.layer.head.is_some_and(|head| head < level.min(part.bottom));
    if site.is_continuous() && strata::between(&site.strata, 0.0, toe - strata::PRECISION).any(is_higher) {
        let reason = text!(
            "壁に接する層の被圧水位が地下水位より高く、この計算方法の側圧には含まれません。method を elasto-plastic にしてください",
            "a layer on the wall has a head above the water level, which this method leaves out of its pressure: set the method to elasto-plastic"
        );
        sheet.leave_open(At::ROOT, limit::PRESSURE_OWN_HEAD, reason);
    }
    Ok(())
}

/// Adding a support or strength makes nothing worse, so such a stage counts only if the works end with it.
pub fn can_govern(site: &Site, step: &StageState) -> bool {
    step.adds_load() || site.steps.last().is_some_and(|last| last.at == step.at)
}

/// `scopes` has one for each standing support.
fn analyse_supported(sheet: &mut Sheet, site: &Site, step: &StageState, scopes: &[At]) -> Result<(), Gap> {
    let depths: Vec<_> = step.standing.iter().map(|level| site.levels[*level].support.depth).collect();
    let is_deepest = site.deepest().at == step.at;
    let names = [
        &balance::NAMES[..],
        &[term::STAGE_PASSIVE_CENTROID, term::WALL_MOMENT, term::WALL_SHEAR, term::SPAN_FLEXURE],
        site.infill_pressure().as_slice(),
    ]
    .concat();
    let beams = sheet.run_or_withhold(step.at, &names, |sheet| {
        let mut behind = SoilColumn::behind(sheet, site, step)?;
        let mark = sheet.mark();
        let water = loads::net_water(sheet, site, step)?;
        let of_water = sheet.reads_since(mark);
        let balanced = find_balance(sheet, site, step, &behind, water)?;
        let pin = step.floor + sheet.number(step.at, term::STAGE_VIRTUAL_SUPPORT)?;

        let mark = sheet.mark_with(&of_water);
        sheet.declare_values(step.at, &[term::STAGE_FLOOR, term::STAGE_BALANCE_DEPTH, term::STAGE_VIRTUAL_SUPPORT]);
        scopes.iter().for_each(|at| sheet.declare_values(*at, &[term::SUPPORT_DEPTH]));
        let below = site.is_continuous().then(|| sheet.choice(step.at)).transpose()?;
        let end = if below.is_some() { pin.min(balanced.toe) } else { step.floor };
        let goes_on = below == Some(ConventionalEmbeddedPressure::Design);
        let mut earth =
            apparent::design_pressure(sheet, site, step, &mut behind, [pin, if goes_on { end } else { step.floor }])?;
        if !goes_on {
            earth.append(balanced.loads.active.between(step.floor, end));
        }
        let water = balanced.loads.water.to(balanced.toe).between(f64::MIN, end);
        let mut passive = balanced.loads.passive.between(step.floor, end);
        if goes_on {
            passive = loads::lesser(&passive, &Diagram::sum(&[(1.0, &earth), (1.0, &water)]).between(step.floor, end));
        }
        let reads = sheet.reads_since(mark);
        let beams = spans::Beams { site, step, depths: &depths, pin, earth, water, passive, reads };
        beams.state_forces(sheet)?;
        Ok(beams)
    })?;
    match beams {
        Some(beams) => {
            sharing::state_loads(sheet, &beams, scopes)?;
            if is_deepest {
                sheet.run_or_withhold(At::ROOT, &spans::STIFFNESS, |sheet| beams.state_stiffness(sheet))?;
            }
        }
        None => {
            let gap = sheet.get(step.at, term::WALL_MOMENT).expect_err("the step that failed withheld it");
            scopes.iter().for_each(|at| sheet.withhold(*at, term::SUPPORT_LOAD, gap.clone()));
            spans::STIFFNESS.iter().filter(|_| is_deepest).for_each(|name| sheet.withhold(At::ROOT, name, gap.clone()));
        }
    }
    Ok(())
}

fn find_balance(
    sheet: &mut Sheet,
    site: &Site,
    step: &StageState,
    behind: &SoilColumn,
    water: NetWater,
) -> Result<Balanced, Gap> {
    let pivot = balance::state_pivot(sheet, site, step)?;
    let front = SoilColumn::in_front(sheet, site, step)?;
    let active = behind.trace(sheet, term::LOAD_ACTIVE, 0.0, step.floor)?;
    let above = Balance { pivot, active, passive: Diagram::default(), water };
    let below = |sheet: &mut Sheet, top, bottom| {
        sheet.declare_values(step.at, &[term::STAGE_FLOOR, term::STAGE_WATER_OUTSIDE, term::STAGE_WATER]);
        Ok([behind.trace(sheet, term::LOAD_ACTIVE, top, bottom)?, front.trace(sheet, term::LOAD_PASSIVE, top, bottom)?])
    };
    let show = |sheet: &mut Sheet, all: &Balance, toe: f64| {
        let (active, passive, water) = (all.active.between(0.0, toe), all.passive.between(0.0, toe), all.water.to(toe));
        loads::show_active(sheet, site, behind, &active)?;
        loads::show_passive(sheet, site, &front, &passive)?;
        let parts =
            [(term::LOAD_ACTIVE, 1.0, &active), (term::LOAD_WATER, 1.0, &water), (term::LOAD_PASSIVE, -1.0, &passive)];
        loads::draw(sheet, step.at, display::PRESSURE_EMBEDMENT, &parts);
        Ok(())
    };
    let mark = sheet.mark();
    let balanced = balance::find(sheet, site, step, above, below, show)?;
    let (passive, floor) = (&balanced.loads.passive, step.floor);
    let force = passive.force(floor, balanced.toe);
    let centroid = if force > 0.0 { passive.moment(floor, balanced.toe, floor) / force } else { 0.0 };
    sheet.state_result(step.at, term::STAGE_PASSIVE_CENTROID, centroid, mark);
    if sheet.get(step.at, term::STAGE_BALANCE_DEPTH).is_err() {
        let reason = text!(
            "つり合い深さがないため、断面力と支保工反力は参考値です。支保工の配置を変えるか、地盤を改良してください",
            "a stage has no balance depth, so its forces and support loads are only indicative: move the supports, or improve the ground"
        );
        sheet.leave_open(At::ROOT, limit::FORCES_WITHOUT_BALANCE, reason);
    }
    let needed = sheet.number(step.at, term::EMBEDMENT_BALANCE).ignore_gap()?.map(|length| floor + length);
    if let Some(toe) = site.wall.toe.or(needed).filter(|toe| *toe > balanced.toe) {
        let mut whole = balanced.loads.clone();
        let known = whole.passive.pieces.last().map_or(toe, |last| last.bottom);
        if let Some([active, passive]) = below(sheet, known, toe).ignore_gap()? {
            whole.active.append(active);
            whole.passive.append(passive);
            if whole.resisting(toe) < whole.driving(toe) {
                let reason = text!(
                    "つり合い深さより下に弱い層があり、壁の下端まで含めると作用モーメントが抵抗モーメントを上回ります。method を elasto-plastic にしてください",
                    "weak ground lies below the balance depth, and down to the toe the driving moment is the greater: set the method to elasto-plastic"
                );
                sheet.leave_open(At::ROOT, limit::EMBEDMENT_WEAK_BELOW, reason);
            }
        }
    }
    Ok(balanced)
}
