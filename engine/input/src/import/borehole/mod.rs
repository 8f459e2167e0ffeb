//! Reads ボーリング交換用データ, versions 1.10 to 5.00.

mod penetration;
mod water;
mod xml;

use super::{Imported, Layer, Refusal, Remark, quoted, soil_name::class_of_layer, too_many_layers};
use crate::files::limits;
use dodome_api::{Choice, Text, project::Soil, text};
use dodome_sheet::spelling;
use xml::{Record, Xml};

/// How one generation of the format logs a layer.
struct Generation {
    /// The first major version that uses it.
    since: f64,
    element: &'static str,
    bottom: &'static str,
    /// The second name is that of an interbedded soil.
    names: &'static [&'static str],
    symbol: Option<&'static str>,
}

const GENERATIONS: [Generation; 4] = [
    Generation {
        since: 1.0, element: "地質区分", bottom: "深度", names: &["地質名称1", "地質名称2"], symbol: None
    },
    Generation {
        since: 2.0,
        element: "土質岩種区分",
        bottom: "下端深度",
        names: &["土質岩種区分1", "土質岩種区分2"],
        symbol: Some("土質岩種記号1"),
    },
    Generation {
        since: 3.0,
        element: "岩石土区分",
        bottom: "下端深度",
        names: &["岩石土名"],
        symbol: Some("岩石土記号"),
    },
    Generation {
        since: 4.0,
        element: "工学的地質区分名現場土質名",
        bottom: "下端深度",
        names: &["工学的地質区分名現場土質名"],
        symbol: Some("工学的地質区分名現場土質名記号"),
    },
];

pub fn read(content: &str) -> Result<(Imported, Vec<Vec<f64>>), Refusal> {
    let xml = Xml::parse(content)?;
    let root = xml.root_name();
    if root != "ボーリング情報" {
        return Err(text!(
            "ボーリング交換用データではありません（最上位の要素が「{root}」）。DATA フォルダーの BED*.XML を指定してください",
            "this is not a borehole exchange file (its root is \"{root}\", not ボーリング情報); use DATA/BED*.XML"
        )
        .into());
    }
    let version = version(&xml)?;
    let elevation = xml.first_text("孔口標高").and_then(|written| spelling::number(&written));
    let mut ground = Imported { about: about(&xml, elevation), ..Imported::default() };
    ground.warnings.extend(inclination(&xml).map(Remark::from));
    ground.layers = layers(&xml, version)?;
    let tests = penetration::assign(&xml.records("標準貫入試験"), version >= 4.0, &mut ground);
    let lengths = ["総掘進長", "総削孔長"].into_iter().filter_map(|name| spelling::number(&xml.first_text(name)?));
    let depth = lengths.chain(ground.layers.last().map(|layer| layer.bottom)).fold(0.0, f64::max);
    water::assign(&xml.records("孔内水位"), water::Hole { depth, elevation }, &mut ground);
    Ok((ground, tests))
}

/// The version sets the unit of penetration, so it is never guessed.
fn version(xml: &Xml) -> Result<f64, Text> {
    let written = quoted(xml.root_attribute("DTD_version").unwrap_or_default());
    spelling::number(&written).filter(|version| (1.0..6.0).contains(version)).ok_or_else(|| {
        text!(
            "DTD_version「{written}」には対応していません（1.10～5.00）。貫入量の単位が決まらないため読み込めません",
            "DTD_version \"{written}\" is not one of 1.10 to 5.00, so the unit of penetration is unknown"
        )
    })
}

fn about(xml: &Xml, elevation: Option<f64>) -> Vec<Text> {
    let names: Vec<String> = ["調査名", "ボーリング名"].into_iter().filter_map(|name| xml.first_text(name)).collect();
    let title = (!names.is_empty()).then(|| Text::same(names.join(" ")));
    let datum = elevation.map(|elevation| {
        text!(
            "深さは孔口（標高 {elevation:.2} m）から",
            "depths are from the top of the hole, at elevation {elevation:.2} m"
        )
    });
    title.into_iter().chain(datum).collect()
}

fn inclination(xml: &Xml) -> Option<Text> {
    let angle = ["掘進角度", "角度"].into_iter().find_map(|name| spelling::number(&xml.first_text(name)?))?;
    (angle != 0.0).then(|| {
        text!(
            "掘進角度が {angle}° と記録されています。深さは孔に沿った長さのままです。鉛直孔か確かめてください",
            "the hole's angle is logged as {angle}°, and depths are taken along it; check that it is vertical"
        )
    })
}

