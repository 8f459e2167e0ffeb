//! Plays the stages through, to find those that contradict each other.

use crate::{ground::validate as ground, objections::Objections};
use dodome_api::{
    project::{Project, Stage, Wall},
    text,
};
use dodome_sheet::{
    key,
    spelling::{nearest, quoted},
};

/// Returns the depth of the last floor.
pub fn check(project: &Project, wall: &Wall, found: &mut Objections) -> f64 {
    let supports = project.supports.iter().map(|support| support.name.as_str()).collect();
    let improvements = project.improvements.iter().map(|slab| slab.name.as_str()).collect();
    let mut works =
        Works { project, wall, found, supports, improvements, floor: 0.0, standing: Vec::new(), improved: Vec::new() };
    for (index, stage) in project.stages.iter().enumerate() {
        works.play(&key::item("stages", index), stage);
    }
    let floor = works.floor;
    if floor == 0.0 {
        let cure =
            text!("[[stages]] に excavate = 掘削深さ を書いてください", "Add [[stages]] with excavate = the depth");
        found.add("stages", text!("掘削する段階がありません", "no stage excavates"), cure);
    }
    for (index, support) in project.supports.iter().enumerate() {
        if project.stages.iter().all(|stage| !stage.install.contains(&support.name)) {
            found.add(
                key::item("supports", index),
                text!("{} を設置する段階がありません", "no stage installs {}", quoted(&support.name)),
                text!(
                    "install = \"{}\" の段階を加えてください",
                    "Add a stage with install = \"{}\"",
                    quoted(&support.name)
                ),
            );
        }
    }
    floor
}

struct Works<'a> {
    project: &'a Project,
    wall: &'a Wall,
    found: &'a mut Objections,
    supports: Vec<&'a str>,
    improvements: Vec<&'a str>,
    floor: f64,
    /// Indices of the supports that are in place, and of the improvements that stages have made.
    standing: Vec<usize>,
    improved: Vec<usize>,
}

