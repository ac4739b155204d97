#!/usr/bin/env bash
# Builds target/web/fft-tutor.html. docs/web.md says what it needs.
set -euo pipefail
cd "$(dirname "$0")/../.."

target=wasm32-unknown-unknown
out=${CARGO_TARGET_DIR:-target}/web
# The parser recurses, so it gets a main thread's stack.
build=(rustc --locked --lib --crate-type cdylib --profile web --target $target --target-dir "$out/build")
link=(-- -C link-arg=-zstack-size=8388608)

if [ -d "$(rustc --print target-libdir --target $target)" ]; then
  cargo "${build[@]}" "${link[@]}"
elif linker=$(compgen -c wasm-ld | sort -V | tail -1) && [ -d "$(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library" ]; then
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker \
    /usr/bin/cargo "${build[@]}" -Zbuild-std=std,panic_abort "${link[@]}"
else
  echo "error: there is no compiler for WebAssembly" >&2
  echo "help: run \`rustup target add $target\`, or on Debian \`apt install rustc-web cargo-web rust-web-src lld-22\`" >&2
  exit 1
fi

cargo run --locked --quiet --example bundle --features bundle -- "$out/build/$target/web/fft_tutor.wasm" "$out/fft-tutor.html"
