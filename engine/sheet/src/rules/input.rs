//! An input that a standard or a pack declares, and the values that a project may give it.

use crate::{mistake::Mistake, spelling, vocabulary::Words};
use dodome_api::{
    Choice, Literal, Text,
    formula::{Datum, number},
    rules::{InputPlace, InputRule},
    text,
};
use schemars::JsonSchema;
use serde::Serialize;

/// What a project must state.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Declaration {
    /// The words that it may be; none for a number
    #[serde(default, skip_serializing_if = "Words::is_empty")]
    pub choices: Words,
    /// The least and the greatest number that it may be
    #[serde(skip_serializing_if = "Option::is_none")]
    pub range: Option<[f64; 2]>,
    /// The parts that each state it; left out, the project states it once
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per: Option<InputPlace>,
}

impl Declaration {
    /// What `entry` leaves out is kept from `old`.
    pub(super) fn new(entry: &InputRule, old: Option<&Self>) -> Result<Self, Mistake> {
        let choices = entry.choices.as_ref().or(old.map(|old| &old.choices)).cloned().unwrap_or_default();
        let range = entry.range.or(old.and_then(|old| old.range));
        let mut folded: Vec<_> = choices.keys().map(|word| spelling::fold(word)).collect();
        folded.sort();
        let (key, message, cure) = match range {
            _ if entry.choices.is_some() && choices.is_empty() => (
                "choices",
                text!("選択肢がありません", "there is nothing to choose from"),
                text!(
                    "choices = {{ A = \"…\", B = \"…\" }} のように書いてください",
                    "list some, as in choices = {{ A = \"…\", B = \"…\" }}"
                ),
            ),
            _ if folded.iter().any(String::is_empty) || folded.windows(2).any(|pair| pair[0] == pair[1]) => (
                "choices",
                text!(
                    "空の語か、大文字・小文字や全角・半角だけが違う語があります",
                    "a word is empty, or two differ only in case or width"
                ),
                text!("区別できる語にしてください", "give each its own spelling"),
            ),
            Some(_) if !choices.is_empty() => (
                "range",
                text!("語の入力に数値の範囲があります", "an input of words has a range of numbers"),
                text!("choices か range の一方だけを書いてください", "give choices or range, not both"),
            ),
            Some([least, greatest]) if least > greatest => (
                "range",
                text!("範囲の向きが逆です", "the range runs backwards"),
                text!("[最小値, 最大値] と書いてください", "write [least, greatest]"),
            ),
            _ => return Ok(Self { choices, range, per: entry.per.or(old.and_then(|old| old.per)) }),
        };
        Err(Mistake::new(message, cure).at_key(key))
    }

    /// The value that `written` means. A word may be in any case or width, or be its title.
    pub(crate) fn read(&self, written: &Literal, unit: &str) -> Result<Datum<'_>, Mistake> {
        let spelt = match written {
            Literal::Number(number) => number.to_string(),
            other => other.to_string(),
        };
        let (folded, quoted) = (spelling::fold(&spelt), spelling::quoted(&spelt));
        if !self.choices.is_empty() {
            let is_title = |title: &Text| {
                [dodome_api::Lang::Ja, dodome_api::Lang::En]
                    .iter()
                    .any(|lang| spelling::fold(title.get(*lang)) == folded)
            };
            let by_word = self.choices.keys().find(|word| spelling::fold(word) == folded);
            let by_number = || {
                self.choices.keys().find(|word| spelling::number(word).map(Literal::Number).as_ref() == Some(written))
            };
            let mut titled = self.choices.iter().filter(|(_, title)| is_title(title)).map(|(word, _)| word);
            let by_title = || titled.next().filter(|_| titled.next().is_none());
            return by_word.or_else(by_number).or_else(by_title).map(|word| Datum::Word(word)).ok_or_else(|| {
                let cure = Text::each(|lang| {
                    let list = self.allowed(unit);
                    lang.pick(
                        format!("{} のいずれかにしてください", list.get(lang)),
                        format!("Choose from {}", list.get(lang)),
                    )
                });
                Mistake::new(text!("{quoted} は選択肢にありません", "{quoted} is not one of its choices"), cure)
            });
        }
        let [least, greatest] = self.range.unwrap_or([f64::MIN, f64::MAX]);
        let message = match written {
            Literal::Number(number) if (least..=greatest).contains(number) => return Ok(Datum::Number(*number)),
            Literal::Number(_) => text!("{quoted} は範囲外です", "{quoted} is out of range"),
            _ => text!("{quoted} は数値ではありません", "{quoted} is not a number"),
        };
        let allowed = self.allowed(unit);
        let cure = Text::each(|lang| {
            lang.pick(format!("{}を書いてください", allowed.get(lang)), format!("Give {}", allowed.get(lang)))
        });
        Err(Mistake::new(message, cure))
    }

    /// The word that `written` means, and its title; none for a number.
    pub fn choice(&self, written: &Literal) -> Option<(&String, &Text)> {
        let Ok(Datum::Word(word)) = self.read(written, "") else { return None };
        self.choices.get_key_value(word)
    }

    /// What it asks for, on one line.
    pub(super) fn statement(&self, unit: &str) -> Text {
        let place = self.per.map(Choice::title).unwrap_or_default();
        text!("入力", "input").join(" ", &place).join(": ", &self.allowed(unit))
    }

    fn allowed(&self, unit: &str) -> Text {
        let unit = if unit.is_empty() { Text::default() } else { text!("（{unit}）", " in {unit}") };
        match self.range.map(|range| range.map(number)) {
            _ if !self.choices.is_empty() => Text::each(|lang| {
                let each = self.choices.iter().map(|(word, title)| format!("{word} ({})", title.get(lang)));
                each.collect::<Vec<_>>().join(", ")
            }),
            Some([least, greatest]) => {
                text!("{least}〜{greatest} の数値", "a number from {least} to {greatest}").join("", &unit)
            }
            None => text!("数値", "a number").join("", &unit),
        }
    }
}
