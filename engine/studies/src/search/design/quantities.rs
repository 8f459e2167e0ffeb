//! What a design is made of, and what that weighs or costs.

use super::Objective;
use dodome_api::{
    project::{Prices, Project, Support, SupportType, Wall, WallType},
    text,
};
use dodome_sheet::{mistake::Mistake, rules::RuleSet, sections};
use schemars::JsonSchema;
use serde::Serialize;

/// kg of steel in a metre of bar whose area is 1 mm².
const STEEL: f64 = 7.85e-3;

/// For a metre of one wall. A strut or an intermediate pile serves two walls, so each counts half of it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Quantities {
    /// Steel in the wall, kg/m
    pub wall_steel: f64,
    /// Steel in wales, struts, knee braces, tendons, tie rods and their piles, and intermediate piles, kg/m
    pub support_steel: f64,
    /// m³/m
    pub concrete: f64,
    /// Area of a temporary wall, m²/m, which is its length
    pub wall_area: f64,
    /// Length of soldier piles, cores or pipes, m/m
    pub pile_length: f64,
    /// Length of anchors, m/m
    pub anchor_length: f64,
    /// Struts, anchors and tie rods, 1/m
    pub supports: f64,
    /// Those that are preloaded, 1/m
    pub preloads: f64,
}

impl Quantities {
    /// What `project` leaves out weighs nothing.
    pub fn of(project: &Project, rules: &RuleSet) -> Self {
        let mass = |name: Option<&String>| {
            name.and_then(|name| sections::find(name, rules.sections()).ok()).map_or(0.0, |section| section.mass)
        };
        let mut sum = Self::default();
        if let Some(wall) = &project.wall {
            sum.add_wall(wall, mass(wall.section.as_ref()));
        }
        project.supports.iter().for_each(|support| sum.add_support(support, mass));
        let strut = project.supports.iter().find(|support| support.kind == SupportType::Strut);
        if let Some((pile, strut)) = project.intermediate_pile.as_ref().zip(strut) {
            let spans =
                strut.length.zip(strut.vertical_span).map_or(0.0, |(length, span)| (length / span - 1e-9).ceil());
            let piles = (spans - 1.0).max(1.0) * strut.spacing.map_or(0.0, |spacing| 0.5 / spacing);
            sum.support_steel += piles * pile.toe * mass(Some(&pile.section));
        }
        if let Some(wall) = &project.retaining_wall {
            let key = wall.key.as_ref().map_or(0.0, |key| key.width * key.depth);
            sum.concrete += dodome_structures::wall_area(wall) + key;
        }
        sum
    }

    pub fn steel(&self) -> f64 {
        self.wall_steel + self.support_steel
    }

    fn add_wall(&mut self, wall: &Wall, section: f64) {
        let length = wall.toe.map_or(0.0, |toe| toe + wall.stickup);
        let (piles, thickness) = (wall.spacing.map(f64::recip), wall.thickness.unwrap_or_default());
        let pipe = wall.diameter.map_or(0.0, |diameter| std::f64::consts::PI * (diameter - thickness) * thickness);
        let sheet = wall.properties.as_ref().map_or(0.0, |properties| 100.0 * properties.area);
        let bars = wall.reinforcement.as_ref().map_or(0.0, |one_face| 2.0 * 100.0 * one_face.area);
        self.wall_steel = length * ((section + STEEL * pipe) * piles.unwrap_or(1.0) + STEEL * (sheet + bars));
        (self.wall_area, self.pile_length) = (length, length * piles.unwrap_or_default());
        if wall.kind == WallType::Diaphragm {
            self.concrete = length * thickness / 1000.0;
        }
    }

