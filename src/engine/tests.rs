use std::f64::consts::TAU;
use std::sync::Arc;

use num_complex::Complex64;
use proptest::prelude::*;

use super::*;
use crate::math::{Coefficient, Modulus, Polynomial, product};
use crate::testing::{lists, problem, schoolbook, seeded};

fn timeline(problem: Problem) -> Timeline {
    let problem = Arc::new(problem);
    Timeline::record(problem.clone(), Steps::new(problem))
}

fn complex(values: &[Value]) -> Vec<Complex64> {
    values.iter().map(Value::to_complex).collect()
}

/// The DFT by its definition.
fn dft(input: &[Complex64], sign: f64) -> Vec<Complex64> {
    let n = input.len();
    let term =
        |j: usize, k: usize| input[k] * Complex64::cis(sign * TAU * (j * k % n) as f64 / n as f64);
    (0..n).map(|j| (0..n).map(|k| term(j, k)).sum()).collect()
}

fn assert_close(got: &[Complex64], expected: &[Complex64]) {
    let scale = expected.iter().map(|z| z.norm()).fold(1.0, f64::max);
    assert_eq!(got.len(), expected.len());
    assert!(
        got.iter()
            .zip(expected)
            .all(|(x, y)| (x - y).norm() < 1e-13 * scale),
        "{got:?} is not {expected:?}"
    );
}

fn list(most: usize) -> impl Strategy<Value = Vec<Coefficient>> {
    let entry =
        (-99i64..100, prop_oneof![Just(0i64), -9i64..10], 1usize..4).prop_map(|(re, im, d)| {
            &Coefficient::new(re.into(), im.into()) * &Coefficient::one_over(d)
        });
    proptest::collection::vec(entry, 1..=most)
}

fn signs() -> impl Strategy<Value = Settings> {
    prop_oneof![Just(Sign::Plus), Just(Sign::Minus)].prop_map(|sign| Settings {
        sign,
        ..Settings::default()
    })
}

