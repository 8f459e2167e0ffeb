//! The report of every example, read as a checker and as other programs would read it.

use crate::calculator::{doubt, evaluate, words};
use crate::support::{REGISTRY, repository};
use calamine::{Data, Reader, Xlsx};
use dodome_api::Lang;
use dodome_host::{
    case::Case,
    compare,
    files::Reach,
    outcome::{Outcome, Verdict},
    sheet::Recording,
};
use dodome_report::{Detail, Document, Format, drawings};
use roxmltree::{Node, ParsingOptions};
use std::{collections::HashMap, fs, io::Cursor, path::PathBuf, sync::LazyLock};

struct Example {
    path: PathBuf,
    case: Case,
    outcome: Outcome,
}

impl Example {
    fn of(path: PathBuf, text: &str) -> Self {
        let case = Case::parse(text, &path, &Reach::Anywhere, &REGISTRY, None).unwrap_or_else(|e| panic!("{e}"));
        Self { outcome: case.check(Recording::Workings).unwrap_or_else(|e| panic!("{e}")), case, path }
    }

    fn report(&self, detail: Detail, lang: Lang) -> Document {
        Document::report(&self.case.project.value, &self.outcome, detail, lang)
    }
}

/// Every project among the examples, but for those that need a plugin to be built.
static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(|| {
    let (mut pending, mut examples) = (vec![example_path("")], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() && !path.to_string_lossy()[example_path("").as_os_str().len()..].contains("plugin") {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "toml") {
            let text = fs::read_to_string(&path).unwrap();
            let has = |starts: &[&str]| text.lines().any(|line| starts.iter().any(|start| line.starts_with(start)));
            if has(&["title"]) && !has(&["extends", "borrows"]) {
                examples.push(Example::of(path, &text));
            }
        }
    }
    assert!(examples.len() >= 15);
    examples
});

fn example_path(name: &str) -> PathBuf {
    repository("examples").join(name)
}

fn parse(page: &str) -> roxmltree::Document<'_> {
    roxmltree::Document::parse_with_options(page, ParsingOptions { allow_dtd: true, ..Default::default() }).unwrap()
}

fn of_class<'a>(node: Node<'a, 'a>, class: &str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants()
        .filter(move |node| node.attribute("class").is_some_and(|all| all.split(' ').any(|own| own == class)))
}

#[test]
fn a_calculator_gets_each_printed_result_from_the_printed_substitution() {
    let mut count = 0;
    for example in &*EXAMPLES {
        let page = example.report(Detail::Full, Lang::Ja).html();
        let page = parse(&page);
        for substitution in of_class(page.root(), "substitution") {
            let result = of_class(substitution.parent().unwrap(), "result").next().unwrap();
            // A test gives a word, and no number.
            if result.descendants().any(|node| node.has_tag_name("mn")) {
                let (keyed, printed) = (evaluate(substitution), evaluate(result));
                let place = format!("{}: {} {}", example.path.display(), words(substitution), words(result));
                assert!((keyed - printed).abs() <= doubt(substitution) + doubt(result) + 1e-11, "{place}, not {keyed}");
                count += 1;
            }
        }
    }
    assert!(count > 800, "{count}");
}

#[test]
fn no_check_is_left_out_and_every_link_leads_somewhere() {
    for example in &*EXAMPLES {
        let page = example.report(Detail::Governing, Lang::En).html();
        let (page, name) = (parse(&page), example.path.display());
        let summary = words(of_class(page.root(), "own-page").next().unwrap());
        let whole = words(page.root());
        for check in &example.outcome.checks {
            let place = if check.verdict == Verdict::NotApplicable { &whole } else { &summary };
            assert!(place.contains(check.title.get(Lang::En)), "{name}: {}", check.id);
        }
        let anchors: Vec<_> = page.descendants().filter_map(|node| node.attribute("id")).collect();
        for link in page.descendants().filter_map(|node| node.attribute("href")) {
            assert!(anchors.contains(&link.strip_prefix('#').unwrap()), "{name}: {link}");
        }
        for verdict in of_class(of_class(page.root(), "own-page").next().unwrap(), "verdict") {
            let row = verdict.ancestors().find(|node| node.has_tag_name("tr"));
            assert!(row.is_none_or(|row| row.descendants().any(|node| node.has_tag_name("a"))), "{name}: no reference");
        }
    }
}

