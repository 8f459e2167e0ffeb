//! One project under several standards, and why the results differ.

mod attribute;
mod headline;
mod model;
mod reliance;
mod route;
mod rows;
mod rules;
mod run;

pub use headline::headlines;
pub use model::*;
pub use route::order;
pub use rules::rule_differences;

use dodome_api::{Text, project::Project, rules::FORMAT, text};
use dodome_case::{plugins::Registry, procedure};
use dodome_sheet::{
    mistake::{Mistake, Mistakes},
    origin::Document,
    sheet::Recording,
};
use rayon::prelude::*;
use route::Walk;
use run::StandardRun;

/// Checks `project` under each of `standards`, and shares out the differences from the first.
///
/// If none is named, it takes the project's own standard and then every other that covers the structure.
pub fn compare(project: &Document<Project>, registry: &Registry, standards: &[String]) -> Result<Comparison, Mistakes> {
    let (columns, mut notes) = columns(project, &registry.with_packs_of(project)?, standards)?;
    if !project.value.factors.is_empty() {
        let ids = project.value.factors.keys().map(String::as_str).collect::<Vec<_>>().join(", ");
        notes.push(text!(
            "プロジェクトが上書きした係数（{ids}）は、どの基準でも同じ値です",
            "the factors that the project overrides ({ids}) are the same under every standard"
        ));
    }
    let (values, mut checks) = (rows::values(&columns), rows::checks(&columns));
    let walks: Vec<Walk> = columns[1..].par_iter().map(|to| Walk::new(&project.value, &columns[0], to)).collect();
    let differences = values.iter().flat_map(|row| walks.iter().filter_map(|walk| walk.of_value(row))).collect();
    for row in &mut checks {
        row.differences = walks.iter().filter_map(|walk| walk.of_check(row)).collect();
        row.turns = walks.iter().filter_map(|walk| walk.turn(row)).collect();
    }
    notes.extend(walks.iter().flat_map(|walk| walk.lapses(&checks)));
    Ok(Comparison {
        format: FORMAT,
        title: project.value.title.clone(),
        governing: rows::governing(&columns),
        reliance: reliance::of(&columns),
        checks,
        values,
        differences,
        routes: walks.iter().map(Walk::route).collect(),
        borrowed: rows::borrowed(&columns),
        notes,
        results: columns.into_iter().map(|column| (column.outcome.standard.clone(), column.outcome)).collect(),
    })
}

/// At least one column, and why any standard that was not asked for by name is left out.
fn columns(
    project: &Document<Project>,
    registry: &Registry,
    named: &[String],
) -> Result<(Vec<StandardRun>, Vec<Text>), Mistakes> {
    let own = project.value.standard.iter().filter(|_| named.is_empty());
    let mut ids: Vec<&str> = Vec::new();
    for written in named.iter().chain(own) {
        let id = registry.identity(written).map_err(|mistake| match named.is_empty() {
            true => project.origin.locate(mistake.at_key("standard")),
            false => mistake,
        })?;
        if !ids.contains(&id.id.as_str()) {
            ids.push(&id.id);
        }
    }
    let (required, kind) = (ids.len(), dodome_structures::kind(&project.value));
    for identity in registry.identities().filter(|_| named.is_empty()) {
        if kind.is_some_and(|kind| registry.covers(&identity.id, kind.structure))
            && !ids.contains(&identity.id.as_str())
        {
            ids.push(&identity.id);
        }
    }
    let run = |id: &&str| {
        let rules = registry.rules_for(project, Some(id))?;
        Ok(StandardRun { outcome: procedure::run(project, &rules, Recording::Workings)?, rules })
    };
    let runs: Vec<Result<StandardRun, Mistakes>> = ids.par_iter().map(run).collect();
    let (mut columns, mut notes, mut first) = (Vec::new(), Vec::new(), None);
    for (index, (id, run)) in ids.iter().zip(runs).enumerate() {
        match run {
            Ok(column) => columns.push(column),
            Err(mistakes) if index < required => return Err(mistakes),
            Err(mistakes) => {
                notes.push(text!("{id} は比較から除きました", "{id} is left out").join(": ", &mistakes.0[0].text()));
                first.get_or_insert(mistakes);
            }
        }
    }
    if columns.is_empty() {
        let message = text!("この構造物を扱う基準がありません", "no standard covers this structure");
        return Err(first.unwrap_or(
            Mistake::new(message, text!("--plugin で読み込んでください", "load one with --plugin")).into(),
        ));
    }
    Ok((columns, notes))
}
