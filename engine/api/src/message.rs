//! The JSON messages between the host and a library, by capability.
//!
//! The interface grows by new capabilities and new optional fields, so readers ignore fields that they do not know.

use crate::{Identity, Literal, Row, RuleError, RuleFile, Standard};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The capability that lists a library's standards. Its request is `{}`. Required.
pub const IDENTIFY: &str = "identify";
/// The capability that gives one standard's rules. Required.
pub const RULES: &str = "rules";
/// The capability that runs a rule declared with `inputs`. Optional.
pub const EVALUATE: &str = "evaluate";

/// The reply to `identify`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct IdentifyReply {
    /// The library's standards
    pub standards: Vec<Identity>,
}

/// The request of `rules`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct RulesRequest {
    /// The standard's id
    pub standard: String,
}

/// The reply to `rules`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct RulesReply {
    /// The rule files, to be overlaid in this order
    pub files: Vec<RuleFile>,
}

/// The request of `evaluate`: a whole profile at once.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct EvaluateRequest {
    /// The standard's id
    pub standard: String,
    /// The rule's id
    pub rule: String,
    /// The rule's inputs, as it declares them
    pub inputs: Vec<String>,
    /// The inputs' values, a row for each place
    pub rows: Vec<Vec<Literal>>,
}

/// The reply to `evaluate`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct EvaluateReply {
    /// A value for each row; for a check, the demand and then the limit of each row. NaN travels as null
    pub values: Vec<Option<f64>>,
}

/// Runs the code that `standard` has for a request. Linked-in and loaded standards both answer through this.
pub fn evaluate(standard: &dyn Standard, request: &EvaluateRequest) -> Result<EvaluateReply, RuleError> {
    let rows: Vec<_> = request.rows.iter().map(|values| Row::new(&request.inputs, values)).collect();
    let mut values = Vec::new();
    if let Some(rule) = standard.pressure_rules().iter().find(|rule| rule.id() == request.rule) {
        values = rule.pressures(&rows)?;
    } else if let Some(check) = standard.checks().iter().find(|check| check.id() == request.rule) {
        for row in rows {
            let measure = check.measure(row)?;
            values.extend([measure.demand, measure.limit]);
        }
    } else {
        return Err(RuleError::NotImplemented(request.rule.clone()));
    }
    Ok(EvaluateReply { values: values.into_iter().map(|value| value.is_finite().then_some(value)).collect() })
}

/// Answers one request for a library that holds `standards`; `None` for a capability that it lacks.
pub(crate) fn answer(
    standards: &[&dyn Standard],
    capability: &str,
    request: &[u8],
) -> Option<Result<Vec<u8>, RuleError>> {
    let find = |id: &str| {
        let found = standards.iter().find(|standard| standard.identity().id == id);
        found.copied().ok_or_else(|| RuleError::NotImplemented(id.to_owned()))
    };
    Some(match capability {
        IDENTIFY => exchange(request, |_: serde::de::IgnoredAny| {
            Ok(IdentifyReply { standards: standards.iter().map(|standard| standard.identity()).collect() })
        }),
        RULES => exchange(request, |asked: RulesRequest| Ok(RulesReply { files: find(&asked.standard)?.rules()? })),
        EVALUATE => exchange(request, |asked: EvaluateRequest| evaluate(find(&asked.standard)?, &asked)),
        _ => return None,
    })
}

fn exchange<Request: serde::de::DeserializeOwned, Reply: Serialize>(
    request: &[u8],
    reply_to: impl FnOnce(Request) -> Result<Reply, RuleError>,
) -> Result<Vec<u8>, RuleError> {
    let failed = |error: serde_json::Error| RuleError::Failed(error.to_string());
    serde_json::to_vec(&reply_to(serde_json::from_slice(request).map_err(failed)?)?).map_err(failed)
}
