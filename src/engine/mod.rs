//! The state machine that emits every step, and the timeline that seeks in it.
//! Knows nothing of wording or of the screen.

mod field;
mod machine;
mod path;
mod problem;
mod recursion;
mod run;
mod step;
#[cfg(test)]
mod tests;
mod timeline;
mod value;

pub use machine::Steps;
pub use path::Path;
pub(crate) use problem::{MAX_POINTS, Mistake, Problem, Refusal, Ring, Settings, Sign, Task};
pub(crate) use run::{Op, Transform};
pub use step::{Kind, Phase, Step};
pub(crate) use timeline::Timeline;
pub(crate) use value::Number;
pub use value::Value;
