//! The templates as tables: a row for each element, with its place on the 400×300, 296×152 and
//! 250×122 labels. Red becomes black where there is none.

use shelfink_barcode::Symbology;
use shelfink_panel::Ink::{Black, Red, White};

use super::{
    Template,
    parts::{NOWHERE, Part, Places, block, code, price, text},
};
use crate::{
    Align::{Center, End, Start},
    Condition,
    PriceRole::{Multibuy, MultibuyUnit, Prior, Saving, SavingPercent, Selling, Unit, Was},
};

pub(super) fn parts(template: Template) -> Vec<Part> {
    let mut parts = match template {
        Template::Standard => standard(),
        Template::Sale => sale(),
        Template::Multibuy => multibuy(),
        Template::ByWeight => by_weight(),
        Template::Qr => return qr(),
        Template::SoldOut => sold_out(),
    };
    parts.extend(footer());
    parts
}

fn filled(field: &str) -> Condition {
    Condition::Filled(field.into())
}

fn empty(field: &str) -> Condition {
    Condition::Empty(field.into())
}

/// The barcode, or a bar that closes the label when there is none.
#[rustfmt::skip]
fn footer() -> [Part; 2] {
    [
        code(Symbology::Automatic, [[4, 238, 232, 54, 0], [4, 118, 288, 31, 0], [2, 94, 246, 26, 0]]),
        block(Black, [NOWHERE, [0, 136, 296, 16, 0], [0, 110, 250, 12, 0]]).when(empty("barcode")),
    ]
}

const NAME: Places = [
    [14, 10, 372, 78, 36],
    [8, 4, 280, 37, 24],
    [6, 3, 238, 29, 20],
];
const RULE: Places = [[14, 94, 372, 4, 0], [8, 43, 280, 2, 0], [6, 34, 238, 1, 0]];
const SHORT_NAME: Places = [
    [14, 56, 372, 52, 28],
    [8, 3, 280, 33, 22],
    [6, 2, 238, 27, 18],
];
const UNIT_BESIDE_CODE: [u16; 5] = [246, 244, 140, 40, 26];

#[rustfmt::skip]
fn standard() -> Vec<Part> {
    vec![
        text("{name}",     NAME).bold(),
        block(Red,         RULE),
        text("{quantity}", [[14, 110, 112, 26, 22], [8, 52, 112, 17, 16], [6, 40, 100, 14, 13]]),
        price(Selling,     [[130, 104, 256, 128, 136], [122, 48, 166, 68, 76], [108, 38, 136, 55, 60]]).bold(),
        price(Was,         [[14, 192, 114, 24, 20], [8, 72, 112, 16, 14], [6, 56, 100, 14, 12]]).ink(Red),
        price(Unit,        [UNIT_BESIDE_CODE, [8, 91, 106, 19, 16], [6, 73, 96, 16, 14]]).bold().reversed(Black),
    ]
}

#[rustfmt::skip]
fn sale() -> Vec<Part> {
    vec![
        block(Red,           [[0, 0, 400, 50, 0], [0, 39, 296, 60, 0], [0, 31, 250, 48, 0]]),
        text("{word:offer}", [[14, 4, 240, 44, 36], NOWHERE, NOWHERE]).bold().ink(White),
        text("{word:offer}", [NOWHERE, [8, 44, 112, 30, 24], [6, 34, 100, 25, 20]]).bold().ink(White).when(empty("saving_percent")),
        price(SavingPercent, [[260, 4, 126, 44, 40], NOWHERE, NOWHERE]).bold().ink(White).align(End),
        price(SavingPercent, [NOWHERE, [8, 43, 112, 32, 32], [6, 34, 100, 26, 26]]).bold().ink(White),
        text("{name}",       SHORT_NAME).bold(),
        text("{quantity}",   [[14, 114, 130, 22, 18], [8, 102, 62, 13, 11], NOWHERE]),
        price(Selling,       [[148, 110, 238, 106, 116], NOWHERE, NOWHERE]).bold().ink(Red),
        price(Selling,       [NOWHERE, [122, 41, 166, 58, 64], [108, 32, 136, 47, 52]]).bold().ink(White),
        price(Was,           [[14, 148, 130, 26, 22], NOWHERE, NOWHERE]),
        price(Was,           [NOWHERE, [8, 78, 112, 17, 15], [6, 61, 100, 15, 13]]).ink(White),
        price(Saving,        [[14, 180, 130, 26, 20], NOWHERE, NOWHERE]).bold().ink(Red),
        price(Prior,         [[14, 217, 226, 16, 13], [70, 102, 134, 13, 10], [6, 81, 148, 12, 10]]),
        text("{word:until} {sale_end}", [[246, 219, 140, 16, 13], NOWHERE, NOWHERE]).align(End).when(filled("sale_end")),
        price(Unit,          [UNIT_BESIDE_CODE, NOWHERE, NOWHERE]).bold().reversed(Black),
        price(Unit,          [NOWHERE, [206, 102, 82, 13, 13], [156, 81, 88, 12, 12]]).bold().align(End),
    ]
}

