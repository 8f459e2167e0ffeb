//! The words for a value that does not fit its shape, each with its cure.

use super::shape::{Field, Range, Shape, Word};
use crate::import::classify;
use dodome_api::{Choice, Lang, Text, text};
use dodome_sheet::{
    key,
    mistake::{Mistake, write_format},
    spelling::{fold, nearest, quoted},
};
use toml::Value;

/// What to write for `shape`, as a noun.
pub fn expected(shape: &Shape) -> Text {
    match shape {
        Shape::Number(range) if range.whole => text!("整数", "a whole number"),
        Shape::Number(Range { unit, .. }) if !unit.is_empty() => {
            text!("数値（{unit}、単位は書かない）", "a number (in {unit}, without the unit)")
        }
        Shape::Number(_) => text!("数値", "a number"),
        Shape::Text => text!("\" \" で囲んだ文字列", "text in \" \""),
        Shape::Flag => text!("true か false", "true or false"),
        Shape::Choice(words) => {
            let each = words.iter().map(|word| match word.title.get(Lang::Ja) {
                title if title == word.id => Text::same(format!("\"{title}\"")),
                title => Text::new(format!("\"{}\"（{title}）", word.id), format!("\"{}\"", word.id)),
            });
            let all = each.fold(Text::default(), |all, word| all.join(", ", &word));
            Text::new(format!("{} のどれか", all.get(Lang::Ja)), format!("one of {all}"))
        }
        Shape::List { item, .. } if matches!(**item, Shape::Table(_)) => {
            text!("表の並び（見出しは [[ ]] で囲む）", "a list of tables (each headed with [[ ]])")
        }
        Shape::List { .. } => text!("[ ] で囲んだ並び", "a list in [ ]"),
        Shape::Table(_) | Shape::Map(_) => text!("一つの表（見出しは [ ] で囲む）", "one table (headed with [ ])"),
        Shape::Either(options) => Text::each(|lang| {
            let each: Vec<String> = options.iter().map(|option| expected(option).get(lang).to_owned()).collect();
            each.join(lang.pick("、または ", ", or "))
        }),
        Shape::Any => text!("値", "a value"),
    }
}

fn write(shape: &Shape) -> Text {
    let noun = expected(shape);
    Text::new(format!("{}を書いてください", noun.get(Lang::Ja)), format!("Write {noun}"))
}

pub fn wrong_type(value: &Value, shape: &Shape) -> Mistake {
    let message = match value {
        Value::Table(_) => text!("ここに表は書けません", "a table cannot stand here"),
        Value::Array(_) => text!("ここに並びは書けません", "a list cannot stand here"),
        other => text!("ここに {} は書けません", "{} cannot stand here", quoted(&other.to_string())),
    };
    Mistake::new(message, write(shape))
}

pub fn missing(field: &Field) -> Mistake {
    let (name, label) = (&field.name, field.label.get(Lang::Ja));
    let ja = if label == name {
        format!("{name} がありません")
    } else {
        format!("{label}（{name}）がありません")
    };
    let cure = match name.as_str() {
        "format" => write_format(),
        "source" => text!(
            "根拠を source = \"社内基準 3.2\" のように書いてください",
            "Say where it comes from, as in source = \"In-house manual 3.2\""
        ),
        _ => write(&field.shape),
    };
    Mistake::new(Text::new(ja, format!("{name} is missing")), cure)
}

/// Whether `mistake` faults the key `written` itself, and not its value.
pub fn is_about_key(mistake: &Mistake, written: &str) -> bool {
    let of_keys = [unknown_key(written, None, &[], &Shape::Any), repeated_key(&key::plain(written))];
    of_keys.iter().any(|of_key| of_key.message == mistake.message)
}

pub fn repeated_key(name: &str) -> Mistake {
    Mistake::new(
        text!("{name} が二度書かれています", "{name} is written twice"),
        text!("一方を消してください", "Delete one"),
    )
}

pub fn wrong_count(count: usize, min: usize, max: usize) -> Mistake {
    let cure = match count < min {
        _ if min == max => text!("{min} 個にしてください", "Give exactly {min}"),
        true => text!("{min} 個以上書いてください", "Give at least {min}"),
        false => text!("上限は {max} 個です", "The limit is {max}"),
    };
    Mistake::new(text!("項目が {count} 個あります", "there are {count} entries"), cure)
}

