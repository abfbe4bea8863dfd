//! The templates for the two small tags, standing. A scannable EAN-13 fits only along their side.

use embedded_graphics::geometry::Size;
use shelfink_barcode::Symbology::{Automatic, DigitalLink, Qr};
use shelfink_panel::Ink::{Black, Red, White};

use super::parts::{Family, Part, Places, block, code, empty, filled, price, text};
use crate::{
    Align::Center,
    Condition::{ByWeight, Multibuy, NoMultibuy, NotByWeight},
    PriceRole::{self, MultibuyUnit, SavingPercent, Selling, Unit, Was},
};

pub(super) const FAMILY: Family = Family {
    sizes: [Size::new(152, 296), Size::new(122, 250)],
    templates: [STANDARD, SALE, MULTIBUY, BY_WEIGHT, QR, SOLD_OUT],
};

const NAME: Places = [[6, 6, 108, 96, 24], [4, 4, 86, 84, 20]];
const BARCODE: Part = code(Automatic, [[119, 4, 33, 288, 0], [93, 2, 29, 246, 0]]);
const UNIT_PRICE: Places = [[6, 264, 108, 24, 18], [3, 224, 87, 20, 15]];

#[rustfmt::skip]
const STANDARD: &[Part] = &[
    text("{name}",     NAME).bold(),
    block(Red,         [[6, 106, 108, 2, 0], [4, 91, 86, 2, 0]]),
    text("{quantity}", [[6, 114, 108, 18, 15], [4, 97, 86, 16, 13]]),
    price(Selling,     [[6, 150, 108, 80, 80], [4, 128, 86, 66, 64]]).bold().align(Center),
    price(Was,         [[6, 232, 108, 28, 14], [4, 196, 86, 24, 12]]).bare().ink(Red).align(Center),
    price(Unit,        UNIT_PRICE).reversed(Black),
    BARCODE,
];

const SAVING: Places = [[6, 112, 104, 32, 30], [4, 96, 84, 26, 24]];
const SMALL_PRINT: Places = [[6, 232, 108, 28, 12], [3, 197, 88, 24, 11]];

#[rustfmt::skip]
const SALE: &[Part] = &[
    text("{name}",       NAME).bold(),
    block(Red,           [[0, 106, 116, 122, 0], [0, 91, 90, 103, 0]]),
    price(SavingPercent, SAVING).bold().ink(White).align(Center),
    text("{word:offer}", SAVING).bold().ink(White).align(Center).when(|| empty("saving_percent")),
    price(Selling,       [[5, 144, 106, 60, 64], [3, 123, 84, 50, 56]]).bold().ink(White).align(Center),
    price(Was,           [[3, 206, 110, 18, 16], [2, 175, 86, 15, 14]]).bare().ink(White).align(Center),
    text("{word:prior} {prior_price}", SMALL_PRINT).align(Center).when(|| filled("prior_price")),
    text("{quantity}",   SMALL_PRINT).align(Center).when(|| empty("prior_price")),
    price(Unit,          UNIT_PRICE).reversed(Black),
    BARCODE,
];

const OFFER: Places = [[8, 142, 102, 62, 64], [6, 121, 81, 52, 56]];

#[rustfmt::skip]
const MULTIBUY: &[Part] = &[
    text("{name}",      NAME).bold(),
    block(Red,          [[4, 106, 110, 122, 7], [3, 91, 87, 103, 6]]),
    text("{multibuy_count} {word:for}", [[8, 112, 102, 30, 30], [6, 96, 81, 24, 24]]).bold().ink(White).align(Center).when(|| Multibuy),
    price(PriceRole::Multibuy, OFFER).bare().bold().ink(White).align(Center),
    price(Selling,      OFFER).bold().ink(White).align(Center).when(|| NoMultibuy),
    price(MultibuyUnit, [[8, 206, 102, 17, 15], [5, 175, 83, 15, 13]]).bold().ink(White).align(Center),
    text("1 {word:for} {price}", [[6, 236, 108, 30, 18], [4, 200, 86, 26, 15]]).bold().align(Center).when(|| Multibuy),
    price(Unit,         [[6, 268, 108, 18, 14], [4, 228, 86, 16, 12]]).align(Center),
    BARCODE,
];

#[rustfmt::skip]
const BY_WEIGHT: &[Part] = &[
    block(Black,           [[0, 0, 116, 108, 0], [0, 0, 90, 92, 0]]),
    text("{name}",         [[5, 6, 108, 96, 24], [3, 4, 85, 84, 20]]).bold().ink(White),
    price(Was,         [[6, 112, 108, 28, 14], [4, 95, 86, 24, 12]]).bare().align(Center),
    price(Selling,         [[6, 140, 108, 76, 80], [4, 119, 86, 62, 64]]).bold().align(Center),
    text("{word:per} {price_per}", [[6, 218, 108, 30, 26], [4, 183, 86, 26, 22]]).bold().ink(Red).align(Center).when(|| filled("price_per")),
    text("{word:weighed}", [[6, 264, 108, 24, 13], [3, 224, 87, 20, 11]]).align(Center).when(|| ByWeight),
    price(Unit,            UNIT_PRICE).reversed(Black).when(|| NotByWeight),
    BARCODE,
];

const QR_CODE: Places = [[20, 182, 112, 112, 0], [5, 139, 112, 111, 0]];

#[rustfmt::skip]
const QR: &[Part] = &[
    text("{name}",      [[6, 4, 140, 68, 22], [4, 3, 114, 52, 18]]).bold().align(Center),
    block(Red,          [[6, 74, 140, 2, 0], [4, 56, 114, 2, 0]]),
    text("{quantity}",  [[6, 79, 140, 15, 13], [4, 59, 114, 12, 11]]).align(Center),
    price(Selling,      [[6, 95, 140, 54, 60], [4, 71, 114, 41, 44]]).bold().align(Center),
    price(Was,          [[6, 149, 140, 13, 12], [4, 112, 114, 11, 10]]).ink(Red).align(Center),
    price(Unit,         [[26, 163, 100, 18, 15], [16, 124, 90, 15, 13]]).reversed(Black),
    code(DigitalLink,   QR_CODE).when(|| filled("gtin")),
    code(Qr,            QR_CODE).when(|| empty("gtin")),
];

#[rustfmt::skip]
const SOLD_OUT: &[Part] = &[
    text("{name}",          NAME).bold().align(Center),
    block(Red,              [[0, 106, 116, 84, 0], [0, 91, 90, 70, 0]]),
    text("{word:sold_out}", [[4, 111, 109, 76, 34], [3, 95, 84, 64, 28]]).bold().ink(White).align(Center),
    text("{word:sorry}",    [[6, 196, 108, 46, 14], [4, 166, 86, 40, 12]]).align(Center),
    price(Selling,          [[6, 248, 108, 40, 44], [4, 210, 86, 34, 36]]).bold().align(Center),
    BARCODE,
];