impl Works<'_> {
    fn play(&mut self, path: &str, stage: &Stage) {
        let actions = [
            stage.excavate.is_some(),
            !stage.install.is_empty(),
            !stage.remove.is_empty(),
            !stage.improve.is_empty(),
            stage.stiffen.is_some(),
        ];
        match actions.into_iter().filter(|&acts| acts).count() {
            0 if !stage.changes_water() => self.found.add(
                path,
                text!("この段階には作業がありません", "this stage does nothing"),
                text!(
                    "excavate、install、remove などを一つ書いてください",
                    "Give it an action, such as excavate, install or remove"
                ),
            ),
            0 | 1 => {}
            _ => self.found.add(
                path,
                text!(
                    "一つの段階に複数の作業があり、順序が決まりません",
                    "this stage has several actions, in no known order"
                ),
                text!("作業ごとに [[stages]] を分けてください", "Give each action its own [[stages]]"),
            ),
        }
        if let Some(depth) = stage.excavate {
            self.excavate(format!("{path}.excavate"), depth);
        }
        self.springs(format!("{path}.kh"), stage);
        self.diagram(format!("{path}.water_pressure"), &stage.water_pressure, self.floor);
        self.diagram(format!("{path}.water_pressure_outside"), &stage.water_pressure_outside, 0.0);
        if let Some(lining) = &stage.stiffen {
            self.found.at_most(&format!("{path}.stiffen"), ("top", Some(lining.top)), ("bottom", Some(lining.bottom)));
        }
        stage.install.iter().for_each(|name| self.install(format!("{path}.install"), name));
        stage.remove.iter().for_each(|name| self.remove(format!("{path}.remove"), name));
        stage.improve.iter().for_each(|name| self.improve(format!("{path}.improve"), name));
    }

    fn excavate(&mut self, key: String, depth: f64) {
        let (floor, end) = (self.floor, self.project.ground.as_ref().and_then(ground::end));
        self.floor = floor.max(depth);
        if depth <= floor {
            self.found.add(
                key,
                text!(
                    "{depth} m は前の掘削底面（{floor} m）より深くありません",
                    "{depth} m is not below the last floor ({floor} m)"
                ),
                text!(
                    "掘り進む量ではなく、地表からの深さを書いてください",
                    "Give the depth from the surface, not the step"
                ),
            );
        } else if let Some(end) = end.filter(|&end| depth >= end) {
            self.found.add(
                key,
                text!(
                    "掘削（{depth} m）が最下層の下端（{end} m）に達しています",
                    "digging to {depth} m reaches the end of the last layer ({end} m)"
                ),
                text!("壁の下端より深くまで地層を書いてください", "Describe the ground to below the wall's toe"),
            );
        } else if let Some(toe) = self.wall.toe.filter(|&toe| depth >= toe) {
            self.found.add(
                key,
                text!(
                    "掘削（{depth} m）が壁の下端（{toe} m）に達しています",
                    "digging to {depth} m reaches the wall's toe ({toe} m)"
                ),
                text!(
                    "wall.toe は根入れ長ではなく地表からの深さです。深くしてください",
                    "Deepen wall.toe, which is a depth from the surface, not the embedment"
                ),
            );
        }
    }

    fn springs(&mut self, key: String, stage: &Stage) {
        /// As for a layer's own, in kN/m³.
        const GREATEST: f64 = 1e7;
        let layers = self.project.ground.as_ref().map_or(0, |ground| ground.layers.len());
        let (message, cure) = if stage.kh.is_empty() {
            return;
        } else if stage.excavate.is_none() || self.project.facing.is_some() {
            (
                text!(
                    "kh は、対面壁のない断面の掘削の段階にだけ書けます",
                    "only a dig, in a section without a facing wall, can state kh"
                ),
                text!(
                    "excavate のある段階に移すか、地層の kh にしてください",
                    "Move it to a stage that excavates, or to the layers"
                ),
            )
        } else if stage.kh.len() != layers || stage.kh.iter().any(|kh| !(0.0..=GREATEST).contains(kh)) {
            (
                text!("kh が地層に対応しません", "kh does not fit the layers"),
                text!(
                    "{layers} 層のそれぞれに、0 以上 {GREATEST} 以下の値を上から順に書いてください",
                    "List a value from 0 to {GREATEST} for each of the {layers} layers, from the top"
                ),
            )
        } else {
            return;
        };
        self.found.add(key, message, cure);
    }

    /// A water pressure in the ground whose surface is at the depth `surface`.
    fn diagram(&mut self, key: String, points: &[[f64; 2]], surface: f64) {
        /// That of 500 m of water, in kN/m².
        const GREATEST: f64 = 5000.0;
        let end = self.project.ground.as_ref().and_then(ground::end).unwrap_or(f64::MAX);
        let form =
            || text!("[深度, 水圧] の組を上から順に書いてください", "List pairs of [depth, pressure] from the top");
        for (index, &[depth, pressure]) in points.iter().enumerate() {
            let above = |by: usize| index.checked_sub(by).map(|above| points[above][0]);
            let (message, cure) = if !(0.0..=GREATEST).contains(&pressure) {
                let cure =
                    text!("0 以上 {GREATEST} 以下の kN/m² で書いてください", "Give it in kN/m², from 0 to {GREATEST}");
                (text!("水圧 {pressure} は範囲外です", "a water pressure of {pressure} is out of range"), cure)
            } else if depth < surface {
                let cure = text!(
                    "地盤の中の点だけを書いてください。その上の水は water か water_outside で入力します",
                    "Give only points in the ground; water or water_outside states what stands above it"
                );
                (
                    text!(
                        "深さ {depth} m はこの側の地盤面（{surface} m）より上です",
                        "{depth} m is above the ground on this side ({surface} m)"
                    ),
                    cure,
                )
            } else if !(surface..=end).contains(&depth) {
                (
                    text!(
                        "深さ {depth} m は最下層の下端（{end} m）より下です",
                        "{depth} m is below the last layer ({end} m)"
                    ),
                    form(),
                )
            } else if above(1) > Some(depth) {
                (text!("深さ {depth} m が前の点より上にあります", "{depth} m is above the point before it"), form())
            } else if above(2) == Some(depth) {
                let cure = text!("段差は、同じ深さの 2 点で書いてください", "Two points at one depth make a step");
                (text!("深さ {depth} m に点が三つあります", "there are three points at {depth} m"), cure)
            } else {
                continue;
            };
            return self.found.add(key::item(&key, index), message, cure);
        }
        if points.first().zip(points.last()).is_some_and(|(first, last)| first[0] == last[0]) {
            self.found.add(
                key,
                text!("水圧分布には深さの違う 2 点が必要です", "a diagram needs points at two depths"),
                form(),
            );
        }
    }

    fn install(&mut self, key: String, name: &str) {
        let Some(index) = find(&key, name, "supports", &self.supports, self.found) else { return };
        let (depth, floor) = (self.project.supports[index].depth, self.floor);
        if self.standing.contains(&index) {
            let cure = text!("この段階を消すか、先に撤去してください", "Delete this stage, or remove it first");
            return self.found.add(key, text!("{name} はすでに設置されています", "{name} is already installed"), cure);
        }
        self.standing.push(index);
        if depth > floor {
            self.found.add(
                key,
                text!(
                    "{name}（深さ {depth} m）はこの段階の掘削底面（{floor} m）より下です",
                    "{name} at {depth} m is below the floor of this stage ({floor} m)"
                ),
                text!("先にその下まで掘削してください", "Dig below it first"),
            );
        }
    }

    fn remove(&mut self, key: String, name: &str) {
        let Some(index) = find(&key, name, "supports", &self.supports, self.found) else { return };
        if !self.standing.contains(&index) {
            let cure = text!("段階の順序を確かめてください", "Check the order of the stages");
            self.found.add(
                key,
                text!("この段階で {name} は設置されていません", "{name} is not installed at this stage"),
                cure,
            );
        }
        self.standing.retain(|&other| other != index);
    }

    fn improve(&mut self, key: String, name: &str) {
        let Some(index) = find(&key, name, "improvements", &self.improvements, self.found) else { return };
        if self.improved.contains(&index) {
            let cure = text!("この段階を消してください", "Delete this stage");
            self.found.add(key, text!("{name} はすでに改良されています", "{name} is already made"), cure);
        }
        self.improved.push(index);
    }
}

/// The index of `name` among the `names` of the list at `list`.
fn find(key: &str, name: &str, list: &str, names: &[&str], found: &mut Objections) -> Option<usize> {
    let index = names.iter().position(|other| *other == name);
    if index.is_none() {
        let cure = match nearest(name, names.iter().copied()) {
            Some(near) => text!("{near} ではありませんか", "Did you mean {near}?"),
            None => text!("[[{list}]] に加えてください", "Add it to [[{list}]]"),
        };
        found.add(key, text!("{list} に {} はありません", "{list} has no {}", quoted(name)), cure);
    }
    index
}
