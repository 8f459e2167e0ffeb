//! One run of a project, for a result that a user will see.

use crate::overrides;
use dodome_api::{Literal, Topic, project::Project};
use dodome_sheet::{
    mistake::Mistakes,
    origin::Document,
    outcome::{How, Note, Outcome},
    provenance::{FileHash, Provenance},
    rules::RuleSet,
    sheet::Recording,
};

pub use dodome_structures::{check, structure};

/// [`check`], with all that a user needs besides: mistakes have their lines, overrides are judged, and the result
/// says what it was made from.
pub fn run(project: &Document<Project>, rules: &RuleSet, recording: Recording) -> Result<Outcome, Mistakes> {
    let Document { value, origin } = project;
    let mut outcome = check(value, rules, recording).map_err(|mistakes| origin.locate_all(mistakes.0))?;
    outcome.notes.splice(..0, origin.notes().iter().map(|text| Note::warning(Topic::Ground, text.clone())));
    for value in outcome.values.values_mut().chain(outcome.choices.values_mut()) {
        let is_zero = matches!(value.value, Literal::Number(0.0) | Literal::Flag(false));
        if matches!(&value.how, How::Default { key } if is_zero && origin.states_zero(key)) {
            value.how = How::Input;
        }
    }
    overrides::judge(value, rules, &mut outcome);
    let input = FileHash::new(origin.path(), origin.sha256());
    outcome.provenance = Some(Provenance::new(input, rules.sha256().to_owned(), rules.rules().plugins.clone()));
    Ok(outcome)
}
