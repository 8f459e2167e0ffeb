//! A figure's place in a report.

use crate::figure::Figure;
use dodome_api::Topic;

/// The id of the cross-section, which is also what a DXF file holds.
pub const SECTION: &str = "section";

/// A figure, with its place in a report.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Placed {
    /// [`SECTION`], the id of the profile that it draws, or another name of its own.
    pub id: String,
    pub topic: Topic,
    /// The prefix of its scope.
    pub scope: String,
    pub caption: String,
    pub figure: Figure,
    /// It shows results, so it follows the workings of its scope.
    pub(crate) closing: bool,
}

impl Placed {
    /// A figure that opens the section of `scope` in the chapter of `topic`.
    pub(crate) fn new(id: &str, topic: Topic, scope: &str, caption: impl Into<String>, figure: Figure) -> Self {
        Self { id: id.into(), topic, scope: scope.into(), caption: caption.into(), figure, closing: false }
    }

    pub(crate) fn closing(self) -> Self {
        Self { closing: true, ..self }
    }
}
