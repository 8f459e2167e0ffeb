//! Whether a plugin keeps the promises of the interface. Its code is asked again what real calculations asked it.

use super::Finding;
use crate::plugins::{Plugin, library::Library};
use dodome_api::{
    Literal, Text, abi,
    message::{self, EvaluateReply, EvaluateRequest, IdentifyReply, RulesReply},
    text,
};
use dodome_sheet::rules::{Evaluator, Rule, RuleSet};
use serde_json::json;

/// How many requests of one rule are asked again, and by how many threads at once.
const REQUESTS: usize = 20;
const THREADS: usize = 4;
const UNKNOWN: &str = "dodome.conformance.unknown";

/// `plugin` must be watched, and have run on some projects or cases.
pub(super) fn check(plugin: &Plugin, rules: &RuleSet) -> Vec<Finding> {
    let mut findings = plugin.library().map(|library| messages(library, plugin)).unwrap_or_default();
    let asked = plugin.requests();
    let is_own_code = |rule: &Rule| rule.body.coded_by() == Some(plugin.id());
    for rule in rules.rules().iter().filter(|rule| is_own_code(rule)) {
        let id = &rule.id;
        let title = text!(
            "{id} のコードは、行の順序やスレッドによらず同じ値を返す",
            "The code of {id} gives the same values in any order and on any thread"
        );
        let requests: Vec<_> = asked.iter().filter(|request| request.rule == **id).collect();
        let requests: Vec<_> = requests.iter().copied().step_by(requests.len().div_ceil(REQUESTS).max(1)).collect();
        findings.push(match requests[..] {
            [] => Finding::not_run(
                title,
                text!(
                    "どの見本もこの規則を使いません。given を持つ [[tests]] を加えてください",
                    "no sample reaches this rule; add [[tests]] with given values"
                ),
            ),
            _ => Finding::new(title, requests.into_iter().find_map(|request| is_pure(plugin, request).err())),
        });
    }
    findings
}

fn messages(library: &Library, plugin: &Plugin) -> Vec<Finding> {
    let id = plugin.id();
    let status = |capability: &str, request| library.exchange(capability, &request).map(|(status, _)| status);
    let expect = |title, status: Result<i32, Text>, allowed: &[i32]| {
        let fault = status.map(|status| {
            let wanted = allowed[0];
            (!allowed.contains(&status))
                .then(|| text!("{wanted} のはずが {status} を返しました", "it returned {status}, not {wanted}"))
        });
        Finding::new(title, fault.unwrap_or_else(Some))
    };
    let identify = |request| library.call::<IdentifyReply>(message::IDENTIFY, &request);
    let rules = |request| library.call::<RulesReply>(message::RULES, &request);
    let evaluate = json!({ "standard": id, "rule": UNKNOWN, "inputs": [], "rows": [[]] });
    vec![
        expect(
            text!("知らない機能には UNSUPPORTED を返す", "An unknown capability is unsupported"),
            status(UNKNOWN, json!({})),
            &[abi::UNSUPPORTED],
        ),
        expect(
            text!("知らない基準には FAILED を返す", "An unknown standard fails"),
            status(message::RULES, json!({ "standard": UNKNOWN })),
            &[abi::FAILED],
        ),
        expect(
            text!("知らない規則には FAILED を返す", "An unknown rule fails"),
            status(message::EVALUATE, evaluate),
            &[abi::FAILED, abi::UNSUPPORTED],
        ),
        Finding::new(
            text!(
                "知らないフィールドを無視し、毎回同じ応答を返す",
                "It ignores unknown fields, and replies the same each time"
            ),
            [
                agree(identify(json!({})), identify(json!({ UNKNOWN: 1 })), message::IDENTIFY),
                agree(rules(json!({ "standard": id })), rules(json!({ UNKNOWN: 1, "standard": id })), message::RULES),
            ]
            .into_iter()
            .filter_map(Result::err),
        ),
    ]
}

fn agree<T: PartialEq>(first: Result<T, Text>, second: Result<T, Text>, what: &str) -> Result<(), Text> {
    if first? == second? {
        Ok(())
    } else {
        Err(text!("{what} の応答が変わりました", "the reply to {what} changed"))
    }
}

/// Whether each row's answer depends on that row alone.
fn is_pure(plugin: &Plugin, request: &EvaluateRequest) -> Result<(), Text> {
    let ask = |rows: Vec<Vec<Literal>>| {
        plugin.ask(&EvaluateRequest { rows, ..request.clone() }).map(|reply: EvaluateReply| reply.values)
    };
    let whole = ask(request.rows.clone())?;
    let mut singly = request.rows.iter().rev().map(|row| ask(vec![row.clone()])).collect::<Result<Vec<_>, _>>()?;
    singly.reverse();
    if singly.concat() != whole {
        return Err(text!("一行ずつ尋ねると値が変わります", "its values change when the rows are asked one at a time"));
    }
    let together = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..THREADS).map(|_| scope.spawn(|| ask(request.rows.clone()))).collect();
        threads.into_iter().all(|thread| thread.join().is_ok_and(|values| values.as_ref() == Ok(&whole)))
    });
    if together {
        Ok(())
    } else {
        Err(text!("同時に尋ねると値が変わります", "its values change when threads ask at once"))
    }
}
