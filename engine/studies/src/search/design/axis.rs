//! One thing that a search varies: where it stands in a project, and the values that it may take.

use super::{
    Setting,
    levels::{self, Level},
};
use crate::search::tidy;
use dodome_api::{
    Choice, Literal, Text,
    project::{Project, SupportType, Variable, WallType},
};

#[derive(Debug, Clone)]
pub struct Axis {
    pub variable: Variable,
    /// The supports that share the value; none for a variable of the whole.
    pub supports: Vec<usize>,
    /// For a depth, the stages that go with it.
    pub level: Option<Level>,
    /// Rising numbers, or sections by rising mass.
    pub values: Vec<Literal>,
}

impl Axis {
    pub fn number(&self, pick: u16) -> f64 {
        self.values[usize::from(pick)].datum().number().unwrap_or_default()
    }

    /// The index of the value that is nearest to `wanted`; for a section that it lacks, of the heaviest.
    pub fn nearest(&self, wanted: Option<&Literal>) -> u16 {
        let distance = |pick: &u16| match (wanted, &self.values[usize::from(*pick)]) {
            (Some(Literal::Number(wanted)), Literal::Number(value)) => (wanted - value).abs(),
            (wanted, value) => f64::from(wanted != Some(value)),
        };
        (0..self.values.len() as u16).rev().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or_default()
    }

    pub fn read(&self, project: &Project) -> Option<Literal> {
        read(project, self.variable, self.supports.first().copied())
    }

    pub fn write(&self, project: &mut Project, pick: u16) {
        let value = &self.values[usize::from(pick)];
        match (self.level, &self.supports[..]) {
            (Some(level), _) => levels::place(project, level, self.number(pick)),
            (None, []) => drop(write_whole(project, self.variable, value)),
            (None, supports) => supports.iter().for_each(|at| _ = write_support(project, *at, self.variable, value)),
        }
    }

    /// What `project` has here: for each of the supports, or once if it is the spacing of all.
    pub fn settings(&self, project: &Project) -> Vec<Setting> {
        let spaced = project.supports.iter().filter(|support| support.spacing.is_some()).count();
        if self.supports.is_empty() || (self.variable == Variable::SupportSpacing && self.supports.len() == spaced) {
            let whole = |it| Setting { support: None, title: title(self.variable), ..it };
            return setting(project, self.variable, self.supports.first().copied()).map(whole).into_iter().collect();
        }
        self.supports.iter().filter_map(|at| setting(project, self.variable, Some(*at))).collect()
    }
}

pub fn setting(project: &Project, variable: Variable, at: Option<usize>) -> Option<Setting> {
    let support = at.map(|at| project.supports[at].name.clone());
    let title =
        support.as_deref().map_or_else(|| title(variable), |name| Text::same(name).join(" ", &variable.title()));
    Some(Setting { variable, support, title, unit: unit(variable), value: read(project, variable, at)? })
}

/// Its title where that starts a line.
pub fn title(variable: Variable) -> Text {
    Text::each(|lang| {
        let mut title = variable.title().get(lang).to_owned();
        title.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
        title
    })
}

pub fn unit(variable: Variable) -> &'static str {
    use Variable::*;
    match variable {
        WallThickness => "mm",
        Preload => "kN/m",
        Levels | FrontBatter | BackBatter | WallSection | StrutSection | WaleSection | PileSection => "",
        _ => "m",
    }
}

/// The key of the project whose range bounds the variable.
pub fn key(variable: Variable) -> &'static str {
    use Variable::*;
    match variable {
        WallSpacing => "wall.spacing",
        WallThickness => "wall.thickness",
        Toe => "wall.toe",
        Depth => "supports.depth",
        SupportSpacing => "supports.spacing",
        Preload => "supports.preload",
        FreeLength => "supports.anchor.free_length",
        BondLength => "supports.anchor.bond_length",
        PileToe => "intermediate_pile.toe",
        TopWidth => "retaining_wall.top_width",
        FrontBatter => "retaining_wall.front_batter",
        BackBatter => "retaining_wall.back_batter",
        FootingToe => "retaining_wall.footing.toe",
        FootingHeel => "retaining_wall.footing.heel",
        FootingThickness => "retaining_wall.footing.thickness",
        _ => "",
    }
}

