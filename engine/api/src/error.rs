//! The error that crosses from a plugin to the host.

/// Why a plugin gave no answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RuleError {
    /// A rule file does not parse.
    #[error("unreadable rules: {0}")]
    Unreadable(String),
    /// Code read an input that its rule does not declare, or as the wrong type.
    #[error("`{0}` is not among the rule's inputs, or has another type")]
    NoInput(String),
    /// No standard or code has this id.
    #[error("nothing is implemented for `{0}`")]
    NotImplemented(String),
    /// Any other cause, in the plugin's words.
    #[error("{0}")]
    Failed(String),
}

impl RuleError {
    pub(crate) fn no_input(name: &str) -> Self {
        Self::NoInput(name.to_owned())
    }
}
