//! The records of an XLS stream. Every read is checked, and gives `None` past the end.

use encoding_rs::Encoding;

/// Carries on a record that is too long for one.
const CONTINUE: u16 = 0x003c;

/// The flags of a string.
const HAS_WIDE_CHARACTERS: u8 = 0x01;
const HAS_PHONETICS: u8 = 0x04;
const HAS_FORMAT_RUNS: u8 = 0x08;

pub(super) struct Records<'a> {
    /// What is unread of the current record.
    body: &'a [u8],
    rest: &'a [u8],
    /// The code page of a file from before Excel 97. Later ones hold Unicode.
    pub(super) code_page: Option<&'static Encoding>,
}

impl<'a> Records<'a> {
    pub(super) fn new(stream: &'a [u8], code_page: Option<&'static Encoding>) -> Self {
        Self {
            body: &[],
            rest: stream,
            code_page,
        }
    }

    /// Moves to the next record and returns its type.
    pub(super) fn advance(&mut self) -> Option<u16> {
        let (&[kind_low, kind_high, low, high], rest) = self.rest.split_first_chunk()?;
        (self.body, self.rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
        Some(u16::from_le_bytes([kind_low, kind_high]))
    }

    /// The bytes left in this record, without any that continue it.
    pub(super) fn unread(&self) -> usize {
        self.body.len()
    }

    pub(super) fn byte(&mut self) -> Option<u8> {
        while self.body.is_empty() {
            self.continue_record()?;
        }
        self.body.split_off_first().copied()
    }

    pub(super) fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Some(bytes)
    }

    pub(super) fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub(super) fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A string after a length of one byte.
    pub(super) fn short_text(&mut self) -> Option<String> {
        let length = self.byte()?;
        self.characters(length.into())
    }

    /// A string after a length of two bytes.
    pub(super) fn text(&mut self) -> Option<String> {
        let length = self.u16()?;
        self.characters(length.into())
    }

    fn characters(&mut self, length: usize) -> Option<String> {
        if let Some(encoding) = self.code_page {
            let bytes: Vec<u8> = (0..length).map(|_| self.byte()).collect::<Option<_>>()?;
            return Some(encoding.decode_without_bom_handling(&bytes).0.into());
        }
        // Some writers give an empty string no flags.
        if length == 0 && self.body.is_empty() {
            return Some(String::new());
        }
        let mut flags = self.byte()?;
        let runs = if flags & HAS_FORMAT_RUNS == 0 {
            0
        } else {
            self.u16()?
        };
        let phonetics = if flags & HAS_PHONETICS == 0 {
            0
        } else {
            self.u32()?
        };

        let mut units = Vec::new();
        for _ in 0..length {
            // Where the characters run into another record, that says their width again.
            if self.body.is_empty() {
                flags = self.byte()?;
            }
            let is_wide = flags & HAS_WIDE_CHARACTERS != 0;
            units.push(if is_wide {
                self.u16()?
            } else {
                self.byte()?.into()
            });
        }
        for _ in 0..4 * u64::from(runs) + u64::from(phonetics) {
            self.byte()?;
        }
        Some(String::from_utf16_lossy(&units))
    }

    fn continue_record(&mut self) -> Option<()> {
        self.rest.strip_prefix(&CONTINUE.to_le_bytes())?;
        self.advance().map(drop)
    }
}
