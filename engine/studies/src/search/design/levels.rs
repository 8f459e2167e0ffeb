//! The levels of supports that follow the digging down, and so may be moved, added or dropped.

use crate::search::tidy;
use dodome_api::project::{Names, Project, Stage, SupportType};

/// A support that is installed alone after a dig of its own, with more digging to come.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Level {
    pub support: usize,
    /// The stage that digs for it, and the one that installs it.
    pub dig: usize,
    pub install: usize,
}

/// From the top. Slabs belong to the permanent works, so they stay.
pub fn movable(project: &Project) -> Vec<Level> {
    let digs: Vec<usize> = (0..project.stages.len()).filter(|at| project.stages[*at].excavate.is_some()).collect();
    let between = |pair: &[usize]| {
        let named = |at: usize| project.stages[at].install.iter().map(move |name| (at, name));
        let [(install, name)] = (pair[0]..pair[1]).flat_map(named).collect::<Vec<_>>()[..] else { return None };
        let support = project.supports.iter().position(|support| support.name == *name)?;
        let is_first = project.stages[..install].iter().all(|stage| !stage.install.contains(name));
        let level = Level { support, dig: pair[0], install };
        // A diagram of water pressure is drawn for one floor.
        let is_drawn = project.stages[pair[0]..pair[1]].iter().any(|stage| !stage.water_pressure.is_empty());
        (is_first && !is_drawn && project.supports[support].kind != SupportType::Slab).then_some(level)
    };
    let mut deepest = f64::NEG_INFINITY;
    let descends = |level: &Level| {
        let (depth, above) = (project.supports[level.support].depth, deepest);
        deepest = deepest.max(depth);
        depth > above
    };
    digs.windows(2).filter_map(between).filter(descends).collect()
}

/// Whether levels can be added and dropped without a guess at what other stages should then do.
pub fn are_regular(project: &Project) -> bool {
    let levels = movable(project);
    let is_plain = |level: &Level| {
        let support = &project.supports[level.support];
        let has_water = |at: usize| project.stages[at].changes_water() || !project.stages[at].kh.is_empty();
        level.install == level.dig + 1
            && !(has_water(level.dig) || has_water(level.install))
            && support.stiffness.is_none()
            && support.kind == project.supports[levels[0].support].kind
            && project.stages.iter().all(|stage| !stage.remove.contains(&support.name))
    };
    !levels.is_empty() && levels.iter().all(is_plain)
}

/// Puts a level at `depth`. Its dig, and a level of water that is drawn down below that dig, keep their distances.
pub fn place(project: &mut Project, level: Level, depth: f64) {
    let shift = depth - std::mem::replace(&mut project.supports[level.support].depth, depth);
    if shift != 0.0 {
        lower(&mut project.stages[level.dig], shift);
    }
}

/// Takes a level's dig down to `floor`, if that leaves some digging to the next.
pub fn deepen(project: &mut Project, level: Level, floor: f64) {
    let next = project.stages[level.dig + 1..].iter().find_map(|stage| stage.excavate);
    let own = project.stages[level.dig].excavate.unwrap_or_default();
    if floor > own && next.is_some_and(|next| floor < next - 1e-3) {
        lower(&mut project.stages[level.dig], floor - own);
    }
}

fn lower(Stage { excavate, water, .. }: &mut Stage, shift: f64) {
    *water = water.map(|water| if Some(water) >= *excavate { tidy(water + shift) } else { water });
    *excavate = excavate.map(|floor| tidy(floor + shift));
}

/// `project`, whose levels are regular, with its deepest ones dropped or repeated. A repeated one is still to be
/// placed.
pub fn with_count(project: &Project, count: usize) -> Project {
    let (levels, mut project) = (movable(project), project.clone());
    for level in levels.iter().skip(count).rev() {
        let name = project.stages.drain(level.dig..=level.install).flat_map(|stage| stage.install.to_vec()).next();
        project.supports.retain(|support| Some(&support.name) != name.as_ref());
    }
    let Some(last) = levels.last() else { return project };
    for added in 1..=count.saturating_sub(levels.len()) {
        let mut support = project.supports[last.support].clone();
        support.name = next_name(&support.name, &project);
        support.depth += added as f64;
        let (mut dig, mut install) = (project.stages[last.dig].clone(), project.stages[last.install].clone());
        dig.excavate = dig.excavate.map(|floor| floor + added as f64);
        (dig.name, install.name, install.install) = (None, None, Names::One(support.name.clone()));
        project.supports.insert(last.support + added, support);
        let at = last.dig + 2 * added;
        project.stages.splice(at..at, [dig, install]);
    }
    project
}

/// `name` with the next free number in place of its own: S4 after S3, 4段目 after 3段目.
fn next_name(name: &str, project: &Project) -> String {
    let is_digit = |character: char| character.is_ascii_digit();
    let (stem, rest) = name.split_at(name.find(is_digit).unwrap_or(name.len()));
    let tail = rest.trim_start_matches(is_digit);
    let own: u32 = rest[..rest.len() - tail.len()].parse().unwrap_or(1);
    let mut names = (u64::from(own) + 1..).map(|number| format!("{stem}{number}{tail}"));
    names.find(|name| project.supports.iter().all(|support| support.name != *name)).unwrap_or_default()
}
