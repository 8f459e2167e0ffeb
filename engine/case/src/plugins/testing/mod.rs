//! Tests a pack or a plugin: its own cases, sample projects, and a library's keeping of the interface.

mod cases;
mod conformance;
mod report;
mod samples;

pub use report::{Finding, TestReport, TestResult};

use super::{Plugin, Provider, Registry, Unanswered, search};
use crate::procedure;
use dodome_api::{Identity, Text, project::Project, rules::FORMAT, text};
use dodome_input::read;
use dodome_sheet::{
    mistake::Mistakes,
    origin::{Document, Origin},
    sheet::Recording,
};
use report::lines;
use std::path::{Path, PathBuf};

impl Registry {
    /// Tests packs and libraries by path, or known standards by id. They may extend one another, and a file stands
    /// in for any known standard with its id. `samples` are valid projects of every kind.
    pub fn test(&self, subjects: &[PathBuf], samples: &[Document<Project>]) -> Result<Vec<TestReport>, Mistakes> {
        let subjects = subjects.iter().map(|subject| self.subjects(subject)).collect::<Result<Vec<_>, _>>()?;
        let subjects: Vec<_> = subjects.into_iter().flatten().collect();
        let ids: Vec<String> = subjects.iter().map(|(identity, _)| identity.id.clone()).collect();
        let mut registry = self.clone();
        registry.entries.retain(|entry| !ids.contains(&entry.identity.id));
        subjects.into_iter().try_for_each(|(identity, provider)| registry.add(identity, provider))?;
        let report = |id: String| {
            let findings = registry.findings(&id, samples)?;
            let unanswered = registry.rules(&id).map(|rules| Unanswered::under(&rules)).unwrap_or_default();
            Ok(TestReport { format: FORMAT, id, findings, unanswered })
        };
        ids.into_iter().map(report).collect()
    }

    fn subjects(&self, path: &Path) -> Result<Vec<(Identity, Provider)>, Mistakes> {
        let watched = |plugin: &Plugin| Provider::Plugin(plugin.watched());
        match self.find(&path.to_string_lossy()) {
            Ok(entry) => Ok(vec![match &*entry.provider {
                Provider::Plugin(plugin) => (entry.identity.clone(), watched(plugin)),
                Provider::Pack(pack) => (entry.identity.clone(), Provider::Pack(pack.clone())),
            }]),
            Err(_) if search::is_pack(path) => Ok(vec![super::of_pack(read::read_pack(path)?.into())?]),
            Err(unknown) if path.extension().is_none() && !path.is_file() => Err(unknown.into()),
            Err(_) => {
                Ok(Plugin::load(path)?.into_iter().map(|(identity, plugin)| (identity, watched(&plugin))).collect())
            }
        }
    }

    fn findings(&self, id: &str, samples: &[Document<Project>]) -> Result<Vec<Finding>, Mistakes> {
        let provider = &*self.find(id)?.provider;
        let loads = text!("規則を読み込める", "The rules load");
        let rules = match (self.rules(id), provider) {
            (Ok(rules), _) => rules,
            (Err(mistakes), Provider::Pack(_)) => return Err(mistakes),
            (Err(mistakes), Provider::Plugin(_)) => return Ok(vec![Finding::new(loads, lines(mistakes))]),
        };
        let mut findings = vec![Finding::new(loads, []), self.on_samples(id, samples)?];
        match provider {
            Provider::Pack(pack) if pack.value.tests.is_empty() => findings.push(Finding::not_run(
                text!("テストケース", "Test cases"),
                text!("一つもありません。[[tests]] を書いてください", "there are none; add [[tests]]"),
            )),
            Provider::Pack(pack) => findings.extend(cases::run(self, &rules, &pack.value.tests, &pack.origin)),
            Provider::Plugin(plugin) => {
                let tests: Vec<_> = plugin.rules()?.into_iter().flat_map(|file| file.tests).collect();
                findings.extend(cases::run(self, &rules, &tests, &Origin::default()));
                findings.extend(conformance::check(plugin, &rules));
            }
        }
        Ok(findings)
    }

    /// A formula that divides by zero, or code that fails, shows only when it runs.
    fn on_samples(&self, id: &str, samples: &[Document<Project>]) -> Result<Finding, Mistakes> {
        let rules = self.rules(id)?;
        let base = rules.identity().extends.as_ref().map(|base| self.rules(base)).transpose().unwrap_or_default();
        let is_fair = |sample: &&Document<Project>| match &base {
            Some(base) => procedure::check(&sample.value, base, Recording::Off).is_ok(),
            None => dodome_structures::kind(&sample.value)
                .is_some_and(|kind| rules.identity().structures.contains(&kind.structure)),
        };
        let samples: Vec<_> = samples.iter().filter(is_fair).collect();
        let title = text!("見本の断面 {} 件を計算できる", "It runs on {} sample projects", samples.len());
        if samples.is_empty() {
            return Ok(Finding::not_run(
                title,
                text!("この基準が扱う見本がありません", "it covers none of the samples"),
            ));
        }
        let projects = samples.iter().flat_map(|sample| samples::with_inputs(&sample.value, &rules));
        let runs = projects.map(|project| procedure::check(&project, &rules, Recording::Workings));
        let faults: indexmap::IndexSet<Text> = runs.filter_map(Result::err).flat_map(lines).collect();
        Ok(Finding::new(title, faults))
    }
}
