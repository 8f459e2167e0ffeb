//! Random excavations of every wall, support and method, about as often sound as not.

use super::*;
pub use crate::variation::*;
use dodome_host::sheet::Recording;
use toml::Value;

const WALLS: &[&str] = &[
    "type = 'sheet-pile', section = 'SP-III'",
    "type = 'sheet-pile', section = 'SP-IV', axial_load = <10 80>",
    "type = 'soldier-pile', section = 'H-350x350x12x19', spacing = <1.1 1.6>, lagging_thickness = <50 90>, axial_load = <10 150>",
    "type = 'soil-cement', section = 'H-440x300x11x18', spacing = <0.6 0.85>, soil_cement = { strength = <0.15 0.8>, diameter = <600 700>, pitch = 450.0 }",
    "type = 'diaphragm', thickness = <500 700>, concrete = <24 30>, reinforcement = { area = <10 40>, cover = 100.0 }",
];
const SOILS: &[&str] = &[
    "soil = 'sand', n = <8 40>, gamma = <17 19>, phi = <27 38>",
    "soil = 'sand', n = <12 45>",
    "soil = 'gravel', n = <30 50>, gamma = 20.0, phi = <36 42>",
    "soil = 'clay', n = <4 15>, gamma = <15 18>, c = <25 110>",
    "soil = 'clay', n = <6 20>, gamma = <15 18>, c = <40 120>, c_gradient = <0.5 2>",
    "soil = 'sand', n = <15 40>, gamma = 18.0, gamma_sub = <8 9>, phi = <30 36>, head = <3 7>",
];
const STRUT: &str = "type = 'strut', section = 'H-300-lease', spacing = <2.2 3.6>, length = 8.0, wale = 'H-350-lease'";
const BRACED: &str = "type = 'strut', section = 'H-300-lease', spacing = <3 4.5>, length = 8.0, wale = 'H-300-lease', \
    wale_axial_width = <1 2>, vertical_load = <3 6>, knee_brace = { reach = <0.8 1.2>, bolts = 8, bolt_diameter = 22.0 }, \
    bays = [{ from = 'knee-brace', to = 'knee-brace', length = <5.6 6> }]";
const ANCHOR: &str = "type = 'anchor', spacing = <1.6 2.4>, wale = 'H-300-lease', wale_count = 2, anchor = { angle = <28 35>, \
    free_length = <9 11>, bond_length = <6 9>, diameter = <115 160>, grout = <24 30>, friction = <200 300>, tendon_area = 490.0, \
    tendon_perimeter = <90 110>, tendon_ultimate = <800 950>, tendon_yield = <600 780>, bracket_spacing = <0.8 1.2>, wale_gap = 0.6 }";
const ROD: &str = "type = 'tie-rod', spacing = <1.6 2.2>, wale = 'H-250-lease', \
    tie_rod = { distance = <9 12>, diameter = <42 60>, pile = 'H-350x350x12x19', pile_toe = <8 10> }";
const EXTRAS: &[&str] = &[
    "",
    "",
    "improvements = [{ name = 'G', top = <7.2 7.5>, bottom = <9 10>, c = <150 400>, watertight = true }]",
    "neighbours = [{ name = 'N', offset = <3 14>, width = <4 9>, allowable_displacement = <20 60>, allowable_settlement = <20 60>, allowable_tilt = <3 9> }]",
];

/// The supports and the stages of one kind of works.
fn works(dice: &mut Dice, kind: usize) -> String {
    let level = |name, depth, keys| format!("{{ name = '{name}', depth = {depth}, {keys} }}");
    let (supports, last) = match kind {
        0 => return "stages = [{ excavate = <1.8 3> }]".into(),
        1 => (vec![level("A", "<0.6 1>", ROD)], "{ excavate = <3.5 5> }"),
        2 => (vec![level("A", "<0.6 1>", STRUT)], "{ excavate = <3.5 5.5> }"),
        _ => {
            let keys = [STRUT, BRACED, ANCHOR][kind - 3];
            let last = dice.pick(&["{ excavate = <5.5 7> }", "{ excavate = <5.5 7> }, { remove = 'B' }"]);
            (vec![level("A", "<0.7 1>", keys), level("B", "<3.2 3.6>", keys)], last)
        }
    };
    let second = if supports.len() > 1 { "{ excavate = <4.6 4.9> }, { install = 'B' }, " } else { "" };
    format!(
        "supports = [{}]\nstages = [{{ excavate = <2 2.3> }}, {{ install = 'A' }}, {second}{last}]",
        supports.join(", ")
    )
}

/// The `number`th of a series that goes through every kind. Its toe is stated.
pub fn sample(dice: &mut Dice, number: usize) -> Value {
    let standard = STANDARDS[number / 6 % 4];
    let is_staged = dice.between(0.0, 1.0) < 0.35;
    let method = match (is_staged, standard) {
        (false, _) => "",
        (true, "aij-2002") => "method = 'two-sided'",
        (true, _) => "method = 'elasto-plastic'",
    };
    let bottoms = ["<1.5 3>", "<4 7>", "<8 12>", "<13 17>", "<35 45>"];
    let layers = bottoms.map(|bottom| format!("{{ bottom = {bottom}, {} }}", dice.pick(SOILS))).join(", ");
    let water = dice.pick(&["water = <1 6>, ", "water = <4 9>, ", ""]);
    let strips = dice.pick(&["", "", "strips = [{ load = <10 40>, offset = <0.5 3>, width = <2 5> }], "]);
    let (wall, extra, works) = (dice.pick(WALLS), dice.pick(EXTRAS), works(dice, number % 6));
    dice.project(&format!(
        "{method}\n{extra}\n{works}\nexcavation = {{ width = <7.5 8.5>, length = <20 40> }}\n\
         ground = {{ surcharge = <10 20>, {water}{strips}layers = [{layers}] }}\nwall = {{ {wall}, toe = <10 15> }}\n\
         standard = '{standard}'"
    ))
}

/// `None` if the project is refused.
pub fn run(project: &Value, recording: Recording) -> Option<Outcome> {
    let tables = written(&without(project, "standard")?);
    attempt_under(project["standard"].as_str()?, &tables, recording).ok()
}