pub fn out_of_range(number: f64, range: &Range) -> Mistake {
    let Range { min, max, whole, unit } = range;
    if !number.is_finite() {
        return Mistake::new(
            text!("{number} は有限の数値ではありません", "{number} is not a finite number"),
            text!("数値を書いてください", "Write a number"),
        );
    }
    let shown = if number.abs() < 1e15 && number.abs() > 1e-9 || number == 0.0 {
        number.to_string()
    } else {
        format!("{number:e}")
    };
    if *whole && number.fract() != 0.0 {
        let cure = text!("整数を書いてください", "Write a whole number");
        return Mistake::new(text!("{shown} は整数ではありません", "{shown} is not whole"), cure);
    }
    let bounds = match (min.is_finite(), max.is_finite()) {
        (true, true) => text!("{min}～{max} {unit}", "{min} to {max} {unit}"),
        (true, false) => text!("{min} {unit} 以上", "at least {min} {unit}"),
        _ => text!("{max} {unit} 以下", "at most {max} {unit}"),
    };
    let message = Text::new(
        format!("{shown} は範囲（{}）の外です", bounds.get(Lang::Ja).trim_end()),
        format!("{shown} is out of range ({})", bounds.get(Lang::En).trim_end()),
    );
    Mistake::new(message, range_cure(number, range))
}

/// Names the unit that the number seems to be in.
fn range_cure(number: f64, range: &Range) -> Text {
    const SLIPS: [(&str, &str, f64); 6] = [
        ("kN/m³", "kg/m³", 0.009_81),
        ("kN/m³", "t/m³", 9.81),
        ("m", "mm", 0.001),
        ("mm", "m", 1000.0),
        ("N/mm²", "kN/m²", 0.001),
        ("kN/m²", "N/m²", 0.001),
    ];
    let unit = range.unit.as_str();
    let slip =
        SLIPS.iter().find(|(right, _, factor)| *right == unit && (range.min..=range.max).contains(&(number * factor)));
    match slip {
        _ if number < 0.0 && range.min >= 0.0 && unit == "m" => {
            text!(
                "長さや深さは正の値で書きます（深さは下向きが正）",
                "Lengths are positive, and so are depths, downwards"
            )
        }
        _ if number < 0.0 && range.min >= 0.0 => text!("負の値は書けません", "It cannot be negative"),
        Some((_, wrong, factor)) if number > 0.0 => {
            let converted = (number * factor * 100.0).round() / 100.0;
            text!(
                "{wrong} の値なら、{unit} では {converted} です",
                "If that is in {wrong}, write {converted} for {unit}"
            )
        }
        _ => text!("値と単位を確かめてください", "Check the value and its unit"),
    }
}

pub fn unknown_word(written: &str, words: &[Word]) -> Mistake {
    let near = nearest(written, words.iter().flat_map(Word::spellings)).and_then(|near| Word::find(words, near));
    // A logged name, such as シルト質砂, is no slip, but it tells its class.
    let near = classify(written).and_then(|classed| Word::find(words, classed.class.id())).or(near);
    let cure = match near {
        Some(word) => text!("\"{}\" ではありませんか", "Did you mean \"{}\"?", word.id),
        None => write(&Shape::Choice(words.to_vec())),
    };
    Mistake::new(text!("\"{}\" は選べません", "\"{}\" is not one of the choices", quoted(written)), cure)
}

/// The field that an unknown key is a slip, or the Japanese label, for.
pub fn meant_key<'a>(written: &str, fields: &'a [Field]) -> Option<&'a Field> {
    let labelled = fields.iter().find(|field| fold(field.label.get(Lang::Ja)) == fold(written));
    labelled.or_else(|| {
        let near = nearest(written, fields.iter().map(|field| field.name.as_str()))?;
        fields.iter().find(|field| field.name == near)
    })
}

pub fn unknown_key(written: &str, meant: Option<&Field>, fields: &[Field], root: &Shape) -> Mistake {
    let plain = key::plain(written);
    let holds = |shape: &Shape| shape.fields().iter().any(|field| field.name == plain);
    let home = root.fields().iter().find(|table| holds(&table.shape));
    let cure = match (meant, home) {
        // In TOML a key belongs to the last heading above it, which surprises many.
        _ if holds(root) => text!("最初の [見出し] より前に書いてください", "Move it above the first [heading]"),
        (Some(field), _) => text!("{} ではありませんか", "Did you mean {}?", field.name),
        (None, Some(table)) => text!("{} の中に書くキーです", "It belongs in {}", table.name),
        (None, None) => {
            let names: Vec<&str> = fields.iter().map(|field| field.name.as_str()).collect();
            text!("ここに書けるのは {} です", "The keys here are {}", names.join(", "))
        }
    };
    Mistake::new(text!("このキーはありません", "unknown key"), cure)
}

pub fn unquoted_id(first: &str, rest: &str) -> Mistake {
    let id = quoted(&format!("{first}.{rest}"));
    Mistake::new(
        text!("ピリオドを含む id が、表として読まれています", "an id with a full stop is read as a table"),
        text!("\"{id}\" のように引用符で囲んでください", "Put it in quotes, as in \"{id}\""),
    )
}