/// Checks each step against the definition, using nothing but the steps before it.
fn check_every_value(steps: Steps, sign: f64) {
    let mut inputs = std::collections::HashMap::new();
    for Step { phase, kind } in steps {
        let sign = if phase == Phase::Interpolate {
            -sign
        } else {
            sign
        };
        match kind {
            Kind::Call { path, input } => {
                let expected = inputs.insert((phase as u8, path.id()), complex(&input));
                assert!(path == Path::TOP || expected == Some(complex(&input)));
            }
            Kind::Split { path, even, odd } => {
                let merged: Vec<_> = even
                    .iter()
                    .zip(&odd)
                    .flat_map(|(e, o)| [e.to_complex(), o.to_complex()])
                    .collect();
                assert_eq!(merged, inputs[&(phase as u8, path.id())]);
                inputs.extend(
                    path.halves()
                        .into_iter()
                        .zip([even, odd])
                        .map(|(half, list)| ((phase as u8, half.id()), complex(&list))),
                );
            }
            Kind::Base { path, value } if path != Path::TOP => {
                assert_eq!(inputs[&(phase as u8, path.id())], [value.to_complex()])
            }
            Kind::Butterfly {
                path,
                j,
                even,
                odd,
                twiddle,
                t,
                plus,
                minus,
            } => {
                let [y, e, o] = [path, path.halves()[0], path.halves()[1]]
                    .map(|call| dft(&inputs[&(phase as u8, call.id())], sign));
                let w = Complex64::cis(sign * TAU * j as f64 / y.len() as f64);
                let largest = Complex64::from(y.iter().map(|z| z.norm()).sum::<f64>());
                let got = [complex(&[even, odd, t, plus, minus]), vec![largest]].concat();
                assert_close(&got, &[e[j], o[j], w * o[j], y[j], y[j + e.len()], largest]);
                assert_close(&[twiddle.to_complex()], &[w]);
            }
            Kind::Return { path, output } => assert_close(
                &complex(&output),
                &dft(&inputs[&(phase as u8, path.id())], sign),
            ),
            Kind::Pointwise { a, b, product, .. } => {
                assert_close(&[product.to_complex()], &[a.to_complex() * b.to_complex()])
            }
            _ => {}
        }
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn every_value_matches_the_definition(a in list(12), b in list(12), settings in signs()) {
        let problem = Arc::new(Problem::new(vec![a, b], settings).unwrap());
        check_every_value(Steps::new(problem), settings.sign.unit() as f64);
    }

    #[test]
    fn exact_values_match_the_definition_and_lie_within_the_floats_bounds(a in list(4), b in list(5), settings in signs()) {
        let problem = Arc::new(Problem::new(vec![a, b], settings).unwrap());
        check_every_value(Steps::exact(problem.clone()).unwrap(), settings.sign.unit() as f64);
        let exact = Timeline::record(problem.clone(), Steps::exact(problem.clone()).unwrap());
        prop_assert_eq!(exact.agrees(), Some(true));
        for (float, exact) in timeline((*problem).clone()).values().iter().zip(exact.values()) {
            let Number::Float(float) = float.0 else { panic!("the walk is in floats") };
            prop_assert!((float.z - exact.to_complex()).norm() <= float.error);
        }
    }

    #[test]
    fn the_product_matches_schoolbook(a in list(40), b in list(40), settings in signs()) {
        let expected = schoolbook(&Polynomial::new(a.clone()), &Polynomial::new(b.clone()));
        let walk = timeline(Problem::new(vec![a, b], settings).unwrap());
        prop_assert_eq!(walk.agrees(), Some(true));
        prop_assert_eq!(Polynomial::new(walk.reached().to_vec()), expected);
    }

    #[test]
    fn transforms_match_rustfft(a in list(300), inverse: bool) {
        let mut expected: Vec<_> = a.iter().map(Coefficient::to_complex).collect();
        let n = a.len().next_power_of_two();
        expected.resize(n, Complex64::ZERO);
        let mut planner = rustfft::FftPlanner::new();
        if inverse { planner.plan_fft_inverse(n) } else { planner.plan_fft_forward(n) }.process(&mut expected);
        expected.iter_mut().for_each(|z| *z /= if inverse { n as f64 } else { 1.0 });
        let walk = timeline(Problem::new(vec![a], Settings { inverse, sign: Sign::Minus, ..Settings::default() }).unwrap());
        assert_close(&complex(walk.values()), &expected);
    }

    #[test]
    fn seeking_matches_stepping(operands in proptest::collection::vec(list(20), 1..=2), inverse: bool) {
        let inverse = inverse && operands.len() == 1;
        let problem = Problem::new(operands, Settings { inverse, ..Settings::default() }).unwrap();
        let (stepped, walk) = (Steps::new(Arc::new(problem.clone())).collect::<Vec<_>>(), timeline(problem));
        prop_assert_eq!(stepped.len(), walk.len());
        for (at, step) in stepped.iter().enumerate().rev() {
            prop_assert_eq!(&walk.step(at), step);
            if let Kind::Butterfly { path, j, .. } = step.kind {
                let transform = walk.transform(step.phase);
                prop_assert_eq!([j, j + transform.size(path) / 2].map(|k| transform.written_at(path, k)), [at; 2]);
            }
        }
    }

    #[test]
    fn the_fast_product_matches_the_walk_modulo_p(
        a in proptest::collection::vec(any::<i64>(), 1..100),
        b in proptest::collection::vec(any::<i64>(), 1..100),
        p in prop_oneof![Just(257), Just(998_244_353), Just(4_179_340_454_199_820_289)],
        settings in signs(),
    ) {
        let (a, b, modulus) = (Polynomial::of_integers(&a), Polynomial::of_integers(&b), Modulus::new(p));
        let operands = vec![a.coefficients().to_vec(), b.coefficients().to_vec()];
        let walk = timeline(Problem::new(operands, Settings { modulus, ..settings }).unwrap());
        prop_assert_eq!(Ok(Polynomial::new(walk.reached().to_vec())), product::modulo(a, b, modulus.unwrap()));
    }
}

fn reached(a: &str, b: &str, settings: Settings) -> String {
    let walk = timeline(problem(&[a, b], settings));
    walk.reached()
        .iter()
        .map(Coefficient::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn published_values() {
    let walk = timeline(problem(&["0,1,2,3"], Settings::default()));
    let expected =
        [(6.0, 0.0), (-2.0, -2.0), (-2.0, 0.0), (-2.0, 2.0)].map(|(re, im)| Complex64::new(re, im));
    assert_eq!(complex(walk.values()), expected);
    assert_eq!(reached("3+x", "2+2x^2", Settings::default()), "6 2 6 2");
    assert_eq!(
        reached("7x^3-x^2+x-10", "8x^3-6x+3", Settings::default()),
        "-30 63 -9 -53 -34 -8 56 0"
    );
    let modular = |list, p, root| {
        let walk = timeline(problem(
            &[list],
            Settings {
                modulus: Modulus::new(p),
                root,
                ..Settings::default()
            },
        ));
        walk.values()
            .iter()
            .filter_map(Value::residue)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        modular("0,5,3,7,7,2,1,6", 17, Some(9)),
        [14, 10, 10, 4, 8, 11, 13, 15]
    );
    assert_eq!(modular("1,2,3,4", 5, None), [0, 4, 3, 2]);
}

#[test]
fn constants_zero_and_unequal_degrees() {
    assert_eq!(reached("3", "4", Settings::default()), "12");
    assert_eq!(reached("0", "1+x", Settings::default()), "0 0");
    assert_eq!(reached("1/2", "1+x^2", Settings::default()), "1/2 0 1/2 0");
    assert_eq!(
        reached(
            "1",
            "1",
            Settings {
                modulus: Modulus::new(2),
                ..Settings::default()
            }
        ),
        "1"
    );
}

#[test]
fn broken_algorithms_really_run() {
    let broken = |points, mistake| {
        reached(
            "1,2,3,4",
            "5,6,7,8",
            Settings {
                points,
                mistake,
                ..Settings::default()
            },
        )
    };
    assert_eq!(broken(Some(4), None), "66 68 66 60");
    assert_eq!(
        broken(None, Some(Mistake::NoScale)),
        "40 128 272 480 488 416 256 0"
    );
    assert_eq!(
        broken(None, Some(Mistake::SameRoot)),
        "5 0 32 52 61 60 34 16"
    );
}

#[test]
fn the_steps_are_counted_beforehand_for_every_kind_of_walk() {
    let tasks = [(&["3", "4"][..], false), (&["3"], false), (&["3"], true)];
    for (operands, inverse) in tasks {
        for points in [1, 2, 4, 16].map(Some) {
            for modulus in [None, Modulus::new(17)] {
                for mistake in [None, Some(Mistake::NoScale), Some(Mistake::SameRoot)] {
                    let mistake = mistake.filter(|_| inverse || operands.len() == 2);
                    let settings = Settings {
                        inverse,
                        points,
                        modulus,
                        mistake,
                        ..Settings::default()
                    };
                    let problem = problem(operands, settings);
                    assert_eq!(problem.steps(), Steps::new(Arc::new(problem)).count());
                }
            }
        }
    }
}

#[test]
fn floats_fall_short_and_the_check_knows() {
    assert_eq!(
        timeline(problem(&["314159265", "314159265"], Settings::default())).agrees(),
        Some(false)
    );
    for operands in [
        ["1e400", "1"],
        ["1e200", "1e200"],
        ["1e-400", "1"],
        ["1e-200", "1e-200"],
        ["1e308,1e308", "0"],
    ] {
        assert_eq!(
            Problem::new(lists(&operands), Settings::default()).err(),
            Some(Refusal::BeyondFloats)
        );
    }
}

#[test]
fn the_largest_walk_has_every_butterfly_and_a_larger_one_is_refused() {
    let walk = timeline(problem(&["1+x^2047", "1+x^2048"], Settings::default()));
    assert_eq!(
        (walk.multiplications(walk.len() - 1), walk.agrees()),
        (3 * 2048 * 12 + 4096, Some(true))
    );
    assert_eq!(
        Problem::new(lists(&["x^2048", "x^2048"]), Settings::default()).err(),
        Some(Refusal::TooManyPoints(8192))
    );
}
