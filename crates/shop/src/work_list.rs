//! The work list as CSV for a spreadsheet.

/// What makes a spreadsheet take a cell for a formula, with the full-width forms of East Asia.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Spreadsheets show a number with more digits than this as `5.9E+12`.
const LONGEST_SAFE_NUMBER: usize = 11;

/// A CSV file in which no cell can act as a formula, and no barcode loses digits.
#[derive(Debug)]
pub struct WorkList {
    text: String,
    separator: char,
}

impl WorkList {
    /// An empty file for a spreadsheet that writes numbers with `decimal_mark`.
    pub fn new(decimal_mark: char) -> Self {
        Self {
            // Without the byte-order mark Excel does not read UTF-8.
            text: '\u{feff}'.into(),
            separator: if decimal_mark == ',' { ';' } else { ',' },
        }
    }

    /// Adds a row.
    pub fn push(&mut self, cells: &[&str]) {
        for (column, cell) in cells.iter().enumerate() {
            if column > 0 {
                self.text.push(self.separator);
            }
            self.push_cell(cell.trim());
        }
        self.text.push_str("\r\n");
    }

    /// The file.
    pub fn into_bytes(self) -> Vec<u8> {
        self.text.into_bytes()
    }

    fn push_cell(&mut self, cell: &str) {
        self.text.push('"');
        let is_number = cell.bytes().all(|byte| byte.is_ascii_digit());
        if is_number
            && (cell.len() > LONGEST_SAFE_NUMBER || cell.len() > 1 && cell.starts_with('0'))
        {
            self.text.push('\'');
        }
        // A spreadsheet that splits on the other separator starts a cell in the middle of ours.
        let mut may_start_cell = true;
        for character in cell.chars() {
            match character {
                '"' => self.text.push_str("\"\""),
                _ if character.is_control() => self.text.push(' '),
                _ if may_start_cell && FORMULA_STARTS.contains(&character) => {
                    self.text.extend(['\'', character])
                }
                _ => self.text.push(character),
            }
            let is_filler = character == '"' || character.is_whitespace() || character.is_control();
            may_start_cell = matches!(character, ',' | ';') || may_start_cell && is_filler;
        }
        self.text.push('"');
    }
}
