use shelfink_protocol::MAX_PICTURE_BYTES;

/// Room for the largest picture. It is 30 KB, so firmware keeps it in a `static`.
pub struct Picture {
    bytes: [u8; MAX_PICTURE_BYTES],
    /// Bytes that have arrived in order.
    length: usize,
    /// The sequence number that they came under.
    sequence: u32,
}

impl Picture {
    /// An empty buffer.
    pub const fn new() -> Self {
        Self {
            bytes: [0; MAX_PICTURE_BYTES],
            length: 0,
            sequence: 0,
        }
    }

    /// Keeps a piece only if it starts a picture or continues this one. So a repeated piece
    /// changes nothing, a lost one leaves the picture short, and two pictures never mix.
    pub(crate) fn add(&mut self, sequence: u32, offset: u32, piece: &[u8]) {
        if offset == 0 && sequence != self.sequence {
            self.sequence = sequence;
            self.length = 0;
        }
        let end = self.length + piece.len();
        if (sequence, offset as usize) == (self.sequence, self.length)
            && let Some(room) = self.bytes.get_mut(self.length..end)
        {
            room.copy_from_slice(piece);
            self.length = end;
        }
    }

    pub(crate) fn received(&self, sequence: u32) -> usize {
        if sequence == self.sequence {
            self.length
        } else {
            0
        }
    }

    pub(crate) fn clear(&mut self) {
        self.length = 0;
    }

    /// The bytes so far. A picture is shown once: the buffer counts as empty afterwards.
    pub(crate) fn take(&mut self) -> &[u8] {
        &self.bytes[..core::mem::take(&mut self.length)]
    }
}

impl Default for Picture {
    fn default() -> Self {
        Self::new()
    }
}
