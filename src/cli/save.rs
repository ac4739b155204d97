//! Writes a file that is whole or absent, even after Ctrl-C.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tempfile::NamedTempFile;

use super::{Failure, Outcome};
use crate::error::{Error, excerpt};

/// Raised by Ctrl-C and its kin, in place of ending the process, so that the temporary file is still removed.
pub(super) struct Interruption(Arc<AtomicBool>);

impl Interruption {
    fn watch() -> io::Result<Self> {
        let flag = Arc::new(AtomicBool::new(false));
        #[cfg(unix)]
        for signal in [
            signal_hook::consts::SIGINT,
            signal_hook::consts::SIGTERM,
            signal_hook::consts::SIGHUP,
        ] {
            signal_hook::flag::register(signal, flag.clone())?;
        }
        Ok(Self(flag))
    }

    fn has_come(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Long work calls this now and then.
    pub fn check(&self) -> io::Result<()> {
        if self.has_come() {
            return Err(io::Error::other("interrupted"));
        }
        Ok(())
    }
}

/// If `write` fails with one of our `Error`s inside its `io::Error`, that is reported as bad input.
pub(super) fn save(
    path: &Path,
    write: impl FnOnce(&mut dyn Write, &Interruption) -> io::Result<()>,
) -> Outcome {
    let interruption = Interruption::watch()?;
    replace(path, &interruption, write).map_err(|error| explain(error, path, &interruption))
}

fn replace(
    path: &Path,
    interruption: &Interruption,
    write: impl FnOnce(&mut dyn Write, &Interruption) -> io::Result<()>,
) -> io::Result<()> {
    // A link is followed, so that the file behind it is the one replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let mut out = BufWriter::new(temporary_beside(&target)?);
    write(&mut out, interruption)?;
    let file = out.into_inner()?;
    interruption.check()?;
    file.persist(&target)?;
    Ok(())
}

fn explain(error: io::Error, path: &Path, interruption: &Interruption) -> Failure {
    match error.downcast::<Error>() {
        Ok(refusal) => Failure::Input(refusal),
        Err(_) if interruption.has_come() => {
            Failure::Other(Error::new("interrupted", "nothing was written"))
        }
        Err(error) => {
            let name = excerpt(&path.to_string_lossy());
            Failure::Other(Error::new(
                format!("cannot write `{name}`: {}", error.kind()),
                "check that the folder exists, is writable and has room",
            ))
        }
    }
}

/// A file in the target's folder, which is removed unless it is renamed.
fn temporary_beside(target: &Path) -> io::Result<NamedTempFile> {
    let existing = fs::metadata(target).ok();
    if let Some(existing) = &existing {
        if existing.is_dir() {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        if !existing.is_file() || existing.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
    }
    let mut builder = tempfile::Builder::new();
    // A temporary file is private by default, and this one is not meant to be.
    #[cfg(unix)]
    builder.permissions(match existing {
        Some(existing) => existing.permissions(),
        None => std::os::unix::fs::PermissionsExt::from_mode(0o666),
    });
    let folder = target
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    builder
        .prefix(".fft-tutor-")
        .tempfile_in(folder.unwrap_or(Path::new(".")))
}
