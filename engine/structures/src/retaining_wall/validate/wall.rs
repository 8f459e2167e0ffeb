//! A permanent wall, its foundation and its frame.

use crate::{objections::Objections, retaining_wall::shape::Outline};
use dodome_api::{
    Choice,
    project::{Foundation, Frame, Project, RetainingWall, RetainingWallType as Type},
    text,
};
use dodome_sheet::key;

/// The least width at which a stem is one.
const THINNEST: f64 = 0.01;

pub fn check(project: &Project, wall: &RetainingWall, found: &mut Objections) {
    let before = found.0.len();
    check_keys(wall, found);
    let shape = Outline::of(wall);
    if found.0.len() == before {
        check_shape(wall, &shape, found);
    }
    // Whatever is measured against an impossible wall would only add noise.
    if found.0.len() > before {
        return;
    }
    check_parts(wall, &shape, found);
    check_bars(wall, &shape, found);
    if let Some(fill) = &project.backfill {
        super::backfill::check(project, &shape, fill, found);
    }
    if let Some(foundation) = &project.foundation {
        check_foundation(wall, foundation, found);
    }
    if let Some(frame) = &project.frame {
        check_frame(&shape, frame, found);
    }
}

fn check_keys(wall: &RetainingWall, found: &mut Objections) {
    let stated = [
        ("top_width", wall.top_width.is_some()),
        ("back_batter", wall.back_batter != 0.0),
        ("gamma", wall.gamma.is_some()),
        ("concrete", wall.concrete.is_some()),
        ("sections", !wall.sections.is_empty()),
        ("footing", wall.footing.is_some()),
        ("key", wall.key.is_some()),
        ("masonry", wall.masonry.is_some()),
        ("reinforcement", wall.reinforcement.is_some()),
        ("rated_height", wall.rated_height.is_some()),
    ];
    let cast = ["back_batter", "gamma", "concrete", "sections", "footing", "key"];
    let reinforced = [&cast[..], &["reinforcement"]].concat();
    let (needs, may): (&[&str], &[&str]) = match wall.kind {
        Type::Block => (&["masonry"], &["gamma"]),
        Type::Crib => (&["top_width", "gamma"], &["back_batter", "footing", "key", "rated_height"]),
        Type::Leaning => (&["top_width", "back_batter"], &cast),
        Type::LShaped | Type::InvertedT => (&["top_width", "footing"], &reinforced),
        _ => (&["top_width"], &cast),
    };
    found.keys("retaining_wall", &wall.kind.title(), &stated, needs, may);
}

fn check_shape(wall: &RetainingWall, shape: &Outline, found: &mut Objections) {
    if wall.kind == Type::Leaning && wall.back_batter > 0.0 {
        found.add(
            "retaining_wall.back_batter",
            text!("もたれ式擁壁の背面が山側に倒れていません", "the back of a leaning wall does not lean on the fill"),
            text!("背面勾配は -0.4 のように負の値で書いてください", "Give it a negative batter, such as -0.4"),
        );
    }
    let width = [0.0, shape.thickness].map(|y| shape.back(y) - shape.front(y)).into_iter().fold(f64::MAX, f64::min);
    if shape.thickness >= shape.height {
        found.add(
            "retaining_wall.footing.thickness",
            text!("底版が擁壁高以上の厚さです", "the footing is as thick as the wall is high"),
            text!("height には底版を含む全高を書いてください", "The wall's height includes the footing"),
        );
    } else if width < THINNEST {
        found.add(
            "retaining_wall.back_batter",
            text!(
                "前面と背面が交わります（壁の下端の幅は {width:.3} m）",
                "the front and the back cross: the stem would be {width:.3} m wide at its foot"
            ),
            text!(
                "天端幅と勾配（高さ 1 に対する水平距離）を確かめてください",
                "Check the top's width and the batters (run over rise)"
            ),
        );
    }
    if shape.heel > 0.0 && shape.back_batter < 0.0 {
        found.add(
            "retaining_wall.footing.heel",
            text!("山側に倒れた壁にかかと版は付けられません", "a wall that leans on the fill cannot have a heel"),
            text!(
                "heel を消すか、背面勾配を 0 以上にしてください",
                "Delete the heel, or make the back batter 0 or more"
            ),
        );
    }
    let projections = [shape.toe, shape.heel].into_iter().filter(|&length| length > 0.0).count();
    if wall.footing.is_some() && projections < if wall.kind == Type::InvertedT { 2 } else { 1 } {
        found.add(
            "retaining_wall.footing",
            text!("底版の張出しが足りません", "the footing lacks a projection"),
            text!("toe か heel（逆T型では両方）を書いてください", "State its toe or its heel; an inverted T has both"),
        );
    }
}

