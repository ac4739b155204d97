//! Products, documents and recordings, as whole processes writing to files.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use fft_tutor::{Polynomial, multiply};

use crate::rivals::{FLINT, FLINT_FRACTIONS};
use crate::{PROGRAM, list, percentile};

const TERMS: usize = 1 << 19;
const PRIME: u32 = 998_244_353;
const MODULAR_PRODUCT: &str = "multiply a.txt b.txt --mod 998244353 --format list";

pub fn products(this: &str, folder: &Path) -> io::Result<()> {
    modular_product(this, folder)?;
    integer_product(folder)?;
    fraction_product(folder)
}

pub fn measure(this: &str, folder: &Path) -> io::Result<()> {
    products(this, folder)?;
    recordings(folder)?;
    println!("\ngrowth with the number of terms:");
    growth(folder, MODULAR_PRODUCT, 1 << 17, 1 << 21)?;
    growth(folder, "steps a.txt b.txt", 128, 2048)?;
    growth(folder, "record a.txt b.txt -o walk.cast", 8, 128)
}

/// In milliseconds.
fn median(runs: usize, mut work: impl FnMut()) -> f64 {
    let mut times = Vec::new();
    for _ in 0..runs {
        let start = Instant::now();
        work();
        times.push(start.elapsed());
    }
    percentile(times, 0.5)
}

/// The median time of a process, whose output is left in the file `out`.
fn time_process(folder: &Path, runs: usize, program: &str, args: &str) -> f64 {
    median(runs, || {
        let out = File::create(folder.join("out")).unwrap();
        let mut command = Command::new(program);
        command
            .args(args.split(' '))
            .current_dir(folder)
            .stdout(out);
        assert!(command.status().unwrap().success());
    })
}

fn write_operands(folder: &Path, terms: usize, limit: u32) -> io::Result<()> {
    fs::write(folder.join("a.txt"), list(terms, limit, 1))?;
    fs::write(folder.join("b.txt"), list(terms, limit, 2))
}

fn modular_product(this: &str, folder: &Path) -> io::Result<()> {
    write_operands(folder, TERMS, PRIME)?;
    let mut ours = Vec::new();
    let mut theirs = Vec::new();
    // In turn, so that both meet the same load on the machine.
    for _ in 0..41 {
        ours.push(time_process(folder, 1, PROGRAM, MODULAR_PRODUCT));
        let our_product = fs::read(folder.join("out"))?;
        theirs.push(time_process(folder, 1, this, "ac-library a.txt b.txt"));
        assert!(
            our_product == fs::read(folder.join("out"))?,
            "the two products differ"
        );
    }
    let [ours, theirs] = [ours, theirs].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    });
    println!(
        "\n2^19 terms modulo {PRIME}, whole process: {ours:.1} ms; ac-library-rs {theirs:.1} ms"
    );
    Ok(())
}

fn integer_product(folder: &Path) -> io::Result<()> {
    write_operands(folder, TERMS, 1000)?;
    let a: Polynomial = list(TERMS, 1000, 1).parse().unwrap();
    let b: Polynomial = list(TERMS, 1000, 2).parse().unwrap();
    let ours = median(11, || drop(multiply(&a, &b).unwrap()));
    let theirs = python(folder, FLINT);
    println!("2^19 terms of 3 digits, the product alone: {ours:.1} ms; FLINT {theirs}");
    Ok(())
}

fn fraction_product(folder: &Path) -> io::Result<()> {
    let fractions: Vec<_> = (0..2048)
        .map(|k| format!("1/{}", 1_000_003 + 2 * k))
        .collect();
    fs::write(folder.join("a.txt"), fractions.join(","))?;
    let ours = time_process(folder, 3, PROGRAM, "multiply a.txt a.txt --format list");
    let theirs = python(folder, FLINT_FRACTIONS);
    println!(
        "2,048 unlike fractions squared, whole process: {ours:.0} ms; FLINT, unprinted, {theirs}\n"
    );
    Ok(())
}

/// What a script prints.
fn python(folder: &Path, script: &str) -> String {
    let mut command = Command::new("python3");
    command
        .args(["-c", script, "a.txt", "b.txt"])
        .current_dir(folder);
    match command.output() {
        Ok(output) if output.status.success() => {
            String::from_utf8_lossy(&output.stdout).trim().to_owned()
        }
        Ok(_) | Err(_) => "not measured: pip install python-flint".to_owned(),
    }
}

fn recordings(folder: &Path) -> io::Result<()> {
    for name in ["walk.gif", "walk.html", "walk.cast"] {
        let time = time_process(folder, 5, PROGRAM, &format!("record -o {name}"));
        let kibibytes = fs::metadata(folder.join(name))?.len() / 1024;
        println!("record -o {name}: {time:.0} ms, {kibibytes} KiB");
    }
    Ok(())
}

/// Compares a command's times on a small and a large number of terms.
fn growth(folder: &Path, args: &str, small: usize, large: usize) -> io::Result<()> {
    write_operands(folder, small, 1000)?;
    let from = time_process(folder, 5, PROGRAM, args);
    write_operands(folder, large, 1000)?;
    let to = time_process(folder, 5, PROGRAM, args);
    let work = |terms: usize| (terms * (2 * terms).ilog2() as usize) as f64;
    let measured = to / from;
    let predicted = work(large) / work(small);
    println!(
        "{args}: {small} in {from:.0} ms, {large} in {to:.0} ms: {measured:.1} times; n log n predicts {predicted:.1}"
    );
    Ok(())
}
