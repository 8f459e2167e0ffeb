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
const ROLLED: [[f64; 5]; 17] = [
    [150.0, 150.0, 7.0, 10.0, 8.0],
    [175.0, 175.0, 7.5, 11.0, 13.0],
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

/// A section's name, its depth, width, web and flange in mm, and its mass, A, Ix, Iy, Zx and Zy.
type Tabled = (&'static str, [f64; 4], [f64; 6]);

const LEASE: [Tabled; 7] = [
    ("H-200-lease", [200.0, 200.0, 8.0, 12.0], [55.0, 51.53, 3660.0, 919.0, 366.0, 92.0]),
    ("H-250-lease", [250.0, 250.0, 9.0, 14.0], [80.0, 78.18, 8850.0, 2860.0, 708.0, 229.0]),
    ("H-300-lease", [300.0, 300.0, 10.0, 15.0], [100.0, 104.8, 17300.0, 5900.0, 1150.0, 394.0]),
    ("H-350-lease", [350.0, 350.0, 12.0, 19.0], [150.0, 154.9, 35000.0, 12500.0, 2000.0, 716.0]),
    ("H-400-lease", [400.0, 400.0, 13.0, 21.0], [200.0, 197.7, 59000.0, 20300.0, 2950.0, 1010.0]),
    ("H-500-lease", [500.0, 500.0, 25.0, 25.0], [300.0, 330.8, 142000.0, 45300.0, 5670.0, 1810.0]),
    ("H-502-lease", [502.0, 475.0, 25.0, 25.0], [300.0, 331.3, 143000.0, 42200.0, 5700.0, 1780.0]),
];

const CHANNELS: [Tabled; 7] = [
    ("C-125x65x6x8", [125.0, 65.0, 6.0, 8.0], [13.4, 17.11, 424.0, 61.8, 67.8, 13.4]),
    ("C-150x75x6.5x10", [150.0, 75.0, 6.5, 10.0], [18.6, 23.71, 861.0, 117.0, 115.0, 22.4]),
    ("C-200x90x8x13.5", [200.0, 90.0, 8.0, 13.5], [30.3, 38.65, 2490.0, 277.0, 249.0, 44.2]),
    ("C-250x90x9x13", [250.0, 90.0, 9.0, 13.0], [34.6, 44.07, 4180.0, 294.0, 334.0, 44.5]),
    ("C-300x90x9x13", [300.0, 90.0, 9.0, 13.0], [38.1, 48.57, 6440.0, 309.0, 429.0, 45.7]),
    ("C-380x100x10.5x16", [380.0, 100.0, 10.5, 16.0], [54.5, 69.39, 14500.0, 535.0, 763.0, 70.5]),
    ("C-380x100x13x20", [380.0, 100.0, 13.0, 20.0], [67.3, 85.71, 17600.0, 655.0, 926.0, 87.8]),
];

/// Mass, A, I and Z per metre of wall.
const SHEETS: [(&str, Shape, Basis, [f64; 4]); 16] = [
    ("SP-II", Shape::USheet, Basis::Documented, [120.0, 153.0, 8740.0, 874.0]),
    ("SP-III", Shape::USheet, Basis::Documented, [150.0, 191.0, 16800.0, 1340.0]),
    ("SP-IV", Shape::USheet, Basis::Documented, [190.0, 242.5, 38600.0, 2270.0]),
    ("SP-VL", Shape::USheet, Basis::Documented, [210.0, 267.6, 63000.0, 3150.0]),
    ("SP-VIL", Shape::USheet, Basis::Documented, [240.0, 306.0, 86000.0, 3820.0]),
    ("SP-IIw", Shape::USheet, Basis::Documented, [103.0, 131.2, 13000.0, 1000.0]),
    ("SP-IIIw", Shape::USheet, Basis::Documented, [136.0, 173.2, 32400.0, 1800.0]),
    ("SP-IVw", Shape::USheet, Basis::Documented, [177.0, 225.5, 56700.0, 2700.0]),
    ("SP-IA", Shape::USheet, Basis::Documented, [88.8, 113.0, 4500.0, 529.0]),
    ("SP-IIA", Shape::USheet, Basis::Documented, [108.0, 137.5, 10600.0, 880.0]),
    ("SP-IIIA", Shape::USheet, Basis::Documented, [146.0, 186.0, 22800.0, 1520.0]),
    ("SP-IVA", Shape::USheet, Basis::Documented, [185.0, 235.1, 41600.0, 2250.0]),
    ("SP-10H", Shape::HatSheet, Basis::Documented, [96.0, 122.2, 10500.0, 902.0]),
    ("SP-25H", Shape::HatSheet, Basis::Documented, [126.0, 160.4, 24400.0, 1610.0]),
    ("SP-45H", Shape::HatSheet, Basis::Unconfirmed, [163.0, 207.8, 45000.0, 2450.0]),
    ("SP-50H", Shape::HatSheet, Basis::Unconfirmed, [186.0, 236.3, 51100.0, 2760.0]),
];

/// Rolled H sections, lease members, sheet piles and channels.
pub fn catalogue() -> &'static [Section] {
    static CATALOGUE: LazyLock<Vec<Section>> = LazyLock::new(|| {
        let rolled = ROLLED.map(|[depth, width, web, flange, radius]| {
            let citation = text!(
                "公称寸法から計算。近畿地整 設計便覧 1-29（JIS G 3192）の値と一致",
                "computed from the nominal dimensions; agrees with the Kinki design manual 1-29 (JIS G 3192)"
            );
            let section = Section::rolled(HDimensions { depth, width, web, flange }, radius);
            Section { basis: Basis::Reproduced, citation, ..section }
        });
        let lease = LEASE.map(|row| {
            let citation = text!(
                "近畿地整 設計便覧 2-23（仮設構造物工指針 p.320）。孔の径と位置により異なるものがある",
                "Kinki design manual 2-23 (road guideline p.320); other holes give other values"
            );
            Section { lease: true, ..tabled(row, citation) }
        });
        let channels = CHANNELS.map(|row| {
            tabled(row, text!("近畿地整 設計便覧 1-27（JIS G 3192）", "Kinki design manual 1-27 (JIS G 3192)"))
        });
        rolled.into_iter().chain(lease).chain(SHEETS.map(sheet)).chain(channels).collect()
    });
    &CATALOGUE
}

impl Section {
    /// A channel has a web and two flanges, and so the shape [`Shape::H`]. Its name tells it apart.
    pub fn is_channel(&self) -> bool {
        self.shape == Shape::H && self.name.starts_with("C-")
    }
}

fn tabled((name, [depth, width, web, flange], properties): Tabled, citation: Text) -> Section {
    let [mass, area, inertia, weak_inertia, modulus, weak_modulus] = properties;
    Section {
        name: name.to_owned(),
        shape: Shape::H,
        mass,
        area,
        inertia,
        modulus,
        weak_inertia: Some(weak_inertia),
        weak_modulus: Some(weak_modulus),
        dimensions: Some(HDimensions { depth, width, web, flange }),
        lease: false,
        basis: Basis::Documented,
        citation,
    }
}

fn sheet((name, shape, basis, [mass, area, inertia, modulus]): (&str, Shape, Basis, [f64; 4])) -> Section {
    let citation = match basis {
        Basis::Documented => {
            text!("近畿地整 設計便覧 1-30（JIS A 5523, 5528）", "Kinki design manual 1-30 (JIS A 5523, 5528)")
        }
        _ => {
            text!("メーカーの断面性能表の値（記憶によるもので、未確認）", "makers' tables, recalled and not confirmed")
        }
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
