//! Gives sample projects trial values for the inputs that a standard declares.

use dodome_api::{Literal, project::Project, rules::InputPlace};
use dodome_sheet::rules::{Declaration, RuleSet};

/// No more words of one input than this are tried.
const MOST_WORDS: usize = 8;

/// Copies of `sample` that between them state each word of each input. A number is the middle of its range.
pub(super) fn with_inputs(sample: &Project, rules: &RuleSet) -> impl Iterator<Item = Project> {
    let count = rules.inputs().map(|(_, declaration)| declaration.choices.len()).max().unwrap_or(0);
    (0..count.clamp(1, MOST_WORDS)).map(move |turn| {
        let mut project = sample.clone();
        for (rule, declaration) in rules.inputs() {
            let places: Vec<_> = match declaration.per {
                None => vec![&mut project.inputs],
                Some(InputPlace::Layer) => {
                    project.ground.iter_mut().flat_map(|it| &mut it.layers).map(|it| &mut it.inputs).collect()
                }
                Some(_) => project.supports.iter_mut().map(|support| &mut support.inputs).collect(),
            };
            for inputs in places {
                inputs.insert(rule.id.to_string(), trial_value(declaration, turn));
            }
        }
        project
    })
}

fn trial_value(declaration: &Declaration, turn: usize) -> Literal {
    match declaration.choices.keys().cycle().nth(turn) {
        Some(word) => Literal::Word(word.clone()),
        None => Literal::Number(declaration.range.map_or(1.0, |[least, greatest]| least.midpoint(greatest))),
    }
}
