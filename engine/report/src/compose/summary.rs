//! The one page that a client reads first: verdicts, ratios, and all that qualifies them.

use super::caveats;
use super::wording::{Wording, check_id, is_factor, verdict};
use crate::document::{Block, Cell, Citation, Section, Table, TableRow, Verdict, relation_sign};
use crate::drawings::level;
use crate::number::{decimals_for, fixed};
use dodome_api::{Basis, Choice, Topic, project::Project};
use dodome_host::outcome::{CheckResult, Overall, Value};
use dodome_host::rules::Effect;
use dodome_host::vocabulary::term;
use std::{collections::HashSet, ops::RangeInclusive};
use unicode_width::UnicodeWidthStr;

/// With more checks than this, each rule shows only the scope in which it is worst.
const MOST_ROWS: usize = 20;
/// The page without its heading and the lead of its last note, and a line of small print: in mm, and in characters.
const PAGE_HEIGHT: f64 = 220.0;
const NOTE_LINE: f64 = 4.0;
const NOTE_WIDTH: usize = 116;
/// A row of a table, and all that a table takes besides its rows, in mm.
const ROW: f64 = 5.6;
const TABLE_FRAME: f64 = 8.0;
/// The outline grows only while this many lines are left for the unconfirmed rules.
const OUTLINE_ROWS: RangeInclusive<usize> = 5..=8;
const RESERVED_LINES: f64 = 4.0;

pub(super) fn chapter(words: &Wording, project: &Project) -> Section {
    let lang = words.lang;
    let mut blocks = vec![banner(words), Block::Table(checks(words))];
    let warnings = words.outcome.notes.iter().filter(|note| note.warning);
    let warnings: Vec<_> =
        warnings.map(|note| Block::Note(words.sentence(words.placed(&note.scope, "", &note.text)))).collect();
    let add = |blocks: &mut Vec<Block>, title: &str, list: Vec<Block>| {
        blocks.extend((!list.is_empty()).then(|| Block::Label(title.into())).into_iter().chain(list));
    };
    add(&mut blocks, lang.pick("未照査の項目", "Open checks"), open_checks(words));
    add(&mut blocks, caveats::waivers_title().get(lang), waivers(words));
    let premises = caveats::premises(words.outcome).map(|premise| words.sentence(words.say(&premise)));
    add(&mut blocks, caveats::premises_title().get(lang), numbered(premises));
    add(&mut blocks, lang.pick("注意事項", "Warnings"), warnings);
    add(&mut blocks, lang.pick("基準から変更した規則", "Rules changed from the standard"), overrides(words));
    let spare_rows =
        |blocks: &[Block]| ((height_after(blocks) - TABLE_FRAME - RESERVED_LINES * NOTE_LINE) / ROW) as usize;
    if spare_rows(&blocks) < *OUTLINE_ROWS.start()
        && let Block::Table(checks) = &mut blocks[1]
    {
        checks.small = true;
    }
    let rows = spare_rows(&blocks).clamp(*OUTLINE_ROWS.start(), *OUTLINE_ROWS.end());
    blocks.insert(1, Block::Table(outline(words, project, rows)));
    let room = (height_after(&blocks) / NOTE_LINE).max(3.0) as usize * NOTE_WIDTH;
    add(&mut blocks, lang.pick("未確認の規則", "Unconfirmed rules"), unconfirmed(words, room));
    Section { own_page: true, ..Section::new(lang.pick("照査結果の総括", "Summary of checks"), blocks) }
}

