//! From a key as a user writes it on a command line to places in a project.
//!
//! `ground.layers[2].phi` may also be `ground.layers.2.phi`, `layer.2.phi` or `地盤.地層[2].せん断抵抗角`. An item of a
//! list goes by its number from 1, its name, `last`, or `*` for all.

use super::{
    complaint,
    shape::{Field, PROJECT, Shape, Word},
};
use crate::path::Segment;
use dodome_api::{Lang, Literal, Text, rules::InputPlace, text};
use dodome_sheet::{
    key,
    mistake::Mistake,
    spelling::{self, fold, quoted},
};
use serde_json::Value as Json;

/// The place of one number or word in a project that is held as JSON.
#[derive(Debug, Clone)]
pub struct Address {
    /// As mistakes write it.
    pub key: String,
    pub title: Text,
    steps: Vec<Segment>,
    shape: &'static Shape,
}

impl Address {
    /// The place of a project's own value for a factor.
    pub fn of_factor(id: &str, title: Text) -> Self {
        let steps = ["factors", id, "value"].map(|name| Segment::Name(name.to_owned())).into();
        Self { key: key::child("factors", id), title, steps, shape: &Shape::Any }
    }

    /// The places of `project` that state a declared input, if `written` names it. `per` is its place.
    ///
    /// `acme.pi` alone is every layer's; `layer.2.acme.pi` and `ground.layers[2].inputs."acme.pi"` are one layer's.
    pub fn of_input(
        written: &str,
        id: &str,
        title: &Text,
        per: Option<InputPlace>,
        project: &Json,
    ) -> Option<Result<Vec<Self>, Mistake>> {
        let plain = fold(written).replace(['"', '\''], "");
        let holder = plain.strip_suffix(&fold(id)).filter(|rest| rest.is_empty() || rest.ends_with('.'))?;
        let holder = holder.strip_suffix("inputs.").unwrap_or(holder);
        // An item is found by a key that each of them has.
        let items = match (per, holder) {
            (None, "") => Ok(vec![Self::root()]),
            (None, _) => return None,
            (Some(InputPlace::Layer), "") => resolve("ground.layers[*].bottom", project),
            (Some(InputPlace::Layer), _) => resolve(&format!("{holder}bottom"), project),
            (_, "") => resolve("supports[*].depth", project),
            _ => resolve(&format!("{holder}depth"), project),
        };
        let input = |mut item: Self| {
            item.steps.pop();
            let parent = item.key.rsplit_once('.').map_or("", |(parent, _)| parent);
            let place = Text::each(|lang| item.title.get(lang).rsplit_once(" / ").map_or("", |(it, _)| it).to_owned());
            item.steps.push(Segment::Name("inputs".to_owned()));
            // The project may spell the id in another case or width.
            let mut stated = item.get(project).as_object().into_iter().flat_map(|inputs| inputs.keys());
            item.steps
                .push(Segment::Name(stated.find(|name| fold(name) == fold(id)).map_or(id, String::as_str).to_owned()));
            Self {
                key: key::child(&key::child(parent, "inputs"), id),
                title: place.join(" / ", title),
                steps: item.steps,
                shape: &Shape::Any,
            }
        };
        Some(
            items
                .map(|items| items.into_iter().map(input).collect())
                .map_err(|mistake| mistake.at_key(quoted(written))),
        )
    }

    fn root() -> Self {
        Self { key: String::new(), title: Text::default(), steps: Vec::new(), shape: &PROJECT }
    }

