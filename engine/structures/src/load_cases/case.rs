//! One load case, and the list of those that a project writes or that are due.

use dodome_api::{
    Choice, Text,
    project::{CaseKind, Level, LoadCase, Project, ThrustMethod},
};
use dodome_sheet::{key, sheet::Reads};

#[derive(Clone)]
pub struct DesignCase<'p> {
    pub name: String,
    pub title: Text,
    pub kind: CaseKind,
    pub method: ThrustMethod,
    /// Its index in the project, and what it says there.
    pub written: Option<(usize, &'p LoadCase)>,
    /// The written case whose water it has: itself or, if it is added, the driest.
    pub wet: Option<(usize, &'p LoadCase)>,
    /// The inputs of its water table, once they are stated.
    pub table: Reads,
    /// Whether loads that stand over the heel bear on it.
    pub loads_heel: bool,
    /// Whether it is another case, checked a second way.
    pub is_twin: bool,
}

impl<'p> DesignCase<'p> {
    pub fn loads(&self) -> Option<&'p LoadCase> {
        self.written.map(|(_, case)| case)
    }

    /// The path of a key of this case, which an added case would have once it is written.
    pub fn key(&self, name: &str) -> String {
        match self.written {
            Some((index, _)) => key::in_item("load_cases", index, name),
            None => format!("load_cases[].{name}"),
        }
    }

    /// What stands on the fill in an earthquake stands there at rest too, so an added normal case has it.
    pub fn surcharge(&self) -> f64 {
        self.loads().or(self.water().filter(|_| self.kind == CaseKind::Normal)).map_or(0.0, |case| case.surcharge)
    }

    pub fn water(&self) -> Option<&'p LoadCase> {
        self.wet.map(|(_, case)| case)
    }

    pub fn water_behind(&self) -> f64 {
        self.water().map_or(0.0, water_behind)
    }

    pub fn water_front(&self) -> f64 {
        self.water().and_then(|case| case.water_front).unwrap_or(0.0)
    }

    pub fn water_table(&self) -> Option<&'p Level> {
        self.water().and_then(|case| case.water_table.as_ref())
    }

    pub fn twin(&self, suffix: &str, how: Text) -> Self {
        let name = format!("{}-{suffix}", self.name);
        Self { name, title: self.title.join("", &how), is_twin: true, ..self.clone() }
    }
}

/// Water in front stands in the fill too, unless the case says otherwise.
fn water_behind(case: &LoadCase) -> f64 {
    case.water_behind.or(case.water_front).unwrap_or(0.0)
}

/// Of the normal cases, or else of all. Water that even this one has is always there.
fn driest(project: &Project) -> Option<(usize, &LoadCase)> {
    let rank = |case: &LoadCase| (kind_of(case) != CaseKind::Normal, water_behind(case), case.water_table.is_some());
    project.load_cases.iter().enumerate().reduce(|best, next| if rank(next.1) < rank(best.1) { next } else { best })
}

pub fn kind_of(case: &LoadCase) -> CaseKind {
    let shaken = case.seismic.is_some_and(|coefficient| coefficient > 0.0);
    case.kind.unwrap_or(if shaken { CaseKind::Seismic } else { CaseKind::Normal })
}

/// The cases that `project` writes, and one of each kind in `due` that it does not.
pub fn with_due<'p>(project: &'p Project, due: &[CaseKind], method: ThrustMethod) -> Vec<DesignCase<'p>> {
    let added = |kind: CaseKind| {
        let (name, title) = (kind.id().to_owned(), kind.title());
        let (wet, table) = (driest(project), Reads::default());
        DesignCase { name, title, kind, method, written: None, wet, table, loads_heel: true, is_twin: false }
    };
    let written = project.load_cases.iter().enumerate().map(|(index, case)| {
        let like = added(kind_of(case));
        let title = if case.name == like.name { like.title.clone() } else { Text::same(case.name.as_str()) };
        let loads_heel = case.load_on_heel.unwrap_or(true);
        let written = Some((index, case));
        DesignCase { name: case.name.clone(), title, written, wet: written, loads_heel, ..like }
    });
    let mut cases: Vec<_> = written.collect();
    for &kind in due.iter().filter(|kind| project.load_cases.iter().all(|case| kind_of(case) != **kind)) {
        cases.insert(if kind == CaseKind::Normal { 0 } else { cases.len() }, added(kind));
    }
    cases
}
