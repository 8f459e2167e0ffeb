//! The search for the worst arc.
//!
//! An arc is its two ends on the surface and its bulge. A grid of pairs of ends finds the valleys, and a pattern search
//! descends the best of them. Circles through a toe, under a wall or along a weak layer, which a grid of centres and
//! radii only grazes, are all tried exactly.

use super::chord::Chord;
use super::stations::Stations;
use super::{Arc, Balance, Mass, Method, Section};
use crate::golden;
use crate::plane::Point;
use rayon::prelude::*;

/// What makes an arc the worst.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Goal {
    LeastSafety,
    /// The greatest force that must be added to reach this safety factor.
    GreatestRestraint(f64),
}

/// Where to look, and how closely.
#[derive(Debug, Clone, PartialEq)]
pub struct Search {
    pub method: Method,
    pub goal: Goal,
    pub slices: usize,
    /// The range of x for an arc's left end. The surface's own ends limit it too.
    pub left: (f64, f64),
    pub right: (f64, f64),
    /// No arc goes under this level.
    pub floor: Option<f64>,
    /// Every arc sags at least this far from its chord.
    pub least_sag: f64,
    /// Every arc passes under all of these.
    pub under: Vec<Point>,
    /// How many places are tried for each end; the number of trials grows with its square.
    pub density: usize,
}

/// A limit of the search on which the worst arc lies: a worse one may lie beyond.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Left,
    Right,
    Floor,
    /// The shallowest or smallest arc that is tried.
    Shallow,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Found {
    pub arc: Arc,
    pub balance: Balance,
    pub edges: Vec<Edge>,
    /// How many arcs were tried.
    pub tried: usize,
    /// For each place of the left and of the right end, the worst arc of the grid that ends there, and its score.
    pub grid: Vec<(Arc, f64)>,
}

/// Flatter arcs are planes for every purpose.
const FLATTEST: f64 = 0.005;

impl Search {
    /// The least safety factor anywhere in the section.
    pub fn new(method: Method) -> Self {
        let anywhere = (f64::NEG_INFINITY, f64::INFINITY);
        Self {
            method,
            goal: Goal::LeastSafety,
            slices: 50,
            left: anywhere,
            right: anywhere,
            floor: None,
            least_sag: 0.0,
            under: Vec::new(),
            density: 40,
        }
    }

    /// Runs on all cores, with the same answer on any number. `None` if no arc within the limits is driven to slide.
    pub fn run(&self, section: &Section) -> Option<Found> {
        let space = Space::new(self, section)?;
        let [lefts, rights] = space.ranges.map(|range| space.stations.spread(range, self.density));
        let rows: Vec<(Vec<Trial>, usize)> = (lefts.par_iter())
            .map(|&left| {
                let mut walker = Walker::new(&space);
                (rights.iter().map(|&right| walker.best_between([left, right], 3)).collect(), walker.tried)
            })
            .collect();
        let (grid, tried): (Vec<Vec<Trial>>, Vec<usize>) = rows.into_iter().unzip();

        let spacing = space.ranges.map(|(from, to)| (to - from) / self.density as f64);
        let descents: Vec<(Trial, usize)> = (starts(&grid, self.density / 4).into_par_iter())
            .map(|start| {
                let mut walker = Walker::new(&space);
                (walker.descend(start, spacing[0].max(spacing[1])), walker.tried)
            })
            .collect();
        let best = least(descents.iter().map(|(trial, _)| trial))?;
        let arc = space.arc(best);
        let mut mass = Mass::default();
        section.cut(&arc, self.slices, &mut mass);

        let by_left = grid.iter().filter_map(|row| least(row.iter()));
        let by_right = (0..rights.len()).filter_map(|column| least(grid.iter().map(|row| &row[column])));
        Some(Found {
            arc,
            balance: mass.balance(self.method)?,
            edges: space.edges(best),
            tried: tried.into_iter().chain(descents.iter().map(|(_, tried)| *tried)).sum(),
            grid: by_left.chain(by_right).map(|trial| (space.arc(trial), trial.score)).collect(),
        })
    }
}

#[derive(Debug, Clone, Copy)]
struct Trial {
    ends: [f64; 2],
    bulge: f64,
    /// Less is worse for the slope; infinite where there is no arc.
    score: f64,
}

