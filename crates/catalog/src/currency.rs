//! Currencies, with their decimals and the sign that a shelf shows.

use std::fmt;

use crate::serde_text::serde_as_text;

/// A currency. It is stored as its ISO 4217 code.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Currency(&'static Facts);

#[derive(PartialEq, Eq, Hash)]
struct Facts {
    code: &'static str,
    decimals: u8,
    symbol: &'static str,
    cent_symbol: &'static str,
}

const fn currency(
    code: &'static str,
    decimals: u8,
    symbol: &'static str,
    cent_symbol: &'static str,
) -> Facts {
    Facts {
        code,
        decimals,
        symbol,
        cent_symbol,
    }
}

/// Decimals are CLDR 48's. A shop sells in its own currency, so signs are the local ones: `$`
/// rather than `CA$`.
static CURRENCIES: &[Facts] = &[
    currency("AED", 2, "AED", ""),
    currency("ARS", 2, "$", ""),
    currency("AUD", 2, "$", "c"),
    currency("BHD", 3, "BHD", ""),
    currency("BRL", 2, "R$", ""),
    currency("CAD", 2, "$", "¢"),
    currency("CHF", 2, "CHF", ""),
    currency("CLP", 0, "$", ""),
    currency("CNY", 2, "¥", ""),
    currency("CZK", 2, "Kč", ""),
    currency("DKK", 2, "kr.", ""),
    currency("EUR", 2, "€", "ct"),
    currency("GBP", 2, "£", "p"),
    currency("HKD", 2, "HK$", ""),
    currency("HUF", 0, "Ft", ""),
    currency("IDR", 0, "Rp", ""),
    currency("ILS", 2, "₪", ""),
    currency("INR", 2, "₹", ""),
    currency("ISK", 0, "kr.", ""),
    currency("JOD", 3, "JOD", ""),
    currency("JPY", 0, "¥", ""),
    currency("KRW", 0, "₩", ""),
    currency("KWD", 3, "KWD", ""),
    currency("MAD", 2, "MAD", ""),
    currency("MXN", 2, "$", "¢"),
    currency("NOK", 2, "kr", ""),
    currency("NZD", 2, "$", "c"),
    currency("OMR", 3, "OMR", ""),
    currency("PHP", 2, "₱", ""),
    currency("PLN", 2, "zł", "gr"),
    currency("RON", 2, "lei", ""),
    currency("RUB", 2, "₽", ""),
    currency("SAR", 2, "SAR", ""),
    currency("SEK", 2, "kr", ""),
    currency("SGD", 2, "$", "¢"),
    currency("TND", 3, "DT", ""),
    currency("TRY", 2, "₺", ""),
    currency("UAH", 2, "₴", ""),
    currency("USD", 2, "$", "¢"),
    currency("VND", 0, "₫", ""),
    currency("ZAR", 2, "R", "c"),
];

impl Currency {
    /// Every currency, by code.
    pub fn all() -> impl Iterator<Item = Self> {
        CURRENCIES.iter().map(Self)
    }

    /// The currency with this ISO 4217 code, in any letter case.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::all().find(|currency| currency.code().eq_ignore_ascii_case(code))
    }

    /// For tables: an unknown code stops the build.
    pub(crate) const fn known(code: &str) -> Self {
        let (wanted, mut index) = (code.as_bytes(), 0);
        loop {
            let code = CURRENCIES[index].code.as_bytes();
            if code[0] == wanted[0] && code[1] == wanted[1] && code[2] == wanted[2] {
                return Self(&CURRENCIES[index]);
            }
            index += 1;
        }
    }

    /// The ISO 4217 code.
    pub fn code(self) -> &'static str {
        self.0.code
    }

    /// How many decimals a price has: 0, 2 or 3.
    pub fn decimals(self) -> u8 {
        self.0.decimals
    }

    /// The sign on the shelf.
    pub fn symbol(self) -> &'static str {
        self.0.symbol
    }

    /// The sign of a hundredth, such as `p` or `¢`, where shops use one.
    pub fn cent_symbol(self) -> Option<&'static str> {
        Some(self.0.cent_symbol).filter(|symbol| !symbol.is_empty())
    }

    /// Whether `sign`, found beside a price, can mean this currency.
    pub fn is_written_as(self, sign: &str) -> bool {
        let sign = sign.trim_end_matches('.');
        let same = |known: &str| {
            let known = known.trim_end_matches('.');
            !known.is_empty() && known.len() == sign.len() && lower_case(known).eq(lower_case(sign))
        };
        let others: &[&str] = match self.code() {
            "AUD" => &["A$", "AU$"],
            "BRL" => &["$"],
            "CAD" => &["C$", "CA$", "$ CA"],
            "CHF" => &["Fr", "SFr"],
            "CNY" => &["￥", "元"],
            "EUR" => &["Euro", "Euros", "c"],
            "HKD" => &["$"],
            "INR" => &["Rs"],
            "JPY" => &["￥", "円"],
            "NZD" => &["NZ$"],
            "RUB" => &["руб", "р"],
            "TRY" => &["TL"],
            "UAH" => &["грн"],
            "USD" => &["US$", "$ US", "$US", "c"],
            _ => &[],
        };
        same(self.symbol())
            || same(self.code())
            || same(self.0.cent_symbol)
            || others.iter().copied().any(same)
    }
}

fn lower_case(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.code())
    }
}

impl fmt::Debug for Currency {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.code())
    }
}

serde_as_text!(
    Currency,
    "a currency code like \"EUR\"",
    Currency::from_code
);
