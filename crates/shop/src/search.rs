//! Finding products by a few typed letters.

use memchr::memmem::Finder;
use shelfink_catalog::Product;

/// Letters that people leave the marks off when they search, by the letters they type instead.
const PLAIN_LETTERS: [(&str, &str); 27] = [
    ("a", "àáâãäåāăąạảấầẩẫậắằẳẵặ"),
    ("e", "èéêëēėęěẹẻẽếềểễệ"),
    ("o", "òóôõöøōőơọỏốồổỗộớờởỡợ"),
    ("u", "ùúûüũūůűųưụủứừửữự"),
    ("i", "ìíîïĩīįıỉị"),
    ("ss", "ß"),
    ("c", "çćč"),
    ("n", "ñńņň"),
    ("s", "śşšș"),
    ("z", "źżž"),
    ("y", "ýÿỳỵỷỹ"),
    ("d", "ďđ"),
    ("g", "ğģ"),
    ("l", "ļľł"),
    ("r", "ř"),
    ("t", "ţťț"),
    ("ae", "æ"),
    ("oe", "œ"),
    ("е", "ё"),
    ("σ", "ς"),
    ("α", "ά"),
    ("ε", "έ"),
    ("ι", "ίϊ"),
    ("ο", "ό"),
    ("η", "ή"),
    ("υ", "ύϋ"),
    ("ω", "ώ"),
];

/// Every product's name, barcode and article number, folded and in one block.
#[derive(Clone, Debug, Default)]
pub(crate) struct SearchIndex {
    text: String,
    ends: Vec<usize>,
}

impl SearchIndex {
    pub(crate) fn new(products: &[Product]) -> Self {
        let mut text = String::new();
        let append = |product: &Product| {
            for part in [&product.name, &product.barcode, &product.sku] {
                fold(part, &mut text);
                text.push(' ');
            }
            text.len()
        };
        let ends = products.iter().map(append).collect();
        Self { text, ends }
    }

    /// The positions of the products that have every word of `query`.
    pub(crate) fn find(&self, query: &str) -> Vec<usize> {
        let mut folded = String::new();
        fold(query, &mut folded);
        let words: Vec<_> = folded.split_whitespace().map(Finder::new).collect();

        let mut found = Vec::new();
        let mut start = 0;
        for (position, &end) in self.ends.iter().enumerate() {
            let entry = &self.text.as_bytes()[start..end];
            if words.iter().all(|word| word.find(entry).is_some()) {
                found.push(position);
            }
            start = end;
        }
        found
    }
}

/// Appends `text` in small letters without accents, with one decimal mark for both.
fn fold(text: &str, folded: &mut String) {
    for character in text.chars() {
        match character {
            ',' => folded.push('.'),
            '\'' | '’' | '\u{300}'..='\u{36f}' => {}
            _ if character.is_ascii() => folded.push(character.to_ascii_lowercase()),
            _ => {
                let small = character.to_lowercase().next().unwrap_or(character);
                match PLAIN_LETTERS
                    .iter()
                    .find(|(_, marked)| marked.contains(small))
                {
                    Some((plain, _)) => folded.push_str(plain),
                    None => folded.push(small),
                }
            }
        }
    }
}