fn least<'a>(trials: impl Iterator<Item = &'a Trial>) -> Option<&'a Trial> {
    trials.filter(|trial| trial.score.is_finite()).min_by(|a, b| a.score.total_cmp(&b.score))
}

/// Where to descend from: the `count` lowest trials that no neighbour beats, and half as many of the lowest others,
/// since two valleys may lie within one step of the grid.
fn starts(grid: &[Vec<Trial>], count: usize) -> Vec<Trial> {
    let around = |index: usize, length: usize| index.saturating_sub(1)..(index + 2).min(length);
    let (mut valleys, mut others) = (Vec::new(), Vec::new());
    for (i, row) in grid.iter().enumerate() {
        for (j, trial) in row.iter().enumerate().filter(|(_, trial)| trial.score.is_finite()) {
            let mut neighbours = grid[around(i, grid.len())].iter().flat_map(|row| &row[around(j, row.len())]);
            let lowest = neighbours.all(|other| other.score >= trial.score);
            if lowest { &mut valleys } else { &mut others }.push(*trial);
        }
    }
    let lowest = |mut trials: Vec<Trial>, count: usize| {
        trials.sort_by(|a, b| a.score.total_cmp(&b.score));
        trials.into_iter().take(count)
    };
    lowest(valleys, count.max(1)).chain(lowest(others, count / 2)).collect()
}

/// The arcs that a search allows.
struct Space<'a> {
    search: &'a Search,
    section: &'a Section,
    stations: Stations<'a>,
    /// The stations that the left and the right end may take.
    ranges: [(f64, f64); 2],
    least_chord: f64,
}

impl<'a> Space<'a> {
    fn new(search: &'a Search, section: &'a Section) -> Option<Self> {
        let stations = Stations::new(&section.slope);
        let left_end = search.under.iter().fold(search.left.1, |x, point| x.min(point.x));
        let right_start = search.under.iter().fold(search.right.0, |x, point| x.max(point.x));
        if section.zones.is_empty() || left_end < search.left.0 || right_start > search.right.1 {
            return None;
        }
        let ranges = [stations.range(search.left.0, left_end), stations.range(right_start, search.right.1)];
        let (lowest, highest) = section.slope.surface.y_range();
        let least_chord = (0.05 * (highest - lowest)).max(0.2);
        Some(Self { search, section, stations, ranges, least_chord })
    }

    fn chord(&self, ends: [f64; 2]) -> Chord {
        Chord::new(self.stations.point(ends[0]), self.stations.point(ends[1]))
    }

    fn arc(&self, trial: &Trial) -> Arc {
        self.chord(trial.ends).arc(trial.bulge)
    }

    fn shallowest(&self, chord: &Chord) -> f64 {
        FLATTEST.max(self.search.least_sag / chord.half)
    }

    fn on_floor(&self, chord: &Chord) -> f64 {
        self.search.floor.map_or(f64::INFINITY, |floor| chord.over(floor))
    }

    /// The chord between two stations, and the least and greatest bulge allowed on it.
    fn bulges(&self, ends: [f64; 2]) -> Option<(Chord, f64, f64)> {
        let chord = self.chord(ends);
        let sunk = |&end: &f64| self.search.floor.is_some_and(|floor| self.stations.point(end).y < floor);
        if ends[0] >= ends[1] || 2.0 * chord.half < self.least_chord || ends.iter().any(sunk) {
            return None;
        }
        let covered = self.stations.corners(ends[0], ends[1]).iter().chain(&self.search.under);
        let low = covered.fold(self.shallowest(&chord), |low, &point| low.max(chord.through(point)));
        let high = chord.deepest().min(self.on_floor(&chord));
        (low <= high).then_some((chord, low, high))
    }

    fn edges(&self, trial: &Trial) -> Vec<Edge> {
        let chord = self.chord(trial.ends);
        let at_limit = |station: f64, (from, to): (f64, f64)| {
            let (from, to) = self.stations.range(from, to);
            from < to && (station - from).min(to - station) < 2e-3 * chord.half
        };
        let shallow = trial.bulge < 1.01 * self.shallowest(&chord) || 2.0 * chord.half < 1.05 * self.least_chord;
        let edges = [
            (Edge::Left, !shallow && at_limit(trial.ends[0], self.search.left)),
            (Edge::Right, !shallow && at_limit(trial.ends[1], self.search.right)),
            (Edge::Floor, trial.bulge > 0.999 * self.on_floor(&chord)),
            (Edge::Shallow, shallow),
        ];
        edges.into_iter().filter_map(|(edge, reached)| reached.then_some(edge)).collect()
    }
}

