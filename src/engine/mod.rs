//! The state machine that emits every step, and the trace that records it.
//! Knows nothing of wording or of the screen.

mod field;
mod machine;
mod methods;
mod op;
mod origin;
mod path;
mod problem;
mod seek;
#[allow(dead_code, reason = "only the recursion runs yet")]
mod settings;
mod step;
mod steps;
#[cfg(test)]
mod tests;
mod trace;
mod transform;
mod value;
mod values;

pub(crate) use op::Op;
pub(crate) use origin::{Origin, ValueId};
pub use path::Path;
pub(crate) use problem::{MAX_POINTS, Problem, Refusal, Ring, Task};
#[allow(unused_imports, reason = "only the recursion runs yet")]
pub(crate) use settings::{Method, Mistake, Notation, Settings, Sign};
pub use step::{Kind, Phase, Step};
pub use steps::Steps;
pub(crate) use trace::{Butterfly, Trace};
pub(crate) use transform::Transform;
pub(crate) use value::Number;
pub use value::Value;
pub(crate) use values::Values;
