//! Messages put together without a link.

use shelfink_link::Wiring;
use shelfink_panel::{Frame, Panel};
use shelfink_protocol::{
    CHUNK_BYTES, MAX_FRAME_BYTES, PanelSpec, RESYNC, Reply, Request, ShowOptions, encode,
};

pub(crate) const PLAIN: ShowOptions = ShowOptions {
    read_back: true,
    repeat_refresh: false,
    temperature_limits: None,
};

pub(crate) fn spec(panel: Panel, wiring: Wiring) -> PanelSpec {
    PanelSpec {
        controller: panel.controller,
        wiring,
        row_bytes: panel.row_bytes() as u8,
        rows: panel.height,
        has_red: panel.has_red,
        from_source_zero: false,
        max_write_hz: panel.max_write_hz,
        max_read_hz: panel.max_read_hz,
        refresh_timeout_ms: panel.refresh_timeout_ms,
    }
}

pub(crate) fn request(sequence: u32, request: Request<'_>) -> Vec<u8> {
    let mut buffer = [0; MAX_FRAME_BYTES];
    let frame = encode(sequence, &request, &mut buffer);
    frame.expect("the request fits").to_vec()
}

pub(crate) fn reply(sequence: u32, reply: Reply) -> Vec<u8> {
    let mut buffer = [0; MAX_FRAME_BYTES];
    let frame = encode(sequence, &reply, &mut buffer);
    frame.expect("the reply fits").to_vec()
}

/// A frame for each `piece_bytes` of the picture.
pub(crate) fn pieces(
    sequence: u32,
    panel: Panel,
    frame: &Frame,
    piece_bytes: usize,
) -> Vec<Vec<u8>> {
    let red = if panel.has_red { frame.red() } else { &[] };
    let picture = [frame.black(), red].concat();
    let offsets = (0..).step_by(piece_bytes);
    offsets
        .zip(picture.chunks(piece_bytes))
        .map(|(offset, bytes)| request(sequence, Request::Data { offset, bytes }))
        .collect()
}

/// All that a page says to have `frame` shown.
pub(crate) fn whole_send(sequence: u32, panel: Panel, wiring: Wiring, frame: &Frame) -> Vec<u8> {
    [
        RESYNC.to_vec(),
        request(sequence.wrapping_sub(1), Request::Hello),
        pieces(sequence, panel, frame, CHUNK_BYTES).concat(),
        request(sequence, Request::Show(spec(panel, wiring), PLAIN)),
    ]
    .concat()
}
