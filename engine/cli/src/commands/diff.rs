//! `dodome diff`: how the rules of two standards differ, with no project.

use crate::{
    citation,
    console::{self, BAD, FAINT, Format, PLAIN, STRONG, paint},
    context::Context,
    help::both,
    status::Status,
};
use anyhow::Result;
use dodome_api::{Choice, Lang, Text, text};
use dodome_host::{
    compare::{self, Likeness, RuleDifferences, RulePair},
    rules::{Effect, Rule},
};

#[derive(clap::Args)]
#[command(about = both!("二つの基準の規則の違いを示す", "Show how the rules of two standards differ"))]
pub struct Arguments {
    #[arg(help = both!("元の基準またはルールパックの id", "The id of a standard or pack"))]
    from: String,
    #[arg(help = both!("比べる基準またはルールパックの id", "The id of another"))]
    to: String,
    #[arg(long, help = both!("同じ規則と準用した規則も挙げる", "Also list the rules that are equal or borrowed"))]
    all: bool,
    #[arg(long, value_enum, default_value_t, ignore_case = true, help = both!("出力の形式", "Output format"))]
    format: Format,
}

pub fn run(arguments: &Arguments, context: &Context) -> Result<Status> {
    let registry = context.registry()?;
    let differences = compare::rule_differences(&*registry.rules(&arguments.from)?, &*registry.rules(&arguments.to)?);
    match arguments.format {
        Format::Json => console::print_json(&differences)?,
        Format::Text => console::print(&page(&differences, arguments.all, context.lang))?,
    }
    Ok(Status::Ok)
}

fn page(differences: &RuleDifferences, all: bool, lang: Lang) -> String {
    let RuleDifferences { from, to, rules, .. } = differences;
    let groups = [
        (Likeness::Different, text!("内容が異なる規則", "Rules that differ"), true),
        (Likeness::OnlyFrom, text!("{from} だけにある規則", "Only in {from}"), true),
        (Likeness::OnlyTo, text!("{to} だけにある規則", "Only in {to}"), true),
        (
            Likeness::Borrowed,
            text!("準用のため同じ規則（一致ではありません）", "Equal only by borrowing, which is no agreement"),
            all,
        ),
        (Likeness::Same, text!("同じ規則", "Equal"), all),
    ];
    let mut page = paint(STRONG, &format!("{from} → {to}")) + "\n";
    for (likeness, title, listed) in groups {
        let pairs: Vec<_> = rules.iter().filter(|pair| pair.likeness == likeness).collect();
        page += &format!("\n{}: {}\n", paint(STRONG, title.get(lang)), pairs.len());
        for chapter in pairs.chunk_by(|a, b| a.topic == b.topic).filter(|_| listed) {
            page += &(paint(FAINT, chapter[0].topic.title().get(lang)) + "\n");
            page.extend(chapter.iter().map(|pair| entry(pair, differences, lang)));
        }
    }
    page
}

fn entry(pair: &RulePair, differences: &RuleDifferences, lang: Lang) -> String {
    let effect = match pair.effect {
        Some(effect @ (Effect::Looser | Effect::Disables)) => format!("  {}", paint(BAD, effect.title().get(lang))),
        Some(effect @ Effect::Stricter) => format!("  {}", paint(STRONG, effect.title().get(lang))),
        _ => String::new(),
    };
    let mut entry = format!("  {}  {}{effect}\n", paint(PLAIN, pair.title.get(lang)), paint(FAINT, &pair.id));
    let width = differences.from.chars().count().max(differences.to.chars().count());
    for (standard, rule) in [(&differences.from, &pair.from), (&differences.to, &pair.to)] {
        let Some(rule) = rule else { continue };
        let said = paint(PLAIN, &format!("{standard:width$}  {}", citation::statement(rule, lang)));
        entry += &format!("    {said}  {}\n", paint(FAINT, &format!("[{}]", source(rule).get(lang))));
    }
    entry
}

fn source(rule: &Rule) -> Text {
    rule.basis
        .title()
        .join(": ", &if rule.borrowed_from.is_some() { citation::lender(rule) } else { rule.citation.clone() })
}
