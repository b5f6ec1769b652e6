//! From blocks to lists: a block is one wrapped list, or a table with a list in each column.

use std::collections::{BTreeMap, BTreeSet};

use super::{Wanted, blocks::Block, tokens::Entry};

/// What a file holds.
pub(super) struct Contents<'a> {
    /// In the file's order.
    pub(super) lists: Vec<List<'a>>,
    /// The number after `N`.
    pub(super) stated_n: Option<Entry<'a>>,
    /// The number after `K`.
    pub(super) stated_k: Option<Entry<'a>>,
}

#[derive(Default)]
pub(super) struct List<'a> {
    /// The words before it, or the head of its column.
    pub(super) name: String,
    pub(super) entries: Vec<Entry<'a>>,
    pub(super) is_column: bool,
    pub(super) next_word: Option<&'a str>,
    pub(super) promised: Option<usize>,
}

impl<'a> Contents<'a> {
    pub(super) fn new(blocks: Vec<Block<'a>>, wanted: Wanted<'_>) -> Self {
        let mut lists: Vec<List<'a>> = Vec::new();
        let mut scalars: BTreeMap<String, Vec<Entry<'a>>> = BTreeMap::new();
        for mut block in blocks {
            spell_out_digits(&mut block, wanted.n);
            match &block.rows[..] {
                [row] if row.len() == 1 && block.promised.is_none() => {
                    scalars.entry(block.names.join(" ")).or_default().push(row[0]);
                }
                _ => lists.extend(lists_of(block, wanted)),
            }
        }
        let [stated_n, stated_k]: [Option<Entry<'a>>; 2] = [["N", "n"], ["K", "k"]].map(|names| {
            let found: Option<Vec<Entry<'a>>> = names.iter().find_map(|&name| scalars.remove(name));
            found.filter(|entries| entries.len() == 1).map(|entries| entries[0])
        });
        // Records such as {"index": 5} repeat a name.
        lists.extend(scalars.into_iter().map(|(name, entries)| List {
            name,
            is_column: entries.len() > 1,
            entries,
            ..List::default()
        }));
        lists.retain(|list| !list.is_column || !is_mere_order(&list.entries, wanted));
        // Beside a long list, the (64, 32) of a title or a lone setting is none.
        if lists.iter().any(|list| list.entries.len() > 2) {
            lists.retain(|list| list.entries.len() > 2);
        } else if wanted.k == wanted.n {
            lists = vec![List::default()];
        }
        Self { lists, stated_n, stated_k }
    }
}