#[test]
fn no_two_labels_of_a_figure_meet() {
    for (example, lang) in EXAMPLES.iter().flat_map(|example| [(example, Lang::Ja), (example, Lang::En)]) {
        for placed in drawings::figures(&example.case.project.value, &example.outcome, lang) {
            let texts: Vec<_> = placed.figure.texts().collect();
            for (index, (one, a)) in texts.iter().enumerate() {
                for (other, b) in &texts[..index] {
                    let overlap = (a.x1.min(b.x1) - a.x0.max(b.x0)).min(a.y1.min(b.y1) - a.y0.max(b.y0));
                    assert!(overlap < 1e-6, "{} {}: {one} and {other}", example.path.display(), placed.id);
                }
            }
        }
    }
}

fn workbook(document: &Document) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(document.render(Format::Xlsx).unwrap())).unwrap()
}

#[test]
fn a_workbook_holds_every_value_as_a_number() {
    for example in &*EXAMPLES {
        let sheet = workbook(&example.report(Detail::Governing, Lang::Ja)).worksheet_range("全数値").unwrap();
        let found: HashMap<_, _> = sheet.rows().map(|row| (row[8].to_string(), &row[2])).collect();
        for (id, value) in &example.outcome.values {
            assert_eq!(found[&**id], &Data::Float(value.number().unwrap()), "{}: {id}", example.path.display());
        }
    }
}

/// The values of one group code among a DXF file's entities.
fn dxf_values(document: &Document, code: &str) -> Vec<String> {
    let file = encoding_rs::SHIFT_JIS.decode(&document.render(Format::Dxf).unwrap()).0.into_owned();
    let lines: Vec<_> = file.lines().collect();
    assert_eq!(lines.last(), Some(&"EOF"));
    let entities = lines.chunks(2).skip_while(|pair| pair[1] != "ENTITIES").take_while(|pair| pair[1] != "ENDSEC");
    entities.filter(|pair| pair[0].trim() == code).map(|pair| pair[1].to_owned()).collect()
}

#[test]
fn a_drawing_is_on_named_layers() {
    for example in &*EXAMPLES {
        let layers = dxf_values(&example.report(Detail::Governing, Lang::Ja), "8");
        assert!(layers.len() > 20 && layers.iter().all(|layer| layer != "0"), "{}", example.path.display());
    }
}

const NAME: &str = "=1+1 <b>&髙﨑";

fn project_with(rest: &str) -> Example {
    let text = format!(
        r#"format = 1
        title = "{NAME}"
        standard = "jra-1999"
        {rest}
        ground.layers = [{{ bottom = 20, soil = "sand", n = 15, name = "{NAME}" }}]
        wall = {{ type = "sheet-pile", section = "SP-III" }}
        stages = [{{ excavate = 2.5 }}]"#
    );
    Example::of(example_path("unsaved.toml"), &text)
}

#[test]
fn a_users_name_stays_text_in_every_format() {
    let document = project_with("").report(Detail::Governing, Lang::Ja);
    let page = document.html();
    let page = parse(&page);
    assert!(page.descendants().any(|node| node.has_tag_name("td") && node.text() == Some(NAME)));
    assert!(dxf_values(&document, "1").iter().any(|text| text.contains(NAME)));
    let mut book = workbook(&document);
    assert!(
        book.worksheet_range("設計条件").unwrap().used_cells().any(|(.., cell)| *cell == Data::String(NAME.into()))
    );
    assert!(book.sheet_names().iter().all(|name| book.worksheet_formula(name).unwrap().used_cells().count() == 0));
}

