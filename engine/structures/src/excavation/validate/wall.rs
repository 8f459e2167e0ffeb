//! The keys that each type of wall needs and may use.

use crate::objections::Objections;
use dodome_api::{
    Choice,
    project::{Steel, Wall, WallType},
    text,
};

/// The grades of H sections and pipes.
pub const ROLLED: &[Steel] = &[Steel::Ss400, Steel::Sm490];

pub fn check(path: &str, wall: &Wall, found: &mut Objections) {
    let (needs, may, grades): (&[&str], &[&str], &[Steel]) = match wall.kind {
        WallType::SoldierPile => (&["section", "spacing"], &["steel", "lagging_thickness", "timber"], ROLLED),
        WallType::SheetPile => (&["section"], &["steel", "head_tied"], &[Steel::Sy295, Steel::Sy390]),
        WallType::LightSheetPile => (&["properties"], &["steel", "edge_joints"], &[Steel::Ss400]),
        WallType::PipeSheetPile => (&["diameter", "thickness", "spacing"], &["steel"], ROLLED),
        WallType::SoilCement => (&["section", "spacing"], &["steel", "soil_cement"], ROLLED),
        WallType::Diaphragm => (&["thickness", "concrete"], &["reinforcement"], &[]),
        _ => (&["ei"], &["properties", "allowable_stress"], &[]),
    };
    let stated = [
        ("section", wall.section.is_some()),
        ("steel", wall.steel.is_some()),
        ("spacing", wall.spacing.is_some()),
        ("head_tied", wall.head_tied),
        ("lagging_thickness", wall.lagging_thickness.is_some()),
        ("timber", wall.timber.is_some()),
        ("edge_joints", wall.edge_joints),
        ("properties", wall.properties.is_some()),
        ("diameter", wall.diameter.is_some()),
        ("thickness", wall.thickness.is_some()),
        ("concrete", wall.concrete.is_some()),
        ("reinforcement", wall.reinforcement.is_some()),
        ("soil_cement", wall.soil_cement.is_some()),
        ("ei", wall.ei.is_some()),
        ("allowable_stress", wall.allowable_stress.is_some()),
    ];
    let kind = wall.kind.title();
    found.keys(path, &kind, &stated, needs, may);
    if let Some(steel) = wall.steel.filter(|_| !grades.is_empty()) {
        check_steel(path, steel, grades, found);
    }
    let inertia = wall.properties.as_ref().map(|properties| [("inertia", properties.inertia.is_some())]);
    match (wall.kind, inertia) {
        (WallType::LightSheetPile, Some(inertia)) => {
            found.keys(&format!("{path}.properties"), &kind, &inertia, &["inertia"], &[])
        }
        (WallType::Custom, Some(inertia)) => found.keys(&format!("{path}.properties"), &kind, &inertia, &[], &[]),
        (WallType::PipeSheetPile, _) => {
            found.at_most(path, ("thickness", wall.thickness), ("diameter / 2", wall.diameter.map(|d| d / 2.0)));
            let spacing = wall.spacing.map(|spacing| (spacing * 1000.0).round());
            found.at_most(path, ("diameter", wall.diameter), ("spacing × 1000", spacing));
        }
        (WallType::Diaphragm, _) => {
            let (cover, half) = (wall.reinforcement.as_ref().map(|bars| bars.cover), wall.thickness.map(|t| t / 2.0));
            found.at_most(&format!("{path}.reinforcement"), ("cover", cover), ("thickness / 2", half));
        }
        _ => {}
    }
    if let Some(columns) = &wall.soil_cement {
        let (pitch, diameter) = (("pitch", Some(columns.pitch)), ("diameter", Some(columns.diameter)));
        found.at_most(&format!("{path}.soil_cement"), pitch, diameter);
    }
}

/// Refuses a grade that the member in the table at `path` is not made in.
pub fn check_steel(path: &str, steel: Steel, grades: &[Steel], found: &mut Objections) {
    if !grades.contains(&steel) {
        let grades: Vec<&str> = grades.iter().map(|grade| grade.id()).collect();
        found.add(
            format!("{path}.steel"),
            text!("{} はこの部材の鋼種ではありません", "this member is not made in {}", steel.id()),
            text!("{} から選んでください", "Choose from {}", grades.join(", ")),
        );
    }
}
