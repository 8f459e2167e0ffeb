//! The best designs beside the project's own, what stops a better one, and what was searched.

use super::{document, figures, judged, literal, named, qualifications};
use crate::compose::caveats;
use crate::document::{Block, Cell, ColumnHead, Document, Section, Table, TableRow, Verdict};
use crate::drawings;
use crate::number::{decimals_for, fixed, ratio, trimmed};
use dodome_api::{Lang, Literal, Text, project::Project, text};
use dodome_host::outcome::{self, Overall};
use dodome_host::search::{Design, Finding, Measure, Obstacle, Proposal, Quantities, Range, Setting};

/// The checks that are listed for each design.
const GOVERNING: usize = 3;
/// A longer list of numbers is given by its ends.
const MOST_LISTED: usize = 6;

impl Document {
    /// The result of a search for the lightest design.
    pub fn design(project: &Project, design: &Design, lang: Lang) -> Self {
        let writer = Writer { design, lang };
        let chapters = vec![writer.result(), writer.trade(), writer.search()];
        document(project, lang.pick("自動設計 検討書", "Design Search"), design.standards.join(", "), chapters, lang)
    }
}

struct Writer<'a> {
    design: &'a Design,
    lang: Lang,
}

fn amount(value: f64) -> Cell {
    Cell::Fixed(value, decimals_for(value, 4).min(3))
}

