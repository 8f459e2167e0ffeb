//! Where the layers of a slope lie under a surface.

use dodome_mechanics::plane::Polyline;

/// Of each layer. The last has none.
pub struct Bottoms(pub Vec<Option<Polyline>>);

impl Bottoms {
    /// The greatest thickness of a layer under `surface`, and over any `floor`. Not positive where it is absent.
    pub fn thickest(&self, index: usize, surface: &Polyline, floor: Option<&Polyline>) -> f64 {
        const STEPS: u8 = 200;
        /// In m: a step has a height on either side.
        const ASIDE: f64 = 1e-6;
        let (first, last) = (surface.first(), surface.last());
        let corners = self.0.iter().flatten().chain([surface]).chain(floor).flat_map(Polyline::points);
        // A layer may also be thickest where two lines cross.
        let grid = (0..=STEPS).map(|step| first.towards(last, f64::from(step) / f64::from(STEPS)).x);
        let xs = corners.flat_map(|point| [point.x - ASIDE, point.x]).chain(grid);
        let thickness = |x: f64| {
            let top = self.0[..index].iter().flatten().map(|line| line.y_at(x)).fold(surface.y_at(x), f64::min);
            top - self.0[index].iter().chain(floor).map(|line| line.y_at(x)).fold(f64::NEG_INFINITY, f64::max)
        };
        xs.filter(|x| (first.x..=last.x).contains(x)).map(thickness).fold(f64::NEG_INFINITY, f64::max)
    }
}
