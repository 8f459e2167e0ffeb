//! What a JSON Schema of the model allows, in a form that is quick to walk.

use dodome_api::{RuleFile, Text, project::Project};
use dodome_sheet::spelling::fold;
use schemars::{JsonSchema, generate::SchemaSettings};
use serde_json::Value as Json;
use std::sync::LazyLock;

pub static PROJECT: LazyLock<Shape> = LazyLock::new(Shape::of::<Project>);
pub static PACK: LazyLock<Shape> = LazyLock::new(Shape::of::<RuleFile>);

/// What may stand at one place in a file.
#[derive(Debug)]
pub enum Shape {
    Number(Range),
    Text,
    Flag,
    Choice(Vec<Word>),
    List {
        item: Box<Shape>,
        min: usize,
        max: usize,
    },
    Table(Vec<Field>),
    /// A table whose keys are the user's.
    Map(Box<Shape>),
    Either(Vec<Shape>),
    /// Whatever the schema does not pin down; serde judges it.
    Any,
}

#[derive(Debug)]
pub struct Range {
    pub min: f64,
    pub max: f64,
    pub whole: bool,
    pub unit: String,
}

/// One word of a closed list.
#[derive(Debug, Clone)]
pub struct Word {
    pub id: String,
    pub title: Text,
    pub aliases: Vec<String>,
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub label: Text,
    pub required: bool,
    /// What takes the place of a refused value, so that the rest is checked. Only a key that none depends on has one.
    pub stand_in: Option<Json>,
    pub shape: Shape,
}

impl Shape {
    pub fn of<T: JsonSchema>() -> Self {
        let settings = SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
        Self::from_schema(settings.into_generator().into_root_schema_for::<T>().as_value())
    }

    fn from_schema(schema: &Json) -> Self {
        if let Some(options) = schema["anyOf"].as_array().or(schema["oneOf"].as_array()) {
            let stated = options.iter().filter(|option| option["type"] != "null");
            let mut options: Vec<Self> = stated.map(Self::from_schema).collect();
            return if options.len() == 1 { options.remove(0) } else { Self::Either(options) };
        }
        if let Some(ids) = schema["enum"].as_array() {
            return Self::Choice(ids.iter().filter_map(Json::as_str).map(|id| Word::new(id, schema)).collect());
        }
        let count = |key: &str| schema[key].as_u64().map(|count| count as usize);
        // An optional value has the types [its own, "null"].
        match schema["type"].as_str().or(schema["type"][0].as_str()) {
            Some(kind @ ("number" | "integer")) => Self::Number(Range {
                min: schema["minimum"].as_f64().unwrap_or(f64::NEG_INFINITY),
                max: schema["maximum"].as_f64().unwrap_or(if kind == "integer" { 1e9 } else { f64::INFINITY }),
                whole: kind == "integer",
                unit: schema["x-unit"].as_str().unwrap_or_default().to_owned(),
            }),
            Some("string") => Self::Text,
            Some("boolean") => Self::Flag,
            Some("array") => Self::List {
                item: Box::new(Self::from_schema(&schema["items"])),
                min: count("minItems").unwrap_or(0),
                max: count("maxItems").unwrap_or(crate::files::limits::ITEMS),
            },
            Some("object") => match schema["properties"].as_object() {
                Some(fields) => Self::Table(fields.iter().map(|(name, own)| Field::new(name, own, schema)).collect()),
                None => Self::Map(Box::new(Self::from_schema(&schema["additionalProperties"]))),
            },
            _ => Self::Any,
        }
    }

    /// The keys of this table, or of each table in this list.
    pub fn fields(&self) -> &[Field] {
        match self {
            Self::Table(fields) => fields,
            Self::List { item, .. } => item.fields(),
            _ => &[],
        }
    }
}

impl Field {
    fn new(name: &str, schema: &Json, table: &Json) -> Self {
        let en = schema["description"].as_str().unwrap_or(name);
        Self {
            name: name.to_owned(),
            label: Text::new(schema["x-ja"].as_str().unwrap_or(name), en),
            required: table["required"].as_array().is_some_and(|names| names.iter().any(|other| other == name)),
            stand_in: schema.get("x-stand-in").cloned(),
            shape: Shape::from_schema(schema),
        }
    }
}

impl Word {
    fn new(id: &str, schema: &Json) -> Self {
        let title = Text::each(|lang| schema["x-titles"][id][lang.pick("ja", "en")].as_str().unwrap_or(id).to_owned());
        let aliases = schema["x-aliases"].as_object().into_iter().flatten();
        let aliases = aliases.filter(|(_, meant)| *meant == id).map(|(alias, _)| alias.clone()).collect();
        Self { id: id.to_owned(), title, aliases }
    }

    /// Its id, titles and aliases.
    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        use dodome_api::Lang::{En, Ja};
        [self.id.as_str(), self.title.get(Ja), self.title.get(En)]
            .into_iter()
            .chain(self.aliases.iter().map(String::as_str))
    }

    /// The word of `words` that `written` spells, in any case and width, with or without hyphens.
    pub fn find<'a>(words: &'a [Word], written: &str) -> Option<&'a Word> {
        words.iter().find(|word| word.id == written).or_else(|| {
            let bare = |text: &str| fold(text).replace(['-', '_'], "");
            let written = bare(written);
            words.iter().find(|word| word.spellings().any(|spelling| bare(spelling) == written))
        })
    }
}
