//! Fills a ground from the borehole log or soil table that it names. Whatever the project states wins.

use super::walk;
use crate::{
    files::{self, FileError, Reach},
    import::{self, Imported},
};
use dodome_api::{
    Choice, Text,
    project::{Project, Soil},
    text,
};
use dodome_sheet::{
    key,
    mistake::{Mistake, Mistakes},
    origin::Reading,
    spelling::quoted,
};
use toml::{Table, Value};

/// The keys that lead to a ground.
const GROUNDS: [&[&str]; 2] = [&["ground"], &["facing", "ground"]];
/// Logs give depths to the centimetre, m.
const SAME_DEPTH: f64 = 0.0005;

/// What the log of one ground gives besides its keys.
#[derive(Default)]
struct Logged {
    /// Those that leave the rest of the project readable.
    mistakes: Vec<Mistake>,
    /// The penetration tests of each layer whose N the project does not state.
    tests: Vec<Vec<f64>>,
}

/// One for each of [`GROUNDS`].
#[derive(Default)]
pub struct Logs([Logged; 2]);

impl Logs {
    /// Gives the layers of `project` their tests, and returns the mistakes that the logs left.
    pub fn apply(self, project: &mut Project) -> Vec<Mistake> {
        let grounds = [project.ground.as_mut(), project.facing.as_mut().and_then(|facing| facing.ground.as_mut())];
        let mut mistakes = Vec::new();
        for (ground, logged) in grounds.into_iter().zip(self.0) {
            let layers = ground.into_iter().flat_map(|ground| &mut ground.layers).zip(logged.tests);
            layers.filter(|(_, tests)| !tests.is_empty()).for_each(|(layer, tests)| layer.set_logged_tests(tests));
            mistakes.extend(logged.mistakes);
        }
        mistakes
    }
}

pub fn resolve(table: &mut Table, reach: &Reach, origin: &mut Reading) -> Result<Logs, Mistakes> {
    let mut logs = Logs::default();
    for (steps, logged) in GROUNDS.into_iter().zip(&mut logs.0) {
        let ground = steps.iter().try_fold(&mut *table, |table, name| key::get_mut(table, name)?.as_table_mut());
        if let Some(ground) = ground {
            *logged = fill(ground, &steps.join("."), reach, origin)?;
        }
    }
    Ok(logs)
}

fn fill(ground: &mut Table, path: &str, reach: &Reach, origin: &mut Reading) -> Result<Logged, Mistakes> {
    let Some(name) = key::get(ground, "file").and_then(Value::as_str) else { return Ok(Logged::default()) };
    let (file_key, list) = (key::child(path, "file"), key::child(path, "layers"));
    let unreadable = |error: FileError| origin.locate(Mistake::new(error.text(), Text::default()).at_key(&file_key));
    let file = reach.locate(origin.folder_of(&file_key), name).map_err(unreadable)?;
    let bytes = files::read(&file).map_err(unreadable)?;
    let sheet = key::get(ground, "sheet").map(|sheet| sheet.as_str().map_or_else(|| sheet.to_string(), str::to_owned));
    let (log, mut tests) = import::import_with_tests(&bytes, &file, sheet.as_deref())?;
    let changes = match_changes(ground, &log, &list).map_err(|mistakes| origin.locate_all(mistakes))?;

    // Notes name the file as the project does, so that a result does not depend on the working folder.
    let name = name.to_owned();
    let mut remarks: Vec<_> = log.warnings.iter().collect();
    let mut mistakes = Vec::new();
    if key::get(ground, "water").is_none() {
        remarks.extend(&log.water_warnings);
        ground.extend(log.water.map(|depth| ("water".to_owned(), Value::from(depth))));
        mistakes.extend(log.water_unresolved.then(|| unresolved_water(&log).at_key(key::child(path, "water"))));
    }
    let mut layers = Vec::new();
    for (index, (layer, change)) in log.layers.iter().zip(&changes).enumerate() {
        let mut stated = change.as_ref().map(|(_, table)| table.clone()).unwrap_or_default();
        remarks.extend(layer.warnings.iter().filter(|it| it.key.is_none_or(|key| key::get(&stated, key).is_none())));
        tests.get_mut(index).filter(|_| key::get(&stated, "n").is_some()).into_iter().for_each(Vec::clear);
        for (name, value) in layer.entries() {
            if key::get(&stated, name).is_none() {
                stated.insert(name.to_owned(), value);
            }
        }
        if key::get(&stated, "soil").is_none() {
            mistakes.push(unclassed(layer).at_key(key::item(&list, index)));
            // Any class lets the other mistakes be found.
            stated.insert("soil".to_owned(), Soil::Clay.id().into());
        }
        layers.push(Value::Table(stated));
    }
    for remark in remarks {
        origin.add_note(remark.in_file(name.as_ref()).text());
    }
    let places = log.layers.iter().zip(&changes).map(|(layer, change)| (layer.line, change.as_ref().map(|it| it.0)));
    origin.add_log(&file, &bytes, &list, &places.collect::<Vec<_>>());
    ground.retain(|name, _| key::plain(name) != "layers");
    ground.insert("layers".to_owned(), layers.into());
    Ok(Logged { mistakes, tests })
}

