//! The forces on sections through the stem, the toe and the heel.

use super::{
    bars::Member,
    base::Base,
    force::{Force, Spread},
    forces::{Collector, STEM_SHAPE, Sum},
    thrust,
    wall::Loading,
};
use crate::vocabulary::{choice::ThrustSlideDiagram, display, scope, term};
use dodome_api::{
    project::{Bars, RetainingWallType, ThrustMethod},
    text,
};
use dodome_mechanics::plane::{Point, Polygon};
use dodome_sheet::sheet::{At, Gap, Optional, Reads, Sheet};

const STEM: [&str; 3] = [term::STEM_AXIAL, term::STEM_SHEAR, term::STEM_MOMENT];
const SLAB: [&str; 2] = [term::SLAB_SHEAR, term::SLAB_MOMENT];
/// Into how many parts the stem is divided, to find where its tension is greatest.
const PARTS: u8 = 20;

pub(super) fn analyse(sheet: &mut Sheet, at: At, loading: &Loading, base: Option<&Base>) -> Result<(), Gap> {
    let (wall, shape) = (loading.wall, &loading.wall.shape);
    // Without forces, each section inherits the reason from the sums.
    let found = |sheet: &mut Sheet| {
        base.ok_or_else(|| {
            let lacks = || Gap::Lacks(text!("擁壁の作用力が求まっていません", "the forces on the wall were not found"));
            sheet.number(at, term::CASE_VERTICAL).err().unwrap_or_else(lacks)
        })
    };
    if wall.written.kind != RetainingWallType::Crib {
        let bars = Member::Stem.bars(sheet, wall)?;
        for (number, (level, reads)) in (1..).zip(levels(sheet, at, loading, base, bars)?) {
            let title = text!("断面 y = {level:.3} m", "section y = {level:.3} m");
            let section = sheet.open(at, scope::STEM, &number.to_string(), title);
            match reads {
                _ if level == 0.0 => {}
                Some(reads) => {
                    let mark = sheet.mark_with(&reads);
                    sheet.state_result(section, term::BODY_LEVEL, level, mark);
                }
                None => sheet.state_input(section, term::BODY_LEVEL, level),
            }
            let mark = sheet.mark();
            sheet.declare_values(section, &STEM_SHAPE);
            sheet.state_result(section, term::STEM_WIDTH, shape.back(level) - shape.front(level), mark);
            sheet.run_or_withhold(section, &STEM, |sheet| {
                let base = found(sheet)?;
                stem(sheet, section, loading, base, level)
            })?;
            bars.map_or(Ok(()), |bars| Member::Stem.reinforce(sheet, section, bars))?;
        }
    }
    let (root, width) = (shape.back(shape.thickness), shape.base_width());
    let slabs = [
        (Member::Toe, "toe", text!("つま先版", "toe"), shape.toe, 0.0),
        (Member::Heel, "heel", text!("かかと版", "heel"), root, width),
    ];
    for ((member, name, title, root, end), length) in slabs.into_iter().zip([shape.toe, shape.heel]) {
        if length > 0.0 {
            let section = sheet.open(at, scope::SLAB, name, title);
            sheet.run_or_withhold(section, &SLAB, |sheet| {
                let base = found(sheet)?;
                slab(sheet, section, loading, base, root, end)
            })?;
            member.bars(sheet, wall)?.map_or(Ok(()), |bars| member.reinforce(sheet, section, bars))?;
        }
    }
    if wall.written.key.is_some()
        && let Some(bars) = Member::Key.bars(sheet, wall)?
    {
        let section = sheet.open(at, scope::BARS, "key", text!("突起", "key"));
        Member::Key.reinforce(sheet, section, bars)?;
    }
    Ok(())
}

/// The levels of the stem's sections, each with what it follows from unless the project states it.
fn levels(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    base: Option<&Base>,
    bars: Option<&Bars>,
) -> Result<Vec<(f64, Option<Reads>)>, Gap> {
    let wall = loading.wall;
    let mut levels = vec![(wall.shape.thickness, Some(sheet.reads_of(at, &[term::FOOTING_THICKNESS])))];
    levels.extend(wall.written.sections.iter().map(|level| (*level, None)));
    let has_stresses = bars.is_some() || !sheet.flag(at, term::RETAINING_WALL_REINFORCED)?;
    if let Some(base) = base.filter(|_| has_stresses) {
        let mark = sheet.mark_with(&wall.inputs.outline);
        let worst = most_stretched(sheet, at, loading, base, bars)?;
        let reads = sheet.reads_since(mark);
        levels.extend(worst.into_iter().flatten().map(|level| (level, Some(reads.clone()))));
    }
    levels.sort_by(|a, b| a.0.total_cmp(&b.0));
    levels.dedup_by(|a, b| a.0 - b.0 < 1e-6);
    Ok(levels)
}