    fn add_support(&mut self, support: &Support, mass: impl Fn(Option<&String>) -> f64) {
        let each = support.spacing.map_or(0.0, f64::recip);
        let mut member = mass(support.section.as_ref()) * support.length.unwrap_or_default() / 2.0;
        if let Some(brace) = &support.knee_brace {
            let length = brace.reach / libm::sin(brace.angle.unwrap_or(45.0).to_radians());
            member += 2.0 * length * mass(brace.section.as_ref().or(support.section.as_ref()));
        }
        if let Some(anchor) = &support.anchor {
            let length = anchor.free_length + anchor.bond_length.unwrap_or_default();
            member += STEEL * anchor.tendon_area.unwrap_or_default() * length;
            self.anchor_length += each * length;
        }
        if let Some(rod) = &support.tie_rod {
            member += STEEL * std::f64::consts::FRAC_PI_4 * rod.diameter * rod.diameter * rod.distance;
            member += mass(Some(&rod.pile)) * rod.pile_toe;
        }
        self.support_steel += each * member + mass(support.wale.as_ref()) * f64::from(support.wale_count.unwrap_or(1));
        let count = if support.kind == SupportType::Strut { each / 2.0 } else { each };
        self.supports += count;
        self.preloads += if support.preload > 0.0 { count } else { 0.0 };
    }
}

/// The objective, with the prices that it needs.
pub(super) struct Scale {
    pub objective: Option<Objective>,
    prices: Prices,
}

impl Scale {
    /// The objective that suits a design which has the materials of `sample`.
    pub fn new(sample: &Quantities, prices: Option<&Prices>) -> Result<Self, Mistake> {
        let Some(prices) = prices else {
            let measured = [
                (Objective::Concrete, sample.concrete),
                (Objective::Steel, sample.wall_steel),
                (Objective::Length, sample.wall_area),
            ];
            let objective = measured.into_iter().find(|(_, amount)| *amount > 0.0).map(|(objective, _)| objective);
            return Ok(Self { objective, prices: Prices::default() });
        };
        let needed = [
            ("steel", prices.steel, sample.wall_steel > 0.0),
            ("steel", prices.steel.or(prices.support_steel), sample.support_steel > 0.0),
            ("concrete", prices.concrete, sample.concrete > 0.0),
            ("wall_area", prices.wall_area, sample.wall_area > 0.0 && sample.wall_steel + sample.concrete == 0.0),
        ];
        if let Some((name, ..)) = needed.iter().find(|(_, price, is_used)| *is_used && price.is_none()) {
            let message = text!("単価 {name} がありません", "the price of {name} is missing");
            let cure = text!("書いてください。費用に数えないなら 0 とします", "State it; 0 leaves it out of the cost");
            return Err(Mistake::new(message, cure).at_key("design.prices"));
        }
        Ok(Self { objective: Some(Objective::Cost), prices: prices.clone() })
    }

    pub fn amount(&self, quantities: &Quantities) -> f64 {
        let prices = &self.prices;
        let priced = [
            (prices.steel, quantities.wall_steel / 1000.0),
            (prices.support_steel.or(prices.steel), quantities.support_steel / 1000.0),
            (prices.concrete, quantities.concrete),
            (prices.wall_area, quantities.wall_area),
            (prices.pile_length, quantities.pile_length),
            (prices.anchor_length, quantities.anchor_length),
            (prices.support, quantities.supports),
            (prices.preload, quantities.preloads),
        ];
        match self.objective {
            Some(Objective::Steel) => quantities.steel(),
            Some(Objective::Concrete) => quantities.concrete,
            Some(Objective::Length) => quantities.wall_area,
            Some(Objective::Cost) => priced.iter().map(|(price, amount)| price.unwrap_or_default() * amount).sum(),
            None => 0.0,
        }
    }

    /// What designs are ordered by: the amount, with a trace of the steel and the length, so that what the objective
    /// does not count is not wasted. Equal designs rank exactly equal.
    pub fn rank(&self, quantities: &Quantities) -> f64 {
        let rest = if self.objective == Some(Objective::Steel) { 0.0 } else { quantities.steel() / 1000.0 };
        let rank = self.amount(quantities) * (1.0 + 1e-6 * (rest + quantities.wall_area)) + 1e-9 * (1.0 + rest);
        // Drops the last bits, in which sums that are taken in different orders differ.
        f64::from_bits((rank.to_bits() + (1 << 15)) >> 16 << 16)
    }
}
