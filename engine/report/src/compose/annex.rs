//! What an auditor looks up: the rules, the ways to fail, the checks that do not apply, and the files.

use super::ways_to_fail;
use super::wording::{Wording, rule_id, symbol};
use crate::document::{Block, Cell, Citation, Section, Table};
use dodome_api::{Basis, Choice, Lang, Topic};
use dodome_host::outcome::Outcome;
use dodome_host::rules::{Body, Rule, Test};

pub(super) fn rules(words: &Wording) -> Section {
    let lang = words.lang;
    let sections = [
        Section::new(lang.pick("基準から変更・確認した規則", "Overrides"), overrides(words)),
        Section::new(lang.pick("規則の一覧", "Rules"), used(words)),
        Section::new(lang.pick("参考文献", "References"), references(words)),
    ];
    let sections = sections.into_iter().filter(|section| !section.is_empty()).collect();
    Section {
        sections, ..Section::new(lang.pick("適用した規則と出典", "Rules used, and their sources"), vec![])
    }
}

/// What a rule says, where that fits a cell. A formula is worked where it is used.
fn statement(words: &Wording, rule: &Rule) -> Cell {
    match words.factor(rule) {
        Cell::Empty => Cell::Code(words.say(&rule.statement())),
        Cell::Number(_) => {
            Cell::text(format!("{} {}", words.say(&rule.statement()), unit(words, &rule.label.unit)).trim())
        }
        word => word,
    }
}

fn unit(words: &Wording, unit: &str) -> String {
    words.unit(&unit.replace("{wall}", words.lang.pick("(本, m)", "(pile, m)")))
}

fn overrides(words: &Wording) -> Vec<Block> {
    let lang = words.lang;
    let titles = lang.pick(
        ["規則", "基準", "採用", "区分", "根拠", "指定元"],
        ["Rule", "Standard", "Adopted", "Effect", "Source", "Set by"],
    );
    let mut table = Table::new("", titles);
    for change in &words.outcome.overrides {
        let says =
            |text| Cell::text(format!("{} {}", words.readable(&words.say(text)), unit(words, &change.unit)).trim());
        table.push([
            Cell::Named(words.say(&change.title), change.rule.to_string()),
            says(&change.replaced),
            says(&change.value),
            Cell::text(words.say(&change.effect_title())),
            Cell::text(words.say(&change.citation)),
            Cell::text(if &*change.origin == "project" {
                lang.pick("入力ファイル", "project")
            } else {
                &change.origin
            }),
        ]);
    }
    if table.rows.is_empty() { vec![] } else { vec![Block::Table(table)] }
}

fn used(words: &Wording) -> Vec<Block> {
    let lang = words.lang;
    let mut rules: Vec<_> = words.outcome.rules.iter().collect();
    rules.sort_by_key(|rule| rule.label.topic);
    let titles = lang.pick(
        ["規則", "記号", "内容", "出典・備考", "根拠区分", "本文"],
        ["Rule", "Symbol", "Says", "Source and remarks", "Basis", "See"],
    );
    let mut table = Table { small: true, ..Table::new("", titles) };
    for rule in rules {
        let says = match rule.body {
            Body::Factor { .. } | Body::Table { .. } => statement(words, rule),
            Body::Input(_) => Cell::text(words.say(&rule.statement())),
            Body::Check(_) => Cell::Remark(lang.pick("照査", "check").into()),
            Body::Section(_) => Cell::Remark(lang.pick("断面性能", "section").into()),
            _ => Cell::Remark(lang.pick("式", "formula").into()),
        };
        let borrowed = rule
            .borrowed_from
            .as_ref()
            .map(|from| lang.pick(format!("{from} から準用"), format!("borrowed from {from}")));
        // A test's note is what it says when it fails.
        let is_test = matches!(&rule.body, Body::Check(criterion) if matches!(criterion.test, Test::Holds { .. }));
        let note = rule.note.as_ref().filter(|_| !is_test).map(|note| words.say(note));
        let remarks = [Some(words.say(&rule.citation)), borrowed, note];
        let mark = if rule.basis == Basis::Unconfirmed { Citation::MARK } else { "" };
        table.push([
            Cell::Named(words.say(&rule.label.title), rule.id.to_string()),
            Cell::Symbol(symbol(&rule.label).into()),
            says,
            Cell::text(remarks.into_iter().flatten().collect::<Vec<_>>().join(lang.pick("。", ". "))),
            Cell::Word(format!("{mark}{}", words.say(&rule.basis.title()))),
            Cell::Reference(rule_id(rule)),
        ]);
    }
    let legend = lang.pick(
        "根拠区分：「計算例を再現」は公表された計算例の数値を再現できた規則、「文献に記載」は出典の文献で確かめた規則、\
         「未確認」は文献で確かめていない規則（推定、他基準の準用を含む）、「利用者が指定」は利用者が出典を示して定めた規則。",
        "Basis: a reproduced rule gives the numbers of a published worked example; a documented one was read in the cited \
         publication; an unconfirmed one was recalled, inferred or borrowed; a user's rule has the source that the user states.",
    );
    if table.rows.is_empty() { vec![] } else { vec![Block::Note(legend.into()), Block::Table(table)] }
}

