//! Holds a project's waivers to one reason for each check.

use crate::objections::Objections;
use dodome_api::{project::Waiver, text};
use dodome_sheet::{key, spelling};

pub fn check(waivers: &[Waiver], found: &mut Objections) {
    for (index, waiver) in waivers.iter().enumerate() {
        let key = |name| key::in_item("waivers", index, name);
        if waiver.check.trim().is_empty() {
            let cure = text!(
                "結果に示された未照査の id を書いてください",
                "Give the id of an open check, as the result shows it"
            );
            found.add(key("check"), text!("照査の id がありません", "the waiver names no check"), cure);
        } else if waivers[..index].iter().any(|other| other.check == waiver.check) {
            let message = text!("{} が二度あります", "{} is waived twice", spelling::quoted(&waiver.check));
            found.add(key("check"), message, text!("どちらかを消してください", "Delete one of them"));
        }
        if waiver.reason.trim().is_empty() {
            let cure = text!(
                "省略できる理由か、別途照査した計算書の箇所を書いてください",
                "Say why the check may be left, or where it is made"
            );
            found.add(key("reason"), text!("省略の理由がありません", "the waiver gives no reason"), cure);
        }
    }
}
