//! The program headers of a 32-bit little-endian ELF file.

use crate::uf2::FLASH_START;

const MAGIC: &[u8] = b"\x7fELF\x01\x01";
const LOADABLE: u32 = 1;
const RAM_START: u32 = 0x2000_0000;
const MAX_FLASH_BYTES: usize = 16 << 20;
const CUT_SHORT: &str = "the file is cut short";

/// What firmware puts where.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Image {
    /// The flash's contents from its start.
    pub(crate) flash: Vec<u8>,
    /// RAM taken by statics, without the stack.
    pub(crate) ram_bytes: u64,
}

pub(crate) fn load(file: &[u8]) -> Result<Image, &'static str> {
    if !file.starts_with(MAGIC) {
        return Err("it is not a 32-bit little-endian ELF file");
    }
    let table = u32::from_le_bytes(field(file, 28)?) as usize;
    let entry_bytes = usize::from(u16::from_le_bytes(field(file, 42)?));
    let entries = usize::from(u16::from_le_bytes(field(file, 44)?));

    let mut image = Image::default();
    for entry in 0..entries {
        let word = |place: usize| {
            field(file, table + entry * entry_bytes + 4 * place).map(u32::from_le_bytes)
        };
        if word(0)? != LOADABLE {
            continue;
        }
        let (offset, runs_at, stored_at) = (word(1)? as usize, word(2)?, word(3)?);
        let (stored_bytes, memory_bytes) = (word(4)? as usize, word(5)?);
        if runs_at >= RAM_START {
            image.ram_bytes += u64::from(memory_bytes);
        }
        if stored_bytes > 0 {
            let bytes = file.get(offset..offset + stored_bytes).ok_or(CUT_SHORT)?;
            let start = stored_at.wrapping_sub(FLASH_START) as usize;
            let end = start + stored_bytes;
            if end > MAX_FLASH_BYTES {
                return Err("a segment lies outside the RP2040's flash");
            }
            image.flash.resize(image.flash.len().max(end), 0);
            image.flash[start..end].copy_from_slice(bytes);
        }
    }
    Ok(image)
}

fn field<const N: usize>(file: &[u8], offset: usize) -> Result<[u8; N], &'static str> {
    file.get(offset..)
        .and_then(<[u8]>::first_chunk)
        .copied()
        .ok_or(CUT_SHORT)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A file whose one segment stores "data" and takes 100 bytes at the start of RAM.
    fn file(stored_at: u32) -> Vec<u8> {
        let mut file = MAGIC.to_vec();
        file.resize(52, 0);
        (file[28], file[42], file[44]) = (52, 32, 1);
        let header = [LOADABLE, 84, RAM_START, stored_at, 4, 100, 0, 0];
        file.extend(
            header
                .into_iter()
                .flat_map(u32::to_le_bytes)
                .chain(*b"data"),
        );
        file
    }

    #[test]
    fn initial_values_go_where_they_are_stored_and_count_as_ram() {
        let image = Image {
            flash: b"\0\0data".to_vec(),
            ram_bytes: 100,
        };
        assert_eq!(load(&file(FLASH_START + 2)), Ok(image));
    }

    #[test]
    fn a_cut_or_misplaced_file_is_refused() {
        let whole = file(FLASH_START);
        assert!((0..whole.len()).all(|length| load(&whole[..length]).is_err()));
        assert!(load(&file(0)).is_err());
        assert!(load(&file(RAM_START)).is_err());
    }
}
