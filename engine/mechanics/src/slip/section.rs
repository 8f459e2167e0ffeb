//! A slope cut into vertical zones within which no two boundaries cross.
//!
//! Within a zone each boundary is straight, so the weight over any point of a band is linear in x and y. A slice then
//! costs the same few multiplications however many layers lie over it.

use super::Slope;
use crate::plane::{Line, Point, Polyline};

/// A slope prepared for cutting into slices.
#[derive(Debug, Clone)]
pub struct Section {
    pub(super) slope: Slope,
    pub(super) zones: Vec<Zone>,
}

#[derive(Debug, Clone)]
pub(super) struct Zone {
    pub from: f64,
    pub to: f64,
    /// From the top down: the first is open air, the last has no bottom.
    pub bands: Vec<Band>,
}

/// A function of the distance into the zone and of y.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Linear {
    constant: f64,
    per_run: f64,
    per_y: f64,
}

/// One material between two boundaries.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Band {
    /// The height above the band's top, and above its bottom.
    pub over_top: Linear,
    pub over_bottom: Linear,
    /// The total vertical stress.
    pub stress: Linear,
    /// The part of that stress which an earthquake shakes.
    pub shaken: Linear,
    /// The moment of the shaken weight about y = 0 is this polynomial in the run, plus `shaken.per_y` · y²/2.
    pub shaken_moment: [f64; 3],
    pub pore_pressure: Linear,
    pub cohesion: Linear,
    pub tan_phi: f64,
    pub layer: usize,
}

impl Linear {
    #[inline]
    pub fn at(&self, run: f64, y: f64) -> f64 {
        self.constant + self.per_run * run + self.per_y * y
    }

    /// `factor` times the depth under `line`, in a zone that begins at `from`.
    fn under(line: &Line, from: f64, factor: f64) -> Self {
        Self { constant: factor * line.y_at(from), per_run: factor * line.slope, per_y: -factor }
    }

    fn constant(constant: f64) -> Self {
        Self { constant, ..Self::default() }
    }

    fn plus(self, other: Linear) -> Self {
        Self {
            constant: self.constant + other.constant,
            per_run: self.per_run + other.per_run,
            per_y: self.per_y + other.per_y,
        }
    }
}

impl Band {
    #[inline]
    pub fn shaken_moment_at(&self, run: f64, y: f64) -> f64 {
        let [constant, linear, square] = self.shaken_moment;
        constant + run * (linear + run * square) + 0.5 * self.shaken.per_y * y * y
    }
}

/// Boundaries nearer than this are one.
const TOUCHING: f64 = 1e-9;

impl Section {
    pub fn new(slope: Slope) -> Self {
        let (from, to) = (slope.surface.first().x, slope.surface.last().x);
        let corners =
            lines(&slope).flat_map(|line| line.points()).chain(slope.bodies.iter().flat_map(|body| &body.outline.0));
        let load_edges = slope.loads.iter().flat_map(|load| [load.from, load.to]);
        let vertices = edges_within(from, to, corners.map(|point| point.x).chain(load_edges));

        let mut zones = Vec::new();
        for pair in vertices.windows(2) {
            let lines = boundaries(&slope, pair[0].midpoint(pair[1]));
            let crossings = lines.iter().enumerate().flat_map(|(i, a)| lines[..i].iter().map(move |b| a.meets(b)));
            let edges = edges_within(pair[0], pair[1], crossings);
            zones.extend(edges.windows(2).map(|edges| Zone::new(&slope, edges[0], edges[1], lines.clone())));
        }
        Self { slope, zones }
    }

    pub fn slope(&self) -> &Slope {
        &self.slope
    }
}

fn edges_within(from: f64, to: f64, marks: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut edges: Vec<f64> = marks.filter(|&x| from + TOUCHING < x && x < to - TOUCHING).chain([from, to]).collect();
    edges.sort_by(f64::total_cmp);
    edges.dedup_by(|a, b| *a - *b < TOUCHING);
    edges
}

fn lines(slope: &Slope) -> impl Iterator<Item = &Polyline> {
    let of_layers = slope.layers.iter().flat_map(|layer| layer.bottom.iter().chain(&layer.head));
    [&slope.surface].into_iter().chain(&slope.water).chain(of_layers)
}

