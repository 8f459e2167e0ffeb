//! Lays rule files over one another by id.

use super::{
    Body, Declaration, Layer, Rule, Rules,
    define::{self, Written},
    section,
};
use crate::{
    key,
    label::Label,
    mistake::{Mistake, Mistakes, unknown_id},
    spelling,
    vocabulary::{Term, VOCABULARY},
};
use dodome_api::{
    Basis, RuleFile, Text, Topic,
    rules::{FormulaRule, InputRule, SectionRule, Source, Stricter},
    text,
};
use std::sync::Arc;

/// The fields that all kinds of entry share.
struct Common<'a> {
    source: &'a Source,
    title: Option<&'a Text>,
    symbol: Option<&'a str>,
    unit: Option<&'a str>,
    topic: Option<Topic>,
    note: Option<&'a Text>,
    stricter: Option<Stricter>,
}

macro_rules! common {
    ($entry:expr, $stricter:expr) => {
        Common {
            source: &$entry.source,
            title: $entry.title.as_ref(),
            symbol: $entry.symbol.as_deref(),
            unit: $entry.unit.as_deref(),
            topic: $entry.topic,
            note: $entry.note.as_ref(),
            stricter: $stricter,
        }
    };
}

impl Rules {
    /// Lays `file` over these rules.
    pub fn overlay(&mut self, file: &RuleFile, layer: &Layer) -> Result<(), Mistakes> {
        self.add_publications(file);
        let mut overlay = Overlay { rules: self, file, layer, mistakes: Vec::new() };
        for (id, entry) in &file.inputs {
            overlay.input(id, entry);
        }
        for (id, entry) in &file.factors {
            overlay.add(id, format!("factors.\"{id}\""), false, common!(entry, entry.stricter), |old, term| {
                define::factor(entry, old, term)
            });
        }
        for (id, entry) in &file.formulas {
            overlay.add(id, format!("formulas.\"{id}\""), false, common!(entry, entry.stricter), |old, _| {
                define::computation(&written(entry), old, layer.plugin.as_ref()).map(Body::Formula)
            });
        }
        for (id, entry) in &file.pressures {
            overlay.add(id, format!("pressures.\"{id}\""), false, common!(entry, entry.stricter), |old, _| {
                define::computation(&written(entry), old, layer.plugin.as_ref()).map(Body::Pressure)
            });
        }
        for (index, entry) in file.checks.iter().enumerate() {
            let key = format!("checks[{}]", index + 1);
            if file.checks[..index].iter().any(|earlier| earlier.id == entry.id) {
                let message = text!("照査 {} が二度あります", "the check {} comes twice", entry.id);
                overlay.refuse(&key, Mistake::new(message, text!("別の id にしてください", "give it another id")));
            }
            overlay.add(&entry.id, key, true, common!(entry, None), |old, _| {
                define::criterion(entry, old, layer.plugin.as_ref()).map(Body::Check)
            });
        }
        for (name, entry) in &file.sections {
            overlay.section(name, entry);
        }
        for (id, entry) in &file.confirm {
            overlay.confirm(id, &entry.source);
        }
        for (index, id) in file.headlines.iter().enumerate() {
            overlay.headline(id, &key::item("headlines", index));
        }
        if overlay.mistakes.is_empty() { Ok(()) } else { Err(Mistakes(overlay.mistakes)) }
    }
}

fn written(entry: &FormulaRule) -> Written<'_> {
    let (formula, when, per) = (entry.formula.as_deref(), entry.when.as_deref(), entry.per.as_deref());
    Written { formula, inputs: entry.inputs.as_deref(), when, otherwise: entry.otherwise.as_ref(), per }
}

/// A section carries its own source, for the procedures that print it.
fn cited(mut body: Body, basis: Basis, citation: &Text) -> Body {
    if let Body::Section(section) = &mut body {
        (section.basis, section.citation) = (basis, citation.clone());
    }
    body
}

struct Overlay<'a> {
    rules: &'a mut Rules,
    file: &'a RuleFile,
    layer: &'a Layer,
    mistakes: Vec<Mistake>,
}

