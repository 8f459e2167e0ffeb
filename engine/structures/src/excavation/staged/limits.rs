//! What a method cannot honour is refused, left open, or said to be left out.

use crate::{
    excavation::site::Site,
    vocabulary::{limit, term},
};
use dodome_api::{
    Topic,
    formula::number,
    project::{AnchorPileModel, Method, Project, Support},
    text,
};
use dodome_sheet::{
    key,
    mistake::Mistake,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn vet(sheet: &mut Sheet, site: &Site, method: Method) -> Result<(), Gap> {
    let project = site.project;
    let by_hand = matches!(method, Method::Cantilever | Method::Conventional);
    let sums = matches!(method, Method::Cumulative | Method::VirtualSupport);
    refuse(project, by_hand, sums)?;
    doubt_late_improvement(sheet, site, method);
    doubt_softening(sheet, site)?;
    doubt_stiffer_springs(sheet, site, method)?;
    let is_research = sheet.flag(At::ROOT, term::METHOD_RECOGNISED).ignore_gap()? == Some(false);
    // The two-sided method follows the yielding of the ground, as the standards' own does. The others need not.
    if is_research && method != Method::TwoSided {
        let reason = text!(
            "この計算方法は基準になく、断面力と変位を大きく過小評価することがあります。method を elasto-plastic にしてください",
            "the standard does not set this method out, and it can understate forces and displacement by far: set the method to elasto-plastic"
        );
        sheet.leave_open(At::ROOT, limit::METHOD_UNRECOGNISED, reason);
    } else if is_research && sheet.is_recording() {
        let warning = text!(
            "この計算方法は研究論文によるもので、この基準の規定ではありません",
            "this method comes from research, and is not one that the standard sets out"
        );
        sheet.warn(At::ROOT, Topic::Conditions, warning);
    }
    if !sheet.is_recording() {
        return Ok(());
    }
    let any = |has: fn(&Support) -> bool| project.supports.iter().any(has);
    let has_history = method == Method::TwoSided;
    let unused = [
        ("[analysis]", by_hand && project.analysis.is_some()),
        ("stiffen", !has_history && project.stages.iter().any(|stage| stage.stiffen.is_some())),
        ("preload", by_hand && any(|support| support.preload > 0.0)),
        ("stiffness", (by_hand || method == Method::VirtualSupport) && any(|support| support.stiffness.is_some())),
        ("rotational_stiffness", (by_hand || sums) && any(|support| support.rotational_stiffness > Some(0.0))),
        ("model = \"ground-movement\"", by_hand && any(moves_with_the_ground)),
    ];
    let facing = project.facing.as_ref().filter(|facing| facing.surcharge.is_some());
    if facing.is_some_and(|facing| facing.ground.as_ref().is_some_and(|ground| ground.surcharge.is_some())) {
        let warning = text!(
            "facing.surcharge と facing.ground.surcharge の両方があるため、大きい方を使っています",
            "both facing.surcharge and facing.ground.surcharge are stated, so the greater is used"
        );
        sheet.warn(At::ROOT, Topic::Conditions, warning);
    }
    for (key, _) in unused.into_iter().filter(|(_, is_unused)| *is_unused) {
        let warning = text!(
            "この計算方法では {key} を壁の断面力・変位に考慮できないため、使っていません",
            "this method cannot take {key} into the wall's forces and displacement, so it is left out of them"
        );
        sheet.warn(At::ROOT, Topic::Analysis, warning);
    }
    Ok(())
}

fn doubt_late_improvement(sheet: &mut Sheet, site: &Site, method: Method) {
    let is_improved_late = site.steps.windows(2).any(|two| two[0].floor > 0.0 && !two[1].stage.improve.is_empty());
    if is_improved_late && matches!(method, Method::ElastoPlastic | Method::Elastic) {
        let reason = text!(
            "全載荷法は掘削途中の地盤改良を初めからあったものとして解くため、改良後の変位を小さく評価します。\
             掘削の前に改良するか、method を two-sided にしてください",
            "a total-load method treats ground improved during the works as if it always was, and so understates \
             later displacement: improve it before the dig, or set the method to two-sided"
        );
        sheet.leave_open(At::ROOT, limit::ANALYSIS_LATE_IMPROVEMENT, reason);
    }
}

/// A total-load method solves each stage afresh, so stiffer springs would take back what the wall has already moved.
fn doubt_stiffer_springs(sheet: &mut Sheet, site: &Site, method: Method) -> Result<(), Gap> {
    let restated = site.steps.windows(2).filter(|two| two[0].floor > 0.0 && !two[1].stage.kh.is_empty());
    for two in restated.filter(|_| matches!(method, Method::ElastoPlastic | Method::Elastic)) {
        for (before, after) in site.inside(&two[0], two[1].floor).iter().zip(site.front(&two[1])) {
            let [before, after] = [before.at, after.at].map(|at| sheet.number(at, term::LAYER_KH).ignore_gap());
            if after? > before? {
                let reason = text!(
                    "全載荷法は、途中で大きくした kh を初めからのものとして解くため、変位を小さく評価します。kh を前の段階以下にするか、method を two-sided にしてください",
                    "a total-load method treats a kh that grows during the works as if it always was, and so understates the displacement: keep it from growing, or set the method to two-sided"
                );
                sheet.leave_open(two[1].at, limit::ANALYSIS_LATE_IMPROVEMENT, reason);
            }
        }
    }
    Ok(())
}

/// A new stiffness acts on later bending only, so a wall that softens would keep the moment that it can no longer hold.
fn doubt_softening(sheet: &mut Sheet, site: &Site) -> Result<(), Gap> {
    let linings: Vec<_> = site.project.stages.iter().filter_map(|stage| stage.stiffen.as_ref()).collect();
    for (index, lining) in linings.iter().enumerate() {
        let own = sheet.number(At::ROOT, term::WALL_EI).ignore_gap()?.unwrap_or_default() / site.width();
        let earlier = linings[..index].iter().filter(|other| other.top < lining.bottom && lining.top < other.bottom);
        let before = earlier.map(|other| other.ei).fold(own, f64::max);
        if lining.ei < before * (1.0 - 1e-3) {
            let [ei, before] = [lining.ei, before].map(number);
            let reason = text!(
                "stiffen.ei（{ei}）がそれまでの曲げ剛性（{before} kN·m²/m）より小さく、剛性の低下による変位の増加は計算できません。\
                 壁と内巻きを合わせた剛性を書くか、壁を初めからその剛性にしてください",
                "stiffen.ei ({ei}) is less than the stiffness before it ({before} kN·m²/m), and what a wall moves as it \
                 softens is not calculated: state the stiffness of wall and lining together, or give the wall the lower one from the start"
            );
            sheet.leave_open(At::ROOT, limit::ANALYSIS_SOFTENING, reason);
        }
    }
    Ok(())
}

fn moves_with_the_ground(support: &Support) -> bool {
    support.tie_rod.as_ref().is_some_and(|rod| rod.model == Some(AnchorPileModel::GroundMovement))
}

fn refuse(project: &Project, by_hand: bool, sums: bool) -> Result<(), Mistake> {
    let refusal = |message, key: &str| {
        let cure = text!("method を elasto-plastic にしてください", "Set the method to elasto-plastic");
        Err(Mistake::new(message, cure).at_key(key))
    };
    if project.facing.is_some() && (by_hand || sums) {
        let message = text!("この計算方法では対面壁と一体で解けません", "this method cannot solve two facing walls");
        return refusal(message, "facing");
    }
    match project.stages.iter().position(|stage| sums && !stage.remove.is_empty()) {
        Some(index) => {
            let message = text!("この計算方法では支保工を撤去できません", "this method cannot remove a support");
            refusal(message, &format!("{}.remove", key::item("stages", index)))
        }
        None => Ok(()),
    }
}
