//! What a method cannot honour is refused, or warned of.

use crate::{excavation::site::Site, vocabulary::term};
use dodome_api::{
    Topic,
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
    if !sheet.is_recording() {
        return Ok(());
    }
    if sheet.flag(At::ROOT, term::METHOD_RECOGNISED).ignore_gap()? == Some(false) {
        let warning = text!(
            "この計算方法は研究論文によるもので、この基準の規定ではありません",
            "this method comes from research, and is not one that the standard sets out"
        );
        sheet.warn(At::ROOT, Topic::Conditions, warning);
    }
    let any = |has: fn(&Support) -> bool| project.supports.iter().any(has);
    let has_history = method == Method::TwoSided;
    let unused = [
        ("[analysis]", by_hand && project.analysis.is_some()),
        ("stiffen", !has_history && project.stages.iter().any(|stage| stage.stiffen.is_some())),
        ("unloading_exponent", !has_history && site.ground.layers.iter().any(|it| it.unloading_exponent.is_some())),
        ("preload", by_hand && any(|support| support.preload > 0.0)),
        ("stiffness", (by_hand || method == Method::VirtualSupport) && any(|support| support.stiffness.is_some())),
        ("rotational_stiffness", (by_hand || sums) && any(|support| support.rotational_stiffness > Some(0.0))),
        ("model = \"ground-movement\"", by_hand && any(moves_with_the_ground)),
    ];
    for (key, _) in unused.into_iter().filter(|(_, is_unused)| *is_unused) {
        let warning = text!(
            "この計算方法では {key} を壁の断面力・変位に考慮できないため、使っていません",
            "this method cannot take {key} into the wall's forces and displacement, so it is left out of them"
        );
        sheet.warn(At::ROOT, Topic::Analysis, warning);
    }
    let is_improved_late = site.steps.windows(2).any(|two| two[0].floor > 0.0 && !two[1].stage.improve.is_empty());
    if is_improved_late && matches!(method, Method::ElastoPlastic | Method::Elastic) {
        let warning = text!(
            "全載荷法は掘削途中の地盤改良を初めからあったものとして解くため、改良後の変位を小さく評価します。\
             施工順序は両面ばね法（two-sided）で考慮できます",
            "a total-load method treats ground improved during the works as if it always was, and so understates \
             later displacement; the two-sided method follows the order of the works"
        );
        sheet.warn(At::ROOT, Topic::Analysis, warning);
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
