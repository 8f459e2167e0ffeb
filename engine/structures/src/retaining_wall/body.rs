//! The forces on sections through the stem, the toe and the heel.

use super::{
    base::Base,
    face::Thrust,
    force::{Force, Spread},
    forces::{Collector, Sum, state_sums},
    thrust,
    wall::Loading,
};
use crate::vocabulary::{choice::ThrustSlideDiagram, display, scope, term};
use dodome_api::{
    project::{RetainingWallType, ThrustMethod},
    text,
};
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::sheet::{At, Gap, Optional, Sheet};

const STEM: [&str; 3] = [term::STEM_AXIAL, term::STEM_SHEAR, term::STEM_MOMENT];
const SLAB: [&str; 2] = [term::SLAB_SHEAR, term::SLAB_MOMENT];
/// Into how many parts the stem is divided, to find where its tension is greatest.
const PARTS: u8 = 20;

pub(super) fn analyse(sheet: &mut Sheet, at: At, loading: &Loading, base: Option<&Base>) -> Result<(), Gap> {
    let (wall, shape) = (loading.wall.written, &loading.wall.shape);
    if wall.kind == RetainingWallType::Crib {
        return Ok(());
    }
    let is_plain = !sheet.flag(at, term::RETAINING_WALL_REINFORCED)?;
    let mut levels = vec![shape.thickness];
    levels.extend(&wall.sections);
    if let Some(base) = base.filter(|_| is_plain) {
        levels.extend(most_stretched(sheet, at, loading, base).ignore_gap()?.flatten());
    }
    levels.sort_by(f64::total_cmp);
    levels.dedup_by(|a, b| *a - *b < 1e-6);
    // Without forces, each section inherits the reason from the sums.
    let found =
        |sheet: &mut Sheet| base.ok_or_else(|| sheet.number(at, term::CASE_VERTICAL).err().unwrap_or(no_forces()));

    for (number, level) in (1..).zip(levels) {
        let title = text!("断面 y = {level:.3} m", "section y = {level:.3} m");
        let section = sheet.open(at, scope::STEM, &number.to_string(), title);
        sheet.state_result(section, term::STEM_WIDTH, shape.back(level) - shape.front(level), sheet.mark());
        sheet.run_or_withhold(section, &STEM, |sheet| {
            let base = found(sheet)?;
            stem(sheet, section, loading, base, level)
        })?;
    }
    let (root, width) = (shape.back(shape.thickness), shape.base_width());
    let slabs = [("toe", text!("つま先版", "toe"), shape.toe, 0.0), ("heel", text!("かかと版", "heel"), root, width)];
    for ((name, title, root, end), length) in slabs.into_iter().zip([shape.toe, shape.heel]) {
        if length > 0.0 {
            let section = sheet.open(at, scope::SLAB, name, title);
            sheet.run_or_withhold(section, &SLAB, |sheet| {
                let base = found(sheet)?;
                slab(sheet, section, loading, base, root, end)
            })?;
        }
    }
    Ok(())
}

fn no_forces() -> Gap {
    Gap::Lacks(text!("擁壁の作用力が求まっていません", "the forces on the wall were not found"))
}

/// The level of the greatest tension, if there is any.
fn most_stretched(sheet: &mut Sheet, at: At, loading: &Loading, base: &Base) -> Result<Option<f64>, Gap> {
    let (shape, mut worst) = (&loading.wall.shape, (None, 0.0));
    for part in 0..PARTS {
        let level = shape.thickness + (shape.height - shape.thickness) * f64::from(part) / f64::from(PARTS);
        let tension = sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::STEM_WIDTH, shape.back(level) - shape.front(level));
            stem(sheet, trial, loading, base, level)?;
            sheet.number(trial, term::STEM_TENSION)
        })?;
        if tension > worst.1 {
            worst = (Some(level), tension);
        }
    }
    Ok(worst.0)
}

