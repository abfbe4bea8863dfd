//! One file that holds every record of the browser's store.
//!
//! It is `Shelfink backup\n`, a version byte, the time and the records in postcard, and a
//! little-endian CRC-32 of all that.

use crc::{CRC_32_ISO_HDLC, Crc};

use crate::{Products, Queue, Record, RecordError, Rules, Sent, keys};

/// The largest file that is opened.
pub const MAX_BYTES: usize = 500_000_000;

const MAGIC: &[u8] = b"Shelfink backup\n";
const VERSION: u8 = 1;
const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// Why a file cannot be restored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BackupError {
    /// It is some other kind of file.
    NotABackup,
    /// It is larger than [`MAX_BYTES`].
    TooLarge,
    /// A later release wrote it.
    Newer,
    /// It was cut short or altered.
    Damaged,
}

impl From<RecordError> for BackupError {
    fn from(error: RecordError) -> Self {
        match error {
            RecordError::Newer => Self::Newer,
            RecordError::Damaged => Self::Damaged,
        }
    }
}

/// A backup that has been read and checked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Backup {
    /// When it was made, in seconds since 1970.
    pub made_at: i64,
    /// How many products it holds.
    pub products: usize,
    /// Every key with its bytes.
    pub records: Vec<(String, Vec<u8>)>,
}

/// The file for `records`. `made_at` is in seconds since 1970.
pub fn write(records: &[(String, Vec<u8>)], made_at: i64) -> Vec<u8> {
    let mut file = postcard::to_extend(&(made_at, records), [MAGIC, &[VERSION]].concat())
        .expect("records are plain data");
    file.extend(CRC.checksum(&file).to_le_bytes());
    file
}

/// Reads a file, and makes sure that this release can open the shop's records in it.
pub fn read(file: &[u8]) -> Result<Backup, BackupError> {
    if file.len() > MAX_BYTES {
        return Err(BackupError::TooLarge);
    }
    if file
        .strip_prefix(MAGIC)
        .ok_or(BackupError::NotABackup)?
        .first()
        > Some(&VERSION)
    {
        return Err(BackupError::Newer);
    }
    let (checked, checksum) = file.split_last_chunk().ok_or(BackupError::Damaged)?;
    let body = checked
        .get(MAGIC.len() + 1..)
        .filter(|_| CRC.checksum(checked) == u32::from_le_bytes(*checksum));
    let (made_at, records): (i64, Vec<(String, Vec<u8>)>) = body
        .and_then(|body| postcard::from_bytes(body).ok())
        .ok_or(BackupError::Damaged)?;

    let mut products = 0;
    for (key, bytes) in &records {
        match key.as_str() {
            keys::PRODUCTS => products = Products::from_record(bytes)?.len(),
            keys::RULES => _ = Rules::from_record(bytes)?,
            keys::QUEUE => _ = Queue::from_record(bytes)?,
            _ if key.starts_with(keys::SENT) => _ = Sent::from_record(bytes)?,
            _ => {}
        }
    }
    Ok(Backup {
        made_at,
        products,
        records,
    })
}