/// What `project` states for the variable, at that support if it is a support's.
pub fn read(project: &Project, variable: Variable, support: Option<usize>) -> Option<Literal> {
    use Variable::*;
    let (wall, pile) = (project.wall.as_ref(), project.intermediate_pile.as_ref());
    let (support, body) = (support.and_then(|at| project.supports.get(at)), project.retaining_wall.as_ref());
    let word = |name: &Option<String>| name.clone().map(Literal::Word);
    let number = match variable {
        WallSection => return word(&wall?.section),
        StrutSection => return word(&support?.section),
        WaleSection => return word(&support?.wale),
        PileSection => return Some(Literal::Word(pile?.section.clone())),
        WallSpacing => wall?.spacing?,
        WallThickness => wall?.thickness?,
        Toe => wall?.toe?,
        Levels => levels::movable(project).len() as f64,
        Depth => support?.depth,
        SupportSpacing => support?.spacing?,
        Preload => support?.preload,
        FreeLength => support?.anchor.as_ref()?.free_length,
        BondLength => support?.anchor.as_ref()?.bond_length?,
        PileToe => pile?.toe,
        TopWidth => body?.top_width?,
        FrontBatter => body?.front_batter,
        BackBatter => body?.back_batter,
        FootingToe => body?.footing.as_ref()?.toe,
        FootingHeel => body?.footing.as_ref()?.heel,
        FootingThickness => body?.footing.as_ref()?.thickness,
        _ => return None,
    };
    Some(Literal::Number(number))
}

fn write_whole(project: &mut Project, variable: Variable, value: &Literal) -> Option<()> {
    use Variable::*;
    let (wall, pile, body) =
        (project.wall.as_mut(), project.intermediate_pile.as_mut(), project.retaining_wall.as_mut());
    match (variable, value) {
        (WallSection, Literal::Word(name)) => wall?.section = Some(name.clone()),
        (PileSection, Literal::Word(name)) => pile?.section.clone_from(name),
        (WallSpacing, &Literal::Number(spacing)) => {
            let wall = wall?;
            let share = spacing / wall.spacing.replace(spacing)?;
            if wall.kind == WallType::SoldierPile {
                grow(&mut wall.axial_load, share);
            }
        }
        (WallThickness, &Literal::Number(number)) => wall?.thickness = Some(number),
        (Toe, &Literal::Number(number)) => wall?.toe = Some(number),
        (PileToe, &Literal::Number(number)) => pile?.toe = number,
        (TopWidth, &Literal::Number(number)) => body?.top_width = Some(number),
        (FrontBatter, &Literal::Number(number)) => body?.front_batter = number,
        (BackBatter, &Literal::Number(number)) => body?.back_batter = number,
        (FootingToe, &Literal::Number(number)) => body?.footing.as_mut()?.toe = number,
        (FootingHeel, &Literal::Number(number)) => body?.footing.as_mut()?.heel = number,
        (FootingThickness, &Literal::Number(number)) => body?.footing.as_mut()?.thickness = number,
        _ => return None,
    }
    Some(())
}

fn write_support(project: &mut Project, at: usize, variable: Variable, value: &Literal) -> Option<()> {
    use Variable::*;
    let is_first_strut = project.supports.iter().position(|support| support.kind == SupportType::Strut) == Some(at);
    let support = project.supports.get_mut(at)?;
    match (variable, value) {
        (StrutSection, Literal::Word(name)) => support.section = Some(name.clone()),
        (WaleSection, Literal::Word(name)) => support.wale = Some(name.clone()),
        (SupportSpacing, &Literal::Number(spacing)) => {
            let share = spacing / support.spacing.replace(spacing)?;
            let pile = project.intermediate_pile.as_mut().filter(|_| is_first_strut).map(|pile| &mut pile.axial_load);
            support.wale_axial_width.iter_mut().chain(pile).for_each(|load| grow(load, share));
        }
        (Preload, &Literal::Number(number)) => support.preload = number,
        (FreeLength, &Literal::Number(number)) => support.anchor.as_mut()?.free_length = number,
        (BondLength, &Literal::Number(number)) => support.anchor.as_mut()?.bond_length = Some(number),
        _ => return None,
    }
    Some(())
}

/// What a member takes from its share of the works grows with that share. It never shrinks: it may be one wheel's.
fn grow(load: &mut f64, share: f64) {
    if share > 1.0 {
        *load = tidy(*load * share * 10.0).ceil() / 10.0;
    }
}
