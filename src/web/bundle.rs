//! Puts the compiled app, its bindings, scripts and styles into one page: `bundle IN.wasm OUT.html`.

use std::error::Error;
use std::io::Write;
use std::{env, fs};

use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use wasm_bindgen_cli_support::Bindgen;

const SCRIPTS: [&str; 4] = [
    include_str!("../export/record/cells.js"),
    include_str!("../export/record/picture.js"),
    include_str!("keyboard.js"),
    include_str!("live.js"),
];

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let [module, page] = &arguments[..] else {
        return Err("src/web/build.sh runs this, with a module and the page to write".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).no_modules(true)?;
    bindgen
        .typescript(false)
        .remove_name_section(true)
        .remove_producers_section(true);
    let mut bound = bindgen.generate_output()?;

    let mut packed = GzEncoder::new(Vec::new(), Compression::best());
    packed.write_all(&bound.wasm_mut().emit_wasm())?;
    let html = include_str!("live.html")
        .replace("/*style*/", include_str!("live.css"))
        .replace("/*scripts*/", &SCRIPTS.concat())
        .replace("/*bindings*/", bound.js())
        .replace("/*module*/", &BASE64_STANDARD.encode(packed.finish()?));
    fs::write(page, &html)?;
    println!("wrote {page}, {} KiB", html.len() >> 10);
    Ok(())
}
