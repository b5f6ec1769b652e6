//! The JSON Schemas and the manual, against the keys that the reader takes.

use polarsmith_design::{design_schema, workspace_schema};
use serde_json::Value;

use crate::{BASE, parse};

/// The tables of a schema, each with its keys' schemas.
fn tables(schema: &str) -> Vec<(String, serde_json::Map<String, Value>)> {
    let schema: Value = serde_json::from_str(schema).unwrap();
    (schema["properties"].as_object().unwrap().iter())
        .filter(|(name, _)| !["sweep", "defaults"].contains(&name.as_str()))
        .map(|(name, table)| {
            let keys =
                table.get("properties").unwrap_or(&table["additionalProperties"]["properties"]);
            (name.clone(), keys.as_object().unwrap().clone())
        })
        .collect()
}

#[test]
fn the_manual_names_every_key_and_word() {
    let manual = include_str!("../../../../docs/design-file.md").to_owned()
        + include_str!("../../../../docs/frozen-sets.md");
    for (table, keys) in
        [design_schema(), workspace_schema()].iter().flat_map(|schema| tables(schema))
    {
        for (key, schema) in keys {
            assert!(manual.contains(&format!("`{key}`")), "{table}.{key}");
            for word in schema["anyOf"][0]["enum"].as_array().into_iter().flatten() {
                assert!(manual.contains(&word.to_string()), "{table}.{key} = {word}");
            }
        }
    }
}

/// A key that is listed but never read, or a word that names no variant, would change nothing.
#[test]
fn every_flag_and_word_of_the_schema_changes_the_design() {
    let base = BASE.replace("\"5g\"", "\"file\"\nfile = \"set.txt\"\ndesign_ebn0_db = 2");
    for (table, keys) in tables(&design_schema()) {
        for (key, schema) in keys {
            let values = match &schema["anyOf"][0]["enum"] {
                _ if schema["type"] == "boolean" => "[false, true]".to_owned(),
                _ if schema["anyOf"][0]["type"] == "boolean" => "[false, true, 4]".to_owned(),
                Value::Null => continue,
                words => words.to_string(),
            };
            let text = format!("{base}[sweep]\n{table}.{key} = {values}");
            let points = parse(text).unwrap().sweep().unwrap();
            let designs: Vec<_> = points.into_iter().map(|point| point.design.unwrap()).collect();
            for (index, design) in designs.iter().enumerate() {
                assert!(!designs[..index].contains(design), "{table}.{key} = {values}");
            }
        }
    }
}
