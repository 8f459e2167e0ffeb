//! Slip circles by the method of slices. A slope may face either way; angles are in degrees.
//!
//! A [`Slope`] is prepared once as a [`Section`], which then cuts any [`Arc`] into [`Slice`]s without searching or
//! allocating. A [`Method`] sums the slices to a [`Balance`], and a [`Search`] finds the worst arc.

mod arc;
mod balance;
mod chord;
mod search;
mod section;
mod slices;
mod stations;
#[cfg(test)]
mod tests;

pub use arc::{Arc, Circle, CircleError};
pub use balance::{Balance, Forces, Method};
pub use search::{Edge, Found, Goal, Search};
pub use section::Section;
pub use slices::{Mass, Slice};

use crate::plane::{Polygon, Polyline, Strip};

/// The ground and what acts on it.
#[derive(Debug, Clone, PartialEq)]
pub struct Slope {
    /// The soil's surface. Arcs begin and end on it, between its ends.
    pub surface: Polyline,
    /// From the top down. A point belongs to the first layer whose bottom is under it, or else to the last.
    pub layers: Vec<Layer>,
    /// The water table. Where it is above the surface, water stands on the ground.
    pub water: Option<Polyline>,
    pub gamma_water: f64,
    /// Loads on the surface. An earthquake does not shake them.
    pub loads: Vec<Strip>,
    /// Structures, which replace the soil, water or air in their place.
    pub bodies: Vec<Body>,
    /// The horizontal seismic coefficient, acting the way the mass slides.
    pub kh: f64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Layer {
    pub bottom: Option<Polyline>,
    pub gamma: f64,
    /// The unit weight under the water table.
    pub gamma_sat: f64,
    pub phi: f64,
    /// The cohesion at y = 0.
    pub cohesion: f64,
    /// What the cohesion gains with each metre down.
    pub cohesion_gain: f64,
    /// The level that its own pore water rises to, in place of the water table.
    pub head: Option<Polyline>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Body {
    pub outline: Polygon,
    pub gamma: f64,
}

impl Layer {
    /// A uniform layer without a bottom.
    pub fn new(gamma: f64, phi: f64, cohesion: f64) -> Self {
        Self { bottom: None, gamma, gamma_sat: gamma, phi, cohesion, cohesion_gain: 0.0, head: None }
    }
}

impl Slope {
    /// Dry, unloaded ground at rest.
    pub fn new(surface: Polyline, layers: Vec<Layer>) -> Self {
        Self { surface, layers, water: None, gamma_water: 0.0, loads: Vec::new(), bodies: Vec::new(), kh: 0.0 }
    }
}
