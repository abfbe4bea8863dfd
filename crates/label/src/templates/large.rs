//! The templates for the 4.2 inch tag, lying and standing.

use embedded_graphics::geometry::Size;
use shelfink_barcode::Symbology::{Automatic, DigitalLink, Qr};
use shelfink_panel::Ink::{Black, Red, White};

use super::parts::{Family, Part, Places, block, code, empty, filled, price, text};
use crate::{
    Align::{Center, End},
    Condition::{ByWeight, Multibuy, NoMultibuy, NotByWeight},
    PriceRole::{self, MultibuyUnit, Prior, Saving, SavingPercent, Selling, Unit, Was},
};

pub(super) const FAMILY: Family = Family {
    sizes: [Size::new(400, 300), Size::new(300, 400)],
    templates: [STANDARD, SALE, MULTIBUY, BY_WEIGHT, QR, SOLD_OUT],
};

const NAME: Places = [[14, 10, 372, 80, 36], [14, 12, 272, 106, 36]];
const RULE: Part = block(Red, [[14, 96, 372, 3, 0], [14, 124, 272, 3, 0]]);
const BARCODE: Part = code(Automatic, [[4, 240, 232, 54, 0], [4, 342, 292, 52, 0]]);
const UNIT_PRICE: Places = [[246, 240, 140, 40, 26], [126, 292, 160, 36, 26]];

#[rustfmt::skip]
const STANDARD: &[Part] = &[
    text("{name}",     NAME).bold(),
    RULE,
    text("{quantity}", [[14, 110, 112, 26, 22], [14, 298, 106, 24, 20]]),
    price(Selling,     [[130, 102, 256, 132, 144], [14, 158, 272, 128, 140]]).bold().align(End),
    price(Was,         [[14, 196, 114, 24, 20], [14, 134, 272, 24, 20]]).bold().ink(Red),
    price(Unit,        UNIT_PRICE).reversed(Black),
    BARCODE,
];

#[rustfmt::skip]
const SALE: &[Part] = &[
    block(Red,           [[0, 0, 400, 50, 0], [0, 0, 300, 52, 0]]),
    text("{word:offer}", [[14, 6, 240, 42, 36], [14, 7, 166, 42, 34]]).bold().ink(White),
    price(SavingPercent, [[260, 6, 126, 42, 36], [186, 7, 100, 42, 34]]).bold().ink(White).align(End),
    text("{name}",       [[14, 56, 372, 52, 32], [14, 58, 272, 66, 30]]).bold(),
    text("{quantity}",   [[14, 114, 152, 22, 18], [14, 298, 106, 24, 20]]),
    price(Selling,       [[170, 108, 216, 110, 120], [14, 154, 272, 114, 124]]).bold().ink(Red).align(End),
    price(Was,           [[14, 154, 152, 24, 22], [14, 130, 130, 22, 20]]),
    price(Saving,        [[14, 183, 152, 24, 22], [148, 130, 138, 22, 20]]).bold().ink(Red),
    price(Prior,         [[14, 218, 226, 16, 13], [14, 270, 162, 16, 12]]),
    text("{word:until} {sale_end}", [[246, 218, 140, 16, 13], [180, 270, 106, 16, 12]]).align(End).when(|| filled("sale_end")),
    price(Unit,          UNIT_PRICE).reversed(Black),
    BARCODE,
];

const OFFER: Places = [[24, 96, 352, 100, 104], [22, 132, 256, 104, 104]];

#[rustfmt::skip]
const MULTIBUY: &[Part] = &[
    text("{name}",     [[14, 8, 372, 56, 34], [14, 10, 272, 108, 34]]).bold(),
    text("{quantity}", [[14, 66, 372, 20, 18], [14, 298, 106, 24, 20]]),
    block(Red,         [[12, 92, 376, 108, 12], [12, 124, 276, 120, 12]]),
    price(PriceRole::Multibuy, OFFER).bold().ink(White).align(Center),
    price(Selling,     OFFER).bold().ink(White).align(Center).when(|| NoMultibuy),
    text("1 {word:for} {price}", [[14, 207, 206, 26, 22], [14, 254, 150, 26, 22]]).bold().when(|| Multibuy),
    price(Unit,        [[226, 209, 160, 24, 18], [168, 256, 118, 24, 18]]).align(End),
    price(MultibuyUnit, UNIT_PRICE).reversed(Red),
    BARCODE,
];

#[rustfmt::skip]
const BY_WEIGHT: &[Part] = &[
    block(Black,           [[0, 0, 400, 96, 0], [0, 0, 300, 122, 0]]),
    text("{name}",         [[14, 9, 372, 80, 40], [14, 10, 272, 104, 40]]).bold().ink(White),
    price(Selling,         [[14, 102, 242, 132, 144], [14, 156, 272, 128, 140]]).bold().align(End),
    price(Was,             [[268, 114, 118, 24, 20], [14, 132, 272, 24, 20]]),
    text("{word:per} {price_per}", [[268, 186, 118, 42, 36], [166, 288, 120, 42, 36]]).bold().ink(Red).when(|| filled("price_per")),
    text("{word:weighed}", [UNIT_PRICE[0], [14, 296, 130, 28, 18]]).reversed(Black).when(|| ByWeight),
    price(Unit,            [UNIT_PRICE[0], [14, 296, 130, 28, 18]]).reversed(Black).when(|| NotByWeight),
    BARCODE,
];

const QR_CODE: Places = [[246, 106, 150, 150, 0], [148, 246, 150, 150, 0]];

#[rustfmt::skip]
const QR: &[Part] = &[
    text("{name}",      NAME).bold(),
    RULE,
    text("{quantity}",  [[14, 108, 100, 24, 20], [14, 258, 130, 24, 20]]),
    price(Selling,      [[14, 134, 228, 112, 124], [14, 132, 272, 114, 124]]).bold(),
    price(Was,          [[118, 108, 124, 24, 20], [14, 286, 130, 24, 20]]).bold().ink(Red),
    price(Unit,         [[14, 250, 160, 36, 26], [14, 316, 130, 34, 24]]).reversed(Black),
    code(DigitalLink,   QR_CODE).when(|| filled("gtin")),
    code(Qr,            QR_CODE).when(|| empty("gtin")),
    text("{word:scan}", [[250, 257, 142, 24, 18], [14, 360, 130, 24, 18]]).align(Center).when(|| filled("barcode")),
];

#[rustfmt::skip]
const SOLD_OUT: &[Part] = &[
    text("{name}",          NAME).bold().align(Center),
    block(Red,              [[0, 98, 400, 90, 0], [0, 128, 300, 104, 0]]),
    text("{word:sold_out}", [[14, 108, 372, 78, 68], [14, 136, 272, 94, 56]]).bold().ink(White).align(Center),
    text("{word:sorry}",    [[14, 199, 372, 26, 20], [14, 240, 272, 26, 20]]).align(Center),
    price(Selling,          [[246, 236, 140, 56, 62], [14, 274, 272, 58, 62]]).bold().align(Center),
    BARCODE,
];
