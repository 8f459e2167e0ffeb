//! The engineer's answers to checks that could not be made.

use super::{CheckResult, Note, Outcome, Overall, Verdict};
use crate::spelling;
use dodome_api::{Text, Topic, project::Waiver, text};

impl CheckResult {
    /// Whether it was not made and has no waiver, which makes the result incomplete.
    pub fn is_open(&self) -> bool {
        self.verdict == Verdict::NotChecked && self.waiver.is_none()
    }
}

impl Outcome {
    /// Lets each waiver answer its check, if that was not made. One that answers none gets a note, since a file
    /// also runs under other standards.
    #[doc(hidden)]
    pub fn waive(&mut self, waivers: &[Waiver]) {
        for waiver in waivers {
            let written = spelling::fold(&waiver.check);
            let exact = self.checks.iter().position(|check| *check.id == waiver.check);
            let index = exact.or_else(|| self.checks.iter().position(|check| spelling::fold(&check.id) == written));
            match index.map(|index| &mut self.checks[index]) {
                Some(check) if check.is_open() => {
                    check.waiver = Some(waiver.reason.clone());
                    self.waivers.push(Waiver::new(&check.id, &waiver.reason));
                }
                other => {
                    let verdict = other.map(|check| check.verdict);
                    self.notes.push(Note::warning(Topic::Conditions, self.why_unused(waiver, verdict)));
                }
            }
        }
        self.ways_to_fail.iter_mut().for_each(|way| way.follow_waivers(&self.checks));
        self.verdict = Overall::of(&self.checks);
    }

    fn why_unused(&self, waiver: &Waiver, verdict: Option<Verdict>) -> Text {
        let open = self.checks.iter().filter(|check| check.is_open()).map(|check| &*check.id);
        let why = match (verdict, spelling::nearest(&waiver.check, open)) {
            (Some(Verdict::Ng), _) => text!("NG の照査は省略できません", "a check that fails cannot be waived"),
            (Some(_), _) => text!("この照査は未照査ではありません", "the check is not open"),
            (None, Some(near)) => {
                text!(
                    "この id の照査はありません。{near} の誤りではありませんか",
                    "no check has this id; did you mean {near}?"
                )
            }
            (None, None) => text!("この id の照査はありません", "no check has this id"),
        };
        let quoted = spelling::quoted(&waiver.check);
        text!("{quoted} の照査省略は使っていません", "the waiver of {quoted} is not used").join(": ", &why)
    }
}
