use shelfink_protocol::*;

use crate::{SOPM021EB, frame};

#[test]
fn the_longest_reply_fits_in_a_short_packet() {
    let readings = Readings {
        status: 1,
        id: PanelId::User([1; 10]),
        temperature_c: Some(1),
    };
    let status = Status::Finished(Ok(Outcome {
        readings: Some(readings),
        verified: true,
    }));
    assert!(
        frame(
            u32::MAX,
            &Reply::Status {
                job: Some(u32::MAX),
                status
            }
        )
        .len()
            < usb::PACKET_BYTES
    );
}

#[test]
fn an_oversized_chunk_is_an_error() {
    let request = Request::Data {
        offset: 0,
        bytes: &[1; 2 * CHUNK_BYTES],
    };
    assert_eq!(
        encode(0, &request, &mut [0; MAX_FRAME_BYTES]),
        Err(WireError::TooLong)
    );
}

#[test]
fn panels_beyond_their_controller_are_unsupported() {
    assert!(SOPM021EB.is_supported());
    for spec in [
        PanelSpec {
            rows: 0,
            ..SOPM021EB
        },
        PanelSpec {
            rows: 297,
            ..SOPM021EB
        },
        PanelSpec {
            row_bytes: 0,
            ..SOPM021EB
        },
        PanelSpec {
            row_bytes: 21,
            ..SOPM021EB
        },
        PanelSpec {
            from_source_zero: true,
            ..SOPM021EB
        },
        PanelSpec {
            max_write_hz: 0,
            ..SOPM021EB
        },
        PanelSpec {
            max_read_hz: 1_000,
            ..SOPM021EB
        },
        PanelSpec {
            refresh_timeout_ms: u32::MAX,
            ..SOPM021EB
        },
    ] {
        assert!(!spec.is_supported(), "{spec:?}");
    }
}

/// RP2040 datasheet 1.4.3: each group of four GPIOs is RX, CSn, SCK and TX of one SPI block.
#[test]
fn every_board_has_its_clock_and_data_on_one_spi_block() {
    for (board, block) in Board::ALL.into_iter().zip([1, 0, 0]) {
        let pins = board.pins();
        assert_eq!(
            (pins.sck % 4, pins.sda, pins.spi_block()),
            (2, pins.sck + 1, block)
        );
    }
}

#[test]
fn the_udev_rule_names_the_programmer() {
    let rules = include_str!("../../../../web/assets/60-shelfink.rules");
    let (vendor, product) = (usb::VENDOR_ID, usb::PRODUCT_ID);
    assert!(rules.contains(&format!(
        r#"ATTR{{idVendor}}=="{vendor:04x}", ATTR{{idProduct}}=="{product:04x}""#
    )));
}
