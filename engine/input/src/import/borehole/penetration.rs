//! From standard penetration tests to each layer's N.

use super::xml::Record;
use crate::import::{Imported, Remark, quoted};
use dodome_api::{Text, text};
use dodome_sheet::spelling;

const STANDARD_CM: f64 = 30.0;
/// The blows at which a test stops. An import knows no standard, so it also caps each N at this.
const LARGEST_N: f64 = 50.0;

#[derive(PartialEq)]
struct Test {
    depth: f64,
    blows: Option<f64>,
    penetration_cm: Option<f64>,
    /// The rods sank under their own or the hammer's weight (自沈).
    sank: bool,
    /// The sampler could not be driven (貫入不能).
    refused: bool,
}

/// Gives each layer the mean N of the tests that start in it, and returns those tests before any cap.
pub fn assign(records: &[Record], in_millimetres: bool, ground: &mut Imported) -> Vec<Vec<f64>> {
    let mut tests = Vec::new();
    for record in records {
        match Test::read(record, if in_millimetres { 0.1 } else { 1.0 }) {
            Some(test) => tests.push((record.line, test)),
            None => {
                let written = quoted(&record.text("開始深度"));
                let warning = text!(
                    "開始深度「{written}」が読めない標準貫入試験を除きました",
                    "a penetration test is dropped, as its start \"{written}\" is no depth"
                );
                ground.warnings.push(Remark::at(record.line, warning));
            }
        }
    }
    tests.sort_by(|(_, a), (_, b)| a.depth.total_cmp(&b.depth));
    ground.warnings.extend(doubtful_unit(&tests, in_millimetres).map(Remark::from));

    let mut values = vec![Vec::new(); ground.layers.len()];
    for (index, (line, test)) in tests.iter().enumerate() {
        let neighbour = |index: Option<usize>| tests.get(index?).map(|(_, test)| test);
        let holder = ground.layers.iter().position(|layer| test.depth < layer.bottom);
        let (n, doubt) = match holder {
            Some(_) => test.judge(neighbour(index.checked_sub(1)), neighbour(Some(index + 1))),
            None => (None, Some(text!("最下層より深いため除きました", "starts below the last layer and is dropped"))),
        };
        let holder = holder.unwrap_or(ground.layers.len() - 1);
        values[holder].extend(n);
        let depth = test.depth;
        let subject = text!("深さ {depth:.2} m の標準貫入試験は", "the test at {depth:.2} m ");
        ground.layers[holder]
            .warnings
            .extend(doubt.map(|doubt| Remark::at(*line, subject.join("", &doubt)).about("n")));
    }
    for (layer, values) in ground.layers.iter_mut().zip(&values) {
        if values.is_empty() {
            let bottom = layer.bottom;
            let warning = text!(
                "下端 {bottom:.2} m の層には使える標準貫入試験がありません。n か土質定数を記入してください",
                "the layer down to {bottom:.2} m has no usable test; add its n or its soil constants"
            );
            layer.warnings.push(Remark::at(layer.line, warning).about("n"));
        } else {
            layer.constants.push(("n", dodome_structures::mean_n(values, LARGEST_N)));
        }
    }
    values
}

impl Test {
    fn read(record: &Record, cm_per_unit: f64) -> Option<Self> {
        // A blank total is the sum of its three parts.
        let total = |what: &str| match record.text(&format!("合計{what}")) {
            written if written.is_empty() => record
                .fields()
                .filter(|(name, _)| name.ends_with(what))
                .filter_map(|(_, part)| spelling::number(&part))
                .reduce(|sum, part| sum + part),
            written => spelling::number(&written),
        };
        let says = |word: &str| record.fields().any(|(_, text)| text.contains(word));
        // Negative numbers, 999 blows and the like stand for "not measured".
        Some(Self {
            depth: record.number("開始深度").filter(|depth| *depth >= 0.0)?,
            blows: total("打撃回数").filter(|blows| (0.0..999.0).contains(blows)),
            penetration_cm: total("貫入量").filter(|length| (0.0..9999.0).contains(length)).map(|x| x * cm_per_unit),
            sank: says("自沈"),
            refused: says("不能") || says("反発"),
        })
    }

    /// Its N, if it has one, and what is doubtful about it.
    fn judge(&self, above: Option<&Test>, below: Option<&Test>) -> (Option<f64>, Option<Text>) {
        if above == Some(self) {
            return (None, Some(text!("重複しているため 1 回と数えました", "is logged twice and counted once")));
        }
        let driven = self.penetration_cm.filter(|length| *length > 0.0);
        let is_hard = |test: Option<&Test>| test.and_then(|test| test.blows).is_some_and(|blows| blows >= LARGEST_N);
        let dropped = |reason: Text| (None, Some(reason));
        let (n, doubt) = match (self.blows, driven) {
            (None | Some(0.0), _) if self.sank => (Some(0.0), None),
            (None, _) => {
                dropped(text!("打撃回数が読めないため除きました", "has no readable blow count and is dropped"))
            }
            (Some(0.0), Some(_)) if !(is_hard(above) && is_hard(below)) => (Some(0.0), None),
            (Some(0.0), _) => dropped(text!(
                "打撃回数が 0 ですが自沈の記録がなく、N = 0 か疑わしいため除きました",
                "has 0 blows but no note of sinking (自沈); the zero is suspect and is dropped"
            )),
            (Some(blows), Some(length)) => (Some(blows * STANDARD_CM / length), None),
            (Some(blows), None) if blows >= LARGEST_N || self.refused => (Some(LARGEST_N), None),
            (Some(blows), None) => dropped(text!(
                "打撃回数 {blows} に対する貫入量がないため除きました",
                "has {blows} blows but no penetration, and is dropped"
            )),
        };
        let repeated = above.is_some_and(|above| above.depth == self.depth).then(|| {
            text!(
                "値の違う記録が複数あり、どれも平均に含めました",
                "is logged again with other figures; each counts in the mean"
            )
        });
        (n, doubt.or(repeated))
    }
}

/// The version sets the unit. Figures that all look like the other unit are pointed out, never converted.
fn doubtful_unit(tests: &[(usize, Test)], in_millimetres: bool) -> Option<Text> {
    let (unit, standard_misread) = if in_millimetres { ("mm", 3.0) } else { ("cm", 300.0) };
    let completed = tests.iter().filter(|(_, test)| test.blows.is_some_and(|blows| blows > 0.0 && blows < LARGEST_N));
    let mut lengths = completed.filter_map(|(_, test)| test.penetration_cm);
    lengths.any(|length| (length - standard_misread).abs() < 1e-9).then(|| {
        text!(
            "貫入量はこの版の単位 {unit} で読みましたが、別の単位で記録されているようです。N 値を柱状図と照合してください",
            "penetrations are read in this version's unit, {unit}, but seem to be logged in another; check N against the log"
        )
    })
}