/// The levels of the greatest tension in the concrete and in the bars, if there is any.
fn most_stretched(
    sheet: &mut Sheet,
    at: At,
    loading: &Loading,
    base: &Base,
    bars: Option<&Bars>,
) -> Result<[Option<f64>; 2], Gap> {
    let (shape, mut worst) = (&loading.wall.shape, [(None, 0.0); 2]);
    for part in 0..PARTS {
        let level = shape.thickness + (shape.height - shape.thickness) * f64::from(part) / f64::from(PARTS);
        let tension = sheet.trial(at, |sheet, trial| {
            sheet.state_input(trial, term::BODY_LEVEL, level);
            sheet.state_input(trial, term::STEM_WIDTH, shape.back(level) - shape.front(level));
            stem(sheet, trial, loading, base, level)?;
            bars.map_or(Ok(()), |bars| Member::Stem.reinforce(sheet, trial, bars))?;
            let in_bars = bars.is_some() && sheet.flag(trial, term::BARS_ARE_STRETCHED)?;
            Ok((
                usize::from(in_bars),
                sheet.number(trial, if in_bars { term::BARS_TENSION } else { term::STEM_TENSION })?,
            ))
        });
        // A level that cannot be worked out becomes a section, whose checks then say why.
        let Some((kind, tension)) = tension.ignore_gap()? else { return Ok([Some(level), None]) };
        if tension > worst[kind].1 {
            worst[kind] = (Some(level), tension);
        }
    }
    Ok(worst.map(|(level, _)| level))
}

fn stem(sheet: &mut Sheet, at: At, loading: &Loading, base: &Base, level: f64) -> Result<(), Gap> {
    let shape = &loading.wall.shape;
    let mut loads = if level == 0.0 {
        base.loads.clone()
    } else {
        let mark = sheet.mark();
        let forces = match loading.case.method {
            ThrustMethod::SlipPlane | ThrustMethod::SlipCircle => {
                let ThrustSlideDiagram::Triangle = sheet.choice(at)?;
                sheet.declare_values(at, &[term::BODY_LEVEL]);
                base.thrust.iter().for_each(|thrust| sheet.declare(&thrust.reads));
                let mut forces: Vec<_> = base.thrust.iter().flat_map(|thrust| thrust.forces_over(level)).collect();
                forces.iter_mut().for_each(|force| force.at.x = shape.back(force.at.y.min(shape.height)));
                forces
            }
            _ => thrust::above(sheet, at, loading, level)?.map(|thrust| thrust.forces()).unwrap_or_default(),
        };
        let reads = sheet.reads_since(mark);
        Collector::new(sheet, at, loading).above(level, Some((forces, &reads)))?
    };
    let mark = sheet.mark();
    if let Some(reaction) = back_reaction(sheet, at, loading, level)? {
        loads.forces.push(reaction);
        loads.pushes.push(sheet.reads_since(mark));
    }
    let middle = shape.on_front(level).towards(shape.on_back(level), 0.5);
    let sum = Sum::tabulated(sheet, at, display::STEM_FORCES, &loads.forces, middle);
    loads.state_sum(sheet, at, term::STEM_AXIAL, sum.vertical);
    loads.state_push(sheet, at, term::STEM_SHEAR, sum.horizontal);
    loads.state_sum(sheet, at, term::STEM_MOMENT, sum.overturning - sum.resisting);
    Ok(())
}

/// The ground's reaction on a leaning back: square to it, and greatest at the top.
fn back_reaction(sheet: &mut Sheet, at: At, loading: &Loading, level: f64) -> Result<Option<Force>, Gap> {
    let Some(total) = sheet.number(at, term::CASE_BACK_REACTION).if_applicable()? else { return Ok(None) };
    sheet.declare_values(at, &[term::BODY_LEVEL]);
    let (shape, top) = (&loading.wall.shape, sheet.number(at, term::BACKFILL_HEIGHT)?);
    let spread = Spread::of(total, [top * (1.0 - sheet.number(at, term::CASE_BACK_REACTION_SHARE)?), top], [0.0, 1.0]);
    let (name, angle) = (text!("壁面地盤反力", "Reaction on the back"), libm::atan(shape.back_batter).to_degrees());
    Ok(spread.over(level).map(|(size, y)| Force::inclined(name, size, angle, shape.on_back(y))))
}

/// The projection of the footing from `root` to `end`, as a cantilever.
fn slab(sheet: &mut Sheet, at: At, loading: &Loading, base: &Base, root: f64, end: f64) -> Result<(), Gap> {
    let (thickness, mark) = (loading.wall.shape.thickness, sheet.mark());
    let (from, to, reaction) = (root.min(end), root.max(end), base.reaction.clone()?);
    let size =
        sheet.reads_of(at, &[term::FOOTING_THICKNESS, if end > root { term::FOOTING_HEEL } else { term::FOOTING_TOE }]);
    // The ground's reaction follows from every force on the wall, the thrust and the uplift too.
    for name in [term::CASE_REACTION_TOE, term::CASE_REACTION_HEEL, term::CASE_REACTION_WIDTH] {
        sheet.number(at, name)?;
    }
    let mut collector = Collector::new(sheet, at, loading);
    collector.body(&Polygon::new([[from, 0.0], [from, thickness], [to, thickness], [to, 0.0]]), &size)?;
    if end > root {
        collector.on_heel(root)?;
        collector.forces.extend(base.thrust.iter().flat_map(|thrust| thrust.forces()));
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
    SLAB.into_iter().zip([sum.vertical, sum.resisting]).for_each(|(name, sum)| sheet.state_result(at, name, sum, mark));
    Ok(())
}
