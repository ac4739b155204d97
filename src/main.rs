//! The `fft-tutor` program. The library's root has the map of the modules.

fn main() -> std::process::ExitCode {
    fft_tutor::run()
}