#[rustfmt::skip]
fn multibuy() -> Vec<Part> {
    const PANEL: Places = [[24, 98, 352, 100, 108], [16, 41, 264, 56, 60], [12, 32, 226, 46, 48]];
    vec![
        text("{name}",     [[14, 8, 372, 56, 32], SHORT_NAME[1], SHORT_NAME[2]]).bold(),
        text("{quantity}", [[14, 66, 372, 20, 18], NOWHERE, NOWHERE]),
        block(Red,         [[10, 92, 380, 110, 14], [6, 39, 284, 59, 8], [4, 31, 242, 48, 7]]),
        text("{multibuy_count} {word:for}", [[22, 112, 140, 70, 60], [14, 48, 110, 42, 40], [10, 38, 94, 35, 32]])
            .bold().ink(White).align(End).when(Condition::Multibuy),
        price(Multibuy,    [[174, 98, 204, 100, 108], [134, 41, 148, 56, 60], [112, 32, 128, 46, 48]])
            .bold().ink(White).align(Start).caption(""),
        price(Selling,     PANEL).bold().ink(White).align(Center).when(Condition::NoMultibuy),
        price(MultibuyUnit, [UNIT_BESIDE_CODE, NOWHERE, NOWHERE]).bold().reversed(Black),
        price(MultibuyUnit, [NOWHERE, [204, 101, 84, 14, 13], [170, 81, 76, 12, 12]]).bold().align(End),
        price(Selling,     [[14, 208, 200, 24, 20], [8, 101, 108, 14, 13], [4, 81, 88, 12, 12]])
            .bold().level().align(Start).caption("{word:each}").when(Condition::Multibuy),
        price(Unit,        [[220, 208, 166, 24, 16], [118, 101, 84, 14, 11], [93, 81, 76, 12, 10]]).align(End),
    ]
}

#[rustfmt::skip]
fn by_weight() -> Vec<Part> {
    vec![
        block(Black,           [[0, 0, 400, 92, 0], [0, 0, 296, 43, 0], [0, 0, 250, 34, 0]]),
        text("{name}",         [[14, 8, 372, 78, 38], [8, 3, 280, 37, 26], [6, 3, 238, 29, 22]]).bold().ink(White),
        text("{word:weighed}", [[14, 100, 240, 22, 18], [184, 92, 106, 22, 11], [154, 72, 92, 20, 10]]),
        price(Selling,         [[14, 126, 240, 108, 120], [8, 48, 168, 68, 76], [6, 38, 142, 55, 60]]).bold(),
        text("{word:per} {price_per}", [[266, 176, 122, 44, 36], [184, 50, 106, 26, 24], [154, 38, 92, 21, 20]])
            .bold().ink(Red).when(filled("price_per")),
        price(Was,             [[266, 134, 122, 24, 20], [184, 78, 106, 14, 12], [154, 60, 92, 12, 11]]),
        price(Unit,            [UNIT_BESIDE_CODE, NOWHERE, NOWHERE]).bold().reversed(Black),
    ]
}

#[rustfmt::skip]
fn qr() -> Vec<Part> {
    const CODE: Places = [[246, 106, 150, 150, 0], [183, 8, 112, 112, 0], [138, 0, 112, 111, 0]];
    vec![
        text("{name}",      [NAME[0], [8, 4, 174, 50, 22], [6, 3, 132, 44, 18]]).bold(),
        block(Red,          [RULE[0], [8, 56, 172, 2, 0], [6, 49, 130, 1, 0]]),
        text("{quantity}",  [[14, 108, 100, 24, 20], [8, 130, 74, 17, 14], [6, 106, 50, 13, 11]]),
        price(Selling,      [[14, 136, 228, 108, 120], [8, 61, 172, 54, 60], [6, 52, 130, 41, 44]]).bold().align(Start),
        price(Was,          [[118, 108, 124, 24, 18], [8, 115, 172, 14, 12], [6, 93, 130, 12, 10]]).ink(Red),
        price(Unit,         [[14, 250, 170, 36, 26], [84, 129, 96, 18, 15], [56, 105, 82, 14, 12]]).bold().reversed(Black),
        code(Symbology::DigitalLink, CODE).when(filled("gtin")),
        code(Symbology::Qr, CODE).when(empty("gtin")),
        text("{word:scan}", [[250, 258, 142, 24, 18], [186, 122, 106, 18, 14], [142, 111, 104, 10, 10]])
            .align(Center).when(filled("barcode")),
    ]
}

#[rustfmt::skip]
fn sold_out() -> Vec<Part> {
    vec![
        text("{name}",          [NAME[0], SHORT_NAME[1], SHORT_NAME[2]]).bold().align(Center),
        block(Red,              [[0, 96, 400, 92, 0], [0, 39, 296, 54, 0], [0, 31, 250, 44, 0]]),
        text("{word:sold_out}", [[14, 104, 372, 82, 68], [8, 45, 280, 46, 44], [6, 36, 238, 38, 36]]).bold().ink(White).align(Center),
        text("{word:sorry}",    [[14, 198, 372, 26, 20], [8, 97, 186, 17, 13], [6, 78, 160, 14, 11]]),
        price(Selling,          [[246, 238, 140, 54, 52], NOWHERE, NOWHERE]).bold(),
        price(Selling,          [NOWHERE, [198, 96, 90, 19, 18], [170, 77, 74, 16, 15]]).bold().level(),
    ]
}
