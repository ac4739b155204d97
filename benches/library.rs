//! The library's three jobs, at sizes far enough apart to show how they grow.

use divan::Bencher;
use fft_tutor::{Polynomial, multiply, steps};

fn main() {
    divan::main();
}

fn list(terms: usize, digits: usize) -> String {
    let mut random = fastrand::Rng::with_seed(terms as u64);
    let mut number = || {
        (0..digits)
            .map(|_| random.char('1'..='9'))
            .collect::<String>()
    };
    (0..terms).map(|_| number()).collect::<Vec<_>>().join(" ")
}

fn polynomial(terms: usize, digits: usize) -> Polynomial {
    list(terms, digits).parse().unwrap()
}

#[divan::bench(args = [5_000, 50_000, 500_000], sample_count = 10)]
fn read_list(bencher: Bencher, terms: usize) {
    let text = list(terms, 9);
    bencher.bench(|| text.parse::<Polynomial>().unwrap());
}

#[divan::bench(args = [5_000, 50_000, 500_000], sample_count = 10)]
fn read_sum(bencher: Bencher, terms: usize) {
    let text = polynomial(terms, 3).to_string();
    bencher.bench(|| text.parse::<Polynomial>().unwrap());
}

#[divan::bench(args = [1 << 13, 1 << 16, 1 << 19], sample_count = 10)]
fn multiply_3_digits(bencher: Bencher, terms: usize) {
    let a = polynomial(terms, 3);
    bencher.bench(|| multiply(&a, &a).unwrap());
}

#[divan::bench(args = [1 << 10, 1 << 13], sample_count = 10)]
fn multiply_100_digits(bencher: Bencher, terms: usize) {
    let a = polynomial(terms, 100);
    bencher.bench(|| multiply(&a, &a).unwrap());
}

#[divan::bench(args = [8, 512, 4096], sample_count = 20)]
fn all_steps(bencher: Bencher, points: usize) {
    let a = polynomial(points / 2, 1);
    bencher.bench(|| steps(&a, &a).unwrap().count());
}
