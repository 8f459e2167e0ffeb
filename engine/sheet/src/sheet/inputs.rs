//! The inputs that a standard or a pack declares, as a project states them.

use super::{At, Gap, Sheet};
use crate::{
    key,
    mistake::Mistake,
    rules::{Declaration, Rule},
    spelling,
    vocabulary::VOCABULARY,
};
use dodome_api::{Choice, Literal, Text, Topic, project::Inputs, rules::InputPlace, text};

impl<'a> Sheet<'a> {
    /// The mistakes in `inputs`, which a project writes at the key `path`. Those that are not declared get a note.
    pub fn vet_inputs(&mut self, inputs: &Inputs, place: Option<InputPlace>, path: &str) -> Vec<Mistake> {
        let (mut mistakes, mut seen) = (Vec::new(), Vec::new());
        for (written, value) in inputs {
            let Some((rule, declaration)) = self.declared(written) else {
                self.note_undeclared(written);
                continue;
            };
            let mistake = if seen.contains(&&rule.id) {
                let message = text!("{} が二度あります", "{} is stated twice", rule.id);
                Some(Mistake::new(message, text!("どちらかを消してください", "Delete one of them")))
            } else if declaration.per != place {
                let message = text!("{} を書く場所が違います", "{} does not belong here", rule.id);
                Some(Mistake::new(message, where_to_state(&rule.id, declaration.per)))
            } else {
                declaration.read(value, &rule.label.unit).err()
            };
            seen.push(&rule.id);
            mistakes.extend(mistake.map(|mistake| mistake.at_key(key::child(path, written))));
        }
        mistakes
    }

    /// States in `at` those of `inputs` that the rules declare. [`Sheet::vet_inputs`] must have passed them.
    pub fn state_declared(&mut self, at: At, inputs: &Inputs) {
        inputs.iter().for_each(|(written, value)| self.state_one(at, written, value).unwrap_or_default());
    }

    fn state_one(&mut self, at: At, written: &str, value: &Literal) -> Option<()> {
        let (rule, declaration) = self.declared(written)?;
        let (slot, datum) = (self.slot(&rule.id).ok()?, declaration.read(value, "").ok()?);
        (self.record.used[slot], self.record.asked[slot]) = (true, true);
        self.put_fact(at, slot, Ok(datum), None);
        Some(())
    }

    fn declared(&self, written: &str) -> Option<(&'a Rule, &'a Declaration)> {
        let folded = spelling::fold(written);
        self.rules.inputs().find(|(rule, _)| spelling::fold(&rule.id) == folded)
    }

    /// It may be another standard's input, or a slip for one of this standard's.
    fn note_undeclared(&mut self, written: &str) {
        if !self.is_recording() {
            return;
        }
        let (standard, quoted) = (&self.rules.identity().id, spelling::quoted(written));
        let note = text!(
            "入力 {quoted} は {standard} にないため、使っていません",
            "{standard} does not declare the input {quoted}, so it is not used"
        );
        let near = spelling::nearest(written, self.rules.inputs().map(|(rule, _)| &*rule.id));
        let hint = near.map(|near| text!("（{near} の誤りではありませんか）", " (did you mean {near}?)"));
        self.warn(At::ROOT, Topic::Conditions, note.join("", &hint.unwrap_or_default()));
    }

    pub(super) fn lack_of_input(&self, at: At, id: &str, title: &Text, per: Option<InputPlace>) -> Gap {
        let owner = match per {
            Some(per) => self.chain(at).find(|scope| self.scopes[scope.0].kinds.contains(&per.id())),
            None => Some(At::ROOT),
        };
        let Some(owner) = owner else {
            let kind = per.map_or("", Choice::id);
            return Gap::Lacks(text!(
                "{id} を使う照査には per = \"{kind}\" が必要です",
                "a check that reads {id} needs per = \"{kind}\""
            ));
        };
        let needed = self.scopes[owner.0].title.join(" ", title).join("", &text!("の入力が必要です。", " is needed. "));
        Gap::Lacks(needed.join("", &where_to_state(id, per)))
    }
}

fn where_to_state(id: &str, per: Option<InputPlace>) -> Text {
    match per {
        None => text!("[inputs] に \"{id}\" を書いてください", "State \"{id}\" under [inputs]"),
        Some(per) => Text::each(|lang| {
            let part = VOCABULARY.scopes.get(per.id()).map_or(per.id(), |title| title.get(lang));
            lang.pick(
                format!("{part}の inputs に \"{id}\" を書いてください"),
                format!("State \"{id}\" in the {part}'s inputs"),
            )
        }),
    }
}
