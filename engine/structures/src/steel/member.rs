//! The H section of a member, and what its buckling rules read.

use crate::vocabulary::{scope, term};
use dodome_api::{Text, Topic, project::Steel, text};
use dodome_sheet::{
    mistake::Mistake,
    sheet::{At, Gap, Sheet},
};

const PROPERTIES: [&str; 10] = [
    term::MEMBER_DEPTH,
    term::MEMBER_WIDTH,
    term::MEMBER_WEB,
    term::MEMBER_FLANGE,
    term::MEMBER_MASS,
    term::MEMBER_AREA,
    term::MEMBER_INERTIA,
    term::MEMBER_WEAK_INERTIA,
    term::MEMBER_MODULUS,
    term::MEMBER_WEAK_MODULUS,
];

/// A section as the project writes it, and where.
#[derive(Clone, Copy)]
pub struct Named<'p> {
    /// The index of the support that `key` is a key of.
    level: Option<usize>,
    key: &'static str,
    written: Option<&'p str>,
}

impl<'p> Named<'p> {
    pub fn new(key: &'static str, written: Option<&'p str>) -> Self {
        Self { level: None, key, written }
    }

    pub fn of_level(level: usize, key: &'static str, written: &'p Option<String>) -> Self {
        Self { level: Some(level), key, written: written.as_deref() }
    }

    /// This one if the project states it, or else `other`.
    pub fn or(self, other: Self) -> Self {
        if self.written.is_some() { self } else { other }
    }

    fn key(&self) -> String {
        match self.level {
            Some(index) => format!("supports[{}].{}", index + 1, self.key),
            None => self.key.to_owned(),
        }
    }

    /// Why nothing that needs the section can be checked.
    fn lack(&self) -> Gap {
        let key = self.key();
        Gap::Lacks(text!("鋼材（{key}）の入力が必要です", "its section is needed: state {key}"))
    }
}

/// A steel member that is about to get a scope.
pub struct Member<'p> {
    pub kind: &'static str,
    pub name: &'static str,
    pub title: Text,
    pub section: Named<'p>,
    pub steel: Option<Steel>,
    /// The names of its buckling lengths about the strong and the weak axis.
    pub lengths: [&'static str; 2],
    pub axial_force: &'static str,
    pub moment: Option<&'static str>,
}

impl Member<'_> {
    pub fn open(self, sheet: &mut Sheet, parent: At) -> Result<At, Gap> {
        let mark = sheet.mark();
        let section = self.section.written.map(|written| sheet.section(written, || self.section.key())).transpose()?;
        let of_catalogue = sheet.reads_since(mark);
        let title = match section {
            Some(section) if sheet.is_recording() => self.title.join(" ", &Text::same(section.name.as_str())),
            _ => self.title,
        };
        let at = sheet.open(parent, self.kind, self.name, title);
        sheet.tag(at, scope::MEMBER);
        sheet.file_under(at, Topic::Members);

        sheet.state_or_usual(at, term::STEEL_GRADE, self.steel, term::MEMBER_USUAL_STEEL)?;
        sheet.alias(at, term::MEMBER_STRONG_LENGTH, self.lengths[0]);
        sheet.alias(at, term::MEMBER_WEAK_LENGTH, self.lengths[1]);
        sheet.alias(at, term::MEMBER_AXIAL_FORCE, self.axial_force);
        self.moment.into_iter().for_each(|moment| sheet.alias(at, term::MEMBER_MOMENT, moment));

        let Some(section) = section else {
            let lack = self.section.lack();
            PROPERTIES.iter().for_each(|name| sheet.withhold(at, name, lack.clone()));
            return Ok(at);
        };
        // A channel twists under an axial force or its own weight, unless a wall holds it along its length.
        let fits = !section.is_channel() || self.kind == scope::WALE;
        let (Some(size), Some(weak_inertia), Some(weak_modulus)) =
            (section.dimensions.filter(|_| fits), section.weak_inertia, section.weak_modulus)
        else {
            let message = text!("{} は支保工や中間杭に使えません", "{} is no section for this member", section.name);
            let cure = text!("H-300-lease などの H 形鋼を指定してください", "Choose an H section, such as H-300-lease");
            return Err(Mistake::new(message, cure).at_key(self.section.key()).into());
        };
        let (mass, area, inertia, modulus) = (section.mass, section.area, section.inertia, section.modulus);
        let values =
            [size.depth, size.width, size.web, size.flange, mass, area, inertia, weak_inertia, modulus, weak_modulus];
        let mark = sheet.mark_with(&of_catalogue);
        PROPERTIES.iter().zip(values).for_each(|(name, value)| sheet.state_result(at, name, value, mark));
        Ok(at)
    }
}
