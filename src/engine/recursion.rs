//! One transform as a generator: the recursion with its stack made explicit.

use super::field::Field;
use super::{Kind, Path, Value};

/// A call that has begun and not yet returned.
struct Frame<T> {
    path: Path,
    next: Next,
    /// The coefficients at first; later E and O side by side, which butterflies turn into y.
    values: Vec<T>,
}

/// Where a call goes on when it is on top of the stack again.
#[derive(Clone, Copy)]
enum Next {
    Enter,
    Split,
    Butterfly(usize),
}

pub(super) struct Recursion<T> {
    stack: Vec<Frame<T>>,
    /// 1 to run with ω, −1 with ω⁻¹.
    direction: i64,
    /// The top call's values, once it has returned.
    pub output: Vec<T>,
}

pub(super) fn values<F: Field>(list: &[F::Element]) -> Vec<Value> {
    list.iter().map(F::value).collect()
}

impl<T: Clone> Recursion<T> {
    pub fn new(values: Vec<T>, direction: i64) -> Self {
        Self {
            stack: vec![Frame {
                path: Path::TOP,
                next: Next::Enter,
                values,
            }],
            direction,
            output: Vec::new(),
        }
    }

    /// Does one step's work. `roots` holds ω⁰ … ω^(N−1).
    pub fn step<F: Field<Element = T>>(&mut self, field: &F, roots: &[T]) -> Option<Kind> {
        let frame = self.stack.last_mut()?;
        let (path, half) = (frame.path, frame.values.len() / 2);
        Some(match frame.next {
            Next::Enter if half == 0 => {
                let value = F::value(&frame.values[0]);
                self.hand_back();
                Kind::Base { path, value }
            }
            Next::Enter => {
                frame.next = Next::Split;
                Kind::Call {
                    path,
                    input: values::<F>(&frame.values),
                }
            }
            Next::Split => {
                let input = std::mem::replace(&mut frame.values, Vec::with_capacity(2 * half));
                let [even, odd] = [0, 1].map(|first| {
                    input
                        .iter()
                        .skip(first)
                        .step_by(2)
                        .cloned()
                        .collect::<Vec<_>>()
                });
                let kind = Kind::Split {
                    path,
                    even: values::<F>(&even),
                    odd: values::<F>(&odd),
                };
                frame.next = Next::Butterfly(0);
                // The odd half waits under the even one, which runs first.
                let halves = path.halves().into_iter().zip([even, odd]).rev();
                self.stack.extend(halves.map(|(path, values)| Frame {
                    path,
                    next: Next::Enter,
                    values,
                }));
                kind
            }
            Next::Butterfly(j) if j < half => {
                let power = self.direction * (j * path.stride()) as i64;
                // N is a power of two, so masking reduces a negative power too.
                let twiddle = &roots[power as usize & (roots.len() - 1)];
                let (even, odd) = (&frame.values[j], &frame.values[j + half]);
                let t = field.mul(twiddle, odd);
                let (sum, difference) = (field.add(even, &t), field.sub(even, &t));
                let [even, odd, twiddle, t, plus, minus] =
                    [even, odd, twiddle, &t, &sum, &difference].map(F::value);
                (frame.values[j], frame.values[j + half]) = (sum, difference);
                frame.next = Next::Butterfly(j + 1);
                Kind::Butterfly {
                    path,
                    j,
                    even,
                    odd,
                    twiddle,
                    t,
                    plus,
                    minus,
                }
            }
            Next::Butterfly(_) => {
                let output = values::<F>(&frame.values);
                self.hand_back();
                Kind::Return { path, output }
            }
        })
    }

    /// Ends the top call and gives its values to the call that made it.
    fn hand_back(&mut self) {
        let Some(done) = self.stack.pop() else { return };
        match self
            .stack
            .iter_mut()
            .rfind(|frame| Some(frame.path) == done.path.parent())
        {
            Some(caller) => caller.values.extend(done.values),
            None => self.output = done.values,
        }
    }
}
