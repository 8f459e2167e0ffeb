//! On small spaces, the search gives what checking every file gives.

use super::*;
use rayon::prelude::*;

/// kg/m², and kg/m, from the makers' tables.
const SHEETS: [(&str, f64); 4] = [("SP-II", 120.0), ("SP-III", 150.0), ("SP-IV", 190.0), ("SP-VL", 210.0)];
const STRUTS: [(u32, f64); 2] = [(300, 100.0), (350, 150.0)];
const WALE: f64 = 200.0;

fn steps(from: f64, step: f64, count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(move |index| ((from + f64::from(index) * step) * 100.0).round() / 100.0)
}

/// The three least different amounts of the files that pass.
fn least(files: &[(f64, String)]) -> Vec<f64> {
    let mut amounts: Vec<f64> = files.par_iter().filter(|(_, text)| passes(text)).map(|(amount, _)| *amount).collect();
    assert!(amounts.len() > 3 && amounts.len() < files.len(), "{} of {} pass", amounts.len(), files.len());
    amounts.sort_by(f64::total_cmp);
    amounts.dedup_by(|a, b| (*a - *b).abs() < 1e-9);
    amounts[..3].to_vec()
}

#[track_caller]
fn assert_same(design: &Design, files: &[(f64, String)]) {
    assert!(design.exhaustive && design.best.len() == 3);
    assert_eq!(design.space, files.len() as f64);
    design.best.iter().zip(least(files)).for_each(|(found, least)| assert_close(found.amount, least));
}

#[test]
fn a_cantilever() {
    let each = |(name, mass)| steps(6.0, 0.5, 13).map(move |toe| (mass * toe, cantilever(name, toe)));
    let files: Vec<_> = SHEETS.into_iter().flat_map(each).collect();
    let bounds = "wall_section = ['Ⅱ型', 'SP-III', 'SP-IV', 'SP-VL']\ntoe = { min = 6, max = 12 }";
    assert_same(&design(&cantilever("SP-IV", 12.0), bounds), &files);
}

#[test]
fn two_or_three_levels_of_struts() {
    let depths = || steps(1.0, 1.0, 5);
    let pairs = depths().flat_map(|a| depths().map(move |b| vec![a, b]));
    let layouts = pairs.clone().chain(pairs.flat_map(|pair| depths().map(move |c| [&pair[..], &[c]].concat())));
    let mut files = Vec::new();
    for layout in layouts.filter(|layout| layout.windows(2).all(|pair| pair[1] - pair[0] >= 2.0)) {
        for sizes in 0..1 << layout.len() {
            let struts = || (0..layout.len()).map(|level| STRUTS[sizes >> level & 1]);
            let levels: Vec<_> = layout.iter().copied().zip(struts().map(|(size, _)| size)).collect();
            // Half of a strut of 8 m, every 3 m.
            let supports: f64 = struts().map(|(_, mass)| WALE + mass * 4.0 / 3.0).sum();
            for (name, mass) in &SHEETS[1..3] {
                files.extend(steps(10.0, 1.0, 4).map(|toe| (mass * toe + supports, strutted(name, toe, &levels))));
            }
        }
    }
    let bounds = "wall_section = ['SP-III', 'SP-IV']\nstrut_section = ['H-300-lease', 'H-350-lease']\n\
        toe = { min = 10, max = 13, step = 1 }\ndepth = { min = 1, max = 5, step = 1 }\nlevels = { min = 2, max = 3 }\n\
        keep = ['wale_section', 'support_spacing']";
    assert_same(&attempt(&two_struts(), bounds, Effort::Exhaustive).unwrap(), &files);
}

#[test]
fn a_gravity_wall() {
    let (text, mut files) = (example("gravity-wall"), Vec::new());
    for top in steps(0.3, 0.1, 3) {
        for (front, back) in steps(0.0, 0.1, 5).flat_map(|front| steps(0.1, 0.1, 6).map(move |back| (front, back))) {
            let file = text.replace("top_width = 0.5", &format!("top_width = {top}"));
            let file = file.replace("front_batter = 0.4", &format!("front_batter = {front}"));
            let trapezium = 3.0 * (top + 3.0 * (front + back) / 2.0);
            files.push((trapezium, file.replace("back_batter = 0.25", &format!("back_batter = {back}"))));
        }
    }
    let bounds = "top_width = { min = 0.3, max = 0.5, step = 0.1 }\nfront_batter = { max = 0.4, step = 0.1 }\n\
        back_batter = { min = 0.1, max = 0.6, step = 0.1 }";
    assert_same(&design(&text, bounds), &files);
}
