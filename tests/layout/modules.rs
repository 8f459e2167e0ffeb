//! Which file defines what each file of a crate names.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

/// A module's path from the root of its crate, or a path as it is written.
pub type Path = Vec<String>;

/// What one file says, without its tests.
#[derive(Default)]
struct Module {
    imports: BTreeMap<String, Path>,
    globs: Vec<Path>,
    definitions: BTreeSet<String>,
    /// Every path that its code names. What it only re-exports is not among them.
    mentions: BTreeSet<Path>,
}

pub struct Crate(BTreeMap<Path, Module>);

impl Crate {
    /// `source` gives the text of the module at a path.
    pub fn read(source: &dyn Fn(&[String]) -> String) -> Self {
        let (mut modules, mut unread) = (BTreeMap::new(), vec![Path::new()]);
        while let Some(path) = unread.pop() {
            let (mut module, mut children) = (Module::default(), Vec::new());
            module.scan(source(&path).parse().unwrap(), &mut children);
            unread.extend(children.into_iter().map(|child| [&path[..], &[child]].concat()));
            modules.insert(path, module);
        }
        Self(modules)
    }

    /// Each module that names a definition, with the module that holds it.
    pub fn uses(&self) -> BTreeSet<(Path, Path)> {
        let each = self.0.iter().flat_map(|(user, module)| {
            module.mentions.iter().filter_map(move |path| Some((user.clone(), self.home(user, path, 0)?)))
        });
        each.filter(|(user, home)| user != home).collect()
    }

    /// The module that defines what `path` means in the module `at`; none for a module or another crate's item.
    fn home(&self, at: &[String], path: &[String], hops: usize) -> Option<Path> {
        // Globs may lead in a ring.
        let (first, rest) = path.split_first().filter(|_| hops < 12)?;
        let (module, child) = (&self.0[at], [at, &path[..1]].concat());
        let by = |imported: &Path, rest| self.home(at, &[&imported[..], rest].concat(), hops + 1);
        let is_child = self.0.contains_key(&child);
        let is_of_module =
            |glob: &&Path| ["crate", "super"].contains(&&*glob[0]) || self.0.contains_key(&[at, &glob[..1]].concat());
        match first.as_str() {
            "crate" => self.home(&[], rest, hops),
            "self" => self.home(at, rest, hops),
            "super" => self.home(&at[..at.len().checked_sub(1)?], rest, hops),
            _ if is_child && !rest.is_empty() => self.home(&child, rest, hops),
            _ if module.imports.contains_key(first) => by(&module.imports[first], rest),
            _ if is_child => None,
            _ if module.definitions.contains(first) => Some(at.to_vec()),
            _ => module.globs.iter().filter(is_of_module).find_map(|glob| by(glob, path)),
        }
    }
}

fn is(token: Option<&TokenTree>, text: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
}

fn is_block(token: Option<&TokenTree>) -> bool {
    matches!(token, Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace)
}

impl Module {
    fn scan(&mut self, stream: TokenStream, children: &mut Vec<String>) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let (before, next) = (&tokens[..at], tokens.get(at + 1));
            let end =
                |is_end: &dyn Fn(Option<&TokenTree>) -> bool| (at..tokens.len()).find(|&it| is_end(tokens.get(it)));
            match token {
                TokenTree::Group(group) if group.stream().to_string().replace(' ', "") == "cfg(test)" => {
                    at = end(&|token| is(token, ";") || is_block(token)).unwrap_or(at);
                }
                TokenTree::Group(group) => self.scan(group.stream(), children),
                TokenTree::Ident(word) if word == "use" && !is(next, "<") => {
                    let last = end(&|token| is(token, ";")).unwrap();
                    let is_shared = before.iter().rev().take(2).any(|token| is(Some(token), "pub"));
                    self.import(&tokens[at + 1..last], &[], is_shared);
                    at = last;
                }
                TokenTree::Ident(word) if word == "mod" && is(tokens.get(at + 2), ";") => {
                    children.extend(next.map(TokenTree::to_string));
                    at += 1;
                }
                TokenTree::Ident(word) if !is(before.last(), ".") => {
                    let mut path = vec![word.to_string()];
                    let defines = ["struct", "enum", "trait", "type", "fn", "const", "static"];
                    let is_declared = defines.iter().any(|keyword| is(before.last(), keyword));
                    let is_lifetime = is(before.iter().rev().nth(1), "'");
                    // As a macro declares a list of words: its documentation, its name, its block.
                    let is_listed =
                        matches!(before.last(), Some(TokenTree::Group(it)) if it.delimiter() == Delimiter::Bracket);
                    if is_declared && !is_lifetime || is_listed && is_block(next) {
                        self.definitions.insert(word.to_string());
                    }
                    while let [colon, other, TokenTree::Ident(name), ..] = &tokens[at + 1..]
                        && [colon, other].iter().all(|token| is(Some(token), ":"))
                    {
                        path.push(name.to_string());
                        at += 3;
                    }
                    self.mentions.insert(path);
                }
                _ => {}
            }
            at += 1;
        }
    }

    fn import(&mut self, trees: &[TokenTree], prefix: &[String], is_shared: bool) {
        for tree in trees.split(|token| is(Some(token), ",")).filter(|tree| !tree.is_empty()) {
            let words = tree.iter().filter(|token| matches!(token, TokenTree::Ident(_))).map(TokenTree::to_string);
            let words: Path = prefix.iter().cloned().chain(words.filter(|word| word != "self")).collect();
            let path: Path = words.iter().take_while(|word| *word != "as").cloned().collect();
            match tree.last() {
                Some(TokenTree::Group(group)) => self.import(&Vec::from_iter(group.stream()), &path, is_shared),
                last if is(last, "*") => self.globs.push(path),
                _ => {
                    self.mentions.extend((!is_shared).then(|| path.clone()));
                    self.imports.extend(words.last().map(|name| (name.clone(), path)));
                }
            }
        }
    }
}