/// One thread's share of a search.
struct Walker<'a> {
    space: &'a Space<'a>,
    mass: Mass,
    bulges: Vec<f64>,
    tried: usize,
}

impl<'a> Walker<'a> {
    fn new(space: &'a Space<'a>) -> Self {
        Self { space, mass: Mass::default(), bulges: Vec::new(), tried: 0 }
    }

    fn score(&mut self, arc: &Arc) -> f64 {
        let search = self.space.search;
        self.tried += 1;
        self.space.section.cut(arc, search.slices, &mut self.mass);
        self.mass.balance(search.method).map_or(f64::INFINITY, |balance| match search.goal {
            Goal::LeastSafety => balance.safety(),
            Goal::GreatestRestraint(planned) => balance.resisting.total() - planned * balance.driving,
        })
    }

    /// The worst arc between two ends: of evenly spaced ones and those that touch a layer's bottom, then narrowed down.
    fn best_between(&mut self, ends: [f64; 2], narrowings: usize) -> Trial {
        let mut best = Trial { ends, bulge: f64::NAN, score: f64::INFINITY };
        let Some((chord, low, high)) = self.space.bulges(ends) else { return best };
        let mut bulges = std::mem::take(&mut self.bulges);
        let steps = (self.space.search.density / 5).max(2);
        let bottoms = self.space.section.slope.layers.iter().flat_map(|layer| &layer.bottom);
        bulges.clear();
        bulges.extend((0..=steps).map(|step| low + (high - low) * step as f64 / steps as f64));
        bulges.extend(bottoms.map(|bottom| chord.touching(bottom)).filter(|&bulge| low < bulge && bulge < high));
        bulges.sort_by(f64::total_cmp);

        let mut bracket = None;
        for (index, &bulge) in bulges.iter().enumerate() {
            let score = self.score(&chord.arc(bulge));
            if score < best.score {
                best = Trial { ends, bulge, score };
                bracket = Some((bulges[index.saturating_sub(1)], bulges[(index + 1).min(bulges.len() - 1)]));
            }
        }
        if let Some((low, high)) = bracket {
            let (bulge, score) = golden::least(low, high, narrowings, |bulge| self.score(&chord.arc(bulge)));
            if score < best.score {
                best = Trial { ends, bulge, score };
            }
        }
        self.bulges = bulges;
        best
    }

    /// Moves the ends while that helps, with ever shorter steps.
    ///
    /// Besides each end alone, it tries directions that turn from one round to the next, so as not to stall on an
    /// oblique crease or limit.
    fn descend(&mut self, start: Trial, spacing: f64) -> Trial {
        const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;
        const NARROWINGS: usize = 9;
        let mut best = self.best_between(start.ends, NARROWINGS);
        let span = start.ends[1] - start.ends[0];
        let mut step = spacing.min(span / 4.0);
        for round in 0..150 {
            let (sin, cos) = libm::sincos(std::f64::consts::FRAC_PI_4 + GOLDEN_ANGLE * f64::from(round));
            let from = best;
            for (left, right) in [(1.0, 0.0), (0.0, 1.0), (cos, sin), (-sin, cos)] {
                for sign in [step, -step] {
                    let mut reach = sign;
                    while let Some(better) = self.moved(&best, [reach * left, reach * right], NARROWINGS) {
                        (best, reach) = (better, 2.0 * reach);
                    }
                    if reach != sign {
                        break;
                    }
                }
            }
            if from.score - best.score <= 1e-5 * best.score.abs() {
                step /= 2.0;
            }
            if step < 2e-4 * (best.ends[1] - best.ends[0]) {
                break;
            }
        }
        if best.score <= start.score { best } else { start }
    }

    /// The worst arc with the ends shifted, if it is worse than `from`.
    fn moved(&mut self, from: &Trial, shift: [f64; 2], narrowings: usize) -> Option<Trial> {
        let ends = [0, 1].map(|i| (from.ends[i] + shift[i]).clamp(self.space.ranges[i].0, self.space.ranges[i].1));
        (ends != from.ends).then(|| self.best_between(ends, narrowings)).filter(|trial| trial.score < from.score)
    }
}
