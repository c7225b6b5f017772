//! The source forms layers: no file uses itself by way of others, and no folder uses one above it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// Each uses only those before it. `docs/architecture.md` lists them in the same order.
const LAYERS: [&str; 14] = [
    "message", "limits", "table", "numerics", "data", "language", "models", "solve", "study", "fitting", "analysis",
    "text", "wire", "ui",
];

type Module = Vec<String>;
/// For each module, this holds the modules that it uses.
type Graph = BTreeMap<Module, BTreeSet<Module>>;

fn read_modules(folder: &Path, parent: &[String], sources: &mut BTreeMap<Module, String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let module = if name == "mod" { parent.to_vec() } else { [parent, &[name]].concat() };
        if path.is_dir() {
            read_modules(&path, &module, sources);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(path).unwrap();
            sources.insert(module, source.split("#[cfg(test)]\nmod tests").next().unwrap().to_owned());
        }
    }
}

/// The binaries, the crate's root and the old names stand above every layer.
fn sources() -> BTreeMap<Module, String> {
    let mut sources = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut sources);
    sources.retain(|module, _| !["bin", "lib", "compat"].contains(&module[0].as_str()));
    sources
}

/// Finds every path in some code, with the braces of a `use` spelled out.
fn paths(code: TokenStream, prefix: &[String]) -> Vec<Vec<String>> {
    let (mut found, mut path, mut continues) = (Vec::new(), Vec::new(), false);
    for token in code {
        match token {
            TokenTree::Punct(mark) if mark.as_char() == ':' => {
                continues |= mark.spacing() == proc_macro2::Spacing::Joint;
                continue;
            }
            TokenTree::Ident(name) if continues => path.push(name.to_string()),
            TokenTree::Ident(name) => found.push(std::mem::replace(&mut path, [prefix, &[name.to_string()]].concat())),
            TokenTree::Group(group) if continues && group.delimiter() == Delimiter::Brace => {
                found.extend(paths(group.stream(), &std::mem::take(&mut path)));
            }
            TokenTree::Group(group) => found.extend(paths(group.stream(), &[])),
            _ => {}
        }
        continues = false;
    }
    found.push(path);
    found
}

/// Gives the file that a path leads to, where it leads to another of the crate's.
fn target(user: &Module, path: &[String], sources: &BTreeMap<Module, String>) -> Option<Module> {
    let climbs = path.iter().take_while(|part| *part == "super").count();
    let whole = match path.first()?.as_str() {
        "crate" => path[1..].to_vec(),
        // The word stands alone in `pub(super)`, which uses nothing.
        "super" if path.len() > 1 => [&user[..user.len() - climbs], &path[climbs..]].concat(),
        _ => return None,
    };
    let file =
        (1..=whole.len()).rev().map(|length| whole[..length].to_vec()).find(|module| sources.contains_key(module));
    file.filter(|file| file != user)
}

/// A `mod.rs` counts as using every file of its folder, so those may not reach their siblings through it.
fn graph(sources: &BTreeMap<Module, String>) -> Graph {
    let uses = |(module, source): (&Module, &String)| {
        let named = paths(source.parse().unwrap(), &[]).into_iter().filter_map(|path| target(module, &path, sources));
        let children = sources.keys().filter(|other| other[..other.len() - 1] == module[..]).cloned();
        (module.clone(), named.chain(children).collect())
    };
    sources.iter().map(uses).collect()
}

/// Gives one circle, if there is any.
fn circle(mut graph: Graph) -> Option<Vec<String>> {
    // What leads to no circle runs out of things to use.
    while let Some(end) = graph.iter().find(|(_, uses)| uses.is_empty()).map(|(module, _)| module.clone()) {
        graph.remove(&end);
        for uses in graph.values_mut() {
            uses.remove(&end);
        }
    }
    let mut walk = vec![graph.keys().next()?];
    loop {
        let next = graph[*walk.last()?].first()?;
        if let Some(start) = walk.iter().position(|module| *module == next) {
            return Some(walk[start..].iter().map(|module| module.join("/")).collect());
        }
        walk.push(next);
    }
}

/// Merges the files of each folder at this depth into one.
fn by_folder(graph: &Graph, depth: usize) -> Graph {
    let folder = |module: &Module| module[..module.len().min(depth)].to_vec();
    let mut merged = Graph::new();
    for (module, uses) in graph {
        let others = uses.iter().map(folder).filter(|used| *used != folder(module));
        merged.entry(folder(module)).or_default().extend(others);
    }
    merged
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let height = |module: &Module| {
        LAYERS.iter().position(|layer| *layer == module[0]).unwrap_or_else(|| panic!("{module:?} has no layer"))
    };
    for (module, uses) in graph(&sources()) {
        for used in uses {
            assert!(height(&used) <= height(&module), "{module:?} uses {used:?}, which is above it");
        }
    }
}

#[test]
fn no_files_or_folders_use_each_other() {
    let graph = graph(&sources());
    for depth in 1..=graph.keys().map(Vec::len).max().unwrap() {
        assert_eq!(circle(by_folder(&graph, depth)), None);
    }
}

#[test]
fn a_circle_is_seen_however_it_is_written() {
    let module = |path: &str| path.split('/').map(String::from).collect::<Module>();
    for back in ["use super::{c, a::{A, B}};", "fn f() -> A { m!(crate::x::a::g()) }", "use super::A;"] {
        let files = [("x", "mod a; mod b;"), ("x/a", "use crate::x::b::B;"), ("x/b", back)];
        let sources = files.into_iter().map(|(path, source)| (module(path), source.to_owned())).collect();
        assert!(circle(graph(&sources)).is_some_and(|circle| circle.contains(&"x/b".into())), "{back}");
    }
}

#[test]
fn old_names_are_only_passed_on() {
    for (module, source) in sources() {
        for line in source.lines().filter(|line| line.contains("compat::")) {
            assert!(line.starts_with("pub use crate::compat::") && line.ends_with("::*;"), "{module:?}: {line}");
        }
    }
}

#[test]
fn shared_code_names_no_model() {
    let names: Vec<_> = tumbuh::models::specs()
        .flat_map(|spec| {
            let presets = spec.presets.iter().map(|preset| preset.name);
            let own_words = spec.parameters.iter().map(|parameter| parameter.name).chain(spec.outputs.iter().copied());
            [spec.id].into_iter().chain(presets).chain(own_words.filter(|name| name.len() > 1))
        })
        .collect();
    let is_shared = |module: &Module| ["numerics", "solve", "fitting", "analysis"].contains(&module[0].as_str());
    for (module, source) in sources().iter().filter(|(module, _)| is_shared(module)) {
        // A table's headings are not the names of a model, though a word may serve as both.
        for line in source.lines().filter(|line| !line.contains("columns") && !line.trim_start().starts_with("//")) {
            let named = names.iter().find(|name| line.contains(&format!("\"{name}\"")));
            assert_eq!(named, None, "{module:?}: {line}");
        }
    }
}
