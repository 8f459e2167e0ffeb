//! The load cases of a project: those that it writes, and those that must be checked as well.

use super::shape::{Outline, Terrain};
use crate::{
    load_cases::{self, DesignCase},
    vocabulary::term,
};
use dodome_api::{
    project::{CaseKind, Project, ThrustMethod},
    text,
};
use dodome_sheet::sheet::{Gap, Sheet};

/// Every case that some standard may ask for. Validation knows no standard, and so holds the project to all.
pub fn possible(project: &Project) -> Vec<DesignCase<'_>> {
    let cases = load_cases::with_due(project, &kinds(project), method(project));
    cases.into_iter().flat_map(with_fill_alone).flat_map(|case| with_free_heel(project, case)).collect()
}

/// The cases that the project writes, and those that the standard adds.
pub fn due<'p>(sheet: &mut Sheet, project: &'p Project) -> Result<Vec<DesignCase<'p>>, Gap> {
    let cases = load_cases::with_due(project, &load_cases::due(sheet, project, &kinds(project))?, method(project));
    let cases = with_twins(sheet, cases, term::DUE_FILL_ALONE, with_fill_alone)?;
    with_twins(sheet, cases, term::DUE_FREE_HEEL, |case| with_free_heel(project, case))
}

/// The kinds of case that a wall gives rise to. A fence alone has none.
fn kinds(project: &Project) -> Vec<CaseKind> {
    let catches = project.debris.is_some();
    let kinds = [
        (CaseKind::Normal, true),
        (CaseKind::Seismic, project.earthquake.is_some()),
        (CaseKind::Impact, catches),
        (CaseKind::Deposit, catches),
    ];
    kinds
        .into_iter()
        .filter_map(|(kind, arises)| (arises && project.retaining_wall.is_some()).then_some(kind))
        .collect()
}

/// `cases` with their twins, unless the standard's `rule` does without those.
fn with_twins<'p, I: Iterator<Item = DesignCase<'p>>>(
    sheet: &mut Sheet,
    cases: Vec<DesignCase<'p>>,
    rule: &str,
    twins: impl Fn(DesignCase<'p>) -> I,
) -> Result<Vec<DesignCase<'p>>, Gap> {
    let all: Vec<_> = cases.iter().cloned().flat_map(twins).collect();
    Ok(if all.len() > cases.len() && load_cases::is_due(sheet, rule, None)? { all } else { cases })
}

/// The trial wedge takes any fill, so it stands for a method that is not yet chosen.
fn method(project: &Project) -> ThrustMethod {
    project.backfill.as_ref().and_then(|fill| fill.pressure).unwrap_or(ThrustMethod::TrialWedge)
}

/// A slide may need little or no restraint, but the fill against the wall presses all the same.
fn with_fill_alone(case: DesignCase) -> impl Iterator<Item = DesignCase> {
    let twin = matches!(case.method, ThrustMethod::SlipPlane | ThrustMethod::SlipCircle).then(|| DesignCase {
        method: ThrustMethod::TrialWedge,
        ..case.twin("fill", text!("（裏込め土圧）", " (fill alone)"))
    });
    std::iter::once(case).chain(twin)
}

/// A load over the heel is the worse for bearing when it is there, and for sliding when it is not.
fn with_free_heel<'p>(project: &Project, case: DesignCase<'p>) -> impl Iterator<Item = DesignCase<'p>> + use<'p> {
    let is_loaded = project.retaining_wall.as_ref().zip(project.backfill.as_ref()).is_some_and(|(wall, fill)| {
        let shape = Outline::of(wall);
        let reach = shape.base_width() - Terrain::of(&shape, fill).start().x;
        let has_strip = fill.strips.iter().any(|strip| strip.offset < reach && strip.load > 0.0);
        shape.heel > 0.0 && (case.surcharge() > 0.0 || case.kind == CaseKind::Deposit || has_strip)
    });
    let is_open = case.loads().is_none_or(|case| case.load_on_heel.is_none());
    let twin = (is_loaded && is_open).then(|| DesignCase {
        loads_heel: false,
        ..case.twin("free-heel", text!("（かかと版上の載荷なし）", " (heel unloaded)"))
    });
    std::iter::once(case).chain(twin)
}
