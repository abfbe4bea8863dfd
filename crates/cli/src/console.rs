//! Files in, and text out to streams that may be closed.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::Path;

/// Why a command could not do its job, with the cure.
pub(crate) struct Failure(pub(crate) String);

impl Failure {
    pub(crate) fn of_file(action: &str, path: &Path, error: &io::Error) -> Self {
        let cause = match error.kind() {
            ErrorKind::NotFound => "it does not exist. Check the path",
            ErrorKind::PermissionDenied => "permission is denied. Check its access rights",
            ErrorKind::IsADirectory => "it is a folder, not a file",
            ErrorKind::AlreadyExists | ErrorKind::NotADirectory => {
                "a file stands where a folder is needed"
            }
            ErrorKind::StorageFull => "the disk is full. Make room and run this again",
            _ => &error.to_string(),
        };
        Self(format!("cannot {action} {}: {cause}.", path.display()))
    }
}

/// The content of a file, or of standard input for `-`. `None` if it has more than `limit` bytes.
pub(crate) fn read(path: &Path, limit: usize) -> io::Result<Option<Vec<u8>>> {
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        if file.metadata()?.len() > limit as u64 {
            return Ok(None);
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(Some(bytes).filter(|bytes| bytes.len() <= limit))
}

/// Writes to standard output. A reader that stops early, as `head` does, is no failure.
pub(crate) fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::of_file(
            "write to",
            Path::new("standard output"),
            &error,
        )),
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If nobody listens, the work goes on.
pub(crate) fn tell(line: &str) {
    // Text from a file must not steer the terminal.
    let mut plain = line.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}");
    plain.push('\n');
    let _ = io::stderr().write_all(plain.as_bytes());
}