fn banner(words: &Wording) -> Block {
    let lang = words.lang;
    let count = |wanted| words.outcome.checks.iter().filter(|check| verdict(check) == wanted).count();
    let [ok, ng, open, waived] = [Verdict::Ok, Verdict::Ng, Verdict::NotChecked, Verdict::Waived].map(count);
    let finding = match words.outcome.verdict {
        Overall::Ok if waived > 0 => {
            lang.pick("省略したものを除き、すべての照査を満足する。", "Every check that is not waived is satisfied. ")
        }
        Overall::Incomplete if words.outcome.strict && open == 0 && waived > 0 => lang.pick(
            "照査の省略を認めないため、照査が完了していない。",
            "The checks are incomplete, as no waiver is allowed. ",
        ),
        Overall::Ok => lang.pick("すべての照査を満足する。", "Every check is satisfied. "),
        Overall::Ng => lang.pick("満足しない照査がある。", "Not every check is satisfied. "),
        Overall::Incomplete => lang.pick("照査が完了していない。", "The checks are incomplete. "),
    };
    let annex = match count(Verdict::NotApplicable) {
        0 => "",
        _ => lang.pick("。対象外の照査は付録B", "; Annex B lists those that do not apply"),
    };
    let unmade = open + waived;
    let of_those = match waived {
        0 => String::new(),
        _ => lang.pick(format!("、うち省略 {waived} 件"), format!(", {waived} of them waived")),
    };
    let counts = lang.pick(
        format!("（OK {ok} 件、NG {ng} 件、未照査 {unmade} 件{of_those}{annex}）"),
        format!("({ok} OK, {ng} NG, {unmade} not checked{of_those}{annex})"),
    );
    Block::Banner(Verdict::of_whole(words.outcome.verdict, waived), format!("{finding}{counts}"))
}

/// Their ids, which a waiver needs. The table of checks has their reasons.
fn open_checks(words: &Wording) -> Vec<Block> {
    let ids = words.outcome.checks.iter().filter(|check| check.is_open()).map(|check| check.id.to_string());
    let mut blocks = list(words, "id: ", ids.collect());
    blocks.extend((!blocks.is_empty()).then(|| Block::Note(words.say(&caveats::how_to_close()))));
    blocks
}

fn waivers(words: &Wording) -> Vec<Block> {
    let titles = words.lang.pick(["照査項目", "省略の理由・別途照査の所在"], ["Check", "The engineer's reason"]);
    let mut table = Table::new("", titles);
    for check in &words.outcome.checks {
        if let Some(reason) = &check.waiver {
            let named = Cell::Named(words.placed(&check.scope, "", &check.title), check.id.to_string());
            table.push([named, Cell::text(reason)]);
        }
    }
    if table.rows.is_empty() { Vec::new() } else { vec![Block::Table(table)] }
}

pub(super) fn numbered(lines: impl Iterator<Item = String>) -> Vec<Block> {
    (1..).zip(lines).map(|(number, line)| Block::Note(format!("({number}) {line}"))).collect()
}

/// What was checked and its main results, two facts to a row.
fn outline(words: &Wording, project: &Project, rows: usize) -> Table {
    let (outcome, lang) = (words.outcome, words.lang);
    let wall = project
        .wall
        .as_ref()
        .map(|wall| format!("{} {}", words.say(&wall.kind.title()), wall.section.as_deref().unwrap_or_default()));
    let height = outcome.number(term::RETAINING_WALL_HEIGHT).map(|height| format!("{} m", fixed(height, 2)));
    let facts = [
        (lang.pick("設計基準", "Standard"), Some(words.standard())),
        (lang.pick("計算方法", "Method"), outcome.value(term::METHOD).map(|method| words.say(&method.text()))),
        (lang.pick("土留め壁", "Wall"), wall),
        (lang.pick("擁壁の形式", "Wall"), project.retaining_wall.as_ref().map(|wall| words.say(&wall.kind.title()))),
        (lang.pick("擁壁高", "Height"), height),
    ];
    let mut facts: Vec<_> =
        facts.into_iter().filter_map(|(label, fact)| Some([Cell::Head(label.into()), Cell::text(fact?)])).collect();
    facts.extend(headlines(words, (2 * rows).saturating_sub(facts.len())));
    let mut table = Table::new("", [""; 4]);
    for pair in facts.chunks(2) {
        table.push(pair.concat().into_iter().chain([Cell::Head(String::new()), Cell::Empty]).take(4));
    }
    table
}

