//! All the designs with one number of levels.

use super::{
    Setting,
    axis::{self, Axis},
    levels, usual,
};
use dodome_api::{
    Literal,
    project::{Project, Variable},
};

/// The index of a value on each axis.
pub type Picks = Box<[u16]>;

pub struct Space {
    /// What the picks are written into.
    pub base: Project,
    pub axes: Vec<Axis>,
    /// Whether it has the levels of the project itself.
    pub is_own: bool,
    /// The axes of depths, from the top.
    depths: Vec<usize>,
    gap: f64,
    /// The picks that are nearest to the base.
    own: Picks,
}

impl Space {
    pub fn new(base: Project, axes: Vec<Axis>, gap: f64, is_own: bool) -> Self {
        let mut depths: Vec<usize> = (0..axes.len()).filter(|at| axes[*at].level.is_some()).collect();
        depths.sort_by_key(|at| axes[*at].level.map(|level| level.dig));
        let own = axes.iter().map(|axis| axis.nearest(axis.read(&base).as_ref())).collect();
        Self { base, axes, is_own, depths, gap, own }
    }

    pub fn project(&self, picks: &[u16]) -> Project {
        let mut project = self.base.clone();
        self.axes.iter().zip(picks).for_each(|(axis, pick)| axis.write(&mut project, *pick));
        project
    }

    /// What `project`, which has this space's levels, has on each axis.
    pub fn settings(&self, project: &Project, with_count: bool) -> Vec<Setting> {
        let mut settings: Vec<Setting> = self.axes.iter().flat_map(|axis| axis.settings(project)).collect();
        settings.extend(axis::setting(project, Variable::Levels, None).filter(|_| with_count));
        let place = |name: &String| project.supports.iter().position(|support| support.name == *name);
        settings.sort_by_key(|setting| (setting.support.as_ref().and_then(place), setting.variable));
        settings
    }

    fn are_apart(&self, [upper, lower]: [usize; 2], [above, below]: [u16; 2]) -> bool {
        self.axes[lower].number(below) - self.axes[upper].number(above) >= self.gap - 1e-9
    }

    /// Whether the levels keep their order and their distances.
    pub fn admits(&self, picks: &[u16]) -> bool {
        self.depths.windows(2).all(|at| self.are_apart([at[0], at[1]], [picks[at[0]], picks[at[1]]]))
    }

    /// On how many axes `picks` differ from the project.
    pub fn changes(&self, picks: &[u16]) -> usize {
        let changed = picks.iter().zip(&self.own).filter(|(pick, own)| pick != own).count();
        changed + if self.is_own { 0 } else { self.axes.len() }
    }

    /// `picks`, with one change undone, for each change.
    pub fn reversions(&self, picks: &Picks) -> impl Iterator<Item = Picks> {
        let changed = (0..picks.len()).filter(|at| picks[*at] != self.own[*at]);
        changed.map(|at| moved(picks, at, self.own[at])).filter(|picks| self.admits(picks))
    }

    /// Goes down the levels. For each depth of the lowest, `extend` has made something of all the ways to get there.
    fn descend<T>(&self, first: T, extend: impl Fn(usize, u16, &mut dyn Iterator<Item = &T>) -> T) -> Vec<T> {
        let (mut ways, mut upper) = (vec![first], None);
        for (level, &at) in self.depths.iter().enumerate() {
            let reach = |pick: u16| {
                let fits = |above: u16| upper.is_none_or(|upper| self.are_apart([upper, at], [above, pick]));
                extend(level, pick, &mut (0..).zip(&ways).filter(|(above, _)| fits(*above)).map(|(_, way)| way))
            };
            (ways, upper) = ((0..self.axes[at].values.len() as u16).map(reach).collect(), Some(at));
        }
        ways
    }

    /// How many designs it admits.
    pub fn size(&self) -> f64 {
        let layouts: f64 = self.descend(1.0, |_, _, ways| ways.sum()).into_iter().sum();
        let others = self.axes.iter().filter(|axis| axis.level.is_none());
        others.fold(layouts, |size, axis| size * axis.values.len() as f64)
    }

