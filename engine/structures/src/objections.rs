//! Collects the mistakes that lie between keys, which no schema can find.

use dodome_api::{Lang, Text, text};
use dodome_sheet::{key, mistake::Mistake};

#[derive(Default)]
pub struct Objections(pub Vec<Mistake>);

impl Objections {
    pub fn add(&mut self, key: impl Into<String>, message: Text, cure: Text) {
        self.0.push(Mistake::new(message, cure).at_key(key));
    }

    /// Holds the keys of the table at `path`, each with whether it is stated, against those that `kind` needs or
    /// may use.
    pub fn keys(&mut self, path: &str, kind: &Text, stated: &[(&str, bool)], needs: &[&str], may: &[&str]) {
        let ja = kind.get(Lang::Ja);
        for &(key, is_stated) in stated {
            if !is_stated && needs.contains(&key) {
                let message = Text::new(format!("{ja}には {key} が必要です"), format!("{key} is needed for {kind}"));
                self.add(key::child(path, key), message, text!("{key} を書いてください", "State it"));
            } else if is_stated && !needs.contains(&key) && !may.contains(&key) {
                let message =
                    Text::new(format!("{ja}では {key} を使いません"), format!("{key} is not used for {kind}"));
                let cure = text!("消すか、種類を確かめてください", "Delete it, or check the type");
                self.add(key::child(path, key), message, cure);
            }
        }
    }

    /// Refuses the second of two keys that give the same thing, if both are stated.
    pub fn either(&mut self, path: &str, [first, second]: [&str; 2], values: [Option<f64>; 2]) {
        if values.iter().all(Option::is_some) {
            let message = text!("{first} と {second} は同時に使えません", "{first} and {second} exclude each other");
            self.add(format!("{path}.{second}"), message, text!("どちらかを消してください", "Delete one of them"));
        }
    }

    /// Refuses the value of `key` if it is stated and exceeds that of `other`.
    pub fn at_most(&mut self, path: &str, (key, value): (&str, Option<f64>), (other, limit): (&str, Option<f64>)) {
        if let Some((value, limit)) = value.zip(limit).filter(|(value, limit)| value > limit) {
            self.add(
                format!("{path}.{key}"),
                text!(
                    "{key}（{value}）が {other}（{limit}）を超えています",
                    "{key} ({value}) exceeds {other} ({limit})"
                ),
                text!("二つの値を確かめてください", "Check both values"),
            );
        }
    }
}