    pub fn get<'j>(&self, project: &'j Json) -> &'j Json {
        self.steps.iter().fold(project, |json, step| match step {
            Segment::Name(name) => &json[name],
            Segment::Index(index) => &json[index],
        })
    }

    pub fn unit(&self) -> &'static str {
        if let Shape::Number(range) = self.shape { &range.unit } else { "" }
    }

    /// The least and the greatest number that it takes; none if it takes words.
    pub fn range(&self) -> Option<[f64; 2]> {
        match self.shape {
            Shape::Number(range) => Some([range.min, range.max]),
            Shape::Any => Some([f64::NEG_INFINITY, f64::INFINITY]),
            _ => None,
        }
    }

    /// The value that `written` means here.
    pub fn read(&self, written: &str) -> Result<Literal, Mistake> {
        let flag = fold(written).parse().ok().map(Literal::Flag);
        let (number, word) = (spelling::number(written).map(Literal::Number), Literal::Word(written.to_owned()));
        let value = match self.shape {
            Shape::Number(_) => number,
            Shape::Flag => flag,
            Shape::Choice(words) => {
                let found = Word::find(words, written).ok_or_else(|| complaint::unknown_word(written, words));
                Some(Literal::Word(found.map_err(|mistake| mistake.at_key(&self.key))?.id.clone()))
            }
            Shape::Text => Some(word),
            _ => number.or(flag).or(Some(word)),
        };
        value.ok_or_else(|| complaint::wrong_type(&written.into(), self.shape).at_key(&self.key))
    }

    /// States `value`, unless it is out of range. The tables that lead to it are added.
    pub fn set(&self, project: &mut Json, value: &Literal) -> Result<(), Mistake> {
        let value = match (value, self.shape) {
            (&Literal::Number(number), Shape::Number(range)) => {
                check(self.shape, number).map_err(|mistake| mistake.at_key(&self.key))?;
                if range.whole { (number as i64).into() } else { number.into() }
            }
            _ => serde_json::json!(value),
        };
        *self.steps.iter().fold(project, |json, step| match step {
            Segment::Name(name) => &mut json[name],
            Segment::Index(index) => &mut json[index],
        }) = value;
        Ok(())
    }

    fn field(&self, field: &'static Field) -> Self {
        let label = Text::each(|lang| short(field.label.get(lang)).to_owned());
        let is_value = field.shape.fields().is_empty() || self.steps.len() > 1;
        let is_named =
            is_value || !matches!(field.name.as_str(), "ground" | "wall" | "retaining_wall" | "slope" | "layers");
        let title = if is_named { self.title.join(" / ", &label) } else { self.title.clone() };
        let steps = [&self.steps[..], &[Segment::Name(field.name.clone())]].concat();
        Self { key: key::child(&self.key, &field.name), title, steps, shape: &field.shape }
    }

    fn item(&self, index: usize, shape: &'static Shape, project: &Json) -> Self {
        let number = index + 1;
        let title = match self.get(project)[index]["name"].as_str() {
            _ if self.key.ends_with("layers") => self.title.join(" / ", &text!("第{number}層", "Layer {number}")),
            Some(name) if self.key != "stages" => Text::same(name),
            _ if self.key == "stages" => text!("ステップ{number}", "Stage {number}"),
            _ => self.title.join(" ", &Text::same(number.to_string())),
        };
        let steps = [&self.steps[..], &[Segment::Index(index)]].concat();
        Self { key: key::item(&self.key, index), title, steps, shape }
    }
}

/// A label without what it goes on to say of defaults and the like.
fn short(label: &str) -> &str {
    let label = label.split(';').next().unwrap_or(label);
    label.split_once(", ").filter(|(_, rest)| !rest.contains("or ")).map_or(label, |(head, _)| head)
}

fn check(shape: &Shape, number: f64) -> Result<(), Mistake> {
    match shape {
        Shape::Number(range)
            if !(range.min..=range.max).contains(&number) || (range.whole && number.fract() != 0.0) =>
        {
            Err(complaint::out_of_range(number, range))
        }
        _ => Ok(()),
    }
}

/// Refuses a number that the key at `path`, such as `supports.spacing`, does not take.
pub fn check_range(path: &str, number: f64) -> Result<(), Mistake> {
    let child = |shape: &'static Shape, name| shape.fields().iter().find(|it| it.name == name).map(|it| &it.shape);
    path.split('.').try_fold(&*PROJECT, child).map_or(Ok(()), |shape| check(shape, number))
}

/// The places of `project` that `written` means: at least one.
pub fn resolve(written: &str, project: &Json) -> Result<Vec<Address>, Mistake> {
    let narrow = spelling::narrow(written);
    let mut words: Vec<&str> = narrow.split(['.', '[', ']']).map(|it| it.trim_matches([' ', '"', '\''])).collect();
    words.retain(|word| !word.is_empty());
    let root = Address::root();
    let digs = project["stages"].as_array().and_then(|all| all.iter().rposition(|stage| stage["excavate"].is_number()));
    let found = match (&*fold(&words.join(".")), digs) {
        // Results call the last floor so.
        ("excavation.depth" | "掘削深さ", Some(last)) => {
            walk(root, &["stages", &(last + 1).to_string(), "excavate"], project)
        }
        _ => {
            home(root, words.first().copied().unwrap_or_default(), project).and_then(|home| walk(home, &words, project))
        }
    };
    found.and_then(refuse_unread).map_err(|mistake| mistake.at_key(quoted(written)))
}

/// The files that a project names have been read by now, so another name would change nothing, in silence.
fn refuse_unread(places: Vec<Address>) -> Result<Vec<Address>, Mistake> {
    let is_unread = |name: &str| matches!(name, "include" | "packs" | "file" | "sheet" | "design" | "cover");
    if places.iter().any(|place| place.key.split(['.', '[']).any(is_unread)) {
        let cure =
            text!("プロジェクトを分けて dodome check で照査してください", "Write a project for each, and check those");
        return Err(Mistake::new(text!("このキーは変えられません", "this key cannot be varied"), cure));
    }
    Ok(places)
}

