//! The bars of a reinforced wall, section by section.

use super::wall::Wall;
use crate::vocabulary::{limit, scope, term};
use dodome_api::{project::Bars, text};
use dodome_sheet::sheet::{At, Gap, Sheet};

#[derive(Clone, Copy)]
pub(super) enum Member {
    Stem,
    Toe,
    Heel,
    Key,
}

impl Member {
    /// Its bars, if the wall is reinforced. A member whose bars are not stated is left open.
    pub fn bars<'p>(self, sheet: &mut Sheet, wall: &Wall<'p>) -> Result<Option<&'p Bars>, Gap> {
        if !sheet.flag(At::ROOT, term::RETAINING_WALL_REINFORCED)? {
            return Ok(None);
        }
        let all = wall.written.reinforcement.as_ref();
        let (name, limit, bars) = match self {
            Self::Stem => ("stem", limit::CONCRETE_STEM_BARS, all.and_then(|it| it.stem.as_ref())),
            Self::Toe => ("toe", limit::CONCRETE_TOE_SLAB_BARS, all.and_then(|it| it.toe.as_ref())),
            Self::Heel => ("heel", limit::CONCRETE_HEEL_SLAB_BARS, all.and_then(|it| it.heel.as_ref())),
            Self::Key => ("key", limit::CONCRETE_KEY_BARS, all.and_then(|it| it.key.as_ref())),
        };
        if bars.is_none() {
            let reason = text!(
                "主鉄筋の入力が必要です。retaining_wall.reinforcement.{name} に size、spacing、cover を書いてください",
                "its main bars are needed: state size, spacing and cover in retaining_wall.reinforcement.{name}"
            );
            sheet.leave_open(At::ROOT, limit, reason);
        }
        Ok(bars)
    }

    /// Gives `bars` to the section `at`, whose forces are known.
    pub fn reinforce(self, sheet: &mut Sheet, at: At, bars: &Bars) -> Result<(), Gap> {
        let slab = [term::FOOTING_THICKNESS, term::SLAB_MOMENT, term::SLAB_SHEAR];
        // Besides its section, the value whose sign says which face is in tension, and the sign for the bars' face.
        let (section, signed, sense) = match self {
            Self::Stem => ([term::STEM_WIDTH, term::STEM_MOMENT, term::STEM_SHEAR], term::STEM_MOMENT, 1.0),
            Self::Toe => (slab, term::SLAB_MOMENT, -1.0),
            Self::Heel => (slab, term::SLAB_MOMENT, 1.0),
            Self::Key => ([term::KEY_WIDTH, term::CASE_KEY_MOMENT, term::CASE_KEY_FORCE], term::CASE_HORIZONTAL, 1.0),
        };
        sheet.tag(at, scope::BARS);
        let names = [term::BARS_THICKNESS, term::BARS_MOMENT, term::BARS_SHEAR_FORCE];
        names.into_iter().zip(section).for_each(|(name, other)| sheet.alias(at, name, other));
        sheet.state_input(at, term::BARS_SIZE, bars.size);
        sheet.state_input(at, term::BARS_SPACING, bars.spacing);
        sheet.state_input(at, term::BARS_COVER, bars.cover);
        sheet.state_if_given(at, term::BARS_BOTH_FACES, bars.both_faces.then_some(true));
        sheet.run_or_withhold(at, &[term::BARS_ARE_STRETCHED], |sheet| {
            let mark = sheet.mark();
            sheet.declare_values(at, &[term::BARS_BOTH_FACES]);
            let are_stretched = bars.both_faces || sense * sheet.number(at, signed)? >= 0.0;
            sheet.state_result(at, term::BARS_ARE_STRETCHED, are_stretched, mark);
            Ok(())
        })?;
        Ok(())
    }
}
