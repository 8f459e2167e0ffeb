//! A sensitivity run: where the verdict turns, and what moves each governing check.

use super::{document, figures, named, qualifications, stated};
use crate::document::{Block, Cell, Document, Section, Table, Verdict};
use crate::drawings;
use crate::number::{decimals_for, ratio, signed, trimmed};
use dodome_api::{Lang, Text, project::Project, text};
use dodome_host::outcome::Overall;
use dodome_host::search::{Sensitivity, Tornado, Varied};

impl Document {
    /// What the verdict on a project hangs on.
    pub fn sensitivity(project: &Project, run: &Sensitivity, lang: Lang) -> Self {
        let plots = figures(drawings::tornadoes(run, lang));
        let of_check = |(tornado, plot): (&Tornado, Block)| {
            let (title, own) = (tornado.check.title.get(lang), tornado.check.ratio.map(ratio).unwrap_or_default());
            let title = text!("{title}（照査比 {own}）", "{title} (ratio {own})");
            Section::new(title.get(lang), vec![plot, Block::Table(effects(run, tornado, lang))])
        };
        let chapters = [turns(run, lang)].into_iter().chain(run.tornadoes.iter().zip(plots).map(of_check)).collect();
        document(project, lang.pick("感度分析", "Sensitivity Study"), run.standard.clone(), chapters, lang)
    }
}

/// To four figures, since a derived value has many.
fn short(value: f64) -> Cell {
    stated(trimmed(value, decimals_for(value, 4)).parse().unwrap_or(value))
}

fn heads(varied: &Varied, lang: Lang) -> [Cell; 2] {
    [Cell::Named(varied.title().get(lang).into(), varied.input.key.clone()), Cell::text(&varied.input.unit)]
}

fn turns(run: &Sensitivity, lang: Lang) -> Section {
    let lead = match run.verdict {
        Overall::Ng => text!(
            "入力を一つずつ動かし、NG がなくなる値を求めました。",
            "Each input was moved, alone, until no check fails."
        ),
        _ => text!(
            "入力を一つずつ動かし、NG になる値を求めました。",
            "Each input was moved, alone, until a check fails."
        ),
    };
    let waivers = run.unchecked.iter().filter(|check| check.waiver.is_some()).count();
    let mut blocks = vec![Block::Banner(Verdict::of_whole(run.verdict, waivers), lead.get(lang).into())];
    for held in &run.held {
        let size = Text::same(format!("{} {}", trimmed(held.own.unwrap_or_default(), 3), held.unit));
        let line = held.title.join(" ", &size).join(
            "",
            &text!(" は計算で求めた値で、これに固定しています。", " was found by the check, and is held there."),
        );
        blocks.push(Block::Paragraph(line.get(lang).into()));
    }
    let titles = lang.pick(
        ["入力", "単位", "現在値", "判定が変わる値", "変化量", "判定", "その照査", "調べた範囲"],
        ["Input", "Unit", "Now", "Turns at", "Change", "To", "Its check", "Sought over"],
    );
    let mut table = Table::new("", titles);
    for varied in &run.inputs {
        let own = varied.input.own.unwrap_or_default();
        let lead = || heads(varied, lang).into_iter().chain([short(own)]);
        for turn in &varied.turns {
            let far = usize::from((turn.fails - own).abs() > (turn.holds - own).abs());
            let value = [turn.holds, turn.fails][far];
            let verdict = Cell::Verdict(Verdict::of_whole(turn.verdicts[far], turn.waivers[far]));
            let change = Cell::Word(signed(value - own, decimals_for(value.abs().max(own.abs()), 3)));
            let check = turn.check.as_ref().map_or(Cell::Empty, |check| named(check, lang));
            table.push(lead().chain([short(value), change, verdict, check, Cell::Empty]));
        }
        if varied.turns.is_empty() {
            let [from, to] = varied.searched.map(|end| trimmed(end, decimals_for(end, 3)));
            let range = Cell::Word(text!("{from}～{to}", "{from} to {to}").get(lang).into());
            table.push(lead().chain([Cell::Absent, Cell::Empty, Cell::Empty, Cell::Empty, range]));
        }
    }
    let note = text!(
        "N 値を動かすと、それから推定する定数だけが連動します。入力した φ、c、kh は動きません。",
        "An N-value moves only the constants that are derived from it, not a φ, c or kh that the project states."
    );
    table.notes.extend(run.inputs.iter().any(|it| it.input.key.ends_with(".n")).then(|| note.get(lang).into()));
    blocks.push(Block::Table(table.without_empty_columns()));
    blocks.extend(qualifications(&run.unchecked, &run.premises, false, lang));
    Section::new(lang.pick("判定が変わる値", "Where the verdict turns"), blocks)
}

fn effects(run: &Sensitivity, tornado: &Tornado, lang: Lang) -> Table {
    let titles = lang.pick(
        ["入力", "単位", "小さい値", "その照査比", "大きい値", "その照査比"],
        ["Input", "Unit", "Lower", "Ratio", "Higher", "Ratio"],
    );
    let mut table = Table::new("", titles);
    for effect in tornado.effects.iter().take(drawings::TORNADO_ROWS) {
        let varied = &run.inputs[effect.input];
        let side = |side: usize| match (effect.ratios[side], effect.fails[side]) {
            (ratio, false) if effect.unmade[side] => {
                [short(varied.swing[side]), Cell::Judged(ratio, Verdict::NotChecked)]
            }
            (None, false) => [short(varied.swing[side]), Cell::Absent],
            (ratio, fails) => {
                [short(varied.swing[side]), Cell::Judged(ratio, if fails { Verdict::Ng } else { Verdict::Ok })]
            }
        };
        table.push(heads(varied, lang).into_iter().chain(side(0)).chain(side(1)));
    }
    let rest = tornado.effects.len().saturating_sub(drawings::TORNADO_ROWS);
    let note = text!("影響がこれより小さい入力が、ほかに {rest} 件あります。", "{rest} more move it less.");
    table.notes.extend((rest > 0).then(|| note.get(lang).into()));
    table
}
