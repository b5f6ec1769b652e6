//! The forms in which people save frames.

use crate::{FIXED, HAMMING, Project};

/// Two noisy frames, the first with a wrong sign, and their codewords.
const VALUES: [[f64; 8]; 2] = [
    [-1.0, -0.75, 0.25, -1.5, 1.0, 0.5, 1.25, 2.0],
    [-1.0, 1.0, -0.5, 1.5, -1.25, 1.0, -1.0, 0.75],
];
const DECODED: &str = "1 1 1 1 0 0 0 0\n1 0 1 0 1 0 1 0\n";

fn project() -> Project {
    Project::new(&format!("{HAMMING}{FIXED}"))
}

fn rows(separator: &str) -> [String; 2] {
    VALUES.map(|row| row.map(|value| value.to_string()).join(separator))
}

fn npy(descr: &str, fortran: &str, shape: &str, data: impl IntoIterator<Item = u8>) -> Vec<u8> {
    let header = format!("{{'descr': '{descr}', 'fortran_order': {fortran}, 'shape': {shape}, }}");
    b"\x93NUMPY\x01\x00\x76\x00"
        .iter()
        .copied()
        .chain(format!("{header:117}\n").bytes())
        .chain(data)
        .collect()
}

fn by_columns() -> impl Iterator<Item = f64> {
    (0..16).map(|i| VALUES[i % 2][i / 2])
}

