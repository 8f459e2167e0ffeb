//! Asks the standard which load cases must be checked.

use super::case::kind_of;
use crate::vocabulary::term;
use dodome_api::{
    Text, Topic,
    project::{CaseKind, Project},
    text,
};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Optional, Sheet},
};

/// Those of the `possible` kinds of case that are checked even if `project` does not write them.
pub fn due(sheet: &mut Sheet, project: &Project, possible: &[CaseKind]) -> Result<Vec<CaseKind>, Gap> {
    let rules = [
        (CaseKind::Normal, term::DUE_NORMAL),
        (CaseKind::Seismic, term::DUE_SEISMIC),
        (CaseKind::Impact, term::DUE_IMPACT),
        (CaseKind::Deposit, term::DUE_DEPOSIT),
    ];
    let is_unwritten = |kind| project.load_cases.iter().all(|case| kind_of(case) != kind);
    let mut due = Vec::new();
    for (kind, rule) in rules.into_iter().filter(|(kind, _)| possible.contains(kind) && is_unwritten(*kind)) {
        due.extend(is_due(sheet, rule)?.then_some(kind));
    }
    // Every check of stability is made in a load case, so with none a wall would pass unchecked.
    if due.is_empty() && project.load_cases.is_empty() {
        let message = text!(
            "この基準の規則 due.* は荷重ケースを加えないため、照査するケースがありません",
            "by its due.* rules the standard adds no load case, so there is none to check"
        );
        return Err(Mistake::new(message, text!("[[load_cases]] を書いてください", "Write the [[load_cases]]"))
            .at_key("load_cases")
            .into());
    }
    Ok(due)
}

/// Where the rule cannot tell, the case is checked. Where it drops the case, a warning cites it.
pub fn is_due(sheet: &mut Sheet, id: &str) -> Result<bool, Gap> {
    let is_due = sheet.flag(At::ROOT, id).ignore_gap()?.unwrap_or(true);
    if let Some(rule) = sheet.rules().value(id).filter(|_| !is_due) {
        let warning = Text::each(|lang| {
            let [title, source] = [&rule.label.title, &rule.citation].map(|text| text.get(lang));
            lang.pick(
                format!("規則「{title}」（{id}）が成り立たないため、その荷重ケースは照査していません（{source}）"),
                format!("a load case is left unchecked, as the rule \"{title}\" ({id}) does not hold ({source})"),
            )
        });
        sheet.warn(At::ROOT, Topic::Conditions, warning);
    }
    Ok(is_due)
}
