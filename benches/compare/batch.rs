//! Products, documents and recordings, as whole processes writing to files.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use fft_tutor::{Polynomial, multiply};

use crate::rivals::FLINT;
use crate::{PROGRAM, list, percentile};

const TERMS: usize = 1 << 19;

fn median(runs: usize, mut work: impl FnMut()) -> f64 {
    let timed = |_| {
        let start = Instant::now();
        work();
        start.elapsed()
    };
    percentile((0..runs).map(timed).collect(), 0.5)
}

pub fn measure(this: &str, folder: &Path) -> io::Result<()> {
    let write = |terms, limit| {
        [("a.txt", 1), ("b.txt", 2)]
            .into_iter()
            .try_for_each(|(name, seed)| fs::write(folder.join(name), list(terms, limit, seed)))
    };
    let run = |runs, program: &str, args: &str| {
        median(runs, || {
            let out = File::create(folder.join("out")).unwrap();
            assert!(
                Command::new(program)
                    .args(args.split(' '))
                    .current_dir(folder)
                    .stdout(out)
                    .status()
                    .unwrap()
                    .success()
            );
        })
    };
    let modular = "multiply a.txt b.txt --mod 998244353 --format list";

    write(TERMS, 998_244_353)?;
    let (ours, our_product) = (run(11, PROGRAM, modular), fs::read(folder.join("out"))?);
    let theirs = run(11, this, "ac-library a.txt b.txt");
    assert!(
        our_product == fs::read(folder.join("out"))?,
        "the two products differ"
    );
    println!(
        "\n2^19 terms modulo 998244353, whole process: {ours:.1} ms; ac-library-rs {theirs:.1} ms"
    );

    write(TERMS, 1000)?;
    let [a, b] = [1, 2].map(|seed| list(TERMS, 1000, seed).parse::<Polynomial>().unwrap());
    let ours = median(11, || drop(multiply(&a, &b).unwrap()));
    let flint = Command::new("python3")
        .args(["-c", FLINT, "a.txt", "b.txt"])
        .current_dir(folder)
        .output()
        .ok()
        .filter(|output| output.status.success());
    let theirs = flint.map_or("not measured: pip install python-flint".into(), |output| {
        String::from_utf8_lossy(&output.stdout).trim().to_owned()
    });
    println!("2^19 terms of 3 digits, the product alone: {ours:.1} ms; FLINT {theirs}\n");

    for name in ["walk.gif", "walk.html", "walk.cast"] {
        let time = run(5, PROGRAM, &format!("record -o {name}"));
        println!(
            "record -o {name}: {time:.0} ms, {} KiB",
            fs::metadata(folder.join(name))?.len() / 1024
        );
    }

    println!("\ngrowth with the number of terms:");
    for (args, small, large) in [
        (modular, 1 << 17, 1 << 21),
        ("steps a.txt b.txt", 128, 2048),
        ("record a.txt b.txt -o walk.cast", 8, 128),
    ] {
        let time = |terms| write(terms, 1000).map(|()| run(5, PROGRAM, args));
        let (from, to, work) = (time(small)?, time(large)?, |terms: usize| {
            (terms * (2 * terms).ilog2() as usize) as f64
        });
        println!(
            "{args}: {small} in {from:.0} ms, {large} in {to:.0} ms: {:.1} times; n log n predicts {:.1}",
            to / from,
            work(large) / work(small)
        );
    }
    Ok(())
}
