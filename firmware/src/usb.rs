//! One vendor interface with a bulk endpoint each way, which needs no driver on any system.

use embassy_rp::{
    Peri, bind_interrupts,
    flash::{Blocking, Flash},
    peripherals::{FLASH, USB},
    usb::{Driver, Endpoint, In, InterruptHandler, Out},
};
use embassy_time::{Duration, with_timeout};
use embassy_usb::{
    Builder, Config, UsbDevice,
    driver::{Direction, Endpoint as _, EndpointAddress, EndpointIn, EndpointOut},
    msos::{
        CompatibleIdFeatureDescriptor, PropertyData, RegistryPropertyFeatureDescriptor,
        windows_version,
    },
};
use shelfink_programmer::Port;
use shelfink_protocol::{
    FIRMWARE_VERSION,
    usb::{ENDPOINT, PACKET_BYTES, PRODUCT_ID, VENDOR_ID},
};
use static_cell::{ConstStaticCell, StaticCell};

const VENDOR_CLASS: u8 = 0xFF;
/// The request by which Windows fetches the MS OS 2.0 descriptors. Any number will do.
const MS_OS_VENDOR_CODE: u8 = 0x01;
/// Names our interface to WinUSB. It is random.
const INTERFACE_GUID: &str = "{3720309C-6D7B-4A80-BCEA-2C72D25ABBC6}";
/// As in `memory.x`.
const FLASH_BYTES: usize = 2 * 1024 * 1024;
/// A reply waits this long for the one before it to be collected, and is then dropped.
const WRITE_TIMEOUT: Duration = Duration::from_millis(250);

bind_interrupts!(struct Interrupts {
    USBCTRL_IRQ => InterruptHandler<USB>;
});

type Device = UsbDevice<'static, Driver<'static, USB>>;

pub(crate) struct UsbPort {
    from_host: Endpoint<'static, USB, Out>,
    to_host: Endpoint<'static, USB, In>,
}

pub(crate) fn build(usb: Peri<'static, USB>, flash: Peri<'static, FLASH>) -> (Device, UsbPort) {
    static BUFFERS: ConstStaticCell<[[u8; 256]; 4]> = ConstStaticCell::new([[0; 256]; 4]);

    let mut config = Config::new(VENDOR_ID, PRODUCT_ID);
    config.manufacturer = Some("Shelfink");
    config.product = Some("Shelfink programmer");
    // Chromium keeps a permission across replugs only for a device with a serial number.
    config.serial_number = Some(serial_number(flash));
    // Windows caches descriptors by this number, so it follows the firmware's version.
    config.device_release = u16::from_be_bytes([
        FIRMWARE_VERSION.major,
        FIRMWARE_VERSION.minor << 4 | FIRMWARE_VERSION.patch,
    ]);
    config.composite_with_iads = false;
    (
        config.device_class,
        config.device_sub_class,
        config.device_protocol,
    ) = (0, 0, 0);

    let [configuration, bos, ms_os, control] = BUFFERS.take();
    let driver = Driver::new(usb, Interrupts);
    let mut builder = Builder::new(driver, config, configuration, bos, ms_os, control);

    // With one interface these belong to the device, without subset headers.
    builder.msos_descriptor(windows_version::WIN8_1, MS_OS_VENDOR_CODE);
    builder.msos_feature(CompatibleIdFeatureDescriptor::new("WINUSB", ""));
    builder.msos_feature(RegistryPropertyFeatureDescriptor::new(
        "DeviceInterfaceGUIDs",
        PropertyData::RegMultiSz(&[INTERFACE_GUID]),
    ));

    let mut function = builder.function(VENDOR_CLASS, 0, 0);
    let mut interface = function.interface();
    let mut setting = interface.alt_setting(VENDOR_CLASS, 0, 0, None);
    let address = |direction| Some(EndpointAddress::from_parts(ENDPOINT.into(), direction));
    let port = UsbPort {
        from_host: setting.endpoint_bulk_out(address(Direction::Out), PACKET_BYTES as u16),
        to_host: setting.endpoint_bulk_in(address(Direction::In), PACKET_BYTES as u16),
    };
    drop(function);
    (builder.build(), port)
}

#[embassy_executor::task]
pub(crate) async fn serve(mut device: Device) {
    device.run().await;
}

/// The flash chip's unique ID in hexadecimal; the RP2040 has none of its own.
fn serial_number(flash: Peri<'static, FLASH>) -> &'static str {
    static DIGITS: StaticCell<[u8; 16]> = StaticCell::new();

    let mut id = [0; 8];
    // Zeros are a usable serial number too, should the chip not answer.
    let _ = Flash::<_, Blocking, FLASH_BYTES>::new_blocking(flash).blocking_unique_id(&mut id);
    let digits = DIGITS.init(core::array::from_fn(|place| {
        let nibble = u64::from_be_bytes(id) >> (60 - 4 * place) & 0xF;
        b"0123456789ABCDEF"[nibble as usize]
    }));
    str::from_utf8(digits).unwrap_or_default()
}

impl Port for UsbPort {
    async fn read(&mut self, packet: &mut [u8; PACKET_BYTES]) -> usize {
        self.from_host.wait_enabled().await;
        self.from_host.read(packet).await.unwrap_or(0)
    }

    async fn write(&mut self, packet: &[u8]) {
        // The host asks again for a reply that it does not get.
        let _ = with_timeout(WRITE_TIMEOUT, self.to_host.write(packet)).await;
    }
}
