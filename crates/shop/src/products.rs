//! The shop's products, and where each came from.

use std::{collections::HashMap, sync::OnceLock};

use serde::{Deserialize, Serialize};
use shelfink_catalog::{Gtin, Product, ProductList, tidy_barcode};

use crate::search::SearchIndex;

/// Where a product came from, which decides what the next import may do to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Origin {
    /// It is as the till's list had it.
    Till,
    /// It was changed in the app. This is what the till's list had.
    Edited(Box<Product>),
    /// It was added in the app, and no list has had it.
    Hand,
}

/// All of a shop's products, in list order. Their keys are unique.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Products {
    list: ProductList,
    /// Of the products that are not [`Origin::Till`], by key.
    origins: HashMap<String, Origin>,
    #[serde(skip)]
    positions: OnceLock<HashMap<String, usize>>,
    #[serde(skip)]
    index: OnceLock<SearchIndex>,
}

impl std::ops::Deref for Products {
    type Target = [Product];

    fn deref(&self) -> &[Product] {
        &self.list
    }
}

impl Products {
    pub(crate) fn new(list: Vec<Product>, origins: HashMap<String, Origin>) -> Self {
        Self {
            list: ProductList(list),
            origins,
            ..Self::default()
        }
    }

    /// Where in the list the product with this key is.
    pub fn position(&self, key: &str) -> Option<usize> {
        let keys = self.iter().map(|product| product.key.clone());
        self.positions
            .get_or_init(|| keys.zip(0..).collect())
            .get(key)
            .copied()
    }

    /// The product with this key.
    pub fn by_key(&self, key: &str) -> Option<&Product> {
        self.get(self.position(key)?)
    }

    /// Where the product with this key came from.
    pub fn origin(&self, key: &str) -> &Origin {
        self.origins.get(key).unwrap_or(&Origin::Till)
    }

    /// The positions of the products that have every word of `query` in their name, barcode or
    /// article number, whatever the case and accents. A whole barcode finds its other forms too.
    pub fn search(&self, query: &str) -> Vec<usize> {
        if gtin_in(&tidy_barcode(query)).is_some() {
            let scanned = self.scan(query);
            if !scanned.is_empty() {
                return scanned;
            }
        }
        self.index
            .get_or_init(|| SearchIndex::new(self))
            .find(query)
    }

    /// The positions of the products with this barcode or, if there are none, article number.
    ///
    /// The UPC-E, UPC-A, EAN-13, 14-digit and GS1 forms of one number are alike.
    pub fn scan(&self, code: &str) -> Vec<usize> {
        let code = tidy_barcode(code);
        let number = gtin_in(&code).map(Gtin::number);
        let with = |text_of: &dyn Fn(&Product) -> (&str, Option<Gtin>)| -> Vec<usize> {
            let matches = |&position: &usize| {
                let (text, gtin) = text_of(&self[position]);
                number.is_some() && gtin.map(Gtin::number) == number
                    || !text.is_empty() && text.eq_ignore_ascii_case(&code)
            };
            (0..self.len()).filter(matches).collect()
        };
        let found = with(&|product| {
            (
                &product.barcode,
                product.gtin().or(product.barcode_repair()),
            )
        });
        if found.is_empty() {
            with(&|product| (&product.sku, Gtin::parse(&product.sku).ok()))
        } else {
            found
        }
    }

    /// The one product that has the barcode of `typed` or, if that has none, its name.
    pub fn recognise(&self, typed: &Product) -> Option<&Product> {
        let found = match typed.barcode.as_str() {
            "" => (0..self.len())
                .filter(|&at| self[at].name == typed.name)
                .collect(),
            barcode => self.scan(barcode),
        };
        match found[..] {
            [position] => self.get(position),
            _ => None,
        }
    }

    /// Puts `product` in place of the one with its key, or adds it as the shop's own.
    pub fn save(&mut self, product: Product) {
        let Some(position) = self.position(&product.key) else {
            return self.push(product, Origin::Hand);
        };
        let before = std::mem::replace(&mut self.list[position], product);
        if before != self[position] {
            self.origins
                .entry(before.key.clone())
                .or_insert(Origin::Edited(Box::new(before)));
        }
        self.index.take();
    }

    /// Deletes the product with this key.
    pub fn remove(&mut self, key: &str) {
        self.list.retain(|product| product.key != key);
        self.origins.remove(key);
        self.positions.take();
        self.index.take();
    }

    /// The list as it would be without the import that turned `before` into this one.
    ///
    /// Work done in the app since then is kept, except on products that the import changed.
    #[must_use]
    pub fn undo_import(&self, before: &Self) -> Self {
        let mut undone = Self::default();
        for old in before.iter() {
            let source = match self.by_key(&old.key) {
                Some(_) if self.till_version(&old.key) == before.till_version(&old.key) => self,
                // No import removes the shop's own products, so this one was deleted.
                None if *before.origin(&old.key) == Origin::Hand => continue,
                _ => before,
            };
            undone.copy_from(source, &old.key);
        }
        for product in self.iter() {
            if *self.origin(&product.key) == Origin::Hand && before.position(&product.key).is_none()
            {
                undone.copy_from(self, &product.key);
            }
        }
        undone
    }

    /// The product as the till's list had it.
    pub(crate) fn till_version(&self, key: &str) -> Option<&Product> {
        match self.origin(key) {
            Origin::Till => self.by_key(key),
            Origin::Edited(original) => Some(original),
            Origin::Hand => None,
        }
    }

    pub(crate) fn copy_from(&mut self, other: &Self, key: &str) {
        if let Some(product) = other.by_key(key) {
            self.push(product.clone(), other.origin(key).clone());
        }
    }

    pub(crate) fn push(&mut self, product: Product, origin: Origin) {
        if origin != Origin::Till {
            self.origins.insert(product.key.clone(), origin);
        }
        self.list.push(product);
        self.positions.take();
        self.index.take();
    }

    /// For changes that leave the keys alone.
    pub(crate) fn as_mut_slice(&mut self) -> &mut [Product] {
        self.index.take();
        &mut self.list
    }
}

/// The GTIN that a scanned code is, or that its GS1 element string or Digital Link starts with.
fn gtin_in(code: &str) -> Option<Gtin> {
    Gtin::parse(code).ok().or_else(|| {
        let after_link = code.split_once("/01/").map(|(_, rest)| rest);
        let rest = after_link
            .or(code.strip_prefix("(01)"))
            .or(code.strip_prefix("01"))?;
        Gtin::parse(rest.get(..14)?).ok()
    })
}