fn check_parts(wall: &RetainingWall, shape: &Outline, found: &mut Objections) {
    let width = shape.base_width();
    if wall.key.as_ref().is_some_and(|key| key.offset + key.width > width + 1e-9) {
        found.add(
            "retaining_wall.key.offset",
            text!(
                "突起が底面（幅 {width:.3} m）からはみ出します",
                "the key sticks out of the base, which is {width:.3} m wide"
            ),
            text!("offset はつま先から測ってください", "Measure its offset from the toe"),
        );
    }
    for (index, level) in wall.sections.iter().enumerate() {
        let (from, to) = (shape.thickness, shape.height);
        if !(from..to).contains(level) {
            found.add(
                key::item("retaining_wall.sections", index),
                text!("高さ {level} m の断面はたて壁にありません", "the stem has no section at a height of {level} m"),
                text!(
                    "底面からの高さを {from} m 以上 {to} m 未満で書いてください",
                    "Give a height over the base from {from} m to under {to} m"
                ),
            );
        }
    }
}

fn check_bars(wall: &RetainingWall, shape: &Outline, found: &mut Objections) {
    let Some(all) = &wall.reinforcement else { return };
    let stem = shape.top_width.min(shape.back(shape.thickness) - shape.front(shape.thickness));
    let members = [
        ("stem", &all.stem, Some(stem)),
        ("toe", &all.toe, (shape.toe > 0.0).then_some(shape.thickness)),
        ("heel", &all.heel, (shape.heel > 0.0).then_some(shape.thickness)),
        ("key", &all.key, wall.key.as_ref().map(|key| key.width)),
    ];
    for (name, bars, thickness) in members {
        let (Some(bars), path) = (bars, key::child("retaining_wall.reinforcement", name)) else { continue };
        match thickness.map(|thickness| 1000.0 * thickness) {
            None => found.add(
                path,
                text!("この擁壁にその部材はありません", "the wall has no such member"),
                text!("消すか、部材の寸法を書いてください", "Delete its bars, or state its size"),
            ),
            Some(thickness) if bars.cover >= thickness => found.add(
                key::child(&path, "cover"),
                text!(
                    "鉄筋が部材（厚さ {thickness:.0} mm）の外にあります",
                    "the bars lie outside the member, which is {thickness:.0} mm thick"
                ),
                text!(
                    "かぶりは表面から鉄筋中心までを mm で書いてください",
                    "Give the cover in mm, from the face to the centre of the bars"
                ),
            ),
            Some(_) => {}
        }
    }
}

fn check_foundation(wall: &RetainingWall, foundation: &Foundation, found: &mut Objections) {
    let Foundation { embedment, friction, phi, n, .. } = *foundation;
    found.at_most("foundation", ("embedment", embedment), ("retaining_wall.height", Some(wall.height)));
    let passive = foundation.passive.as_ref().map(|soil| soil.height);
    found.at_most("foundation.passive", ("height", passive), ("embedment", Some(embedment.unwrap_or(wall.height))));
    let bearing = [foundation.allowable_bearing, foundation.ultimate_bearing];
    found.either("foundation", ["allowable_bearing", "ultimate_bearing"], bearing);
    found.either("foundation", ["phi", "n"], [phi, n]);
    found.either("foundation", ["c", "qu"], [foundation.c, foundation.qu]);
    if foundation.adhesion.is_some() && friction.or(phi).or(n).is_none() {
        found.add(
            "foundation.adhesion",
            text!("表の摩擦係数に付着力は加えられません", "adhesion cannot be added to a friction from the table"),
            text!(
                "friction か phi も書くか、adhesion を消してください",
                "State friction or phi too, or delete the adhesion"
            ),
        );
    }
}

fn check_frame(shape: &Outline, frame: &Frame, found: &mut Objections) {
    found.at_most("frame", ("width", Some(frame.width)), ("spacing", Some(frame.spacing)));
    found.at_most("frame", ("offset", frame.offset), ("retaining_wall.top_width", Some(shape.top_width)));
    found.either("frame", ["phi", "c"], [frame.phi, frame.c]);
    if frame.c.is_some() {
        let kind = text!("粘着力で抵抗するのり枠", "a frame that is held by cohesion");
        found.keys("frame", &kind, &[("length", frame.length.is_some())], &["length"], &[]);
    }
}
