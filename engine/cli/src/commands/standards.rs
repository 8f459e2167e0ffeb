//! `dodome standards`: the standards that are known, or the rules of one.

use crate::{
    citation,
    console::{self, FAINT, Format, PLAIN, STRONG, paint},
    context::Context,
    coverage,
    grid::Grid,
    help::both,
    status::Status,
};
use anyhow::Result;
use clap::builder::PossibleValuesParser;
use dodome_api::{Basis, Choice, Identity, Lang, Text, Topic, rules::FORMAT};
use dodome_host::{
    plugins::Unanswered,
    rules::{Body, Criterion, Rule, RuleSet},
};
use indexmap::{IndexMap, IndexSet};
use serde::Serialize;
use serde_json::json;

#[derive(clap::Args)]
#[command(about = both!(
    "基準の一覧、または一つの基準の規則と出典を表示する",
    "List the standards, or the rules of one with their sources"
))]
pub struct Arguments {
    #[arg(help = both!("規則を表示する基準またはルールパック", "The standard or pack whose rules to list"))]
    id: Option<String>,
    #[arg(long, requires = "id", value_parser = PossibleValuesParser::new(Basis::ALL.iter().map(|basis| basis.id())))]
    #[arg(help = both!("この根拠の規則だけを表示する", "Only the rules with this basis"))]
    basis: Option<String>,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

#[derive(Serialize)]
struct Overview<'a> {
    #[serde(flatten)]
    identity: &'a Identity,
    /// How many rules have each basis.
    counts: IndexMap<Basis, usize>,
}

impl<'a> Overview<'a> {
    fn of(set: &'a RuleSet) -> Self {
        let count = |basis: &Basis| (*basis, own_rules(set).filter(|rule| rule.basis == *basis).count());
        Self { identity: set.identity(), counts: Basis::ALL.iter().map(count).collect() }
    }
}

#[derive(Serialize)]
struct Listing<'a> {
    format: u32,
    #[serde(flatten)]
    overview: Overview<'a>,
    rules: Vec<&'a Rule>,
    /// The ways to fail that it has no check of.
    unanswered: Vec<Unanswered>,
    /// The full references of what the rules cite.
    references: IndexSet<&'a Text>,
}

/// All but the engine's mechanics and catalogue.
fn own_rules(set: &RuleSet) -> impl Iterator<Item = &Rule> {
    set.rules().iter().map(|rule| &**rule).filter(|rule| !rule.is_built_in())
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let (registry, lang) = (context.registry()?, context.lang);
    let Some(id) = &arguments.id else {
        let sets = registry.identities().map(|identity| registry.rules(&identity.id)).collect::<Result<Vec<_>, _>>()?;
        let standards: Vec<_> = sets.iter().map(|set| Overview::of(set)).collect();
        match arguments.format {
            Format::Json => console::print_json(&json!({ "format": FORMAT, "standards": standards }))?,
            Format::Text => console::print(&overview(&standards, lang))?,
        }
        return Ok(Status::Ok);
    };
    let set = registry.rules(id)?;
    let is_wanted = |rule: &&Rule| arguments.basis.as_ref().is_none_or(|basis| basis == rule.basis.id());
    let rules: Vec<_> = own_rules(&set).filter(is_wanted).collect();
    let references = rules.iter().filter_map(|rule| rule.reference.as_ref()).collect();
    let listing = Listing {
        format: FORMAT,
        overview: Overview::of(&set),
        rules,
        unanswered: Unanswered::under(&set),
        references,
    };
    match arguments.format {
        Format::Json => console::print_json(&listing)?,
        Format::Text => console::print(&listing.text(lang))?,
    }
    Ok(Status::Ok)
}

fn overview(standards: &[Overview], lang: Lang) -> String {
    let mut grid = Grid::new("<<>>>>");
    let headings = ["id", lang.pick("対象", "Covers")].map(Text::same).into_iter();
    let headings = headings.chain(Basis::ALL.iter().map(|basis| basis.title()));
    grid.styled_row(STRONG, headings.map(|heading| heading.get(lang).to_owned()));
    for Overview { identity, counts } in standards {
        let covers = identity.structures.iter().fold(Text::default(), |all, one| all.join(", ", &one.title()));
        let counts = counts.values().map(usize::to_string);
        grid.row([identity.id.clone(), covers.get(lang).to_owned()].into_iter().chain(counts));
        let base = identity.extends.as_ref().map(|base| format!(" (extends {base})"));
        let base = base.or(identity.borrows.as_ref().map(|lender| format!(" (borrows {lender})"))).unwrap_or_default();
        grid.line(FAINT, &format!("    {}{base}", identity.name.get(lang)));
    }
    let hint = lang.pick(
        "数字は根拠ごとの規則の数です。規則と出典は dodome standards ID で表示します",
        "The figures count rules by basis. `dodome standards ID` lists them with their sources",
    );
    format!("{grid}\n{hint}\n")
}

impl Listing<'_> {
    fn text(&self, lang: Lang) -> String {
        let Overview { identity, counts } = &self.overview;
        let mut page = Grid::new("");
        page.line(STRONG, &format!("{} {}", identity.id, identity.name.get(lang)));
        let counts = counts.iter().map(|(basis, count)| format!("{} {count}", basis.title().get(lang)));
        page.line(PLAIN, &counts.collect::<Vec<_>>().join(lang.pick("、", ", ")));
        for topic in Topic::ALL {
            for (index, rule) in self.rules.iter().filter(|rule| rule.label.topic == *topic).enumerate() {
                if index == 0 {
                    page.line(PLAIN, "");
                    page.line(STRONG, topic.title().get(lang));
                }
                let kind = if rule.is_check() { lang.pick("照査: ", "Check: ") } else { "" };
                page.heading(&format!("  {kind}{}", rule.label.title.get(lang)), &rule.id);
                page.line(PLAIN, &format!("    {}", citation::statement(rule, lang)));
                if let Body::Check(Criterion { answers: Some(way), .. }) = &rule.body {
                    page.line(PLAIN, &format!("    {} {way}", lang.pick("破壊形態:", "Way to fail:")));
                }
                citation::cite(&mut page, rule, lang);
            }
        }
        let page = format!("{page}\n{}", coverage::unanswered(&self.unanswered, lang));
        let references: String =
            self.references.iter().map(|it| format!("  {}\n", paint(PLAIN, it.get(lang)))).collect();
        match references.is_empty() {
            true => page,
            false => format!("{page}\n{}\n{references}", paint(STRONG, lang.pick("文献", "References"))),
        }
    }
}
