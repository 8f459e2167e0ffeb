//! The names that stages refer to and that value ids contain.

use crate::objections::Objections;
use dodome_api::{
    project::{Names, Project},
    text,
};
use dodome_sheet::{
    key,
    spelling::{fold, narrow, quoted},
};

/// Narrows the names of supports and improvements, and spells each mention in a stage as its name is spelt.
pub fn unify_names(project: &mut Project) {
    let supports = tidy(project.supports.iter_mut().map(|support| &mut support.name));
    let improvements = tidy(project.improvements.iter_mut().map(|slab| &mut slab.name));
    for stage in &mut project.stages {
        respell(&mut stage.install, &supports);
        respell(&mut stage.remove, &supports);
        respell(&mut stage.improve, &improvements);
    }
}

fn tidy<'a>(names: impl Iterator<Item = &'a mut String>) -> Vec<(String, String)> {
    let tidied = names.map(|name| {
        *name = narrow(name).trim().to_owned();
        (fold(name), name.clone())
    });
    tidied.collect()
}

fn respell(mentions: &mut Names, known: &[(String, String)]) {
    let mentions = match mentions {
        Names::One(name) => std::slice::from_mut(name),
        Names::Many(names) => names,
    };
    for mention in mentions {
        let folded = fold(mention);
        if let Some((_, name)) = known.iter().find(|(other, _)| *other == folded) {
            mention.clone_from(name);
        }
    }
}

/// Checks the `name` of each table in the list at `list`.
pub fn check<'a>(list: &str, names: impl Iterator<Item = &'a str>, found: &mut Objections) {
    let mut seen = Vec::new();
    for (index, name) in names.enumerate() {
        let (key, folded) = (|| format!("{}.name", key::item(list, index)), fold(name));
        if folded.is_empty() || name.contains(|c: char| c == '.' || c.is_control()) || name.chars().count() > 100 {
            found.add(
                key(),
                text!("\"{}\" は値の id に使えない名前です", "\"{}\" cannot be part of a value's id", quoted(name)),
                text!(
                    "S1 のように、ピリオドのない短い名前にしてください",
                    "Choose a short name without a full stop, such as S1"
                ),
            );
        } else if seen.contains(&folded) {
            let cure = text!("別の名前にしてください", "Give each its own name");
            found.add(key(), text!("名前 {name} が重複しています", "the name {name} is used twice"), cure);
        }
        seen.push(folded);
    }
}
