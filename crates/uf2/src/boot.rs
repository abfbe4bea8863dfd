//! The boot ROM's own check of the flash (RP2040 datasheet 2.8.1.3.1). The emulator skips it.

use crc::{CRC_32_MPEG_2, Crc};

const SECOND_STAGE_BYTES: usize = 256;

/// Whether `flash` begins with a second-stage boot loader that ends in its checksum.
pub(crate) fn would_start(flash: &[u8]) -> bool {
    let second_stage = flash.get(..SECOND_STAGE_BYTES);
    second_stage
        .and_then(<[u8]>::split_last_chunk)
        .is_some_and(|(code, &checksum)| {
            Crc::<u32>::new(&CRC_32_MPEG_2).checksum(code) == u32::from_le_bytes(checksum)
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_second_stage_with_its_checksum_starts() {
        let mut flash = [0; 300];
        assert!(!would_start(&flash));

        flash[252..256].copy_from_slice(&0x7065_399A_u32.to_le_bytes());
        assert!(would_start(&flash));
        assert!(!would_start(&flash[..255]));
    }
}
