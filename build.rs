//! Writes a constant for each message, joins each language's Fluent files into one, and stops the build where a
//! translation is missing. It also writes the letters that lose an accent in a name, since Unicode's whole tables
//! would add 25 kB to the first chart, and the importer's vocabulary as a sorted table.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs};

use fluent_syntax::ast::Entry;
use toml::de::{DeTable, DeValue};
use unicode_normalization::UnicodeNormalization;

/// For each message or attribute, the variables that it uses.
type Outline = BTreeMap<String, BTreeSet<String>>;

const VOCABULARY: &str = "src/data/import/vocabulary.toml";

fn main() {
    write("vocabulary.rs", &vocabulary(&fs::read_to_string(VOCABULARY).unwrap()));
    println!("cargo::rerun-if-changed={VOCABULARY}");
    write("accents.txt", &accents());
    let source = joined(Path::new("locales/en"));
    let english = outline(&source);
    write("ids.rs", &constants(&english, &decisive(&source)));
    println!("cargo::rerun-if-changed=locales/en");
    // The worker has no catalogue, and need not be rebuilt for a change to a translation.
    if env::var_os("CARGO_FEATURE_FRONT").is_none() {
        return;
    }
    println!("cargo::rerun-if-changed=locales");
    for folder in fs::read_dir("locales").unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()) {
        let (language, source) = (folder.file_name().unwrap().to_string_lossy(), joined(&folder));
        let own = outline(&source);
        for id in english.keys().chain(own.keys()).collect::<BTreeSet<_>>() {
            match (english.get(id), own.get(id)) {
                (_, None) => println!("cargo::error=locales/{language} lacks `{id}`"),
                (None, _) => println!("cargo::error=locales/{language} has `{id}`, which English lacks"),
                (wanted, found) if wanted != found => {
                    println!("cargo::error=locales/{language}: `{id}` uses other variables than English")
                }
                _ => {}
            }
        }
        write(&format!("{language}.ftl"), &carried(&source));
    }
}

fn write(name: &str, text: &str) {
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join(name), text).unwrap();
}

/// An id with an underscore ends in the name of a parameter or the like, from which the code builds it.
fn constants(catalogue: &Outline, decisive: &[String]) -> String {
    let constant = |id: &String| format!("pub const {}: &str = {id:?};\n", id.replace(['-', '.'], "_").to_uppercase());
    assert_eq!(decisive.iter().find(|id| !catalogue.contains_key(*id)), None, "@decisive marks no such message");
    let all: String = catalogue.keys().filter(|id| !id.contains('_')).map(constant).collect();
    format!("{all}pub(super) const DECISIVE: &[&str] = &{decisive:?};\n")
}

/// Finds the messages under a line `# @decisive`. With `# @decisive .caveat`, that attribute is meant.
fn decisive(source: &str) -> Vec<String> {
    let marked = |(mark, next): (&str, &str)| {
        let attribute = mark.strip_prefix("# @decisive")?.trim();
        Some(format!("{}{attribute}", next.split(" =").next()?))
    };
    source.lines().zip(source.lines().skip(1)).filter_map(marked).collect()
}

/// Each letter that is one other letter with accents stands before that letter.
fn accents() -> String {
    let pair = |letter: char| {
        let mut parts = letter.nfd();
        let plain = parts.next().filter(|plain| *plain != letter)?;
        parts.all(|part| ('\u{300}'..='\u{36f}').contains(&part)).then_some([letter, plain])
    };
    ('\u{c0}'..'\u{2200}').filter_map(pair).flatten().collect()
}

/// Makes a `Term` of each English key. A key that only another language has then fails to compile.
fn vocabulary(source: &str) -> String {
    let variant = |key: &str| key.split('-').map(|word| word[..1].to_uppercase() + &word[1..]).collect::<String>();
    let (mut terms, mut phrases) = (String::new(), BTreeSet::new());
    for (language, entries) in DeTable::parse(source).unwrap().get_ref() {
        let DeValue::Table(entries) = entries.get_ref() else { panic!("`{language}` is not a language's table") };
        for (key, list) in entries {
            let (term, list) = (variant(key.get_ref()), list.get_ref().as_str().expect("phrases are one string"));
            if language.get_ref() == "en" {
                terms += &format!("{term},");
            }
            for phrase in list.split(',').map(str::trim).filter(|phrase| !phrase.is_empty()) {
                phrases.insert((phrase.to_lowercase(), term.clone(), phrase != phrase.to_lowercase()));
            }
        }
    }
    let row = |(text, term, in_capitals): &(String, String, bool)| {
        format!("Phrase {{ text: {text:?}, term: Term::{term}, in_capitals: {in_capitals} }},\n")
    };
    let rows: String = phrases.iter().map(row).collect();
    format!(
        "#[derive(Clone, Copy, Debug, PartialEq)] pub enum Term {{ {terms} }} pub static PHRASES: &[Phrase] = &[{rows}];"
    )
}

fn joined(folder: &Path) -> String {
    let files: BTreeSet<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    files
        .iter()
        .filter(|path| path.extension().is_some_and(|end| end == "ftl"))
        .map(|path| fs::read_to_string(path).unwrap() + "\n")
        .collect()
}

/// The page fetches only its reader's catalogue. It carries just what it needs in every language.
fn carried(source: &str) -> String {
    if env::var_os("CARGO_FEATURE_PAGE").is_none() {
        return source.into();
    }
    source
        .split_inclusive('\n')
        .filter(|line| line.starts_with("language =") || line.starts_with("set-mine ="))
        .collect()
}

fn outline(source: &str) -> Outline {
    let resource = fluent_syntax::parser::parse(source).unwrap_or_else(|(_, errors)| {
        panic!("the catalogue does not parse at: {}", &source[errors[0].slice.clone().unwrap_or_default()]);
    });
    let mut outline = Outline::new();
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let attributes = message
            .attributes
            .iter()
            .map(|attribute| (format!("{}.{}", message.id.name, attribute.id.name), &attribute.value));
        for (id, pattern) in message.value.iter().map(|value| (message.id.name.to_owned(), value)).chain(attributes) {
            // The tree's debug form reaches variables inside selectors without a walk of our own.
            let tree = format!("{pattern:?}");
            let variables =
                tree.split("VariableReference").skip(1).filter_map(|rest| Some(rest.split('"').nth(1)?.to_owned()));
            assert!(outline.insert(id.clone(), variables.collect()).is_none(), "the catalogue has `{id}` twice");
        }
    }
    outline
}