/// At most `room` of them. The first to go are words, then safety factors, which the checks show, then the values of
/// parts. Each of those kinds goes whole, since what was left of it might lack the one that governs.
fn headlines(words: &Wording, room: usize) -> Vec<[Cell; 2]> {
    let dispensability = |(_, (id, value)): &(usize, (&str, &Value))| match value.number() {
        None => 3,
        _ if id.ends_with(".safety") => 2,
        _ => u8::from(!value.scope.is_empty()),
    };
    let mut shown: Vec<_> = words.outcome.headline_values().enumerate().collect();
    shown.sort_by_key(dispensability);
    if let Some(first_to_go) = shown.get(room).map(dispensability) {
        shown.truncate(room);
        shown.retain(|headline| dispensability(headline) < first_to_go.max(1));
    }
    shown.sort_by_key(|(place, _)| *place);
    let each = shown.into_iter().map(|(_, (id, value))| {
        let unit = words.unit(&value.label.unit);
        let text = match value.number() {
            None => words.say(&value.text()),
            Some(toe) if id == term::WALL_TOE => format!("{} {unit}", level(toe)),
            Some(number) => {
                format!("{} {unit}", fixed(number, decimals_for(number, 4).min(decimals_for(number, 2).max(2))))
            }
        };
        [Cell::Head(words.placed(&value.scope, "", &value.label.title)), Cell::text(text.trim_end())]
    });
    each.collect()
}

fn checks(words: &Wording) -> Table {
    let lang = words.lang;
    let mut all: Vec<_> = words.outcome.checks.iter().filter(|check| check.applies()).collect();
    all.sort_by_key(|check| (check.topic == Topic::Conditions, check.topic));
    let is_abridged = all.len() > MOST_ROWS;
    // A rule is said to be met only if it is met everywhere.
    let unmet: HashSet<_> =
        all.iter().filter(|check| verdict(check) != Verdict::Ok).map(|check| &check.rule.id).collect();
    let is_formality =
        |check: &mut &CheckResult| is_abridged && check.topic == Topic::Conditions && !unmet.contains(&check.rule.id);
    let met =
        distinct(all.extract_if(.., is_formality).map(|check| words.say(&check.title))).join(lang.pick("、", "; "));
    let titles = lang.pick(
        ["照査項目", "箇所", "照査値", "", "制限値", "単位", "照査比", "判定", "参照"],
        ["Check", "Where", "Demand", "", "Limit", "Unit", "Ratio", "Verdict", "See"],
    );
    let (mut table, mut reasons) = (Table::new("", titles), Vec::new());
    for run in all.chunk_by(|a, b| is_abridged && a.rule.id == b.rule.id) {
        // A check that was not made is never hidden behind one that was.
        for wanted in [&[Verdict::Ok, Verdict::Ng][..], &[Verdict::NotChecked], &[Verdict::Waived]] {
            let alike: Vec<_> = run.iter().copied().filter(|check| wanted.contains(&verdict(check))).collect();
            let Some(check) = CheckResult::worst(alike.iter().copied()) else { continue };
            let others = alike.iter().filter(|other| other.verdict == check.verdict).count() - 1;
            let mut row = row(words, check, if verdict(check) == Verdict::Ok { 0 } else { others });
            let reason = words.reason(check);
            if !reason.is_empty() {
                let number = reasons.iter().position(|known| *known == reason).unwrap_or_else(|| {
                    reasons.push(reason);
                    reasons.len() - 1
                });
                row.cells[2] = Cell::Remark(format!("{}{}", lang.pick("注", "Note "), number + 1));
            }
            table.rows.push(row);
        }
    }
    table.notes = (1..)
        .zip(reasons)
        .map(|(number, reason)| format!("{}{number}\u{2003}{reason}", lang.pick("注", "Note ")))
        .collect();
    let legend = lang.pick("照査比は 1 以下で OK。", "A ratio up to 1 is OK. ");
    let abridged =
        lang.pick("複数の箇所で行う照査は、最も厳しい箇所を示す。", "A check made in several places shows its worst.");
    table.notes.push(format!("{legend}{}", if is_abridged { abridged } else { "" }));
    if !met.is_empty() {
        table.notes.push(words.sentence(format!(
            "{}{met}",
            lang.pick("このほか満足する適用範囲・構造細目：", "Ranges and details that are also met: ")
        )));
    }
    Table { small: table.rows.len() > MOST_ROWS, ..table.without_empty_columns() }
}