    /// Every design that it admits.
    pub fn all(&self) -> Vec<Picks> {
        let (mut all, mut upper) = (vec![self.own.clone()], None);
        let others = (0..self.axes.len()).filter(|at| !self.depths.contains(at));
        for (level, at) in self.depths.iter().copied().chain(others).enumerate() {
            let each = |picks| (0..self.axes[at].values.len() as u16).map(move |pick| moved(picks, at, pick));
            let fits = |picks: &Picks| match upper.filter(|_| level < self.depths.len()) {
                Some(upper) => {
                    self.are_apart([upper, at], [picks[upper], picks[at]]) && self.has_room(level, picks[at])
                }
                None => true,
            };
            (all, upper) = (all.iter().flat_map(each).filter(fits).collect(), Some(at));
        }
        all
    }

    /// Whether the levels below this one still fit.
    fn has_room(&self, level: usize, pick: u16) -> bool {
        let next = |above: u16, at: &[usize]| {
            (0..self.axes[at[1]].values.len() as u16).find(|below| self.are_apart([at[0], at[1]], [above, *below]))
        };
        self.depths[level..].windows(2).try_fold(pick, next).is_some()
    }

    /// The design that is most like `other`. Where their numbers of levels differ, its levels are spread evenly.
    pub fn like(&self, other: &Project) -> Picks {
        let theirs = levels::movable(other);
        let counterpart = |at: &usize| {
            let same = other.supports.iter().position(|support| support.name == self.base.supports[*at].name);
            same.or(theirs.last().map(|level| level.support))
        };
        let wanted = |axis: &Axis| axis::read(other, axis.variable, axis.supports.first().and_then(counterpart));
        let mut picks: Picks = self.axes.iter().map(|axis| axis.nearest(wanted(axis).as_ref())).collect();
        let mut depths: Vec<f64> = theirs.iter().map(|level| other.supports[level.support].depth).collect();
        if depths.len() != self.depths.len() {
            let (top, count) = (depths.first().copied().unwrap_or_default(), self.depths.len());
            let span = (usual::floor(other) - top) / count as f64;
            depths = (0..count).map(|level| top + span * level as f64).collect();
        }
        self.place_near(&mut picks, &depths);
        picks
    }

    /// `picks` with the most of all that gives strength.
    pub fn strongest(&self, picks: &Picks) -> Picks {
        use Variable::*;
        let strongest = |(axis, pick): (&Axis, &u16)| match axis.variable {
            Depth | Preload => *pick,
            WallSpacing | SupportSpacing => 0,
            // The very last toe stands at the end of the known ground.
            Toe => axis.nearest(Some(&Literal::Number(2.2 * usual::floor(&self.base) + 3.0))).max(*pick),
            _ => axis.values.len() as u16 - 1,
        };
        self.axes.iter().zip(picks).map(strongest).collect()
    }

    /// Picks the admitted depths that are nearest to those that are `wanted`.
    fn place_near(&self, picks: &mut Picks, wanted: &[f64]) {
        type Way = (f64, Vec<u16>);
        let nearest = |ways: &mut dyn Iterator<Item = &Way>| ways.min_by(|a, b| a.0.total_cmp(&b.0)).cloned();
        let ways = self.descend((0.0, Vec::new()), |level, pick, ways| {
            let (distance, above) = nearest(ways).unwrap_or((f64::INFINITY, Vec::new()));
            let miss = self.axes[self.depths[level]].number(pick) - wanted[level];
            (distance + miss * miss, [above, vec![pick]].concat())
        });
        let (_, layout) = nearest(&mut ways.iter()).unwrap_or_default();
        self.depths.iter().zip(layout).for_each(|(at, pick)| picks[*at] = pick);
    }
}

/// `picks` with another value on one axis.
pub fn moved(picks: &Picks, at: usize, pick: u16) -> Picks {
    let mut picks = picks.clone();
    picks[at] = pick;
    picks
}
