//! What the verdict on a wall or a fence rests on, and no calculation can check.

use super::wall::Wall;
use dodome_api::{Text, project::RetainingWallType, text};
use dodome_sheet::sheet::{At, Sheet};

pub(super) fn of_wall(sheet: &mut Sheet, wall: &Wall) {
    let (written, foundation) = (wall.written, wall.project.foundation.as_ref());
    let mut state = |applies: bool, id: &str, text: fn() -> Text| {
        if applies && sheet.is_recording() {
            sheet.premise(At::ROOT, id, text());
        }
    };
    state(true, "drainage", || {
        text!(
            "水抜孔と排水層が働き、背面の水位は荷重ケースの値を超えない",
            "The weep holes and drains work, and the water behind rises no higher than the load cases say"
        )
    });
    state(true, "bearing_ground", || {
        text!(
            "支持地盤は指定どおりで、その下に沈下や液状化のおそれのある層がない",
            "The ground under the base is as stated, with no layer beneath that settles or liquefies"
        )
    });
    state(foundation.is_some_and(|it| it.n.is_some() && it.ground.is_none() && it.qu.is_none()), "sand", || {
        text!("N 値を指定した支持地盤は砂質土である", "The ground whose N is stated is sand")
    });
    let has_bearing = foundation.is_some_and(|it| it.allowable_bearing.or(it.ultimate_bearing).is_some());
    state(has_bearing && foundation.is_some_and(|it| it.ground.is_some()), "surveyed_bearing", || {
        text!(
            "指定した支持力度は調査か試験によるもので、地盤の種類による表の値より大きくてもこれに代わる",
            "The stated bearing pressure comes from a survey or a test, and replaces that of the ground's class even where it is greater"
        )
    });
    state(wall.project.frame.as_ref().is_some_and(|it| it.phi.or(it.c).is_some()), "stable_surface", || {
        text!(
            "のり枠の下の地山の表層部は安定しており、その摩擦か粘着力がのり枠の滑動に抵抗する",
            "The surface under the frame is stable, so its friction or cohesion holds the frame back"
        )
    });
    state(foundation.is_some_and(|it| it.passive.is_some()), "passive_soil", || {
        text!(
            "前面の土は締め固められ、洗掘も掘削もされない",
            "The soil in front is compacted, and is never scoured or dug away"
        )
    });
    state(foundation.and_then(|it| it.passive.as_ref()).is_some_and(|it| it.c > 0.0), "passive_cohesion", || {
        text!(
            "前面土の粘着力は試験で確認されており、埋戻しや降雨で失われない",
            "The cohesion of the soil in front was found by test, and outlasts backfilling and rain"
        )
    });
    state(wall.fill.as_ref().is_some_and(|(fill, _)| fill.cut.is_some()), "stable_cut", || {
        text!("切土面より奥の地山は自立する", "The ground behind the cut face stands by itself")
    });
    let plane = wall.fill.as_ref().and_then(|(fill, _)| fill.plane.as_ref());
    state(plane.is_some_and(|plane| plane.confirmed && plane.height == 0.0), "stable_bed", || {
        text!("すべり面より下の地山は安定している", "The ground under the slip plane is stable")
    });
    let is_cohesive = wall.fill.as_ref().is_some_and(|(fill, _)| fill.c > 0.0) || plane.is_some_and(|it| it.c > 0.0);
    state(is_cohesive, "tested_cohesion", || {
        text!(
            "背面土とすべり面の粘着力は試験で確認されており、降雨や乱れで失われない",
            "The cohesion of the fill and of any slip plane was found by test, and outlasts rain and disturbance"
        )
    });
    state(written.masonry.is_some(), "small_thrust", || {
        text!(
            "背面の地山が締まっていて土圧が小さい。ブロック積は表によっており、常時も地震時も安定計算をしていない",
            "The ground behind is firm and its thrust small: masonry follows a table, with no calculation at rest or in an earthquake"
        )
    });
    state(written.kind == RetainingWallType::Crib && written.rated_height.is_some(), "crib_rating", || {
        text!(
            "井桁部材の適用高さは、この背面土と荷重に対するものである",
            "The rating of the crib's members is for this fill and these loads"
        )
    });
    state(written.reinforcement.is_some(), "detailing", || {
        text!(
            "主鉄筋は部材の全長に通し、定着、継手、かぶり、最小鉄筋量、配力鉄筋は構造細目を満たす",
            "The main bars run the whole member, and anchorage, laps, cover, least steel and distribution bars meet the detailing rules"
        )
    });
}

/// Overall stability is not checked, by the standard's leave.
pub(super) fn of_level_site(sheet: &mut Sheet) {
    let premise = text!(
        "擁壁の前面は平坦で、支持地盤の下により弱い層がなく、背面と基礎地盤を含むすべりは予想されない",
        "The ground in front is level, no weaker layer lies under the base, and no slide through the fill and the foundation is expected"
    );
    sheet.premise(At::ROOT, "no_deep_slide", premise);
}

pub(super) fn of_fence(sheet: &mut Sheet) {
    let premise = text!(
        "柵の許容値は、支柱、基礎、アンカーを含めて、この設置条件に対するものである",
        "The fence's ratings cover its posts, footings and anchors as they stand here"
    );
    sheet.premise(At::ROOT, "fence_rating", premise);
}