impl Writer<'_> {
    fn say(&self, text: Text) -> String {
        text.get(self.lang).into()
    }

    /// The project's own design and those that were found, each with its name.
    fn columns(&self) -> Vec<(String, &Proposal)> {
        let best = (1..).zip(&self.design.best).map(|(number, it)| (text!("第{number}案", "No. {number}"), it));
        let nearest = self.design.nearest.iter().map(|nearest| (text!("最も近い案", "Nearest"), nearest));
        let all = [(text!("元の設計", "As given"), &self.design.start)].into_iter().chain(best).chain(nearest);
        all.map(|(name, proposal)| (self.say(name), proposal)).collect()
    }

    fn result(&self) -> Section {
        let design = self.design;
        let waivers = design.best.first().map_or(0, |best| best.waivers.len());
        let mut blocks = vec![Block::Banner(Verdict::of_whole(design.verdict, waivers), self.say(self.headline()))];
        blocks.push(Block::Paragraph(self.say(self.thoroughness())));
        blocks.extend(design.notes.iter().map(|note| Block::Paragraph(self.say(note.clone()))));
        blocks.extend(self.obstacles());
        blocks.extend([Block::Table(self.comparison()), Block::Table(self.governing())]);
        let premises = design.best.first().map_or(&[][..], |best| &best.premises);
        blocks.extend(qualifications(&design.unchecked, premises, design.standards.len() > 1, self.lang));
        if let Some(best) = design.best.first() {
            let warning = |text: &Text| Block::Paragraph(self.say(text!("注意", "Warning").join(": ", text)));
            blocks.extend(best.warnings.iter().map(warning));
            let count = best.unconfirmed.len();
            let note = text!(
                "第1案の照査には未確認の規則が {count} 件あります。基準ごとに dodome check が一覧します。",
                "Unconfirmed rules take part in No. 1 ({count}); dodome check lists those of each standard."
            );
            blocks.extend((count > 0).then(|| Block::Note(self.say(note))));
        }
        Section::new(self.lang.pick("探索の結果", "Result"), blocks)
    }

    fn headline(&self) -> Text {
        let design = self.design;
        let Some(best) = design.best.first() else {
            let first = design.obstacles.first().map(|it| &it.check);
            let open = first.filter(|check| check.verdict == outcome::Verdict::NotChecked).map(|check| &check.id);
            let cause = match first.map(|check| (&check.title, check.ratio.map(ratio))) {
                Some((title, _)) if open.is_some() => Text::each(|lang| {
                    let (title, id) = (title.get(lang), open.map_or("", |id| id));
                    lang.pick(
                        format!("最も近い案では「{title}」（{id}）が未照査になります。"),
                        format!(" The nearest leaves \"{title}\" ({id}) open."),
                    )
                }),
                Some((title, Some(ratio))) => Text::each(|lang| {
                    let title = title.get(lang);
                    lang.pick(
                        format!("最も近い案でも「{title}」の照査比が {ratio} です。"),
                        format!(" At the nearest, \"{title}\" has a ratio of {ratio}."),
                    )
                }),
                Some((title, None)) => Text::each(|lang| {
                    let title = title.get(lang);
                    lang.pick(
                        format!("最も近い案でも「{title}」を満たしません。"),
                        format!(" Even the nearest does not meet \"{title}\"."),
                    )
                }),
                None => Text::default(),
            };
            return text!("合格する案は見つかりません。", "No design that passes was found.").join("", &cause);
        };
        let Some((objective, value)) = design.objective.zip(best.amount) else {
            return text!("元の設計のままです。", "The project stays as it is.");
        };
        let (value, unit) = (amount(value).number().unwrap_or_default().1, objective.unit());
        let against = match design.saving(best).map(|share| (share, fixed(100.0 * share.abs(), 1))) {
            Some((share, _)) if share.abs() < 1e-9 => text!("、元の設計と同じです。", ", the same as given."),
            Some((share, size)) if share > 0.0 => {
                text!("、元の設計より {size}% 少なくなります。", ", {size}% less than as given.")
            }
            Some((_, size)) => text!("、元の設計より {size}% 多くなります。", ", {size}% more than as given."),
            None => text!("。", "."),
        };
        let caveat = match (best.verdict, design.start.verdict) {
            (Overall::Incomplete, _) => {
                text!("未照査の項目が残るため、合格ではありません。", " Some checks remain unmade, so it is no pass.")
            }
            (_, Overall::Ng) => text!("元の設計は NG です。", " The project as given fails."),
            _ => Text::default(),
        };
        let waived = match best.waivers.len() {
            0 => Text::default(),
            1 => text!("この判定は 1 件の照査の省略によります。", " The verdict rests on 1 waiver."),
            count => text!("この判定は {count} 件の照査の省略によります。", " The verdict rests on {count} waivers."),
        };
        let lead = objective.title().join(" ", &Text::same(format!("{value} {unit}")));
        lead.join("", &against).join("", &caveat).join("", &waived)
    }

    fn thoroughness(&self) -> Text {
        let Design { space, checked, passed, incomplete, exhaustive, .. } = *self.design;
        let space = if space < 1e7 { space.to_string() } else { format!("{space:.1e}") };
        let counts = text!(
            "{space} 案のうち {checked} 案を照査し、{passed} 案が合格しました。",
            "Of {space} candidates, {checked} were checked and {passed} passed. "
        );
        let open = match incomplete {
            0 => Text::default(),
            _ => text!(
                "ほかに {incomplete} 案は、NG はないものの未照査の項目が残ります。",
                "Another {incomplete} fail nothing, but leave a check open. "
            ),
        };
        let claim = match (exhaustive, passed + incomplete > 0) {
            (true, true) => text!(
                "探索は網羅的で、この範囲にこれより良い案はありません。",
                "The search was exhaustive: nothing within the bounds is better."
            ),
            (true, false) => text!(
                "探索は網羅的で、この範囲に合格する案はありません。",
                "The search was exhaustive: nothing within the bounds passes."
            ),
            (false, _) => text!(
                "探索は網羅的ではなく、より良い案が残っている可能性があります。",
                "The search was not exhaustive: a better design may exist."
            ),
        };
        counts.join("", &open).join("", &claim)
    }

    fn comparison(&self) -> Table {
        let (lang, design, columns) = (self.lang, self.design, self.columns());
        let heads = lang.pick(["項目", "単位"], ["Item", "Unit"]).map(String::from);
        let mut table = Table::new(
            lang.pick("案の比較", "The designs"),
            heads.into_iter().chain(columns.iter().map(|it| it.0.clone())),
        );
        let mut add = |title: Text, unit: &str, strong: bool, cell: &dyn Fn(&Proposal) -> Option<Cell>| {
            let cells: Vec<Option<Cell>> = columns.iter().map(|(_, proposal)| cell(proposal)).collect();
            if cells.iter().any(Option::is_some) {
                let cells = cells.into_iter().map(|cell| cell.unwrap_or(Cell::Absent));
                let cells = [Cell::text(title.get(lang)), Cell::text(unit)].into_iter().chain(cells).collect();
                table.rows.push(TableRow { cells, strong, ..TableRow::default() });
            }
        };
        add(text!("判定", "Verdict"), "", false, &|it| {
            Some(Cell::Verdict(Verdict::of_whole(it.verdict, it.waivers.len())))
        });
        let has_waivers = columns.iter().any(|(_, it)| !it.waivers.is_empty());
        add(caveats::waivers_title(), "", false, &|it| has_waivers.then_some(Cell::Fixed(it.waivers.len() as f64, 0)));
        if let Some(objective) = design.objective {
            add(objective.title(), objective.unit(), true, &|it| it.amount.map(amount));
            let saving = |it: &Proposal| design.saving(it).filter(|_| !std::ptr::eq(it, &design.start));
            add(text!("削減率", "Saving"), "%", false, &|it| saving(it).map(|share| Cell::Fixed(100.0 * share, 1)));
        }
        for (index, (title, unit, _)) in parts(&Quantities::default()).into_iter().enumerate() {
            // One that is the whole amount has its row already.
            let part = |it: &Proposal| {
                it.amount
                    .and(Some(parts(&it.quantities)[index].2))
                    .filter(|part| *part > 0.0 && Some(*part) != it.amount)
            };
            add(title, unit, false, &|it| part(it).map(amount));
        }
        add(Measure::Displacement.title(), "mm", false, &|it| it.displacement.map(|mm| Cell::Fixed(mm, 1)));
        let mut by_length: Vec<&[Setting]> = columns.iter().map(|(_, it)| &it.settings[..]).collect();
        by_length.sort_by_key(|settings| std::cmp::Reverse(settings.len()));
        let mut listed: Vec<&Text> = Vec::new();
        for setting in by_length.into_iter().flatten() {
            if !listed.contains(&&setting.title) {
                listed.push(&setting.title);
                let own = |it: &Proposal| {
                    it.settings.iter().find(|it| it.title == setting.title).map(|it| literal(&it.value))
                };
                add(setting.title.clone(), setting.unit, false, &own);
            }
        }
        table.notes.extend(
            design.objective.map(|_| {
                self.say(text!("数量は壁の片側、延長 1 m 当たり。", "Quantities are for a metre of one wall."))
            }),
        );
        table
    }

    fn standard(&self, check: &Finding) -> Cell {
        if self.design.standards.len() > 1 { Cell::Word(check.standard.clone()) } else { Cell::Empty }
    }

    fn governing(&self) -> Table {
        let heads = self.lang.pick(["案", "照査項目", "基準", "照査比"], ["Design", "Check", "Standard", "Ratio"]);
        let mut table = Table::new(self.lang.pick("支配的な照査", "Governing checks"), heads);
        for (mut name, proposal) in self.columns() {
            for check in proposal.governing.iter().take(GOVERNING) {
                table.push([
                    Cell::text(std::mem::take(&mut name)),
                    named(check, self.lang),
                    self.standard(check),
                    judged(check),
                ]);
            }
        }
        table.without_empty_columns()
    }

    fn obstacles(&self) -> Option<Block> {
        let heads = self.lang.pick(["照査項目", "基準", "判定", "理由"], ["Check", "Standard", "Verdict", "Why"]);
        let mut table = Table::new(self.lang.pick("合格を妨げる照査", "What blocks it"), heads);
        for Obstacle { check, always, .. } in &self.design.obstacles {
            let always = if *always {
                text!("照査したどの案でも満たしません", "no candidate that was checked meets it")
            } else {
                Text::default()
            };
            let why = always.join(": ", &check.reason.clone().unwrap_or_default());
            table.push([named(check, self.lang), self.standard(check), judged(check), Cell::text(self.say(why))]);
        }
        let note = text!(
            "未照査の項目がある案は合格としません。理由に示す入力や規則を補ってから、もう一度探索してください。",
            "An open check is no pass. Supply what its reason names, and search again."
        );
        let has_open = self.design.obstacles.iter().any(|it| it.check.verdict == outcome::Verdict::NotChecked);
        table.notes.extend(has_open.then(|| self.say(note)));
        (!table.rows.is_empty()).then(|| Block::Table(table.without_empty_columns()))
    }

    fn trade(&self) -> Section {
        let (lang, trade) = (self.lang, &self.design.trade);
        let (Some(objective), [_, _, ..]) = (self.design.objective, &trade.front[..]) else {
            return Section::default();
        };
        let heads = [
            ColumnHead::new(self.say(objective.title()), "", objective.unit()),
            ColumnHead::new(self.say(trade.measure.title()), "", trade.measure.unit()),
            ColumnHead::from(
                lang.pick("上の行（最初は第1案）からの変更", "Changes from the row above, starting from No. 1"),
            ),
        ];
        let mut table = Table::new("", heads);
        let mut above = self.design.best.first().map_or(&[][..], |best| &best.settings);
        for point in &trade.front {
            let differing = point.settings.iter().filter(|setting| !above.contains(setting));
            let words: Vec<_> = differing.map(|it| format!("{} {}", it.title.get(lang), it.value)).collect();
            let measure = Cell::Fixed(point.measure, if trade.measure == Measure::Ratio { 2 } else { 1 });
            table.push([amount(point.amount), measure, Cell::text(words.join(lang.pick("、", ", ")))]);
            above = &point.settings;
        }
        if trade.measure == Measure::Ratio && self.design.start.project.wall.is_some() {
            let note = text!(
                "この計算方法では変位が求まらないため、照査比で示します。",
                "The method gives no displacement, so the ratio stands for it."
            );
            table.notes.push(self.say(note));
        }
        let blocks = figures(drawings::trade_off(self.design, lang)).into_iter().chain([Block::Table(table.aligned())]);
        Section::new(lang.pick("数量を増やして得られるもの", "What more would buy"), blocks.collect())
    }

    fn search(&self) -> Section {
        let lang = self.lang;
        let mut table = Table::new("", lang.pick(["項目", "単位", "候補"], ["Variable", "Unit", "Values"]));
        for range in &self.design.ranges {
            table.push([Cell::text(range.title.get(lang)), Cell::text(range.unit), Cell::text(values(range, lang))]);
        }
        table.notes.push(self.say(text!(
            "範囲はプロジェクトの [design] で変えられます。",
            "A [design] table in the project can set other bounds."
        )));
        let blocks = (!table.rows.is_empty()).then(|| Block::Table(table.without_empty_columns()));
        Section::new(lang.pick("探索の範囲", "What was searched"), blocks.into_iter().collect())
    }
}

fn parts(quantities: &Quantities) -> [(Text, &'static str, f64); 4] {
    [
        (text!("壁の鋼材質量", "Steel in the wall"), "kg/m", quantities.wall_steel),
        (text!("支保工の鋼材質量", "Steel in the supports"), "kg/m", quantities.support_steel),
        (text!("コンクリート", "Concrete"), "m³/m", quantities.concrete),
        (text!("アンカーの延長", "Length of anchors"), "m/m", quantities.anchor_length),
    ]
}

fn values(range: &Range, lang: Lang) -> String {
    match &range.values[..] {
        [Literal::Number(min), .., Literal::Number(max)] if range.values.len() > MOST_LISTED => {
            let (min, max, count) = (trimmed(*min, 3), trimmed(*max, 3), range.values.len());
            text!("{min}～{max}（{count} 通り）", "{min} to {max} ({count} values)").get(lang).into()
        }
        values => values.iter().map(Literal::to_string).collect::<Vec<_>>().join(", "),
    }
}
