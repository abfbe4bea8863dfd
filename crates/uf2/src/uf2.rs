//! Microsoft's UF2 format, as the RP2040's boot ROM takes it (RP2040 datasheet 2.8.4.2).

pub(crate) const FLASH_START: u32 = 0x1000_0000;

const BLOCK_BYTES: usize = 512;
const PAGE_BYTES: usize = 256;
const START_MAGIC: [u32; 2] = [0x0A32_4655, 0x9E5D_5157];
const END_MAGIC: u32 = 0x0AB1_6F30;
const HAS_FAMILY: u32 = 0x2000;
const RP2040_FAMILY: u32 = 0xE48B_FF56;

/// A block for every page. There are no gaps, since the ROM decides what to erase by block number.
pub(crate) fn pack(flash: &[u8]) -> Vec<u8> {
    let pages = flash.chunks(PAGE_BYTES);
    let count = pages.len() as u32;
    let mut file = Vec::new();
    for (number, page) in (0..).zip(pages) {
        let end = file.len() + BLOCK_BYTES;
        let address = FLASH_START + number * PAGE_BYTES as u32;
        let header = [
            HAS_FAMILY,
            address,
            PAGE_BYTES as u32,
            number,
            count,
            RP2040_FAMILY,
        ];
        file.extend(
            START_MAGIC
                .into_iter()
                .chain(header)
                .flat_map(u32::to_le_bytes),
        );
        file.extend(page);
        file.resize(end - size_of_val(&END_MAGIC), 0);
        file.extend(END_MAGIC.to_le_bytes());
    }
    file
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_last_part_page_becomes_a_whole_block() {
        let file = pack(&[7; 257]);
        assert_eq!(file.len(), 1024);

        let (header, rest) = file[512..].split_at(32);
        assert_eq!(
            header,
            b"UF2\nWQ\x5D\x9E\0\x20\0\0\0\x01\0\x10\0\x01\0\0\x01\0\0\0\x02\0\0\0\x56\xFF\x8B\xE4"
        );
        assert_eq!(rest, [&[7][..], &[0; 475], b"\x30\x6F\xB1\x0A"].concat());
    }
}
