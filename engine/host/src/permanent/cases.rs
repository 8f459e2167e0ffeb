//! The load cases of a project: those that it writes, and those that must be checked as well.

use super::shape::{Shape, Terrain};
use dodome_api::{
    Choice, Text,
    project::{CaseKind, LoadCase, Project, ThrustMethod},
    text,
};

#[derive(Clone)]
pub struct Case<'p> {
    pub name: String,
    pub title: Text,
    pub kind: CaseKind,
    pub method: ThrustMethod,
    /// Its index in the project, and what it says there.
    pub written: Option<(usize, &'p LoadCase)>,
    /// Whether loads that stand over the heel bear on it.
    pub loads_heel: bool,
    /// Whether it is another case, checked a second way.
    pub is_twin: bool,
}

impl<'p> Case<'p> {
    pub fn loads(&self) -> Option<&'p LoadCase> {
        self.written.map(|(_, case)| case)
    }

    pub fn surcharge(&self) -> f64 {
        self.loads().map_or(0.0, |case| case.surcharge)
    }

    /// Water in front stands in the fill too, unless the case says otherwise.
    pub fn water_behind(&self) -> f64 {
        self.loads().and_then(|case| case.water_behind.or(case.water_front)).unwrap_or(0.0)
    }

    pub fn water_front(&self) -> f64 {
        self.loads().and_then(|case| case.water_front).unwrap_or(0.0)
    }

    fn twin(&self, suffix: &str, how: Text) -> Self {
        let name = format!("{}-{suffix}", self.name);
        Self { name, title: self.title.join("", &how), is_twin: true, ..self.clone() }
    }
}

pub fn kind_of(case: &LoadCase) -> CaseKind {
    let shaken = case.seismic.is_some_and(|coefficient| coefficient > 0.0);
    case.kind.unwrap_or(if shaken { CaseKind::Seismic } else { CaseKind::Normal })
}

pub fn of(project: &Project) -> Vec<Case<'_>> {
    let method = project.backfill.as_ref().and_then(|fill| fill.pressure).unwrap_or(ThrustMethod::TrialWedge);
    let added = |kind: CaseKind| {
        let (name, title) = (kind.id().to_owned(), kind.title());
        Case { name, title, kind, method, written: None, loads_heel: true, is_twin: false }
    };
    let written = project.load_cases.iter().enumerate().map(|(index, case)| {
        let like = added(kind_of(case));
        let title = if case.name == like.name { like.title.clone() } else { Text::same(case.name.as_str()) };
        let loads_heel = case.load_on_heel.unwrap_or(true);
        Case { name: case.name.clone(), title, written: Some((index, case)), loads_heel, ..like }
    });
    let mut cases: Vec<_> = written.collect();

    let has_wall = project.retaining_wall.is_some();
    let lacks = |kind| project.load_cases.iter().all(|case| kind_of(case) != kind);
    if lacks(CaseKind::Normal) && (has_wall || project.slope.is_some()) {
        cases.insert(0, added(CaseKind::Normal));
    }
    let catches = has_wall && project.debris.is_some();
    let due =
        [(CaseKind::Seismic, project.earthquake.is_some()), (CaseKind::Impact, catches), (CaseKind::Deposit, catches)];
    cases.extend(due.into_iter().filter(|&(kind, is_due)| is_due && lacks(kind)).map(|(kind, _)| added(kind)));
    cases.into_iter().flat_map(with_fill_alone).flat_map(|case| with_free_heel(project, case)).collect()
}

/// A slide may need little or no restraint, but the fill against the wall presses all the same.
fn with_fill_alone(case: Case) -> impl Iterator<Item = Case> {
    let twin = matches!(case.method, ThrustMethod::SlipPlane | ThrustMethod::SlipCircle).then(|| Case {
        method: ThrustMethod::TrialWedge,
        ..case.twin("fill", text!("（裏込め土圧）", " (fill alone)"))
    });
    std::iter::once(case).chain(twin)
}

/// A load over the heel is the worse for bearing when it is there, and for sliding when it is not.
fn with_free_heel<'p>(project: &Project, case: Case<'p>) -> impl Iterator<Item = Case<'p>> + use<'p> {
    let is_loaded = project.retaining_wall.as_ref().zip(project.backfill.as_ref()).is_some_and(|(wall, fill)| {
        let shape = Shape::of(wall);
        let reach = shape.base_width() - Terrain::of(&shape, fill).start().x;
        let has_strip = fill.strips.iter().any(|strip| strip.offset < reach && strip.load > 0.0);
        shape.heel > 0.0 && (case.surcharge() > 0.0 || case.kind == CaseKind::Deposit || has_strip)
    });
    let is_open = case.loads().is_none_or(|case| case.load_on_heel.is_none());
    let twin = (is_loaded && is_open).then(|| Case {
        loads_heel: false,
        ..case.twin("free-heel", text!("（かかと版上の載荷なし）", " (heel unloaded)"))
    });
    std::iter::once(case).chain(twin)
}
