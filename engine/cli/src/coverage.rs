//! How the ways to fail that a standard has no check of are listed.

use crate::{
    console::{DOUBTFUL, FAINT, paint},
    grid::{Cell, Grid},
};
use dodome_api::{Choice, Lang};
use dodome_host::plugins::Unanswered;

pub fn unanswered(ways: &[Unanswered], lang: Lang) -> String {
    if ways.is_empty() {
        return format!(
            "{}\n",
            paint(FAINT, lang.pick("すべての破壊形態に照査があります", "Every way to fail has a check"))
        );
    }
    let mut grid = Grid::new("");
    grid.line(DOUBTFUL, lang.pick("照査のない破壊形態", "Ways to fail without a check"));
    for way in ways {
        let state = match way.disabled {
            true => lang.pick("照査は無効", "its checks are disabled"),
            false => lang.pick("該当すれば未照査", "open where it applies"),
        };
        grid.row([
            way.structure.title().get(lang).into(),
            way.title.get(lang).into(),
            Cell::new(FAINT, &way.id),
            state.into(),
        ]);
    }
    let hint = lang.pick(
        "  照査に answers = \"破壊形態の id\" と書くと、その破壊形態の照査になります",
        "  A check answers one with answers = \"ID\"",
    );
    grid.line(FAINT, hint);
    grid.to_string()
}