/// The line that the pore pressure of a layer is measured from.
fn head(slope: &Slope, layer: Option<usize>) -> Option<&Polyline> {
    layer.and_then(|index| slope.layers[index].head.as_ref()).or(slope.water.as_ref())
}

fn boundaries(slope: &Slope, x: f64) -> Vec<Line> {
    lines(slope)
        .map(|line| line.line_at(x))
        .chain(slope.bodies.iter().flat_map(|body| body.outline.lines_at(x)))
        .collect()
}

/// What fills a band.
#[derive(Clone, Copy, Default, PartialEq)]
struct Material {
    gamma: f64,
    shaken_gamma: f64,
    has_pore_pressure: bool,
    /// The layer whose strength a slip surface meets here.
    layer: Option<usize>,
}

impl Material {
    fn at(slope: &Slope, point: Point) -> Self {
        let submerged = slope.water.as_ref().is_some_and(|water| point.y < water.y_at(point.x));
        let layer = (point.y < slope.surface.y_at(point.x) && !slope.layers.is_empty()).then(|| {
            let holds =
                |layer: &super::Layer| layer.bottom.as_ref().is_none_or(|bottom| bottom.y_at(point.x) < point.y);
            slope.layers.iter().position(holds).unwrap_or(slope.layers.len() - 1)
        });
        let body = slope.bodies.iter().find(|body| body.outline.contains(point));
        let soil = layer.map(|index| &slope.layers[index]).map(|l| if submerged { l.gamma_sat } else { l.gamma });
        let solid = body.map(|body| body.gamma).or(soil);
        let gamma = solid.unwrap_or(if submerged { slope.gamma_water } else { 0.0 });
        let has_pore_pressure = head(slope, layer).is_some_and(|head| point.y < head.y_at(point.x));
        Self { gamma, shaken_gamma: solid.unwrap_or(0.0), has_pore_pressure, layer }
    }
}

impl Zone {
    fn new(slope: &Slope, from: f64, to: f64, mut lines: Vec<Line>) -> Self {
        let x = from.midpoint(to);
        lines.sort_by(|a, b| b.y_at(x).total_cmp(&a.y_at(x)));
        lines.dedup_by(|lower, upper| upper.y_at(x) - lower.y_at(x) < TOUCHING);
        let load = slope.loads.iter().filter(|load| load.from < x && x < load.to).map(|load| load.pressure).sum();

        let (never_above, never_below) = (Linear::constant(-1.0), Linear::constant(1.0));
        let mut band =
            Band { over_top: never_above, over_bottom: never_below, stress: Linear::constant(load), ..Band::default() };
        let (mut bands, mut above) = (Vec::new(), Material::default());
        for (index, top) in lines.iter().enumerate() {
            let bottom = lines.get(index + 1).map_or(top.y_at(x) - 1.0, |line| line.y_at(x));
            let material = Material::at(slope, Point::new(x, top.y_at(x).midpoint(bottom)));
            if material == above {
                continue;
            }
            band.over_top = Linear::under(top, from, -1.0);
            let over_top = bands.last().map_or(never_above, |upper: &Band| upper.over_bottom);
            bands.push(Band { over_top, over_bottom: band.over_top, ..band });

            let step = material.shaken_gamma - above.shaken_gamma;
            let (y, rise) = (top.y_at(from), top.slope);
            band.stress = band.stress.plus(Linear::under(top, from, material.gamma - above.gamma));
            band.shaken = band.shaken.plus(Linear::under(top, from, step));
            for (sum, term) in band.shaken_moment.iter_mut().zip([y * y / 2.0, y * rise, rise * rise / 2.0]) {
                *sum += step * term;
            }
            let water = head(slope, material.layer).filter(|_| material.has_pore_pressure);
            band.pore_pressure =
                water.map_or_else(Linear::default, |w| Linear::under(&w.line_at(x), from, slope.gamma_water));
            (band.cohesion, band.tan_phi) = material.layer.map_or_else(Default::default, |index| {
                let layer = &slope.layers[index];
                let cohesion = Linear { constant: layer.cohesion, per_run: 0.0, per_y: -layer.cohesion_gain };
                (cohesion, libm::tan(layer.phi.to_radians()))
            });
            band.layer = material.layer.unwrap_or(band.layer);
            above = material;
        }
        bands.push(band);
        Self { from, to, bands }
    }
}