/// The number of different indices among `entries`.
pub(super) fn distinct_indices(entries: &[Entry<'_>]) -> usize {
    entries.iter().filter_map(Entry::index).collect::<BTreeSet<usize>>().len()
}

/// Whether the entries never fall, or never rise.
pub(super) fn is_monotone(entries: &[Entry<'_>]) -> bool {
    entries.is_sorted_by(|a, b| a.value <= b.value)
        || entries.is_sorted_by(|a, b| a.value >= b.value)
}

/// Whether the entries are 0, 1, … or 1, 2, … in some order.
pub(super) fn is_permutation(entries: &[Entry<'_>]) -> bool {
    let within = |base: f64| -> bool {
        entries.iter().all(|e| (base..base + entries.len() as f64).contains(&e.value))
    };
    (within(0.0) || within(1.0)) && distinct_indices(entries) == entries.len()
}

/// Row numbers, and the values that a table is sorted by, say nothing about the channels.
fn is_mere_order(column: &[Entry<'_>], wanted: Wanted<'_>) -> bool {
    let is_full: bool = column.len() >= wanted.n;
    let is_indices: bool = distinct_indices(column) == column.len();
    let is_counter: bool = is_permutation(column);
    // At N = 4 the reliability sequence is 0, 1, 2, 3 itself.
    is_monotone(column)
        && if is_counter { column.len() > 4 && is_full } else { is_full || !is_indices }
}

/// Turns `0111 0001` into eight flags.
fn spell_out_digits(block: &mut Block<'_>, n: usize) {
    let texts = || block.rows.iter().flatten().map(|entry| entry.text);
    let is_binary =
        |text: &str| -> bool { !text.is_empty() && text.bytes().all(|b| b == b'0' || b == b'1') };
    let is_mask: bool = texts().map(str::len).sum::<usize>() == n || texts().any(|t| t.len() >= 8);
    if texts().all(is_binary) && is_mask {
        for row in &mut block.rows {
            *row = (row.iter())
                .flat_map(|&entry| {
                    let flag = move |digit: u8| -> Entry<'_> {
                        Entry { value: f64::from(digit - b'0'), ..entry }
                    };
                    entry.text.bytes().map(flag)
                })
                .collect();
        }
    }
}

fn lists_of<'a>(mut block: Block<'a>, wanted: Wanted<'_>) -> Vec<List<'a>> {
    if block.promised.is_none() && has_count_row(&block.rows, wanted) {
        block.rows.remove(0);
    }
    // With a decimal comma, `15,0` and `1,00` are whole numbers.
    let is_whole = |row: &Vec<Entry<'a>>| -> bool { row.len() == 2 && row[1].value == 0.0 };
    let is_mask: bool =
        2 * block.rows.len() == wanted.n && block.rows.iter().flatten().all(Entry::is_flag);
    if block.rows.len() > 2 && block.rows.iter().all(is_whole) && !is_mask {
        block.rows.iter_mut().for_each(|row| row.truncate(1));
    }
    let (next_word, promised): (Option<&'a str>, Option<usize>) = (block.next_word, block.promised);
    let Some(mut columns) = columns(&block, wanted).filter(|_| promised.is_none()) else {
        let (name, entries): (String, Vec<Entry<'a>>) =
            (block.names.join(" "), block.rows.concat());
        return vec![List { name, entries, is_column: false, next_word, promised }];
    };
    // A first column that holds every index, or every rank, says where each row belongs.
    let is_keyed: bool = is_permutation(&columns[0]);
    if is_keyed && columns[0].len() >= wanted.n {
        let mut order: Vec<usize> = (0..columns[0].len()).collect();
        order.sort_by_key(|&row| columns[0][row].index());
        for column in &mut columns[1..] {
            *column = order.iter().map(|&row| column[row]).collect();
        }
    }
    let is_numbered: bool = is_keyed && is_monotone(&columns[0]);
    let names: &[String] = if block.names.len() == columns.len() { &block.names } else { &[] };
    (columns.into_iter().enumerate().skip(usize::from(is_numbered)))
        .map(|(column, entries)| List {
            name: names.get(column).cloned().unwrap_or_default(),
            entries,
            is_column: true,
            next_word,
            promised: None,
        })
        .collect()
}

/// Whether the first row gives sizes, as `64 32` does, or is pandas' `,0` above two columns.
fn has_count_row(rows: &[Vec<Entry<'_>>], wanted: Wanted<'_>) -> bool {
    let [first, second, ..] = rows else { return false };
    let rest = || rows[1..].iter().flatten();
    let count: usize = rest().count();
    let sizes: [usize; 4] = [wanted.n, wanted.k, wanted.n - wanted.k, count];
    let is_sizes: bool = first.len() <= 3
        && first.iter().all(|entry| entry.index().is_some_and(|size| sizes.contains(&size)));
    let stands_apart: bool = first.len() != second.len()
        || rest().all(Entry::is_flag)
        || (first[0].index() == Some(count) && is_permutation(&rows[1..].concat()));
    let is_pandas: bool = first.len() == 1 && first[0].value == 0.0 && second[0].value == 0.0;
    (is_sizes && stands_apart && wanted.fits(count) && !wanted.fits(count + first.len()))
        || (is_pandas && rows.len() > 2 && rows[1..].iter().all(|row| row.len() == 2))
}

/// The columns, if the block is a table.
fn columns<'a>(block: &Block<'a>, wanted: Wanted<'_>) -> Option<Vec<Vec<Entry<'a>>>> {
    let flat: Vec<Entry<'a>> = block.rows.concat();
    let width: usize = block.rows[0].len();
    let is_even: bool = block.rows.len() > 1 && block.rows.iter().all(|row| row.len() == width);
    let is_uniform: bool = flat.iter().all(Entry::is_flag) || distinct_indices(&flat) == flat.len();
    let has_header: bool = is_even && width > 1 && block.names.len() == width;
    if is_uniform && wanted.fits(flat.len()) && !has_header {
        return None;
    }
    let deal = |width: usize| -> Vec<Vec<Entry<'a>>> {
        (0..width).map(|column| flat[column..].iter().step_by(width).copied().collect()).collect()
    };
    // Without row numbers, a header or other data, it is more likely a damaged list.
    let is_mixed: bool = has_header || flat.iter().any(|entry| entry.index().is_none());
    let is_table = |columns: &Vec<Vec<Entry<'a>>>| -> bool {
        let is_indices = |column: &Vec<Entry<'a>>| distinct_indices(column) == column.len();
        (columns[0].len() >= 4 && is_permutation(&columns[0]))
            || (is_mixed
                && columns.iter().all(|column| wanted.fits(column.len()))
                && columns.iter().any(is_indices))
    };
    // Pairs side by side, as in the table of the 5G standard, or the items of a dictionary.
    let pairs: Option<Vec<Vec<Entry<'a>>>> = (flat.len() >= 2 * wanted.n
        && flat.len().is_multiple_of(2))
    .then(|| deal(2))
    .filter(|pairs| is_permutation(&pairs[0]));
    pairs.or_else(|| (is_even && width > 1).then(|| deal(width)).filter(is_table)).or_else(|| {
        (2..=4)
            .contains(&block.rows.len())
            .then(|| block.rows.clone())
            .filter(|rows| is_even && is_table(rows))
    })
}
