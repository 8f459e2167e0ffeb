//! The page being written, and the pieces that every kind of block uses.

use crate::document::Verdict;
use crate::markup::Escaped;
use crate::render::outline::Outline;
use dodome_api::Lang;

pub(super) struct Page<'a> {
    pub out: String,
    pub lang: Lang,
    pub outline: &'a Outline<'a>,
    pub chapter: &'a str,
    /// The figures and tables of this chapter so far.
    pub counts: [usize; 2],
}

#[derive(Clone, Copy)]
pub(super) enum Captioned {
    Figure,
    Table,
}

impl Page<'_> {
    pub fn caption(&mut self, kind: Captioned, text: &str) -> String {
        // A fragment has no chapters to number by.
        if self.chapter.is_empty() {
            return Escaped(text).to_string();
        }
        let word = match kind {
            Captioned::Figure => self.lang.pick("図", "Figure"),
            Captioned::Table => self.lang.pick("表", "Table"),
        };
        self.counts[kind as usize] += 1;
        format!("{word} {}-{}\u{2003}{}", self.chapter, self.counts[kind as usize], Escaped(text))
    }

    pub fn verdict(&self, verdict: Verdict) -> String {
        let class = match verdict {
            Verdict::Ok => "ok",
            Verdict::Ng => "ng",
            Verdict::OkWithWaivers => "with-waivers",
            Verdict::NotChecked | Verdict::Waived => "not-checked",
            Verdict::NotApplicable => "not-applicable",
        };
        format!(r#"<b class="verdict {class}">{}</b>"#, verdict.word(self.lang))
    }
}

pub(super) fn anchor(number: &str) -> String {
    format!("s{}", number.replace('.', "-"))
}