fn stem(sheet: &mut Sheet, at: At, loading: &Loading, base: &Base, level: f64) -> Result<(), Gap> {
    let (shape, mark) = (&loading.wall.shape, sheet.mark());
    let mut forces = if level == 0.0 {
        base.forces.clone()
    } else {
        sheet.state_result(at, term::BODY_LEVEL, level, mark);
        let thrust = match loading.case.method {
            ThrustMethod::SlipPlane | ThrustMethod::SlipCircle => {
                let ThrustSlideDiagram::Triangle = sheet.choice(at)?;
                base.thrust.as_ref().and_then(|thrust| share_of_slide(loading, thrust, level))
            }
            _ => thrust::above(sheet, at, loading, level)?,
        };
        Collector::new(sheet, at, loading).above(level, thrust.as_ref())?
    };
    forces.extend(back_reaction(sheet, at, loading, level)?);
    let middle = shape.on_front(level).towards(shape.on_back(level), 0.5);
    let sum = Sum::tabulated(sheet, at, display::STEM_FORCES, &forces, middle);
    state_sums(sheet, at, STEM, [sum.vertical, sum.horizontal, sum.overturning - sum.resisting], mark);
    Ok(())
}

/// The part of a slide's thrust that acts over `level`, where it grows straight with depth.
fn share_of_slide(loading: &Loading, whole: &Thrust, level: f64) -> Option<Thrust> {
    let (face, shape) = (whole.face, &loading.wall.shape);

    let (share, y) = Spread::of(1.0, [face.foot.y, face.top.y], [1.0, 0.0]).over(level)?;
    let (vertical, horizontal) = (share * whole.force.vertical, share * whole.force.horizontal);
    let at = Point::new(shape.back(y.min(shape.height)), y);
    let force = Force { name: whole.force.name.clone(), vertical, horizontal, at };
    Some(Thrust { face, force, sliding: Default::default() })
}

/// The ground's reaction on a leaning back: square to it, and greatest at the top.
fn back_reaction(sheet: &mut Sheet, at: At, loading: &Loading, level: f64) -> Result<Option<Force>, Gap> {
    let Some(total) = sheet.number(at, term::CASE_BACK_REACTION).if_applicable()? else { return Ok(None) };
    let (shape, top) = (&loading.wall.shape, sheet.number(at, term::BACKFILL_HEIGHT)?);
    let spread = Spread::of(total, [top * (1.0 - sheet.number(at, term::CASE_BACK_REACTION_SHARE)?), top], [0.0, 1.0]);
    let (name, angle) = (text!("壁面地盤反力", "Reaction on the back"), libm::atan(shape.back_batter).to_degrees());
    Ok(spread.over(level).map(|(size, y)| Force::inclined(name, size, angle, shape.on_back(y))))
}

/// The projection of the footing from `root` to `end`, as a cantilever.
fn slab(sheet: &mut Sheet, at: At, loading: &Loading, base: &Base, root: f64, end: f64) -> Result<(), Gap> {
    let (thickness, mark) = (loading.wall.shape.thickness, sheet.mark());
    let (from, to, reaction) = (root.min(end), root.max(end), base.reaction.clone()?);
    let mut collector = Collector::new(sheet, at, loading);
    collector.body(&Polygon::new([[from, 0.0], [from, thickness], [to, thickness], [to, 0.0]]))?;
    if end > root {
        collector.on_heel(root)?;
        collector.forces.extend(base.thrust.as_ref().map(|thrust| thrust.force.clone()));
    }
    let mut forces = collector.forces;
    for (name, spread) in
        [(text!("地盤反力", "Ground reaction"), Some(reaction)), (text!("揚圧力", "Uplift"), base.uplift)]
    {
        let part = spread.and_then(|spread| spread.between(from, to));
        forces.extend(part.map(|(force, x)| Force::down(name, -force, Point::new(x, 0.0))));
    }
    // Only what is vertical bends it, with its arm from the root outwards.
    forces.iter_mut().for_each(|force| (force.horizontal, force.at.x) = (0.0, (force.at.x - root).abs()));
    let sum = Sum::tabulated(sheet, at, display::SLAB_FORCES, &forces, Point::default());
    state_sums(sheet, at, SLAB, [sum.vertical, sum.resisting], mark);
    Ok(())
}
