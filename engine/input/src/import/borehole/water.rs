//! Picks the shallowest credible water reading.

use super::xml::Record;
use crate::import::{Imported, Remark, quoted};
use dodome_api::{Text, text};
use dodome_sheet::spelling;

/// Water stands no higher than this above a hole's top, m.
const HIGHEST_HEAD: f64 = 10.0;

pub struct Hole {
    pub depth: f64,
    pub elevation: Option<f64>,
}

enum Reading {
    Depth(f64),
    /// A marker or a word for "no water".
    Dry(Text),
    /// There may be water, at an unknown depth.
    Unusable(Text),
}

pub fn assign(records: &[Record], hole: Hole, ground: &mut Imported) {
    let mut depths = Vec::new();
    let mut unusable = false;
    for record in records.iter().filter(|record| !record.text("孔内水位").is_empty()) {
        let reading = judge(record, &hole);
        unusable |= matches!(reading, Reading::Unusable(_));
        match reading {
            Reading::Depth(depth) => depths.push((record.line, depth)),
            Reading::Dry(why) | Reading::Unusable(why) => ground.water_warnings.push(Remark::at(record.line, why)),
        }
    }
    let Some(&(line, depth)) = depths.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else {
        ground.water_unresolved = unusable;
        let warning = text!(
            "使える孔内水位がありません。water を記入しなければ地下水なしで計算します",
            "the log has no usable water reading; without water, the ground is taken as dry"
        );
        return ground.water_warnings.push(warning.into());
    };
    ground.water = Some(depth + 0.0);
    if depth <= 0.0 {
        let warning = text!(
            "孔内水位 {depth:.2} m は地表面以上です。被圧水や掘削水、未測定の 0 でないか確かめてください",
            "water at {depth:.2} m is at or above ground; check that it is not artesian, drilling water or a blank"
        );
        ground.water_warnings.push(Remark::at(line, warning));
    }
}

fn judge(record: &Record, hole: &Hole) -> Reading {
    let written = quoted(&record.text("孔内水位"));
    let says_dry =
        record.fields().any(|(_, text)| ["なし", "無し", "水位無", "認められ"].iter().any(|word| text.contains(word)));
    let dry = || {
        Reading::Dry(text!(
            "孔内水位「{written}」は「水位なし」の印とみなして除きました",
            "water \"{written}\" is taken as a marker for \"none\" and is dropped"
        ))
    };
    let Some(value) = depth_of(&written) else {
        if says_dry || !written.contains(char::is_alphanumeric) {
            return dry();
        }
        return Reading::Unusable(text!(
            "孔内水位「{written}」は数値でないため除きました",
            "water \"{written}\" is not a number and is dropped"
        ));
    };
    if is_marker(value) || (value == 0.0 && says_dry) {
        return dry();
    }
    if value > -HIGHEST_HEAD && value <= hole.depth {
        return Reading::Depth(value);
    }
    let length = hole.depth;
    Reading::Unusable(match hole.elevation.map(|top| top - value) {
        Some(depth) if depth > -HIGHEST_HEAD && depth <= length => text!(
            "孔内水位 {written} は孔（{length:.2} m）の外で、標高とみられるため除きました（標高なら深さ {depth:.2} m）",
            "water {written} lies outside the {length:.2} m hole and is dropped; it seems an elevation, {depth:.2} m deep"
        ),
        _ => text!(
            "孔内水位 {written} は孔（{length:.2} m）の外のため除きました",
            "water {written} lies outside the {length:.2} m hole and is dropped"
        ),
    })
}

/// A number, perhaps written as `GL-1.5m`.
fn depth_of(written: &str) -> Option<f64> {
    let folded = spelling::fold(written);
    spelling::number(folded.trim_start_matches("gl-").trim_end_matches('m'))
}

/// All nines, and either negative or too deep to be a coincidence: -9.99, -99.99, 999, 9999.99.
fn is_marker(value: f64) -> bool {
    !(-1.0..99.0).contains(&value) && value.abs().to_string().chars().all(|digit| matches!(digit, '9' | '.'))
}
