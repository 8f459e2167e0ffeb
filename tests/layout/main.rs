//! No two modules of the engine import each other, directly or by way of others.

mod modules;

use modules::{Crate, Path};
use std::{collections::BTreeSet, fs};

type Uses = BTreeSet<(Path, Path)>;

/// The uses that lie on a circle, as `user -> used`.
fn on_circles(uses: &Uses) -> Vec<String> {
    let leads = |from: &Path, to: &Path| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![from]);
        while let Some(at) = open.pop() {
            open.extend(uses.iter().filter(|(user, used)| user == at && seen.insert(used)).map(|(_, used)| used));
        }
        seen.contains(to)
    };
    let name = |path: &Path| if path.is_empty() { "crate".to_owned() } else { path.join("::") };
    let circular = uses.iter().filter(|(user, used)| leads(used, user));
    circular.map(|(user, used)| format!("{} -> {}", name(user), name(used))).collect()
}

/// The circles between files, and between neighbouring folders taken whole.
fn circles(source: &dyn Fn(&[String]) -> String) -> BTreeSet<String> {
    let files = Crate::read(source).uses();
    let folders = files.iter().filter_map(|(user, used)| {
        let fork = user.iter().zip(used).position(|(one, other)| one != other)?;
        Some((user[..=fork].to_vec(), used[..=fork].to_vec()))
    });
    [on_circles(&folders.collect()), on_circles(&files)].into_iter().flatten().collect()
}

#[test]
fn the_engine_has_no_import_circle() {
    let (mut found, mut crates) = (Vec::new(), 0);
    for folder in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../engine")).unwrap() {
        let folder = folder.unwrap();
        let source = |path: &[String]| {
            let files = match path.join("/") {
                root if root.is_empty() => ["lib.rs".to_owned(), "main.rs".to_owned()],
                path => [format!("{path}.rs"), format!("{path}/mod.rs")],
            };
            files.iter().find_map(|file| fs::read_to_string(folder.path().join("src").join(file)).ok()).unwrap()
        };
        found.extend(circles(&source).iter().map(|circle| format!("{}: {circle}", folder.file_name().display())));
        crates += 1;
    }
    assert!(crates > 1);
    assert!(found.is_empty(), "these imports lie on a circle:\n{}", found.join("\n"));
}

fn circles_of(files: &[(&str, &str)]) -> Vec<String> {
    let source = |path: &[String]| files.iter().find(|(name, _)| *name == path.join("/")).unwrap().1.to_owned();
    circles(&source).into_iter().collect()
}

#[test]
fn a_child_may_not_use_the_definitions_of_a_parent_that_uses_it() {
    let child = ("a", "use super::{Shared as S}; pub fn run(_: S) {}");
    let found = circles_of(&[("", "mod a; pub struct Shared; fn top() { a::run(Shared) }"), child]);
    assert_eq!(found, ["a -> crate", "crate -> a"]);
    assert!(circles_of(&[("", "mod a; pub use a::run; pub struct Shared;"), child]).is_empty());
}

#[test]
fn re_exports_are_followed_and_tests_are_left_out() {
    let root = ("", "mod a; mod b; pub use a::A; pub use b::*;");
    let a = ("a", "pub struct A(crate::B);");
    assert_eq!(circles_of(&[root, a, ("b", "use crate::A; pub struct B;")]), ["a -> b", "b -> a"]);
    assert!(circles_of(&[root, a, ("b", "pub struct B; #[cfg(test)] mod tests { use crate::A; }")]).is_empty());
}

#[test]
fn folders_may_not_use_each_other_through_different_files() {
    let folders = [("", "mod a; mod b;"), ("a", "pub mod x; pub struct A;"), ("b", "pub mod y; pub struct B;")];
    let files = [("a/x", "use crate::b::B;"), ("b/y", "use crate::a::A;")];
    assert_eq!(circles_of(&[&folders[..], &files].concat()), ["a -> b", "b -> a"]);
}