fn layers(xml: &Xml, version: f64) -> Result<Vec<Layer>, Text> {
    // Files mix generations, so the one that is present counts; the declared one only breaks a tie.
    let (generation, records) = GENERATIONS
        .iter()
        .map(|generation| (generation, xml.records(generation.element)))
        .filter(|(generation, records)| records.iter().any(|record| record.number(generation.bottom).is_some()))
        .max_by_key(|(generation, _)| generation.since == version.floor().min(4.0))
        .ok_or_else(no_layers)?;
    if records.len() > limits::LAYERS {
        return Err(too_many_layers());
    }
    let (mut logged, mut dropped) = (Vec::new(), Vec::new());
    for record in &records {
        let written = quoted(&record.text(generation.bottom));
        match spelling::number(&written).filter(|bottom| (0.0..10_000.0).contains(bottom)) {
            Some(bottom) => logged.push(layer(record, generation, bottom)),
            None => {
                let name = quoted(&name_of(record, generation));
                let warning = text!(
                    "「{name}」は下端深度「{written}」が読めないため除きました",
                    "\"{name}\" is dropped, as its bottom \"{written}\" is no depth"
                );
                dropped.push(Remark::at(record.line, warning));
            }
        }
    }
    put_in_order(&mut logged);
    let mut layers: Vec<Layer> = Vec::new();
    for layer in logged {
        if layer.bottom > layers.last().map_or(0.0, |above| above.bottom) {
            layers.push(layer);
            continue;
        }
        let (name, bottom) = (quoted(layer.name.as_deref().unwrap_or_default()), layer.bottom);
        let warning = text!(
            "深さ {bottom:.2} m の「{name}」は層厚がないため除きました",
            "\"{name}\" at {bottom:.2} m has no thickness and is dropped"
        );
        dropped.push(Remark::at(layer.line, warning));
    }
    if layers.is_empty() {
        return Err(no_layers());
    }
    // The next layer in the file carries the warning about a dropped one.
    for remark in dropped {
        let next = layers.iter().position(|layer| Some(layer.line) >= remark.line).unwrap_or(layers.len() - 1);
        layers[next].warnings.push(remark);
    }
    Ok(layers)
}

fn put_in_order(layers: &mut [Layer]) {
    let mut above = 0.0;
    for layer in layers.iter_mut() {
        let bottom = layer.bottom;
        if bottom < above && bottom > 0.0 {
            let warning = text!(
                "下端 {bottom:.2} m の層が {above:.2} m の層の後に記録されています。深さの順に並べ替えました",
                "the layer down to {bottom:.2} m is logged after the one down to {above:.2} m; they are put in order"
            );
            layer.warnings.push(Remark::at(layer.line, warning));
        }
        above = bottom;
    }
    layers.sort_by(|a, b| a.bottom.total_cmp(&b.bottom));
}

fn layer(record: &Record, generation: &Generation, bottom: f64) -> Layer {
    let name = name_of(record, generation);
    let symbol = generation.symbol.map(|field| quoted(&record.text(field))).unwrap_or_default();
    let (soil, warning) = match class_of_symbol(&symbol) {
        Some(class) if name.is_empty() => {
            let id = class.id();
            let warning = text!(
                "土質名がないため、記号「{symbol}」から {id} と推定しました。確かめてください",
                "the layer has no name, so {id} is a guess from its symbol \"{symbol}\"; check it"
            );
            (Some(class), Some(warning))
        }
        _ => class_of_layer(&name),
    };
    let warnings = warning.map(|warning| Remark::at(record.line, warning).about("soil")).into_iter().collect();
    Layer { line: record.line, bottom, soil, name: (!name.is_empty()).then_some(name), warnings, ..Layer::default() }
}

fn name_of(record: &Record, generation: &Generation) -> String {
    let names: Vec<String> =
        generation.names.iter().map(|field| record.text(field)).filter(|name| !name.is_empty()).collect();
    names.join("・")
}

/// Soil symbols are all capitals; `Ms` and `Ss` are rocks.
fn class_of_symbol(symbol: &str) -> Option<Soil> {
    let symbol = spelling::narrow(symbol);
    match symbol.chars().next().filter(|_| !symbol.contains(char::is_lowercase))? {
        'G' => Some(Soil::Gravel),
        'S' => Some(Soil::Sand),
        'M' | 'C' => Some(Soil::Clay),
        _ => None,
    }
}

fn no_layers() -> Text {
    text!("層厚のある土質区分が記録されていません", "the log records no layer with a thickness")
}
