// The six lines between an RP2040 and a tag, after section 7 of the JS0420MN11-TNG-A0 datasheet.
import { GPIOPinState } from 'rp2040js';

/** GPIO numbers from the makers' schematics and examples, not from the firmware's own table. */
export const BOARDS = {
  'pico-epaper': { spi: 1, sck: 10, sda: 11, cs: 9, dc: 8, rst: 12, busy: 13 },
  thinkink: { spi: 0, sck: 22, sda: 23, cs: 19, dc: 18, rst: 17, busy: 16 },
  'despi-pico': { spi: 0, sck: 6, sda: 7, cs: 3, dc: 2, rst: 1, busy: 0 },
};

const FUNCTION_SPI = 1;
/** In mode 0 the SPI block rests for this many clock periods after each word. */
const GAP_PERIODS = 1.5;

/** The boot loaders are not run. This stands for their time, in which every pin is pulled down. */
const BOOT_NANOS = 5e6;

const isDrivenHigh = (pin) => pin.value === GPIOPinState.High;
const isDrivenLow = (pin) => pin.value === GPIOPinState.Low;

export class Socket {
  tag;
  /** What the firmware did wrong on the lines. The tag keeps its own list for commands. */
  faults = new Set();
  /** Called after each word that reaches the tag, with its byte and whether it is a command. */
  onWord;

  #numbers;
  #pins;
  #clock = { nanos: 0 };
  /** The time on the tag's clock at which the chip's clock started. */
  #epoch = 0;
  /** The byte that the tag is shifting out. */
  #reply;
  /** On three wires, whether the bit that announces a read has been clocked. */
  #isAsked = false;
  #lastRise = -Infinity;
  #fastestReadHz = 0;

  constructor(board) {
    this.#numbers = BOARDS[board];
  }

  get nanos() {
    return this.#epoch + this.#clock.nanos;
  }

  /** The tag, with its clock brought up to date. */
  get current() {
    this.tag.advanceTo(this.nanos);
    return this.tag;
  }

  /** Wires up a chip that has not run yet. */
  attach(mcu) {
    const { spi, ...lines } = this.#numbers;
    this.current.setReset(false);
    this.#epoch = this.nanos + BOOT_NANOS;
    this.#clock = mcu.clock;
    this.#pins = Object.fromEntries(Object.entries(lines).map(([name, number]) => [name, mcu.gpio[number]]));
    const { sck, cs, rst } = this.#pins;

    this.#endRead();
    rst.addListener(() => this.current.setReset(rst.outputEnable ? rst.outputValue : rst.pullupEnabled));
    cs.addListener(() => this.#endRead());
    sck.addListener((now, before) => {
      if (now === GPIOPinState.High) this.#rise();
      else if (before === GPIOPinState.High) this.#fall();
    });
    this.#attachSpi(mcu.spi[spi]);
    // rp2040js applies no pull resistors to its inputs, so they are worked out as they are sampled.
    Object.defineProperty(mcu, 'gpioValues', { get: () => this.#inputs() });
  }

  #attachSpi(spi) {
    const { sck, sda, cs, dc } = this.#pins;
    const lines = () => cs.value * 8 + dc.value;
    let word, linesBefore;
    const sent = this.#clock.createAlarm(() => {
      this.#require(lines() === linesBefore, 'CS or D/C changed within a word');
      this.#require(spi.enabled && spi.spiMode === 0, 'the SPI block is not in mode 0');
      this.#require(sck.functionSelect === FUNCTION_SPI && sda.functionSelect === FUNCTION_SPI, 'SCK or SDA is not with the SPI block');
      if (this.#require(isDrivenLow(cs), 'a word was sent with CS high')) this.#deliver(word, spi);
      spi.completeTransmit(0);
    });
    spi.onTransmit = (value) => {
      [word, linesBefore] = [value, lines()];
      sent.schedule(((spi.dataBits + GAP_PERIODS) * 1e9) / spi.clockFrequency);
    };
  }

  #deliver(word, { dataBits, clockFrequency }) {
    const [tag, hz, isData] = [this.current, Math.ceil(clockFrequency), isDrivenHigh(this.#pins.dc)];
    if (dataBits === 9) {
      this.#require(!isData, 'D/C is high on three wires');
      tag.word(word, hz);
    } else if (this.#require(dataBits === 8, `words have ${dataBits} bits`)) {
      if (isData) tag.data(word, hz);
      else tag.command(word, hz);
    }
    this.onWord?.(word & 0xff, !isData && word <= 0xff);
  }

  #inputs() {
    const { sda, busy } = this.#pins;
    const sample = (pin, driven) => Number(pin.inputEnable && (driven ?? pin.pullupEnabled)) << pin.index;
    return sample(sda, this.#replyBit()) | sample(busy, this.current.busyLevel);
  }

  /** The level to which the tag drives SDA, if it does. */
  #replyBit() {
    const { sda, cs, dc } = this.#pins;
    const isReading = isDrivenLow(cs) && (this.tag.threeWire ? this.#isAsked : isDrivenHigh(dc));
    if (!isReading || sda.functionSelect === FUNCTION_SPI) return undefined;
    this.#require(!sda.outputEnable, 'both ends drive SDA');
    // A byte is fetched before it is clocked, so the tag judges the clock by the bits before it.
    this.#reply ??= { byte: this.current.read(this.#fastestReadHz), mask: 0x80 };
    const { byte, mask } = this.#reply;
    return byte === undefined ? undefined : (byte & mask) !== 0;
  }

  #rise() {
    this.#fastestReadHz = Math.max(this.#fastestReadHz, Math.ceil(1e9 / (this.nanos - this.#lastRise)));
    this.#lastRise = this.nanos;
    this.#replyBit();
    if (this.tag.threeWire && !this.#isAsked && isDrivenLow(this.#pins.cs)) {
      this.#isAsked = isDrivenHigh(this.#pins.sda);
    }
  }

  #fall() {
    if (this.#reply && (this.#reply.mask >>= 1) === 0) this.#reply = undefined;
  }

  #endRead() {
    this.#reply = undefined;
    this.#isAsked = false;
  }

  #require(condition, fault) {
    if (!condition) this.faults.add(fault);
    return condition;
  }
}