fn field(shape: &'static Shape, word: &str) -> Option<&'static Field> {
    let (plain, fields) = (key::plain(word), shape.fields());
    let is_list_of = |field: &&Field| [format!("{plain}s"), format!("load_{plain}s")].contains(&field.name);
    let is_label = |field: &&Field| fold(field.label.get(Lang::Ja)) == fold(word);
    fields.iter().find(|field| field.name == plain).or(fields.iter().find(is_list_of)).or(fields.iter().find(is_label))
}

/// The table that a key which starts with `word` lies in: the file itself, or the one table of it that has such a key.
fn home(root: Address, word: &str, project: &Json) -> Result<Address, Mistake> {
    if field(root.shape, word).is_some() {
        return Ok(root);
    }
    let tables = root.shape.fields().iter().filter(|it| project[&it.name].is_object() && it.name != "design");
    let mut homes: Vec<Address> =
        tables.filter(|it| field(&it.shape, word).is_some()).map(|it| root.field(it)).collect();
    // Of a wall and an intermediate pile, `toe` alone means the wall's.
    if homes.len() == 1 || homes.first().is_some_and(|home| home.key == "wall") {
        return Ok(homes.remove(0));
    }
    if homes.is_empty() {
        listing(&root, word, project, &mut homes);
    }
    let keys: Vec<String> = homes.iter().filter_map(|home| Some(home.field(field(home.shape, word)?).key)).collect();
    match keys.join(", ") {
        keys if keys.is_empty() => Ok(root),
        keys => Err(Mistake::new(
            text!("どの入力か決まりません", "this does not name one input"),
            text!(
                "{keys} のように書いてください。[*] はすべての項目です",
                "Write it as in {keys}; [*] means every item"
            ),
        )),
    }
}

/// Adds the first item of each list under `at` whose items have the key `word`.
fn listing(at: &Address, word: &str, project: &Json, homes: &mut Vec<Address>) {
    for inner in at.shape.fields().iter().map(|field| at.field(field)) {
        match (inner.shape, inner.get(project)) {
            (Shape::List { item, .. }, Json::Array(items)) if !items.is_empty() && field(item, word).is_some() => {
                homes.push(inner.item(0, item, project));
            }
            (Shape::Table(_), Json::Object(_)) => listing(&inner, word, project, homes),
            _ => {}
        }
    }
}

fn walk(mut at: Address, words: &[&str], project: &Json) -> Result<Vec<Address>, Mistake> {
    if let Shape::Either(options) = at.shape {
        let fits = |option: &&Shape| matches!(option, Shape::List { .. }) == at.get(project).is_array();
        at.shape = options.iter().find(fits).unwrap_or(at.shape);
    }
    match (at.shape, words) {
        (Shape::Number(_) | Shape::Text | Shape::Flag | Shape::Choice(_), []) => Ok(vec![at]),
        (Shape::Table(fields), [word, rest @ ..]) => match field(at.shape, word) {
            Some(field) => walk(at.field(field), rest, project),
            None => Err(unknown(&at, word, fields)),
        },
        (Shape::List { item, .. }, [word, rest @ ..]) => {
            let items = at.get(project).as_array().map_or(&[][..], Vec::as_slice);
            // The only item needs no number.
            if items.len() == 1 && field(item, word).is_some() {
                return walk(at.item(0, item, project), words, project);
            }
            let each = picked(&at, items, word)?.map(|index| walk(at.item(index, item, project), rest, project));
            Ok(each.collect::<Result<Vec<_>, _>>()?.concat())
        }
        _ => {
            let message = text!("数値や語を一つ指すキーではありません", "this is not the key of one number or word");
            let cure = text!("ground.layers[2].phi のように書いてください", "Write it as in ground.layers[2].phi");
            Err(Mistake::new(message, cure))
        }
    }
}

fn unknown(at: &Address, word: &str, fields: &[Field]) -> Mistake {
    let cure = match complaint::meant_key(word, fields) {
        Some(meant) => text!("{} ではありませんか", "Did you mean {}?", key::child(&at.key, &meant.name)),
        None => {
            let names: Vec<&str> = fields.iter().map(|field| field.name.as_str()).collect();
            text!("そこに書けるのは {} です", "The keys there are {}", names.join(", "))
        }
    };
    Mistake::new(text!("{} というキーはありません", "there is no key {}", quoted(word)), cure)
}

fn picked(list: &Address, items: &[Json], word: &str) -> Result<std::ops::Range<usize>, Mistake> {
    let (count, key) = (items.len(), &list.key);
    let named = items.iter().position(|item| item["name"].as_str().is_some_and(|name| fold(name) == fold(word)));
    let index = match &*fold(word) {
        "*" | "all" if count > 0 => return Ok(0..count),
        "last" | "-1" => named.or(count.checked_sub(1)),
        other => other.parse::<usize>().ok().and_then(|it| it.checked_sub(1)).filter(|it| *it < count).or(named),
    };
    let cure = match count {
        0 => text!("プロジェクトに {key} がありません", "The project has no {key}"),
        _ => text!(
            "1 から {count} までの番号、名称、* のどれかを {key}[1] のように書いてください",
            "Give a number from 1 to {count}, a name or *, as in {key}[1]"
        ),
    };
    let missing = || Mistake::new(text!("{key} に {} はありません", "{key} has no {}", quoted(word)), cure);
    index.map(|index| index..index + 1).ok_or_else(missing)
}
