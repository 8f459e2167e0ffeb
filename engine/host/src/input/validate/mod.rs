//! Mistakes that lie between keys, which no schema can find. Each kind of structure has its own module.

mod backfill;
mod debris;
mod design;
mod excavation;
mod ground;
mod load_cases;
mod names;
mod retaining_wall;
mod slope;
mod stages;
mod structure;
mod supports;
mod wall;

pub(super) use names::unify_names;

use super::complaint::write_format;
use crate::{mistake::Mistake, spelling::fold};
use dodome_api::{Lang, RuleFile, Text, project::Project, rules::FORMAT, text};

/// What contradicts itself in `project`, or would be ignored. The mistakes name keys; an `Origin` locates them.
pub fn validate(project: &Project) -> Vec<Mistake> {
    let mut found = Findings::default();
    check_format(Some(project.format), &mut found);
    if let Some(ground) = &project.ground {
        ground::check("ground", ground, &mut found);
    }
    if let Some(settings) = &project.design {
        design::check(settings, &mut found);
    }
    match &project.wall {
        Some(wall) => {
            excavation::check(project, wall, &mut found);
            structure::check(project, &mut found);
        }
        None if project.retaining_wall.is_some() || project.debris.is_some() || project.slope.is_some() => {
            structure::check(project, &mut found);
        }
        None => found.add(
            "wall",
            text!("照査する構造物がありません", "there is no structure to check"),
            text!(
                "[wall] を書いてください。dodome new でひな形を作れます",
                "Add a [wall]; dodome new writes an example"
            ),
        ),
    }
    found.0
}

/// Checks what a pack must state beyond a standard's own files, and spells its id as ids are compared.
pub(super) fn pack(pack: &mut RuleFile) -> Vec<Mistake> {
    let mut found = Findings::default();
    check_format(pack.format, &mut found);
    pack.id = pack.id.as_deref().map(fold).filter(|id| !id.is_empty());
    if pack.id.is_none() {
        let cure = text!("id = \"acme-2026\" のように書いてください", "Give it one, as in id = \"acme-2026\"");
        found.add("id", text!("ルールパックに id がありません", "the rule pack has no id"), cure);
    }
    found.0
}

fn check_format(format: Option<u32>, found: &mut Findings) {
    if format != Some(FORMAT) {
        found.add(
            "format",
            text!("書式の版がないか、正しくありません", "the format is missing or unknown"),
            write_format(),
        );
    }
}

#[derive(Default)]
struct Findings(Vec<Mistake>);

impl Findings {
    fn add(&mut self, key: impl Into<String>, message: Text, cure: Text) {
        self.0.push(Mistake::new(message, cure).at_key(key));
    }

    /// Holds the keys of the table at `path`, each with whether it is stated, against those that `kind` needs or
    /// may use.
    fn keys(&mut self, path: &str, kind: &Text, stated: &[(&str, bool)], needs: &[&str], may: &[&str]) {
        let ja = kind.get(Lang::Ja);
        for &(key, is_stated) in stated {
            if !is_stated && needs.contains(&key) {
                let message = Text::new(format!("{ja}には {key} が必要です"), format!("{key} is needed for {kind}"));
                self.add(super::key::child(path, key), message, text!("{key} を書いてください", "State it"));
            } else if is_stated && !needs.contains(&key) && !may.contains(&key) {
                let message =
                    Text::new(format!("{ja}では {key} を使いません"), format!("{key} is not used for {kind}"));
                let cure = text!("消すか、種類を確かめてください", "Delete it, or check the type");
                self.add(super::key::child(path, key), message, cure);
            }
        }
    }

    /// Refuses the second of two keys that give the same thing, if both are stated.
    fn either(&mut self, path: &str, [first, second]: [&str; 2], values: [Option<f64>; 2]) {
        if values.iter().all(Option::is_some) {
            let message = text!("{first} と {second} は同時に使えません", "{first} and {second} exclude each other");
            self.add(format!("{path}.{second}"), message, text!("どちらかを消してください", "Delete one of them"));
        }
    }

    /// Refuses the value of `key` if it is stated and exceeds that of `other`.
    fn at_most(&mut self, path: &str, (key, value): (&str, Option<f64>), (other, limit): (&str, Option<f64>)) {
        if let Some((value, limit)) = value.zip(limit).filter(|(value, limit)| value > limit) {
            self.add(
                format!("{path}.{key}"),
                text!(
                    "{key}（{value}）が {other}（{limit}）を超えています",
                    "{key} ({value}) exceeds {other} ({limit})"
                ),
                text!("二つの値を確かめてください", "Check both values"),
            );
        }
    }
}
