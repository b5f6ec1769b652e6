//! Hashes a crate's sources in its build script, so that cache keys follow the code.
//!
//! Each crate hashes only itself, since a packaged crate cannot see its siblings.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

/// The folders of a crate that decide what it computes.
const FOLDERS: [&str; 2] = ["src", "templates"];

/// Sets `SOURCE_HASH` for `env!` in the crate whose build script calls this.
pub fn emit() -> io::Result<()> {
    // A build script runs in the folder of its crate.
    let root: &Path = Path::new(".");
    for folder in FOLDERS.iter().filter(|folder| root.join(folder).is_dir()) {
        println!("cargo::rerun-if-changed={folder}");
    }
    println!("cargo::rustc-env=SOURCE_HASH={}", hash(root)?);
    Ok(())
}

/// The same on any checkout: line endings, path separators and editors' litter play no part.
fn hash(root: &Path) -> io::Result<blake3::Hash> {
    let mut names: Vec<String> = Vec::new();
    for folder in FOLDERS.iter().filter(|folder| root.join(folder).is_dir()) {
        list(root, folder, &mut names)?;
    }
    names.sort();
    let mut hasher: blake3::Hasher = blake3::Hasher::new();
    for name in names {
        let mut content: Vec<u8> = fs::read(root.join(&name))?;
        content.retain(|&byte| byte != b'\r');
        hasher.update(blake3::hash(name.as_bytes()).as_bytes());
        hasher.update(blake3::hash(&content).as_bytes());
    }
    Ok(hasher.finalize())
}

fn list(root: &Path, folder: &str, names: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(root.join(folder))? {
        let path: PathBuf = entry?.path();
        let name: &str = path.file_name().and_then(|name| name.to_str()).unwrap_or(".");
        if name.starts_with(['.', '#'])
            || ["~", ".bak", ".new", ".orig", ".snap"].iter().any(|end| name.ends_with(end))
        {
            continue;
        }
        let relative: String = format!("{folder}/{name}");
        if path.is_dir() { list(root, &relative, names)? } else { names.push(relative) }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hash_of(files: &[(&str, &str)]) -> blake3::Hash {
        let root = tempfile::tempdir().unwrap();
        for (name, text) in files {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        hash(root.path()).unwrap()
    }

    #[test]
    fn follows_sources_and_templates_only() {
        let library = ("src/lib.rs", "a\n");
        let plain = hash_of(&[library]);
        assert_eq!(plain, hash_of(&[("src/lib.rs", "a\r\n")]));
        assert_eq!(plain, hash_of(&[library, ("tests/it.rs", "b"), ("src/.lib.rs.swp", "c")]));
        assert_ne!(plain, hash_of(&[("src/lib.rs", "b\n")]));
        assert_ne!(plain, hash_of(&[("src/main.rs", "a\n")]));
        assert_ne!(plain, hash_of(&[library, ("templates/deep/top.v", "")]));
    }
}
