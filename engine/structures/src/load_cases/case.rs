//! One load case, and the list of those that a project writes or that are due.

use dodome_api::{
    Choice, Text,
    project::{CaseKind, LoadCase, Project, ThrustMethod},
};
use dodome_sheet::key;

#[derive(Clone)]
pub struct DesignCase<'p> {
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

    pub fn twin(&self, suffix: &str, how: Text) -> Self {
        let name = format!("{}-{suffix}", self.name);
        Self { name, title: self.title.join("", &how), is_twin: true, ..self.clone() }
    }
}

pub fn kind_of(case: &LoadCase) -> CaseKind {
    let shaken = case.seismic.is_some_and(|coefficient| coefficient > 0.0);
    case.kind.unwrap_or(if shaken { CaseKind::Seismic } else { CaseKind::Normal })
}

/// The cases that `project` writes, and one of each kind in `due` that it does not.
pub fn with_due<'p>(project: &'p Project, due: &[CaseKind], method: ThrustMethod) -> Vec<DesignCase<'p>> {
    let added = |kind: CaseKind| {
        let (name, title) = (kind.id().to_owned(), kind.title());
        DesignCase { name, title, kind, method, written: None, loads_heel: true, is_twin: false }
    };
    let written = project.load_cases.iter().enumerate().map(|(index, case)| {
        let like = added(kind_of(case));
        let title = if case.name == like.name { like.title.clone() } else { Text::same(case.name.as_str()) };
        let loads_heel = case.load_on_heel.unwrap_or(true);
        DesignCase { name: case.name.clone(), title, written: Some((index, case)), loads_heel, ..like }
    });
    let mut cases: Vec<_> = written.collect();
    for &kind in due.iter().filter(|kind| project.load_cases.iter().all(|case| kind_of(case) != **kind)) {
        cases.insert(if kind == CaseKind::Normal { 0 } else { cases.len() }, added(kind));
    }
    cases
}
