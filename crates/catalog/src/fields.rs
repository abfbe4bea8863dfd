//! A product's columns by name, for `{field}` placeholders.

use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// ASCII's unit separator. It ends every name and every value.
const END: char = '\u{1f}';

/// The column names of a list, held once for all its products.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct FieldNames(Arc<str>);

impl<'a> FromIterator<&'a str> for FieldNames {
    fn from_iter<I: IntoIterator<Item = &'a str>>(names: I) -> Self {
        let mut joined = String::new();
        names
            .into_iter()
            .for_each(|name| append(&mut joined, name.trim()));
        Self(joined.into())
    }
}

impl FieldNames {
    /// The names, in the list's order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.split_terminator(END)
    }
}

/// Named texts. A product keeps them all in one allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Fields {
    pub(crate) names: FieldNames,
    pub(crate) values: Box<str>,
}

impl Fields {
    /// Pairs `values` with `names`. Missing values are empty.
    pub fn new<'a>(names: &FieldNames, values: impl Iterator<Item = &'a str> + Clone) -> Self {
        let mut joined = String::with_capacity(values.clone().map(|value| value.len() + 1).sum());
        values.for_each(|value| append(&mut joined, value));
        joined.truncate(joined.trim_end_matches(END).len());
        Self {
            names: names.clone(),
            values: joined.into(),
        }
    }

    /// The value of the column `name`, ignoring letter case and outer spaces.
    ///
    /// An empty cell is `Some("")`; `None` means that there is no such column.
    pub fn get(&self, name: &str) -> Option<&str> {
        let name = name.trim();
        let index = self.names.iter().position(|known| same_name(known, name))?;
        Some(self.values.split(END).nth(index).unwrap_or_default())
    }

    /// Every name with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.names
            .iter()
            .zip(self.values.split(END).chain(std::iter::repeat("")))
    }
}

impl<'a> FromIterator<(&'a str, &'a str)> for Fields {
    fn from_iter<I: IntoIterator<Item = (&'a str, &'a str)>>(pairs: I) -> Self {
        let (names, values): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        Self::new(&names.into_iter().collect(), values.into_iter())
    }
}

fn append(joined: &mut String, text: &str) {
    if text.as_bytes().contains(&(END as u8)) {
        joined.extend(text.chars().filter(|&c| c != END));
    } else {
        joined.push_str(text);
    }
    joined.push(END);
}

fn same_name(one: &str, other: &str) -> bool {
    if one.is_ascii() && other.is_ascii() {
        return one.eq_ignore_ascii_case(other);
    }
    let fold = |c: char| {
        if c.is_whitespace() {
            ' '
        } else {
            c.to_lowercase().next().unwrap_or(c)
        }
    };
    one.chars().map(fold).eq(other.chars().map(fold))
}

impl Serialize for FieldNames {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for FieldNames {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let names = String::deserialize(deserializer)?;
        Ok(if names.is_empty() {
            Self::default()
        } else {
            Self(names.into())
        })
    }
}
