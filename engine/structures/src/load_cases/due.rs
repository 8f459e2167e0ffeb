//! Asks the standard which load cases must be checked.

use super::case::kind_of;
use crate::vocabulary::{limit, term};
use dodome_api::{
    Basis, Text,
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
        (CaseKind::Normal, term::DUE_NORMAL, limit::LOAD_CASE_NORMAL),
        (CaseKind::Seismic, term::DUE_SEISMIC, limit::LOAD_CASE_SEISMIC),
        (CaseKind::Impact, term::DUE_IMPACT, limit::LOAD_CASE_IMPACT),
        (CaseKind::Deposit, term::DUE_DEPOSIT, limit::LOAD_CASE_DEPOSIT),
    ];
    let is_unwritten = |kind| project.load_cases.iter().all(|case| kind_of(case) != kind);
    let mut due = Vec::new();
    for (kind, rule, limit) in rules.into_iter().filter(|(kind, ..)| possible.contains(kind) && is_unwritten(*kind)) {
        due.extend(is_due(sheet, rule, Some(limit))?.then_some(kind));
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

/// Where the rule cannot tell, the case is checked. A case that it drops is a premise that cites the rule; but only a
/// published clause can rule out a load that the project describes, so any other leaves `limit` open.
pub fn is_due(sheet: &mut Sheet, id: &str, limit: Option<&str>) -> Result<bool, Gap> {
    let is_due = sheet.flag(At::ROOT, id).ignore_gap()?.unwrap_or(true);
    if let Some(rule) = sheet.rules().value(id).filter(|_| !is_due) {
        let reason = Text::each(|lang| {
            let [title, source] = [&rule.label.title, &rule.citation].map(|text| text.get(lang));
            lang.pick(
                format!("規則「{title}」（{id}）が成り立たないため、その荷重ケースは照査していません（{source}）"),
                format!("a load case is left unchecked, as the rule \"{title}\" ({id}) does not hold ({source})"),
            )
        });
        match limit.filter(|_| !matches!(rule.basis, Basis::Documented | Basis::Reproduced)) {
            Some(limit) => {
                let cure =
                    text!("照査するには [[load_cases]] に書いてください", "write it under [[load_cases]] to check it");
                sheet.leave_open(At::ROOT, limit, reason.join(": ", &cure));
            }
            None => sheet.premise(At::ROOT, &id.replace('.', "_"), reason),
        }
    }
    Ok(is_due)
}
