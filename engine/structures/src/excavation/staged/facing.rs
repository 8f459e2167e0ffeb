//! The wall across the excavation, as a project of its own whose depths run from its own ground surface.

use crate::{
    excavation::site::Site,
    vocabulary::{limit, term},
};
use dodome_api::{
    Topic,
    project::{Facing, Ground, Method, Project, Wall},
    text,
};
use dodome_sheet::{
    key,
    mistake::Mistake,
    sheet::{At, Gap, Optional, Sheet},
};

pub fn mirror(site: &Site, facing: &Facing, method: Method) -> Result<Project, Mistake> {
    let (mut project, surface) = (site.project.clone(), facing.surface);
    let lower = |depth: f64| depth - surface;
    let ground = ground(site, facing);
    let wall = wall(site, facing);
    vet(site, facing, &ground, &wall)?;
    let has_this_water = facing.ground.as_ref().is_none_or(|ground| ground.water.is_none());
    for support in &mut project.supports {
        support.depth = lower(support.depth);
        support.tie_rod.iter_mut().for_each(|rod| rod.pile_toe = lower(rod.pile_toe));
    }
    if let Some(analysis) = &mut project.analysis {
        analysis.rest_depth = analysis.rest_depth.map(lower);
    }
    for slab in &mut project.improvements {
        (slab.top, slab.bottom) = (lower(slab.top).max(0.0), lower(slab.bottom));
    }
    for (stage, step) in project.stages.iter_mut().zip(&site.steps) {
        // The pit has one level of water.
        stage.water = stage.excavate.or(stage.water).or(stage.water_outside).and(step.water_inside).map(lower);
        let lowered = |points: &[[f64; 2]]| points.iter().map(|&[depth, pressure]| [lower(depth), pressure]).collect();
        if stage.water.is_some() || !stage.water_pressure.is_empty() {
            stage.water_pressure = lowered(step.diagrams[1].points);
        }
        stage.water_pressure_outside = if has_this_water { lowered(&stage.water_pressure_outside) } else { Vec::new() };
        stage.excavate = stage.excavate.map(lower).filter(|floor| *floor > 0.0);
        stage.water_outside = stage.water_outside.map(lower).filter(|_| has_this_water);
    }
    (project.ground, project.wall, project.method) = (Some(ground), Some(wall), Some(method));
    (project.facing, project.intermediate_pile) = (None, None);
    project.neighbours.clear();
    Ok(project)
}

fn ground(site: &Site, facing: &Facing) -> Ground {
    let lower = |depth: f64| depth - facing.surface;
    let mut ground = facing.ground.as_ref().unwrap_or(site.ground).clone();
    let own = facing.ground.as_ref().and_then(|ground| ground.surcharge);
    ground.surcharge = facing.surcharge.into_iter().chain(own).reduce(f64::max).or(ground.surcharge);
    // Groundwater does not stop at the pit, so a ground that is silent about it has this side's.
    ground.water = ground.water.or(site.ground.water).map(lower);
    let mut top = 0.0;
    for layer in &mut ground.layers {
        // Cohesion is stated at a layer's top, which this surface may cut off.
        if let (None, Some(c), Some(gradient)) = (&facing.ground, &mut layer.c, layer.c_gradient) {
            *c += gradient * (facing.surface - top).max(0.0);
        }
        (top, layer.bottom) = (layer.bottom, lower(layer.bottom));
        (layer.head, layer.relieved_head) = (layer.head.map(lower), layer.relieved_head.map(lower));
    }
    ground.layers.retain(|layer| layer.bottom > 0.0);
    ground
}

/// A wall that is not described has its head at the level of this side's, or at its own surface if that is higher.
fn wall(site: &Site, facing: &Facing) -> Wall {
    let mut wall = facing.wall.as_ref().unwrap_or(site.wall).clone();
    wall.toe = wall.toe.map(|toe| toe - facing.surface);
    if facing.wall.is_none() {
        wall.stickup = (wall.stickup + facing.surface).max(0.0);
    }
    wall
}