fn references(words: &Wording) -> Vec<Block> {
    let mut references = Vec::new();
    for reference in words.outcome.rules.iter().filter_map(|rule| rule.reference.as_ref()) {
        if !references.contains(&reference) {
            references.push(reference);
        }
    }
    (1..)
        .zip(references)
        .map(|(number, reference)| Block::Note(format!("{number}) {}", words.say(reference))))
        .collect()
}

/// The checks of one topic that do not apply: their titles, for each reason.
fn inapplicable_in(words: &Wording, topic: Topic) -> Vec<[String; 2]> {
    let mut reasons: Vec<[String; 2]> = Vec::new();
    let all = &words.outcome.checks;
    let checks: Vec<_> = all.iter().filter(|check| check.topic == topic && !check.applies()).collect();
    for run in checks.chunk_by(|a, b| a.rule.id == b.rule.id && a.reason == b.reason) {
        let (mut title, reason) = (words.say(&run[0].title), words.reason(run[0]));
        if all.iter().filter(|check| check.rule.id == run[0].rule.id).count() > run.len() {
            let places: Vec<_> = run.iter().map(|check| words.place(&check.scope, "")).collect();
            title += &format!(" ({})", places.join(", "));
        }
        match reasons.iter_mut().find(|[_, known]| *known == reason) {
            Some([titles, _]) => *titles += &format!("{}{title}", words.lang.pick("、", "; ")),
            None => reasons.push([title, reason]),
        }
    }
    reasons
}

pub(super) fn coverage(words: &Wording) -> Section {
    let sections = [ways_to_fail::section(words), inapplicable(words)];
    let sections = sections.into_iter().filter(|section| !section.is_empty()).collect();
    Section { sections, ..Section::new(words.lang.pick("照査の範囲", "What is checked"), vec![]) }
}

fn inapplicable(words: &Wording) -> Section {
    let titles = words.lang.pick(["区分", "照査項目", "理由"], ["Topic", "Checks", "Why"]);
    let mut table = Table { small: true, ..Table::new("", titles) };
    for &topic in Topic::ALL {
        for [checks, reason] in inapplicable_in(words, topic) {
            table.push([Cell::Word(words.say(&topic.title())), Cell::text(checks), Cell::text(reason)]);
        }
    }
    let title = words.lang.pick("対象外の照査", "Checks that do not apply");
    Section::new(title, (!table.rows.is_empty()).then_some(Block::Table(table)).into_iter().collect())
}

pub(super) fn provenance(outcomes: &[&Outcome], lang: Lang) -> Section {
    let version = env!("CARGO_PKG_VERSION");
    let text = lang.pick(
        format!("本書は dodome {version} で作成した。同じ版と同じファイルからは同じ数値が得られる。"),
        format!("Made with dodome {version}. The same version and the same files give the same numbers."),
    );
    let mut table = Table::new("", [lang.pick("対象", "What"), "SHA-256"]);
    for (outcome, record) in outcomes.iter().filter_map(|outcome| Some((outcome, outcome.provenance.as_ref()?))) {
        let files = [&record.input].into_iter().chain(record.plugins.iter().filter_map(|plugin| plugin.file.as_ref()));
        let rules = lang.pick(format!("{} の全規則", outcome.standard), format!("All rules of {}", outcome.standard));
        for (name, hash) in files.map(|file| (file.name(), &file.sha256)).chain([(&*rules, &record.rules_sha256)]) {
            let cells = [Cell::text(name), Cell::Code(hash.clone())];
            if !table.rows.iter().any(|row| row.cells == cells) {
                table.push(cells);
            }
        }
    }
    let blocks = [Block::Paragraph(text)].into_iter().chain((!table.rows.is_empty()).then_some(Block::Table(table)));
    Section::new(lang.pick("計算の記録", "Program and files"), blocks.collect())
}
