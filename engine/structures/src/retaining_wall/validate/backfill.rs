//! The fill behind a permanent wall.

use crate::{
    objections::Objections,
    retaining_wall::shape::{Outline, Terrain},
    slip::validate::check_line,
};
use dodome_api::{
    Choice,
    project::{Backfill, Project, ThrustMethod as Method},
    text,
};

pub fn check(project: &Project, shape: &Outline, fill: &Backfill, found: &mut Objections) {
    found.at_most("backfill", ("height", fill.height), ("retaining_wall.height", Some(shape.height)));
    found.at_most("backfill", ("gamma", fill.gamma), ("gamma_sat", fill.gamma_sat));
    found.at_most("backfill", ("wall_friction", fill.wall_friction), ("phi", Some(fill.phi)));
    if fill.gamma.is_none() && fill.soil.is_none() {
        let cure = text!("gamma か soil を書いてください", "State its gamma or its soil");
        found.add("backfill.gamma", text!("背面土の重さがわかりません", "the weight of the fill is unknown"), cure);
    }
    check_method(project, fill, found);
    check_line("backfill.surface", Some([0.0, 0.0]), &fill.surface, found);

    let terrain = Terrain::of(shape, fill);
    let height = terrain.start().y;
    let over_base = terrain.up_to(shape.base_width().max(terrain.start().x));
    let floor = if shape.heel > 0.0 { shape.thickness } else { 0.0 };
    let in_wall = |y: f64, x: f64| y <= floor || (y < shape.height && x < shape.back(y) - 1e-9);
    if over_base
        .iter()
        .chain(terrain.surface.points().iter().filter(|point| point.y > floor))
        .any(|p| in_wall(p.y, p.x))
    {
        found.add(
            if height <= floor { "backfill.height" } else { "backfill.surface" },
            text!("背面土の地表面が擁壁に食い込みます", "the surface of the fill runs into the wall"),
            text!("背面土の高さと地表の形を確かめてください", "Check the fill's height and the shape of its surface"),
        );
    }
    if let Some(cut) = &fill.cut
        && shape.base_width() + cut.offset + height / libm::tan(cut.angle.to_radians()) <= terrain.start().x
    {
        found.add(
            "backfill.cut",
            text!("切土面が擁壁の背面と交わります", "the cut face crosses the back of the wall"),
            text!("offset を大きくするか、angle を緩くしてください", "Move it back or flatten it"),
        );
    }
    if let Some(plane) = &fill.plane
        && (plane.height >= height
            || (height - plane.height) / libm::tan(plane.angle.to_radians())
                <= terrain.start().x - shape.back(plane.height))
    {
        found.add(
            "backfill.plane",
            text!("すべり面の上に土塊がありません", "no soil lies over the slip plane"),
            text!(
                "背面土の上端より下から、壁の背面より緩い角度で引いてください",
                "Start it under the top of the fill, flatter than the back"
            ),
        );
    }
}

fn check_method(project: &Project, fill: &Backfill, found: &mut Objections) {
    let method = fill.pressure.unwrap_or(Method::TrialWedge);
    let stated = [
        ("surface", !fill.surface.is_empty()),
        ("strips", !fill.strips.is_empty()),
        ("cut", fill.cut.is_some()),
        ("plane", fill.plane.is_some()),
        ("coefficients", fill.coefficients.is_some()),
        ("wall_friction", fill.wall_friction.is_some()),
    ];
    let wedges = ["surface", "strips", "cut", "wall_friction"];
    let (needs, may): (&[&str], &[&str]) = match method {
        Method::Coulomb => (&[], &["wall_friction"]),
        Method::Coefficients => (&["coefficients"], &["surface"]),
        Method::SlipPlane => (&["plane"], &wedges),
        _ => (&[], &wedges),
    };
    found.keys("backfill", &method.title(), &stated, needs, may);
    if method == Method::SlipCircle && project.slope.is_none() {
        let cure = text!("[slope] に layers を書いてください", "Describe them under [slope]");
        found.add("backfill.pressure", text!("円弧すべりに必要な地層がありません", "slip circles need layers"), cure);
    }
    if matches!(method, Method::SlipPlane | Method::SlipCircle) && project.debris.is_some() {
        found.add(
            "backfill.pressure",
            text!("待受式擁壁はすべりを直接抑止しません", "a catch wall does not hold a slide back"),
            text!("試行くさび法を使ってください", "Use the trial wedge"),
        );
    }
}