#[test]
fn figures_take_the_stages_and_the_wedge_from_the_outcome() {
    let anchored = EXAMPLES.iter().find(|example| example.path.ends_with("anchored.toml")).unwrap();
    let (project, mut outcome) = (&anchored.case.project.value, anchored.outcome.clone());
    outcome.tables.clear();
    for sketch in &mut outcome.diagrams {
        if let dodome_host::diagram::Diagram::Stage(section) = &mut sketch.diagram {
            section.floor = 4.44;
        }
    }
    let figures = drawings::figures(project, &outcome, Lang::En);
    let says = |scope: &str, part: &str| {
        let mut own = figures.iter().filter(|placed| placed.scope == scope);
        own.any(|placed| placed.figure.texts().any(|(text, _)| text.contains(part)))
    };
    assert!(says("", "Active wedge"));
    assert!(says(&format!("stage.{}.", project.stages.len()), "4.44 Floor"));
}

#[test]
fn a_range_or_a_size_that_is_just_met_governs_only_if_it_fails() {
    let mut outcome = project_with("").outcome;
    outcome.checks.retain(|check| check.verdict == Verdict::Ok && check.measures_margin());
    let governing = |outcome: &Outcome| outcome.governing_check().map(|check| check.id.clone());
    let [range, least, worst, ..] = &mut outcome.checks[..] else { panic!("too few checks") };
    (range.topic, range.ratio, least.ratio, worst.ratio) =
        (dodome_api::Topic::Conditions, Some(0.9999), Some(1.0), Some(0.999));
    assert_eq!(governing(&outcome), Some(outcome.checks[2].id.clone()));
    (outcome.checks[0].verdict, outcome.checks[0].ratio) = (Verdict::Ng, None);
    assert_eq!(governing(&outcome), Some(outcome.checks[0].id.clone()));
}

#[test]
fn a_check_rests_on_an_unconfirmed_check_that_a_procedure_consulted() {
    let mut outcome = project_with("").outcome;
    outcome.rules.clear();
    outcome.checks.retain(|check| check.demand.is_some() && check.rule.basis != dodome_api::Basis::Unconfirmed);
    assert!(outcome.checks_on_unconfirmed_rules().is_empty());
    std::sync::Arc::make_mut(&mut outcome.checks[0].rule).basis = dodome_api::Basis::Unconfirmed;
    let rests = |outcome: &Outcome| outcome.checks_on_unconfirmed_rules().iter().any(|it| &*it.id == "wall.bending");
    assert!(!rests(&outcome));
    let reads = vec![outcome.checks[0].id.clone()];
    outcome.values["wall.moment"].how = dodome_host::outcome::How::Procedure { by: Default::default(), reads };
    assert!(rests(&outcome));
}

#[test]
fn a_default_is_not_reported_as_stated() {
    let mut example = project_with("ground.surcharge = 12");
    let page = |example: &Example| example.report(Detail::Governing, Lang::En).html();
    let (label, before) = ("Uniform surcharge", page(&example));
    example.outcome.values["ground.surcharge"].how =
        dodome_host::outcome::How::Default { key: "ground.surcharge".into() };
    let after = page(&example);
    assert!(after.matches(">default<").count() > before.matches(">default<").count());
    assert_eq!(after.matches(label).count() + 1, before.matches(label).count());
}

#[test]
fn a_comparison_draws_each_standards_curves_and_a_waterfall_of_each_difference() {
    let Example { case, .. } = project_with("");
    let comparison = compare::compare(&case.project, &REGISTRY, &["jra-1999".into(), "jswa-1992".into()]).unwrap();
    let page = Document::comparison(&case.project.value, &comparison, Lang::En).html();
    let page = parse(&page);
    let figures: Vec<_> = page.descendants().filter(|node| node.has_tag_name("figure")).map(words).collect();
    assert!(figures.iter().any(|texts| texts.contains("[A] jra-1999") && texts.contains("[B] jswa-1992")));
    let explained: Vec<_> = comparison.differences.iter().filter(|difference| !difference.steps.is_empty()).collect();
    assert!(!explained.is_empty());
    for difference in explained {
        let caption = format!("{}: the difference", difference.title.get(Lang::En));
        assert!(figures.iter().any(|texts| texts.contains(&caption)), "{caption}");
    }
}
