//! Finds a section by its name, as people write it.

use super::{Section, Shape};
use crate::{
    mistake::Mistake,
    spelling::{fold, nearest, quoted},
};
use dodome_api::text;

/// The section of `among` that `written` means, such as `Ｈ－３００×３００×１０×１５`, `H300`, `Ⅲ型` or `FSP-III`.
/// A short form is taken only where it can mean one section; `H400` is the square one, as on site.
pub fn find<'a>(written: &str, among: impl Iterator<Item = &'a Section> + Clone) -> Result<&'a Section, Mistake> {
    if let Some(section) = among.clone().find(|section| section.name == written) {
        return Ok(section);
    }
    let wanted = plain(written);
    if let Some(section) = among.clone().find(|section| plain(&section.name) == wanted) {
        return Ok(section);
    }
    let (lease, sizes) = sizes(&wanted);
    let starting_with = |sizes: &[f64]| -> Vec<&'a Section> {
        let fits = |section: &&Section| {
            let all = section.dimensions.map(|d| [d.depth, d.width, d.web, d.flange]);
            let is_of_kind = section.lease == lease && section.is_channel() == wanted.starts_with('c');
            !sizes.is_empty() && is_of_kind && all.is_some_and(|all| all.starts_with(sizes))
        };
        among.clone().filter(fits).collect()
    };
    let square = if let [size] = sizes[..] { starting_with(&[size, size]) } else { Vec::new() };
    let matching = if square.is_empty() { starting_with(&sizes) } else { square };
    if let [section] = matching[..] {
        return Ok(section);
    }
    let same_depth = starting_with(&sizes[..sizes.len().min(1)]);
    let cure = match suggestions(&wanted, same_depth, among) {
        (true, names) => text!("{names} ではありませんか", "Did you mean {names}?"),
        (false, names) => text!("{names} から選んでください", "Choose from {names}"),
    };
    Err(Mistake::new(text!("鋼材 \"{}\" は見つかりません", "unknown section \"{}\"", quoted(written)), cure))
}

/// Whether there are near names, and those or else all that are of the same family.
fn suggestions<'a>(
    wanted: &str,
    near: Vec<&'a Section>,
    among: impl Iterator<Item = &'a Section> + Clone,
) -> (bool, String) {
    let list = |sections: Vec<&Section>| sections.iter().map(|s| s.name.as_str()).collect::<Vec<_>>().join(", ");
    if !near.is_empty() {
        return (true, list(near));
    }
    let names: Vec<String> = among.clone().map(|section| plain(&section.name)).collect();
    if let Some(name) = nearest(wanted, names.iter().map(String::as_str)) {
        return (true, list(among.filter(|section| plain(&section.name) == name).collect()));
    }
    let family: Vec<_> =
        among.clone().filter(|section| (section.shape == Shape::H) == wanted.starts_with(['h', 'c'])).collect();
    (false, list(if family.is_empty() { among.collect() } else { family }))
}

/// One spelling for each name: `h300x300x10x15`, `h300lease`, `sp3w`.
fn plain(name: &str) -> String {
    let mut name = fold(name).replace(['×', '✕', '*'], "x").replace(['-', '_', '(', ')', '・'], "");
    let mut lease = false;
    for word in ["lease", "リース材", "リース", "山留め材", "山留材", "山留主材"] {
        lease |= name.contains(word);
        name = name.replace(word, "");
    }
    for word in ["h形鋼", "h型鋼", "h鋼"] {
        name = name.replace(&format!("{word}h"), "h").replace(word, "h");
    }
    for word in ["溝形鋼[", "溝形鋼c", "溝形鋼", "みぞ形鋼", "["] {
        name = name.replace(word, "c");
    }
    for word in ["鋼矢板", "ハット", "u形", "u型", "型", "形"] {
        name = name.replace(word, "");
    }
    if lease {
        return name + "lease";
    }
    // These makers roll the same sections. YSP differs, and is not among them.
    let makers = ["nssp", "jfesp", "fsp", "nsp", "ksp", "sp"];
    let size = makers.iter().find_map(|maker| name.strip_prefix(maker)).unwrap_or(&name);
    let numerals = [("iii", "3"), ("ii", "2"), ("iv", "4"), ("vi", "6"), ("v", "5"), ("", "")];
    let size = numerals.iter().find_map(|(roman, digit)| size.strip_prefix(roman).map(|rest| format!("{digit}{rest}")));
    match size {
        Some(size) if size.starts_with(|c: char| c.is_ascii_digit()) => format!("sp{size}"),
        _ => name,
    }
}

/// Whether a plain name is a lease member's, and its dimensions if it is an H section's or a channel's.
fn sizes(name: &str) -> (bool, Vec<f64>) {
    let bare = name.strip_suffix("lease");
    let sizes = bare
        .unwrap_or(name)
        .strip_prefix(['h', 'c'])
        .and_then(|sizes| sizes.split(['x', '/']).map(|size| size.parse().ok()).collect());
    (bare.is_some(), sizes.unwrap_or_default())
}