impl Overlay<'_> {
    fn refuse(&mut self, key: &str, mut mistake: Mistake) {
        mistake.key = Some(mistake.key.map_or(key.to_owned(), |field| format!("{key}.{field}")));
        self.mistakes.push(match (&self.layer.file, &self.layer.plugin) {
            (Some(file), _) => file.locate(mistake),
            (_, Some(plugin)) => plugin.blame(mistake),
            _ => mistake,
        });
    }

    /// The id as it is known, whatever its case or width.
    fn known_id(&self, written: &str, check: bool) -> Arc<str> {
        let rules = if check { &self.rules.checks } else { &self.rules.values };
        if self.layer.file.is_none() || rules.contains_key(written) {
            return written.into();
        }
        let folded = spelling::fold(written);
        let mut known = rules.keys().chain(VOCABULARY.terms.keys().filter(|_| !check));
        known.find(|id| spelling::fold(id) == folded).cloned().unwrap_or_else(|| spelling::narrow(written).into())
    }

    fn add(
        &mut self,
        id: &str,
        key: String,
        check: bool,
        entry: Common,
        body: impl FnOnce(Option<&Body>, Option<&Term>) -> Result<Body, Mistake>,
    ) {
        let id = self.known_id(id, check);
        let old = if check { &self.rules.checks } else { &self.rules.values }.get(&id).cloned();
        if id.is_empty() || id.contains(char::is_whitespace) && !id.starts_with("sections.") {
            let cure = text!("acme.displacement のように書いてください", "write one like acme.displacement");
            let message = text!("id が空か、空白を含んでいます", "the id is empty or has spaces");
            return self.refuse(&key, Mistake::new(message, cure));
        }
        let term = VOCABULARY.terms.get(&id).filter(|_| !check);
        if term.is_some_and(|term| term.fact) {
            let message =
                text!("{id} は入力値または計算結果で、規則ではありません", "{id} is an input or a result, not a rule");
            let cure =
                text!("規則の一覧は dodome standards ID で確認できます", "`dodome standards ID` lists the rules");
            return self.refuse(&key, Mistake::new(message, cure));
        }
        let body = body(old.as_ref().map(|old| &old.body), term).and_then(|body| {
            let was_input = old.as_ref().is_some_and(|old| matches!(old.body, Body::Input(_)));
            if was_input && !matches!(body, Body::Input(_)) {
                let message = text!("{id} は入力で、規則ではありません", "{id} is an input, not a rule");
                let cure = text!("プロジェクトの inputs に書いてください", "a project states it under inputs");
                return Err(Mistake::new(message, cure));
            }
            Ok(body)
        });
        let body = body.map_err(|mut mistake| {
            let near = spelling::nearest(&id, self.rules.checks.keys().map(|id| &**id));
            if let (true, None, Some(near)) = (check && mistake.key.is_none(), &old, near) {
                mistake.cure = text!("{near} の誤りではありませんか", "did you mean {near}?").join(" ", &mistake.cure);
            }
            mistake
        });
        let (body, (basis, citation, reference)) = match body.and_then(|body| Ok((body, self.cite(entry.source)?))) {
            Ok(parts) => parts,
            Err(mistake) => return self.refuse(&key, mistake),
        };
        let body = cited(body, basis, &citation);
        let before = old.as_ref().map(|old| &old.label).or(term.map(|term| &term.label));
        let label = Label {
            title: entry.title.or(before.map(|label| &label.title)).cloned().unwrap_or_else(|| Text::same(id.clone())),
            symbol: entry.symbol.map(Arc::from).or(before.map(|label| label.symbol.clone())).unwrap_or(id.clone()),
            unit: entry.unit.map(Arc::from).or(before.map(|label| label.unit.clone())).unwrap_or_default(),
            topic: entry.topic.or(before.map(|label| label.topic)).or(self.file.topic).unwrap_or(Topic::Other),
        };
        let replaces = old.clone().and_then(|old| self.rules.replaced(old, self.layer));
        self.rules.put(Arc::new(Rule {
            id,
            body,
            label: Arc::new(label),
            basis,
            citation,
            reference,
            origin: self.layer.origin.clone(),
            borrowed_from: self.file.borrowed_from.as_deref().map(Arc::from),
            note: entry.note.cloned(),
            stricter: entry.stricter.or(old.as_ref().and_then(|old| old.stricter)),
            replaces,
            place: self.layer.file.clone().map(|file| (file, key)),
        }));
    }

    fn input(&mut self, id: &str, entry: &InputRule) {
        let common = Common { topic: entry.topic.or(Some(Topic::Conditions)), ..common!(entry, None) };
        self.add(id, format!("inputs.\"{id}\""), false, common, |old, term| match (old, term) {
            (Some(Body::Input(old)), _) => Declaration::new(entry, Some(old)).map(Body::Input),
            (None, None) => Declaration::new(entry, None).map(Body::Input),
            _ => Err(Mistake::new(
                text!("この id はすでに使われています", "this id is already taken"),
                text!(
                    "acme.importance のように、自社の名前で始まる id にしてください",
                    "give it one that starts with your own name, such as acme.importance"
                ),
            )),
        });
    }

    fn headline(&mut self, written: &str, key: &str) {
        let id = self.known_id(written, false);
        let mistake = match self.rules.values.get(&id).map(|rule| &rule.body) {
            Some(Body::Factor { .. } | Body::Table { .. } | Body::Section(_)) => Mistake::new(
                text!("{id} は係数で、計算値ではありません", "{id} is a factor, not a value of the calculation"),
                text!("式か入力の id を書いてください", "name a formula or an input"),
            ),
            None if !VOCABULARY.terms.contains_key(&id) => {
                unknown_id(written, self.rules.values.keys().chain(VOCABULARY.terms.keys()).map(|id| &**id))
            }
            _ => return self.rules.headlines.push(id),
        };
        self.refuse(key, mistake);
    }

    fn section(&mut self, written: &str, entry: &SectionRule) {
        let id = self.known_id(&format!("sections.{written}"), false);
        let name = id.trim_start_matches("sections.");
        let title = text!("{name} の断面性能", "Properties of {name}");
        let (source, note, topic) = (&entry.source, entry.note.as_ref(), Some(Topic::Conditions));
        let common = Common { source, title: Some(&title), symbol: Some(""), unit: None, topic, note, stricter: None };
        self.add(&id, format!("sections.\"{written}\""), false, common, |old, _| {
            section::section(name, entry, old).map(Body::Section)
        });
    }

    fn confirm(&mut self, written: &str, source: &Source) {
        let key = format!("confirm.\"{written}\"");
        let (basis, citation, reference) = match self.cite(source) {
            Ok(cited) => cited,
            Err(mistake) => return self.refuse(&key, mistake),
        };
        let Some(old) = self.rules.named(written).cloned() else {
            return self.refuse(&key, unknown_rule(written, self.rules));
        };
        let (origin, replaces) = (self.layer.origin.clone(), self.rules.replaced(old.clone(), self.layer));
        let borrowed_from = self.file.borrowed_from.as_deref().map(Arc::from);
        self.rules.put(Arc::new(Rule {
            body: cited(old.body.clone(), basis, &citation),
            basis,
            citation,
            reference,
            origin,
            borrowed_from,
            replaces,
            ..Rule::clone(&old)
        }));
    }

    fn cite(&self, source: &Source) -> Result<(Basis, Text, Option<Text>), Mistake> {
        self.rules.cite(source, self.file.borrowed_from.is_some(), self.layer.file.is_some())
    }
}

pub(super) fn unknown_rule(written: &str, rules: &Rules) -> Mistake {
    let cure = match spelling::nearest(written, rules.iter().map(|rule| &*rule.id)) {
        Some(near) => text!("{near} の誤りではありませんか", "did you mean {near}?"),
        None => text!("規則の一覧は dodome standards ID で確認できます", "`dodome standards ID` lists the rules"),
    };
    Mistake::new(text!("規則 {written} はありません", "there is no rule {written}"), cure)
}