/// For each logged layer, the project's entry with the same bottom and its index.
fn match_changes(ground: &Table, log: &Imported, list: &str) -> Result<Vec<Option<(usize, Table)>>, Vec<Mistake>> {
    let mut changes = vec![None; log.layers.len()];
    let mut mistakes = Vec::new();
    let entries =
        key::get(ground, "layers").map_or(&[][..], |it| it.as_array().map_or(std::slice::from_ref(it), Vec::as_slice));
    for (index, entry) in entries.iter().enumerate().take(files::limits::LAYERS + 1) {
        let bottom = entry.as_table().and_then(|table| key::get(table, "bottom")).and_then(walk::number);
        let layer = bottom.and_then(|bottom| log.layers.iter().position(|it| (it.bottom - bottom).abs() < SAME_DEPTH));
        match layer.filter(|&layer| changes[layer].is_none()) {
            Some(layer) => changes[layer] = entry.as_table().map(|table| (index, table.clone())),
            None => {
                let bottoms: Vec<String> = log.layers.iter().map(|layer| layer.bottom.to_string()).collect();
                let message = text!(
                    "file があるとき、layers は下端の同じ層への変更です。この項目に当たる層がないか、重複しています",
                    "beside a file, each entry changes the layer with the same bottom; this one has none, or repeats it"
                );
                let cure = text!("ファイルの層の下端は {} です", "The file's bottoms are {}", bottoms.join(", "));
                mistakes.push(Mistake::new(message, cure).at_key(key::item(list, index)));
            }
        }
    }
    if mistakes.is_empty() { Ok(changes) } else { Err(mistakes) }
}

fn unclassed(layer: &import::Layer) -> Mistake {
    let (name, bottom) = (quoted(layer.name.as_deref().unwrap_or_default()), layer.bottom);
    Mistake::new(
        text!(
            "下端 {bottom} m の「{name}」の土質区分を判定できません",
            "cannot class \"{name}\", the layer down to {bottom} m"
        ),
        text!(
            "プロジェクトの layers に {{ bottom = {bottom}, soil = \"clay、sand、gravel、rock のどれか\" }} を加えてください",
            "Add {{ bottom = {bottom}, soil = \"clay, sand, gravel or rock\" }} to the project's layers"
        ),
    )
}

/// Taking such ground as dry would be on the unsafe side.
fn unresolved_water(log: &Imported) -> Mistake {
    let message = text!(
        "ファイルに地下水の記録がありますが、深さが決まりません",
        "the file shows groundwater, but at no usable depth"
    );
    let message = log.water_warnings.first().map_or(message.clone(), |why| message.join(": ", &why.text));
    Mistake::new(message, text!("プロジェクトに water を書いてください", "State water in the project"))
}
