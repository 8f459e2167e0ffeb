//! The catalogue of steel sections.

mod name;
mod rolled;
#[cfg(test)]
mod tests;

pub use name::find;

use dodome_api::{Basis, Text, text};
use serde::Serialize;
use std::sync::LazyLock;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Shape {
    H,
    USheet,
    HatSheet,
}

/// The properties of one member, or of one metre of sheet pile wall.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Section {
    pub name: String,
    pub shape: Shape,
    /// kg/m, or kg/m² of wall.
    pub mass: f64,
    /// cm².
    pub area: f64,
    /// About the strong axis, cm⁴.
    pub inertia: f64,
    /// About the strong axis, cm³.
    pub modulus: f64,
    pub weak_inertia: Option<f64>,
    pub weak_modulus: Option<f64>,
    pub dimensions: Option<HDimensions>,
    /// Whether it is a lease member, whose properties allow for its bolt holes.
    pub lease: bool,
    pub basis: Basis,
    pub citation: Text,
}

/// In mm. `web` and `flange` are thicknesses.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct HDimensions {
    pub depth: f64,
    pub width: f64,
    pub web: f64,
    pub flange: f64,
}

/// Depth, width, web, flange and root radius in mm.
const ROLLED: [[f64; 5]; 16] = [
    [150.0, 150.0, 7.0, 10.0, 8.0],
    [200.0, 200.0, 8.0, 12.0, 13.0],
    [250.0, 250.0, 9.0, 14.0, 13.0],
    [300.0, 300.0, 10.0, 15.0, 13.0],
    [350.0, 350.0, 12.0, 19.0, 13.0],
    [400.0, 400.0, 13.0, 21.0, 22.0],
    [414.0, 405.0, 18.0, 28.0, 22.0],
    [294.0, 200.0, 8.0, 12.0, 13.0],
    [340.0, 250.0, 9.0, 14.0, 13.0],
    [390.0, 300.0, 10.0, 16.0, 13.0],
    [440.0, 300.0, 11.0, 18.0, 13.0],
    [488.0, 300.0, 11.0, 18.0, 13.0],
    [588.0, 300.0, 12.0, 20.0, 13.0],
    [400.0, 200.0, 8.0, 13.0, 13.0],
    [450.0, 200.0, 9.0, 14.0, 13.0],
    [500.0, 200.0, 10.0, 16.0, 13.0],
];

/// Size, web and flange in mm; then mass, A, Ix, Iy, Zx and Zy.
const LEASE: [[f64; 9]; 5] = [
    [200.0, 8.0, 12.0, 55.0, 51.53, 3660.0, 919.0, 366.0, 91.9],
    [250.0, 9.0, 14.0, 80.0, 78.18, 8850.0, 2860.0, 708.0, 229.0],
    [300.0, 10.0, 15.0, 100.0, 104.8, 17300.0, 5900.0, 1150.0, 394.0],
    [350.0, 12.0, 19.0, 150.0, 154.9, 35000.0, 12500.0, 2000.0, 716.0],
    [400.0, 13.0, 21.0, 200.0, 197.7, 59000.0, 21200.0, 2950.0, 1060.0],
];

/// Mass, A, I and Z per metre of wall.
const SHEETS: [(&str, Shape, Basis, [f64; 4]); 12] = [
    ("SP-II", Shape::USheet, Basis::Documented, [120.0, 153.0, 8740.0, 874.0]),
    ("SP-III", Shape::USheet, Basis::Documented, [150.0, 191.0, 16800.0, 1340.0]),
    ("SP-IV", Shape::USheet, Basis::Documented, [190.0, 242.5, 38600.0, 2270.0]),
    ("SP-VL", Shape::USheet, Basis::Documented, [210.0, 267.6, 63000.0, 3150.0]),
    ("SP-VIL", Shape::USheet, Basis::Unconfirmed, [240.0, 306.0, 86000.0, 3820.0]),
    ("SP-IIw", Shape::USheet, Basis::Documented, [103.0, 131.2, 13000.0, 1000.0]),
    ("SP-IIIw", Shape::USheet, Basis::Documented, [136.0, 173.2, 32400.0, 1800.0]),
    ("SP-IVw", Shape::USheet, Basis::Documented, [177.0, 225.5, 56700.0, 2700.0]),
    ("SP-10H", Shape::HatSheet, Basis::Unconfirmed, [96.0, 122.2, 10500.0, 902.0]),
    ("SP-25H", Shape::HatSheet, Basis::Unconfirmed, [126.0, 160.4, 24400.0, 1610.0]),
    ("SP-45H", Shape::HatSheet, Basis::Unconfirmed, [163.0, 207.8, 45000.0, 2450.0]),
    ("SP-50H", Shape::HatSheet, Basis::Unconfirmed, [186.0, 236.3, 51100.0, 2760.0]),
];

/// Rolled H sections, lease members and sheet piles.
pub fn catalogue() -> &'static [Section] {
    static CATALOGUE: LazyLock<Vec<Section>> = LazyLock::new(|| {
        let rolled = ROLLED.map(|[depth, width, web, flange, radius]| {
            Section::rolled(HDimensions { depth, width, web, flange }, radius)
        });
        let rolled = rolled.map(|section| if section.name == PRINTED { printed(section) } else { section });
        rolled.into_iter().chain(LEASE.map(lease)).chain(SHEETS.map(sheet)).collect()
    });
    &CATALOGUE
}

/// The section whose computed properties a published calculation confirms.
const PRINTED: &str = "H-300x300x10x15";

fn printed(section: Section) -> Section {
    let citation = text!(
        "公称寸法から計算。KTS 土留慣用計算 Ver. 8 の出力例 (2016) の値と一致",
        "computed from the nominal dimensions; agrees with the KTS 土留慣用計算 Ver. 8 sample printout (2016)"
    );
    Section { basis: Basis::Reproduced, citation, ..section }
}

fn recalled() -> Text {
    text!("メーカーの断面性能表の値（記憶によるもので、未確認）", "makers' tables, recalled and not confirmed")
}

fn lease([size, web, flange, mass, area, inertia, weak_inertia, modulus, weak_modulus]: [f64; 9]) -> Section {
    Section {
        name: format!("H-{size}-lease"),
        shape: Shape::H,
        mass,
        area,
        inertia,
        modulus,
        weak_inertia: Some(weak_inertia),
        weak_modulus: Some(weak_modulus),
        dimensions: Some(HDimensions { depth: size, width: size, web, flange }),
        lease: true,
        basis: Basis::Unconfirmed,
        citation: recalled(),
    }
}

fn sheet((name, shape, basis, [mass, area, inertia, modulus]): (&str, Shape, Basis, [f64; 4])) -> Section {
    let citation = match basis {
        Basis::Documented => text!("東京製鐵の鋼矢板断面性能表", "Tokyo Steel's table of sheet piles"),
        _ => recalled(),
    };
    let (weak_inertia, weak_modulus, dimensions, lease) = (None, None, None, false);
    Section {
        name: name.to_owned(),
        shape,
        mass,
        area,
        inertia,
        modulus,
        weak_inertia,
        weak_modulus,
        dimensions,
        lease,
        basis,
        citation,
    }
}
