//! Every call into WebUSB.

use js_sys::Uint8Array;
use leptos::prelude::window;
use shelfink_link::{Pending, Transport, TransportError, usb};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    UsbConnectionEvent, UsbDevice, UsbDeviceFilter, UsbDeviceRequestOptions, UsbTransferStatus,
};

use crate::platform::{error_detail, error_name, listen, navigator_has};

/// Why the browser gave no working device. Each has its own cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum UsbError {
    /// The browser has no WebUSB.
    Unsupported,
    /// The page came over plain HTTP, where browsers hide WebUSB.
    Insecure,
    /// A policy forbids this page to use USB.
    Forbidden,
    NothingChosen,
    /// The operating system would not open the device.
    AccessDenied,
    /// Another program has the interface.
    Claimed,
    Other(String),
}

/// Whether this page can use USB at all.
pub(super) fn availability() -> Result<(), UsbError> {
    match (navigator_has("usb"), window().is_secure_context()) {
        (true, _) => Ok(()),
        (false, true) => Err(UsbError::Unsupported),
        (false, false) => Err(UsbError::Insecure),
    }
}

/// Calls `listener` on `connect` or `disconnect` of a programmer that the user has allowed.
pub(super) fn on(event: &str, listener: impl Fn(Device) + 'static) {
    listen(&window().navigator().usb(), event, move |event| {
        if let Some(device) = Device::if_ours(event.unchecked_into::<UsbConnectionEvent>().device())
        {
            listener(device);
        }
    });
}

/// A programmer on the bus.
#[derive(Clone, PartialEq)]
pub(super) struct Device(UsbDevice);

impl Device {
    /// One that is plugged in and that the user has allowed before.
    pub(super) async fn allowed() -> Option<Self> {
        let devices = window().navigator().usb().get_devices().await.ok()?;
        devices.into_iter().find_map(Self::if_ours)
    }

    /// Opens the browser's chooser, which needs a recent click or key press.
    pub(super) async fn choose() -> Result<Self, UsbError> {
        let filter = UsbDeviceFilter::new();
        filter.set_vendor_id(usb::VENDOR_ID);
        filter.set_product_id(usb::PRODUCT_ID);
        let chosen = window()
            .navigator()
            .usb()
            .request_device(&UsbDeviceRequestOptions::new(&[filter]));
        chosen
            .await
            .map(Self)
            .map_err(|error| match error_name(&error).as_str() {
                "NotFoundError" => UsbError::NothingChosen,
                _ => known_as(&error, "SecurityError", UsbError::Forbidden),
            })
    }

    pub(super) async fn open(&self) -> Result<(), UsbError> {
        let device = &self.0;
        let claimed = |error| known_as(&error, "NetworkError", UsbError::Claimed);
        device
            .open()
            .await
            .map_err(|error| known_as(&error, "SecurityError", UsbError::AccessDenied))?;
        if device.configuration().is_none() {
            device
                .select_configuration(usb::CONFIGURATION)
                .await
                .map_err(claimed)?;
        }
        device
            .claim_interface(usb::INTERFACE)
            .await
            .map_err(claimed)?;
        // This resets the data toggles on both sides and drops a reply meant for an earlier page.
        let selected = device.select_alternate_interface(usb::INTERFACE, 0).await;
        selected
            .map(drop)
            .map_err(|error| UsbError::Other(error_detail(&error)))
    }

    /// Aborts every transfer, at once; the future only waits for the browser to be done.
    pub(super) fn close(&self) -> impl Future<Output = ()> + use<> {
        let closed = self.0.close().into_future();
        async move { _ = closed.await }
    }

    pub(super) fn serial_number(&self) -> String {
        self.0.serial_number().unwrap_or_default()
    }

    fn if_ours(device: UsbDevice) -> Option<Self> {
        ((device.vendor_id(), device.product_id()) == (usb::VENDOR_ID, usb::PRODUCT_ID))
            .then_some(Self(device))
    }
}

impl Transport for Device {
    fn write(&self, bytes: Vec<u8>) -> Pending<Result<(), TransportError>> {
        let transfer = self
            .0
            .transfer_out_with_u8_array(usb::ENDPOINT, &Uint8Array::from(bytes.as_slice()));
        // Taken up now, so that a write which is never awaited fails quietly.
        let transfer = transfer.map(IntoFuture::into_future);
        Box::pin(async move {
            let result = transfer
                .map_err(transfer_error)?
                .await
                .map_err(transfer_error)?;
            check(
                result.status(),
                result.bytes_written() as usize == bytes.len(),
            )
        })
    }

    fn read(&self) -> Pending<Result<Vec<u8>, TransportError>> {
        let transfer = self
            .0
            .transfer_in(usb::ENDPOINT, usb::PACKET_BYTES as u32)
            .into_future();
        Box::pin(async move {
            let result = transfer.await.map_err(transfer_error)?;
            check(result.status(), true)?;
            let bytes = |view: js_sys::DataView| {
                (0..view.byte_length())
                    .map(|at| view.get_uint8(at))
                    .collect()
            };
            Ok(result.data().map(bytes).unwrap_or_default())
        })
    }
}

fn known_as(error: &JsValue, name: &str, meaning: UsbError) -> UsbError {
    if error_name(error) == name {
        meaning
    } else {
        UsbError::Other(error_detail(error))
    }
}

/// A stall or an overrun resolves a transfer's promise just as success does.
fn check(status: UsbTransferStatus, is_whole: bool) -> Result<(), TransportError> {
    let fault = match status {
        UsbTransferStatus::Ok if is_whole => return Ok(()),
        UsbTransferStatus::Ok => "short write",
        UsbTransferStatus::Stall => "stall",
        _ => "babble",
    };
    Err(TransportError::Failed(fault.to_owned()))
}

fn transfer_error(error: JsValue) -> TransportError {
    match error_name(&error).as_str() {
        "NotFoundError" => TransportError::Disconnected,
        _ => TransportError::Failed(error_detail(&error)),
    }
}
