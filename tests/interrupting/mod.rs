//! For tests that interrupt the program.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

/// A background job ignores SIGINT, and so would the program if the tests run as one.
/// A handler here gives the children that start afterwards the usual action.
pub fn let_children_be_interrupted() {
    let always = Arc::new(AtomicBool::new(true));
    signal_hook::flag::register_conditional_default(signal_hook::consts::SIGINT, always).unwrap();
}
