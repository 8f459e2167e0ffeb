//! One standard's code, linked in or loaded. Both answer the same requests, and fail in the same words.

use super::{
    failure::{ask_its_author, failed, panicked},
    library::Library,
};
use dodome_api::{
    Identity, Literal, RuleError, RuleFile, Standard, Text,
    abi::panic_message,
    message::{self, EvaluateReply, EvaluateRequest, IdentifyReply, RulesReply, RulesRequest},
    text,
};
use dodome_sheet::{mistake::Mistake, provenance::FileHash, rules::Evaluator};
use std::{
    fmt,
    panic::{AssertUnwindSafe, catch_unwind},
    path::Path,
    sync::{Arc, Mutex, PoisonError},
};

#[derive(Clone)]
pub(crate) struct Plugin {
    id: Arc<str>,
    home: Home,
    /// What its code was asked, while it is under test.
    log: Option<Arc<Mutex<Vec<EvaluateRequest>>>>,
}

#[derive(Clone)]
enum Home {
    Linked(&'static dyn Standard),
    Library(Arc<Library>),
}

impl fmt::Debug for Plugin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.id)
    }
}

impl Plugin {
    pub(super) fn linked(id: &str, standard: &'static dyn Standard) -> Self {
        Self { id: id.into(), home: Home::Linked(standard), log: None }
    }

    /// The standards of the library at `path`.
    pub(super) fn load(path: &Path) -> Result<Vec<(Identity, Self)>, Mistake> {
        let in_file = |mistake| Mistake { file: Some(path.to_owned()), ..mistake };
        let library = Arc::new(Library::open(path).map_err(in_file)?);
        let reply: IdentifyReply =
            library.call(message::IDENTIFY, &serde_json::Map::new()).map_err(|cause| in_file(ask_its_author(cause)))?;
        if reply.standards.is_empty() {
            return Err(in_file(ask_its_author(text!("基準が一つも入っていません", "the library holds no standard"))));
        }
        let plugin = |identity: &Identity| Self {
            id: identity.id.as_str().into(),
            home: Home::Library(library.clone()),
            log: None,
        };
        Ok(reply.standards.iter().map(|identity| (identity.clone(), plugin(identity))).collect())
    }

    pub(super) fn library(&self) -> Option<&Library> {
        if let Home::Library(library) = &self.home { Some(library) } else { None }
    }

    /// The file of a loaded library.
    pub fn path(&self) -> Option<&Path> {
        self.library().map(|library| library.path.as_path())
    }

    pub(super) fn file(&self) -> Option<FileHash> {
        self.library().map(|library| FileHash::new(&library.path, library.sha256.clone()))
    }

    /// The same plugin, keeping what its code is asked for [`Plugin::requests`].
    pub(super) fn watched(&self) -> Self {
        Self { log: Some(Arc::default()), ..self.clone() }
    }

    pub(super) fn requests(&self) -> Vec<EvaluateRequest> {
        self.log.as_ref().map(|log| log.lock().unwrap_or_else(PoisonError::into_inner).clone()).unwrap_or_default()
    }

    pub(super) fn rules(&self) -> Result<Vec<RuleFile>, Mistake> {
        match &self.home {
            Home::Linked(standard) => guarded(|| standard.rules()),
            Home::Library(library) => library
                .call(message::RULES, &RulesRequest { standard: self.id.to_string() })
                .map(|reply: RulesReply| reply.files),
        }
        .map_err(|cause| self.blame(ask_its_author(cause)))
    }

    pub(super) fn ask(&self, request: &EvaluateRequest) -> Result<EvaluateReply, Text> {
        match &self.home {
            Home::Linked(standard) => guarded(|| message::evaluate(*standard, request)),
            Home::Library(library) => library.call(message::EVALUATE, request),
        }
    }
}

impl Evaluator for Plugin {
    fn id(&self) -> &str {
        &self.id
    }

    fn blame(&self, mistake: Mistake) -> Mistake {
        let message = Text::same(self.id.clone()).join(": ", &mistake.message);
        Mistake { file: self.path().map(Path::to_owned), message, ..mistake }
    }

    fn evaluate(
        &self,
        rule: &str,
        inputs: Vec<String>,
        rows: Vec<Vec<Literal>>,
        each: usize,
    ) -> Result<Vec<f64>, Mistake> {
        let owed = rows.len() * each;
        let request = EvaluateRequest { standard: self.id.to_string(), rule: rule.to_owned(), inputs, rows };
        if let Some(log) = &self.log {
            log.lock().unwrap_or_else(PoisonError::into_inner).push(request.clone());
        }
        let numbers = self.ask(&request).and_then(|reply| match reply.values.len() {
            count if count != owed => {
                Err(text!("{owed} 個の値のはずが {count} 個でした", "it gave {count} values, not {owed}"))
            }
            _ => {
                let numbers: Option<_> = reply.values.into_iter().collect();
                numbers.ok_or_else(|| text!("NaN または無限大を返しました", "it returned NaN or infinity"))
            }
        });
        numbers.map_err(|cause| self.blame(ask_its_author(Text::same(rule).join(": ", &cause))))
    }
}

fn guarded<T>(call: impl FnOnce() -> Result<T, RuleError>) -> Result<T, Text> {
    match catch_unwind(AssertUnwindSafe(call)) {
        Ok(answer) => answer.map_err(|error| failed(&error.to_string())),
        Err(payload) => Err(panicked(&panic_message(&*payload))),
    }
}
