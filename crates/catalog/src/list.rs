//! Storing many products.

use std::ops::{Deref, DerefMut};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{FieldNames, Product};

/// Products whose column names are stored once, and are shared again when read back.
///
/// A plain `Vec<Product>` repeats the list's whole header in every product.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ProductList(pub Vec<Product>);

impl ProductList {
    /// Writes borrowed products in the form that a `ProductList` reads.
    pub fn serialize_slice<S: Serializer>(
        products: &[Product],
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let (mut previous, no_names) = (None, FieldNames::default());
        serializer.collect_seq(products.iter().map(|product| {
            let repeats_names =
                previous.replace(&product.fields.names) == Some(&product.fields.names);
            // Field by field, which reads back as a `Product` and spares copying each one.
            let Product {
                key,
                name,
                price,
                was_price,
                prior_price,
                sale,
                multibuy,
                barcode,
                sku,
                quantity,
                sold_by_weight,
                sold_out,
                fields,
                problems,
            } = product;
            let fields = (
                if repeats_names {
                    &no_names
                } else {
                    &fields.names
                },
                &fields.values,
            );
            (
                repeats_names,
                (
                    key,
                    name,
                    price,
                    was_price,
                    prior_price,
                    sale,
                    multibuy,
                    barcode,
                    sku,
                    quantity,
                    sold_by_weight,
                    sold_out,
                    fields,
                    problems,
                ),
            )
        }))
    }
}

impl Serialize for ProductList {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize_slice(self, serializer)
    }
}

impl<'de> Deserialize<'de> for ProductList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut names = FieldNames::default();
        let stored = Vec::<(bool, Product)>::deserialize(deserializer)?;
        let products = stored.into_iter().map(|(repeats_names, mut product)| {
            if repeats_names {
                product.fields.names = names.clone();
            } else {
                names = product.fields.names.clone();
            }
            product
        });
        Ok(Self(products.collect()))
    }
}

impl Deref for ProductList {
    type Target = Vec<Product>;

    fn deref(&self) -> &Vec<Product> {
        &self.0
    }
}

impl DerefMut for ProductList {
    fn deref_mut(&mut self) -> &mut Vec<Product> {
        &mut self.0
    }
}