fn vet(site: &Site, facing: &Facing, ground: &Ground, wall: &Wall) -> Result<(), Mistake> {
    let (depth, end) = (site.depth - facing.surface, ground.layers.last().map_or(0.0, |last| last.bottom));
    let from_here = || {
        text!(
            "対面側の深さも、こちら側の地表面から測って書いてください",
            "Measure the facing side's depths from this side's surface too"
        )
    };
    if depth <= 0.0 {
        let message = text!("対面側の地表面が掘削底面より上にありません", "its surface is not above the last floor");
        return Err(Mistake::new(message, from_here()).at_key("facing.surface"));
    } else if wall.toe.is_some_and(|toe| toe <= depth) {
        let message = text!("対面壁の下端が掘削底面より深くありません", "its toe is not below the last floor");
        return Err(Mistake::new(message, from_here()).at_key("facing.wall.toe"));
    } else if end <= depth || wall.toe.is_some_and(|toe| toe > end) {
        let message = text!("対面側の地層が対面壁の下端に届いていません", "its ground ends above its toe");
        return Err(Mistake::new(message, from_here()).at_key("facing"));
    }
    match site.levels.iter().position(|level| level.support.depth - facing.surface < -wall.stickup - 1e-9) {
        Some(index) => {
            let message = text!("支保工が対面壁の天端より上にあります", "the support is above the facing wall's head");
            let cure = text!("facing.wall.stickup を大きくしてください", "Raise it with facing.wall.stickup");
            Err(Mistake::new(message, cure).at_key(format!("{}.depth", key::item("supports", index))))
        }
        None => Ok(()),
    }
}

/// This side's wall has been read, so a mistake in a wall is in the facing one.
pub fn blame(gap: Gap) -> Gap {
    match gap {
        Gap::Error(mut mistake) => {
            mistake.key.iter_mut().filter(|key| key.starts_with("wall")).for_each(|key| key.insert_str(0, "facing."));
            Gap::Error(mistake)
        }
        other => other,
    }
}

/// Says how the facing wall's project, `far`, follows from the project of `site`.
pub fn explain(sheet: &mut Sheet, site: &Site, far: &Site, method: Method) {
    let Some(facing) = &site.project.facing else { return };
    if site.project.method.is_none() {
        sheet.state_result(At::ROOT, term::METHOD, method, sheet.mark());
    }
    if facing.wall.is_none() && facing.surface != 0.0 {
        sheet.state_or_default(At::ROOT, term::WALL_STICKUP, None, far.wall.stickup, || "facing.wall.stickup".into());
    }
    sheet.state_or_zero(At::ROOT, term::FACING_SURFACE, facing.surface, || "facing.surface".into());
    if facing.surface != 0.0 {
        let note = text!(
            "対面壁の数値の深さは対面側の地表面から、断面力図の深さはこちら側の地表面から測ります",
            "the facing wall's depths run from its own surface, but those of its force diagrams from this side's"
        );
        sheet.note(At::ROOT, Topic::Conditions, note);
    }
}

/// The struts are checked from the near side, but a higher facing wall stands further above the first of them.
pub fn doubt_head(sheet: &mut Sheet, site: &Site, far: &Site) -> Result<(), Gap> {
    let head = |site: &Site| site.levels.iter().map(|level| level.support.depth + site.wall.stickup).reduce(f64::min);
    let Some(distance) = head(far).filter(|distance| Some(distance - 1e-9) > head(site)) else { return Ok(()) };
    if let Some(most) = sheet.number(At::ROOT, term::LAYOUT_GREATEST_HEAD).ignore_gap()?.filter(|most| distance > *most)
    {
        let reason = text!(
            "第1段が対面壁の頭部から {distance:.2} m にあり、原則の {most} m を超えます。段を上げるか、入念な検討をしたことを waivers に書いてください",
            "the first level is {distance:.2} m under this wall's head, over the usual {most} m: raise it, or say under waivers that this was studied with care"
        );
        sheet.leave_open(At::ROOT, limit::WALL_FIRST_LEVEL, reason);
    }
    Ok(())
}
