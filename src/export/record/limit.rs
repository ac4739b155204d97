//! How long a recording may be.

use crate::error::Error;

/// Enough for a whole product at N = 256.
pub(crate) const MAX_FRAMES: usize = 10_000;

pub(super) fn too_many_frames() -> Error {
    Error::new(
        format!("the recording would have more than {MAX_FRAMES} frames"),
        "record a part of it with --from and --to, or use fewer keys",
    )
}