fn row(words: &Wording, check: &CheckResult, others: usize) -> TableRow {
    let lang = words.lang;
    let mut place = words.place(&check.scope, "").to_owned();
    if others > 0 && place.is_empty() {
        place = lang.pick(format!("計 {} 箇所", others + 1), format!("{} places", others + 1));
    } else if others > 0 {
        place += &lang.pick(format!(" ほか {others} 箇所"), format!(" and {others} more"));
    }
    let mut cells = vec![Cell::text(words.say(&check.title)), Cell::text(place)];
    match check.demand.as_ref().zip(check.limit.as_ref()) {
        Some((demand, limit)) => {
            let decimals = distinguishing_decimals(demand.value, limit.value);
            let sign = relation_sign(check.relation, verdict(check), lang);
            cells.extend([Cell::Fixed(demand.value, decimals), Cell::text(sign), Cell::Fixed(limit.value, decimals)]);
            cells.push(Cell::text(words.unit(&check.unit)));
        }
        None => cells.resize(6, Cell::Empty),
    }
    cells.extend([
        check.ratio.map_or(Cell::Empty, Cell::Ratio),
        Cell::Verdict(verdict(check)),
        Cell::Reference(check_id(check)),
    ]);
    TableRow { cells, strong: verdict(check) == Verdict::Ng, ..TableRow::default() }
}

/// Four figures of the greater, and more if two numbers that differ would print alike.
pub(super) fn distinguishing_decimals(a: f64, b: f64) -> usize {
    let size = a.abs().max(b.abs());
    let usual = decimals_for(size, 4).min(decimals_for(size, 3).max(3));
    (usual..usual + 4).find(|&decimals| fixed(a, decimals) != fixed(b, decimals)).unwrap_or(usual)
}

fn overrides(words: &Wording) -> Vec<Block> {
    let lines = words.outcome.overrides.iter().filter(|change| change.effect != Effect::Confirms).map(|change| {
        let numbers = match words.rule(&change.rule).is_some_and(is_factor) {
            true => format!(" {} → {}", words.say(&change.replaced), words.say(&change.value)),
            false => String::new(),
        };
        format!("{}{numbers}: {}", words.say(&change.title), words.say(&change.effect_title()))
    });
    list(words, "", distinct(lines))
}

/// As many titles as `room` half-width characters hold.
fn unconfirmed(words: &Wording, room: usize) -> Vec<Block> {
    let (lang, mark) = (words.lang, Citation::MARK);
    let rules = words.outcome.rules.iter().filter(|rule| rule.basis == Basis::Unconfirmed);
    let (count, mut titles) = (rules.clone().count(), distinct(rules.map(|rule| words.say(&rule.label.title))));
    let lead = lang.pick(
        format!("次の {count} 件は推定や他基準の準用で、文献で確かめていない（本文中の {mark}、内容は付録A）："),
        format!("These {count} were recalled, inferred or borrowed ({mark} in the text; see Annex A): "),
    );
    let mut used = 0;
    let fitting = titles.iter().take_while(|title| {
        used += title.width() + 2;
        used <= room
    });
    let fitting = fitting.count();
    if fitting < titles.len() {
        titles.splice(fitting.., [lang.pick("ほか（全件は付録A）", "and more, all in Annex A").into()]);
    }
    list(words, &lead, titles)
}

/// The mm of the page that these blocks leave.
fn height_after(blocks: &[Block]) -> f64 {
    let lines = |text: &String| text.width().div_ceil(NOTE_WIDTH) as f64 * NOTE_LINE + 1.0;
    let height = |block: &Block| match block {
        Block::Table(table) => {
            table.rows.len() as f64 * if table.small { 4.8 } else { ROW }
                + TABLE_FRAME
                + table.notes.iter().map(lines).sum::<f64>()
        }
        Block::Note(text) => lines(text),
        Block::Label(_) => 9.0,
        _ => 18.0,
    };
    PAGE_HEIGHT - blocks.iter().map(height).sum::<f64>()
}

fn distinct(items: impl Iterator<Item = String>) -> Vec<String> {
    let mut listed: Vec<String> = Vec::new();
    for item in items {
        if !listed.contains(&item) {
            listed.push(item);
        }
    }
    listed
}

fn list(words: &Wording, lead: &str, items: Vec<String>) -> Vec<Block> {
    let text = items.join(words.lang.pick("、", "; "));
    if items.is_empty() { Vec::new() } else { vec![Block::Note(format!("{lead}{text}"))] }
}
