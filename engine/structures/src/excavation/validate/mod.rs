//! An excavation as a whole: its plan, and how its parts stand to each other.

mod stages;
mod supports;
mod wall;

use crate::{ground::validate as ground, naming, objections::Objections, slip};
use dodome_api::{
    project::{Method, Project, SupportType},
    text,
};
use dodome_sheet::key;

pub fn check(project: &Project, found: &mut Objections) {
    let Some(wall) = &project.wall else { return };
    project.ground.iter().for_each(|ground| ground::check("ground", ground, found));
    slip::validate::check(project, found);
    wall::check("wall", wall, found);
    if let Some(facing) = &project.facing {
        facing.ground.iter().for_each(|ground| ground::check("facing.ground", ground, found));
        facing.wall.iter().for_each(|wall| wall::check("facing.wall", wall, found));
    }
    naming::check("neighbours", project.neighbours.iter().map(|neighbour| neighbour.name.as_str()), found);
    supports::check(&project.supports, wall, found);
    naming::check("supports", project.supports.iter().map(|support| support.name.as_str()), found);
    naming::check("improvements", project.improvements.iter().map(|slab| slab.name.as_str()), found);
    let floor = stages::check(project, wall, found);
    check_improvements(project, found);
    check_intermediate_pile(project, floor, found);
    match (&project.ground, wall.toe) {
        (None, _) => found.add(
            "ground",
            text!("地盤がありません", "there is no ground"),
            text!("[ground] を書いてください", "Add a [ground]"),
        ),
        (Some(ground), Some(toe)) => ground::check_within(ground, "wall.toe", toe, found),
        _ => {}
    }
    if project.excavation.as_ref().is_some_and(|plan| plan.diameter.is_some() && plan.width.or(plan.length).is_some()) {
        found.add(
            "excavation.diameter",
            text!("平面が矩形と円形の両方になっています", "the plan is both a rectangle and a circle"),
            text!(
                "width と length か、diameter の一方だけを書いてください",
                "Give width and length, or diameter alone"
            ),
        );
    }
    if project.method == Some(Method::Cantilever) && !project.supports.is_empty() {
        found.add(
            "method",
            text!("自立式の計算では支保工を考慮できません", "a cantilever has no supports"),
            text!("method を消すか、ほかの計算方法にしてください", "Delete the method, or choose another"),
        );
    }
}

fn check_improvements(project: &Project, found: &mut Objections) {
    for (index, slab) in project.improvements.iter().enumerate() {
        let key = format!("{}.bottom", key::item("improvements", index));
        let overlapped = project.improvements[..index].iter().find(|o| o.top < slab.bottom && slab.top < o.bottom);
        if slab.bottom <= slab.top {
            let cure = text!("どちらも地表からの深さで書いてください", "Give both as depths from the surface");
            found.add(key, text!("下端が上端より深くありません", "the bottom is not below the top"), cure);
        } else if let Some(other) = overlapped {
            let cure = text!("深さが重ならないように分けてください", "Give each its own range of depths");
            found.add(key, text!("改良体 {} と重なっています", "it overlaps the improvement {}", other.name), cure);
        } else if let Some(ground) = &project.ground {
            ground::check_within(ground, &key, slab.bottom, found);
        }
    }
}

fn check_intermediate_pile(project: &Project, floor: f64, found: &mut Objections) {
    let Some(pile) = &project.intermediate_pile else { return };
    if pile.toe <= floor {
        found.add(
            "intermediate_pile.toe",
            text!("杭の下端が掘削底面（{floor} m）より深くありません", "the toe is not below the floor ({floor} m)"),
            text!(
                "根入れ長ではなく地表からの深さを書いてください",
                "Give its depth from the surface, not the embedment"
            ),
        );
    }
    if let Some(ground) = &project.ground {
        ground::check_within(ground, "intermediate_pile.toe", pile.toe, found);
    }
    if pile.strut_length.is_some() && project.supports.iter().all(|support| support.kind != SupportType::Strut) {
        let message = text!("支える切ばりがありません", "there are no struts to carry");
        found.add("intermediate_pile.strut_length", message, text!("消してください", "Delete it"));
    }
    if let Some(steel) = pile.steel {
        wall::check_steel("intermediate_pile", steel, wall::ROLLED, found);
    }
}
