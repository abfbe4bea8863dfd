// One USB port of a Linux machine, as Chromium sees it through preload.c.
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { built } from './tag.mjs';
import { Device, File } from './usbfs.mjs';

export class Port {
  /** What is plugged in and enumerated. */
  device;
  #folder = fs.mkdtempSync(path.join(os.tmpdir(), 'shelfink-usb-'));
  #monitors = new Set();
  #arrivals = 0;
  #servers = [
    net.createServer((socket) => this.#monitor(socket)).listen(`${this.#folder}/events`),
    net.createServer((socket) => this.#open(socket)).listen(`${this.#folder}/usbfs`),
  ];

  /** Makes a Chromium use this port. */
  get environment() {
    return { LD_PRELOAD: built('preload.so'), USB_RIG: this.#folder };
  }

  async attach(host) {
    const device = new Device(host, 2 + (this.#arrivals++ % 126));
    await device.enumerate();
    this.device = device;

    // Filled under another name, so that Chromium never lists half a device.
    const draft = `${this.#folder}/sys/new`;
    fs.mkdirSync(draft, { recursive: true });
    for (const [name, value] of Object.entries(device.attributes())) fs.writeFileSync(`${draft}/${name}`, value);
    fs.renameSync(draft, `${this.#folder}/sys/${device.address}`);
    this.#announce('+', device);
  }

  async detach() {
    const { device } = this;
    if (!device) return;
    this.device = undefined;
    await device.disconnect();
    fs.rmSync(`${this.#folder}/sys/${device.address}`, { recursive: true });
    this.#announce('-', device);
  }

  close() {
    for (const server of this.#servers) server.close();
    fs.rmSync(this.#folder, { recursive: true, force: true });
  }

  #announce(sign, { address }) {
    for (const socket of this.#monitors) socket.write(Buffer.of(sign.charCodeAt(0), address));
  }

  #monitor(socket) {
    this.#monitors.add(socket.on('error', () => {}).on('close', () => this.#monitors.delete(socket)).resume());
  }

  async #open(socket) {
    if (!this.device) return socket.destroy();
    const file = new File(socket, this.device);
    try {
      await file.serve();
    } catch (error) {
      // A socket error only means that Chromium went away.
      if (!error.syscall) throw error;
    } finally {
      await file.close();
    }
  }
}