#[test]
fn text_in_every_form() {
    let ([a, b], [c, d]) = (rows(" "), rows(","));
    let wrapped = |row: &str, mark: &str| row.replacen(' ', mark, 1);
    let forms = [
        format!("{a}\n{b}"),
        format!("{a} {b}"),
        format!("{a} {b}").replace(' ', "\n"),
        format!("\u{feff}Capture 3\r\n\r\ny0,y1,y2,y3,y4,y5,y6,y7\r\n{c},\r\n,,,\r\n{d},\r\n"),
        format!("# at 3 dB\n{a} % first\n{b} // second\n").replace('-', "−"),
        format!("sep=;\n{}\n", rows(";").join("\n").replace('.', ",")),
        format!("\"{}\"\n", rows("\",\"").join("\"\n\"").replace('.', ",")),
        format!("{a} {b}").replace(' ', "\n").replace('.', ","),
        format!("0,1,2,3,4,5,6,7\n{c}\n{d}\n"),
        format!(",0,1,2,3,4,5,6,7\n0,{c}\n1,{d}\n"),
        format!("y = [{}; {d}];", wrapped(&a, " ...\n")),
        (0..16).fold(",0\n".to_owned(), |text, i| format!("{text}{i},{}\n", VALUES[i / 8][i % 8])),
        format!("0 {a} {b}").replace(' ', "\n"),
        format!("y = [\n{a}\n{b}\n];"),
        format!("array([[{}],\n [{b}]], dtype=float32)", wrapped(&a, ",\n")),
        format!("float y[2][8] = {{\n{{{}f}},\n{{{d}}}}};", rows("f, ")[0]),
        format!("{a}\n{b}").replace(" 2\n", " inf\n"),
    ];
    let project = project();
    for form in forms {
        let run = project.run("decode d.toml in", &form);
        assert_eq!(run.out, DECODED, "{form}\n{}", run.err);
    }
    let utf16: Vec<u8> =
        format!("\u{feff}{a}\r\n{b}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(project.ok("decode d.toml", utf16), DECODED);
    assert_eq!(project.ok("decode d.toml", format!("[{}]", wrapped(&a, "\n"))), DECODED[..16]);
}

#[test]
fn columns_need_the_flag() {
    let columns: String = (0..8).map(|i| format!("{},{}\n", VALUES[0][i], VALUES[1][i])).collect();
    project().refuses("decode d.toml in", &columns, "add --transpose");
    assert_eq!(project().ok("decode d.toml in --transpose", &columns), DECODED);
}

#[test]
fn bits_in_every_form() {
    let project = project();
    for form in [
        "1000\n0100",
        "1,0,0,0\n0,1,0,0",
        "1.0e0 0 0 0 0 1.0 0 0",
        "True False false FALSE\n0 1 0 0",
    ] {
        assert_eq!(project.ok("encode d.toml", form), "1 1 1 1 0 0 0 0\n1 1 0 0 1 1 0 0\n");
    }
}

#[test]
fn the_row_and_column_numbers_10_and_11_are_not_bits() {
    let project = Project::new(&format!("[code]\nn = 16\nk = 12\nconstruction = \"5g\"\n{FIXED}"));
    let messages: Vec<String> = (0..12).map(|row| format!("{:012b}", 291 * row + 5)).collect();
    let expected = project.ok("encode d.toml", messages.join("\n"));
    let cells = |row: usize| messages[row].chars().map(String::from).collect::<Vec<_>>().join(",");
    let numbers = "0,1,2,3,4,5,6,7,8,9,10,11";
    let forms: [(String, &dyn Fn(usize) -> String); 4] = [
        (numbers.to_owned(), &cells),
        (format!(",{numbers}"), &|row| format!("{row},{}", cells(row))),
        (",a,b,c,d,e,f,g,h,i,j,k,l".to_owned(), &|row| format!("{row},{}", cells(row))),
        ("frame,bits".to_owned(), &|row| format!("{},{}", row + 1, messages[row])),
    ];
    for (heading, line) in forms {
        let text = (0..12).fold(heading, |text, row| format!("{text}\n{}", line(row)));
        let run = project.run("encode d.toml in", &text);
        assert_eq!(run.out, expected, "{text}\n{}", run.err);
    }
}

#[test]
fn numpy_arrays_of_every_type_and_order() {
    let flat = || VALUES.into_iter().flatten();
    let project = project();
    for array in [
        npy("<f8", "False", "(2, 8)", flat().flat_map(f64::to_le_bytes)),
        npy(">f4", "False", "(16,)", flat().flat_map(|y| (y as f32).to_be_bytes())),
        npy("<f8", "True", "(2, 1, 8)", by_columns().flat_map(f64::to_le_bytes)),
        npy("<i2", "False", "(2, 8)", flat().flat_map(|y| ((y * 2.0) as i16).to_le_bytes())),
    ] {
        assert_eq!(project.run("decode d.toml in", array).out, DECODED);
    }
    project.ok("encode d.toml --bpsk --out x.npy", npy("|b1", "False", "(4,)", [1, 0, 0, 0]));
    assert_eq!(project.ok("decode d.toml x.npy", ""), DECODED[..16]);
}

#[test]
fn bad_files_are_refused_with_their_place() {
    let [a, b] = rows(" ");
    let texts = [
        (String::new(), "in: there are no frames"),
        ("y0,y1\n".to_owned(), "no frames"),
        (format!("{a}\n\n{b} 1\n"), "line 3 has 9 values, and a frame has 8"),
        (format!("{a} 1"), "9 values do not make whole frames of 8"),
        (format!("x {a}\n{b}"), "line 1: `x` is not a number"),
        (format!("{a}\nend"), "line 2: `end` is not a number"),
        (format!("{a}\nnan 1 1 1 1 1 1 1"), "line 2, value 1: NaN is not a number"),
        ("[1 2 ... 7 8]".to_owned(), "shortened for printing"),
        (format!("#DIV/0! {a}\n{b}"), "line 1: `#DIV/0!` is not a number"),
        (format!("y0 y1 y10 y2\n{a}"), "line 1: column y2 comes after y10"),
        ("1+0.5j 1-2j".to_owned(), "save the real part"),
        ("1 1 1 1\n1 1 1 1\n".to_owned(), "line 1 has 4 values"),
    ];
    let project = project();
    for (text, message) in texts {
        project.refuses("decode d.toml in", text, message);
    }
    for (array, message) in [
        (npy("<f8", "False", "(2, 8)", [0; 100]), "100 bytes of data do not fit shape [2, 8]"),
        (npy("<c8", "False", "(8,)", [0; 64]), "type is '<c8'"),
        (npy("<f8", "False", "(0, 8)", []), "no frames"),
        (npy("<f8", "False", "(8,)", [])[..30].to_vec(), "no readable array"),
        (b"PK\x03\x04".to_vec(), "zip archive"),
    ] {
        project.refuses("decode d.toml in", array, message);
    }
    project.refuses("decode d.toml absent", "", "absent: ");
    project.refuses("encode d.toml", "1 0 2 0", "standard input: line 1, value 3: 2 is not a bit");
    project.refuses("decode d.toml --input symbol", "0 1 2 3 4 5 6 16", "not a 4-bit symbol");
}

#[test]
fn a_ramp_of_symbols_is_not_dropped_as_column_numbers() {
    let (line, frames) = ("decode d.toml --input symbol", "0 1 2 3 4 5 6 7\n7 7 7 7 7 7 7 7\n");
    project().refuses(line, frames, "line 1 could be a frame of symbols");
    assert_eq!(project().run(line, format!("symbols\n{frames}")).out.lines().count(), 2);
}
