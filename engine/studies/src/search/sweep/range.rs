//! Reads `KEY=FROM:TO:STEP` and `KEY=A,B,C`.

use crate::search::{
    tidy,
    variation::{Target, Variation},
};
use dodome_api::{Literal, Text, text};
use dodome_sheet::{
    mistake::Mistake,
    spelling::{self, quoted},
};

/// The most combinations that one sweep checks.
pub const MOST_POINTS: usize = 50_000;

/// The input that `written` names, and the values that it gives to it.
pub fn read(variation: &Variation, written: &str) -> Result<(Target, Vec<Literal>), Mistake> {
    let refuse = |message: Text| {
        let cure = text!(
            "ground.water=1:3:0.5（始め:終わり:刻み）や wall.section=SP-III,SP-IV のように書いてください",
            "Write it as in ground.water=1:3:0.5 (from:to:step) or wall.section=SP-III,SP-IV"
        );
        Mistake::new(message, cure).at_key(quoted(written))
    };
    let narrow = spelling::narrow(written);
    let Some((key, values)) = narrow.split_once('=').filter(|(_, values)| !values.trim().is_empty()) else {
        return Err(refuse(text!("値の範囲がありません", "there is no range of values")));
    };
    let mut target = variation.target(key.trim())?;
    if values.contains('%') {
        target = target.in_per_cent()?;
    }
    let (values, place) = (values.replace('%', ""), &target.places[0].0);
    let values = if values.contains(':') {
        let numbers: Option<Vec<f64>> = values.split(':').map(spelling::number).collect();
        match numbers.as_deref() {
            _ if place.range().is_none() => Err(text!("この入力は数値ではありません", "this input is no number")),
            Some(&[from, to, step]) => steps(from, to, step),
            Some(_) => Err(text!("範囲には三つの数が必要です", "a range needs three numbers")),
            None => Err(text!("範囲に数でないものがあります", "the range holds something that is no number")),
        }
        .map_err(refuse)?
    } else {
        let words = values.split([',', '、']).map(str::trim).filter(|word| !word.is_empty());
        words.map(|word| place.read(word)).collect::<Result<Vec<_>, _>>()?
    };
    if values.is_empty() {
        return Err(refuse(text!("値がありません", "there are no values")));
    }
    let mut scratch = variation.project.clone();
    values.iter().try_for_each(|value| target.write(&mut scratch, value))?;
    Ok((target, values))
}

/// From `from` towards `to`, which is the last if a step ends there.
fn steps(from: f64, to: f64, step: f64) -> Result<Vec<Literal>, Text> {
    if step == 0.0 {
        return Err(text!("刻みが 0 です", "the step is 0"));
    } else if step < 0.0 && from < to {
        return Err(text!("刻みの向きが逆です", "the step leads away from the end"));
    }
    let count = ((to - from).abs() / step.abs() + 1e-9).floor() + 1.0;
    if count > MOST_POINTS as f64 {
        return Err(text!(
            "値が上限の {MOST_POINTS} 通りを超えます",
            "there are more values than the limit of {MOST_POINTS}"
        ));
    }
    let step = step.copysign(to - from);
    Ok((0..count as usize).map(|index| Literal::Number(tidy(from + index as f64 * step))).collect())
}
