//! x
#![allow(unused)]
mod error; mod math; mod input; mod engine;
#[cfg(test)] mod testing;
