// Nothing can click in Chromium's device chooser, so this is the one part of WebUSB that is stubbed.
import fs from 'node:fs';

/** Saves in `profile` the permission that choosing `device` would give the origin of `url`. */
export function grant(profile, url, { descriptor, strings }) {
  const chosen = {
    name: strings.product,
    'vendor-id': descriptor.readUInt16LE(8),
    'product-id': descriptor.readUInt16LE(10),
    'serial-number': strings.serial,
  };
  const exceptions = { usb_chooser_data: { [`${new URL(url).origin},*`]: { setting: { 'chosen-objects': [chosen] } } } };
  fs.mkdirSync(`${profile}/Default`);
  fs.writeFileSync(`${profile}/Default/Preferences`, JSON.stringify({ profile: { content_settings: { exceptions } } }));
}

/** Runs in the page. Unless `isAllowed`, it hides the granted device until that has been asked for. */
export function stubChooser(isAllowed) {
  const { usb } = navigator;
  if (!usb) return;
  const granted = usb.getDevices.bind(usb);
  if (!isAllowed) usb.getDevices = async () => (localStorage.getItem('chosen') ? granted() : []);
  usb.requestDevice = async ({ filters }) => {
    if (!navigator.userActivation.isActive) throw new DOMException('Must be handling a user gesture.', 'SecurityError');
    const isWanted = (device) => filters.some(({ vendorId, productId }) => vendorId === device.vendorId && productId === device.productId);
    const device = (await granted()).find(isWanted);
    if (!device) throw new DOMException('No device selected.', 'NotFoundError');
    localStorage.setItem('chosen', 'yes');
    return device;
  };
}
