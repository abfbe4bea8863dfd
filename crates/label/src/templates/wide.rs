//! The templates for the two small tags, lying. A scannable EAN-13 takes nearly their whole width.

use embedded_graphics::geometry::Size;
use shelfink_barcode::Symbology::{Automatic, DigitalLink, Qr};
use shelfink_panel::Ink::{Black, Red, White};

use super::parts::{Family, Part, Places, block, code, empty, filled, price, text};
use crate::{
    Align::{Center, End},
    Condition::{ByWeight, Multibuy, NoMultibuy, NotByWeight},
    PriceRole::{self, MultibuyUnit, Prior, SavingPercent, Selling, Unit, Was},
};

pub(super) const FAMILY: Family = Family {
    sizes: [Size::new(296, 152), Size::new(250, 122)],
    templates: [STANDARD, SALE, MULTIBUY, BY_WEIGHT, QR, SOLD_OUT],
};

const NAME: Places = [[8, 4, 280, 36, 26], [6, 3, 238, 29, 22]];
const SHORT_NAME: Places = [[8, 3, 280, 33, 24], [6, 2, 238, 27, 20]];
const BARCODE: Part = code(Automatic, [[4, 118, 288, 32, 0], [2, 92, 246, 29, 0]]);

#[rustfmt::skip]
const STANDARD: &[Part] = &[
    text("{name}",     NAME).bold(),
    block(Red,         [[8, 42, 280, 2, 0], [6, 33, 238, 2, 0]]),
    text("{quantity}", [[8, 53, 112, 17, 15], [6, 40, 100, 14, 13]]),
    price(Selling,     [[122, 46, 166, 72, 80], [108, 36, 136, 56, 62]]).bold().align(End),
    price(Was,         [[8, 72, 112, 16, 14], [6, 56, 100, 14, 12]]).ink(Red),
    price(Unit,        [[8, 91, 106, 20, 16], [6, 71, 96, 17, 14]]).reversed(Black),
    BARCODE,
];

const SAVING: Places = [[8, 44, 112, 32, 32], [6, 34, 100, 26, 26]];
const SMALL_PRINT: Places = [[8, 102, 184, 14, 12], [6, 80, 160, 12, 11]];

#[rustfmt::skip]
const SALE: &[Part] = &[
    text("{name}",       SHORT_NAME).bold(),
    block(Red,           [[0, 38, 296, 61, 0], [0, 30, 250, 48, 0]]),
    price(SavingPercent, SAVING).bold().ink(White),
    text("{word:offer}", SAVING).bold().ink(White).when(|| empty("saving_percent")),
    price(Selling,       [[122, 39, 166, 59, 64], [108, 31, 136, 46, 48]]).bold().ink(White).align(End),
    price(Was,           [[8, 77, 112, 18, 16], [6, 60, 100, 16, 14]]).ink(White),
    price(Prior,         SMALL_PRINT),
    text("{quantity}",   SMALL_PRINT).when(|| empty("prior_price")),
    price(Unit,          [[194, 102, 94, 14, 14], [167, 79, 77, 13, 13]]).bold().align(End),
    BARCODE,
];

const OFFER_TAB: Places = [[196, 98, 94, 17, 14], [172, 76, 75, 15, 13]];
const OFFER: Places = [[16, 39, 264, 58, 64], [12, 31, 226, 45, 48]];

#[rustfmt::skip]
const MULTIBUY: &[Part] = &[
    text("{name}",      SHORT_NAME).bold(),
    block(Red,          [[6, 38, 284, 60, 0], [3, 30, 244, 47, 0]]),
    price(PriceRole::Multibuy, OFFER).bold().ink(White).align(Center),
    price(Selling,      OFFER).bold().ink(White).align(Center).when(|| NoMultibuy),
    text("1 {word:for} {price}  {unit_price}", [[6, 101, 186, 15, 13], [3, 79, 168, 13, 12]]).when(|| Multibuy),
    price(MultibuyUnit, OFFER_TAB).reversed(Red),
    price(Unit,         OFFER_TAB).reversed(Red).when(|| NoMultibuy),
    BARCODE,
];

const NOTE: Places = [[184, 53, 106, 15, 13], [154, 41, 92, 13, 11]];

#[rustfmt::skip]
const BY_WEIGHT: &[Part] = &[
    block(Black,           [[0, 0, 296, 43, 0], [0, 0, 250, 34, 0]]),
    text("{name}",         NAME).bold().ink(White),
    price(Selling,         [[8, 45, 166, 72, 80], [6, 36, 140, 56, 62]]).bold().align(End),
    text("{word:weighed}", NOTE).when(|| ByWeight),
    price(Unit,            NOTE).when(|| NotByWeight),
    price(Was,             [[184, 70, 106, 15, 13], [154, 55, 92, 13, 11]]),
    text("{word:per} {price_per}", [[184, 88, 106, 27, 26], [154, 69, 92, 23, 22]]).bold().ink(Red).when(|| filled("price_per")),
    BARCODE,
];

const QR_CODE: Places = [[183, 12, 112, 112, 0], [138, 0, 112, 111, 0]];

#[rustfmt::skip]
const QR: &[Part] = &[
    text("{name}",      [[8, 4, 174, 50, 22], [6, 3, 132, 42, 18]]).bold(),
    block(Red,          [[8, 56, 172, 2, 0], [6, 47, 130, 2, 0]]),
    price(Selling,      [[8, 60, 172, 54, 60], [6, 50, 130, 42, 46]]).bold(),
    price(Was,          [[8, 114, 172, 14, 12], [6, 92, 130, 11, 10]]).ink(Red),
    text("{quantity}",  [[8, 130, 72, 17, 14], [6, 105, 44, 14, 12]]),
    price(Unit,         [[82, 129, 98, 18, 15], [52, 104, 84, 15, 13]]).reversed(Black),
    code(DigitalLink,   QR_CODE).when(|| filled("gtin")),
    code(Qr,            QR_CODE).when(|| empty("gtin")),
    text("{word:scan}", [[186, 130, 106, 17, 14], [142, 111, 104, 10, 10]]).align(Center).when(|| filled("barcode")),
];

#[rustfmt::skip]
const SOLD_OUT: &[Part] = &[
    text("{name}",          SHORT_NAME).bold().align(Center),
    block(Red,              [[0, 38, 296, 55, 0], [0, 30, 250, 45, 0]]),
    text("{word:sold_out}", [[8, 45, 280, 46, 44], [6, 36, 238, 38, 36]]).bold().ink(White).align(Center),
    text("{word:sorry}",    [[8, 98, 186, 17, 13], [6, 78, 160, 14, 11]]),
    text("{price}",         [[198, 97, 90, 19, 18], [168, 76, 76, 16, 15]]).bold().align(End),
    BARCODE,
];
