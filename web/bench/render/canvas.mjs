// The baseline: Canvas 2D draws the same label, then getImageData, threshold and pack.
//
// It is given every advantage that a careful programmer would take: one canvas kept in memory for
// reading, our own font files, text fitted by arithmetic, and whole words of pixels. Its prices
// come already formatted, and it checks nothing.

/** Runs in the page, so it uses nothing from outside. Returns a function from product to planes. */
export function canvasRenderer(design) {
  const [WIDTH, HEIGHT] = [400, 300];
  const COLOURS = { black: '#000', white: '#fff', red: '#f00' };
  const EAN_DIGITS = [0x0d, 0x19, 0x13, 0x3d, 0x23, 0x31, 0x2f, 0x3b, 0x37, 0x0b];
  const EAN_MIRRORED = [0x00, 0x0b, 0x0d, 0x0e, 0x13, 0x19, 0x1c, 0x15, 0x16, 0x1a];
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { alpha: false, willReadFrequently: true });

  function setFont({ face, bold }, size) {
    context.font = `${size}px ${face}-${bold ? 'bold' : 'regular'}-latin`;
  }

  function fill({ x, y, width, height }, ink) {
    context.fillStyle = COLOURS[ink];
    context.fillRect(x, y, width, height);
  }

  function wrap(words, widths, space, room) {
    const lines = [];
    let used = Infinity;
    words.forEach((word, index) => {
      used += space + widths[index];
      if (used <= room) lines[lines.length - 1] += ` ${word}`;
      else {
        lines.push(word);
        used = widths[index];
      }
    });
    return lines;
  }

  function drawText(box, { font, ink, align }, text) {
    setFont(font, font.size);
    const words = text.split(' ');
    const [space, ...widths] = [' ', ...words].map((word) => context.measureText(word).width);
    let size = font.size + 1;
    let lines, room;
    do {
      size -= 1;
      room = (box.width * font.size) / size;
      lines = wrap(words, widths, space, room);
    } while (lines.length * size * 1.08 > box.height || Math.max(...widths) > room);

    if (size !== font.size) setFont(font, size);
    context.fillStyle = COLOURS[ink];
    context.textAlign = align;
    const x = box.x + box.width * { start: 0, center: 0.5, end: 1 }[align];
    const top = box.y + (box.height - lines.length * size * 1.08) / 2;
    lines.forEach((line, index) => context.fillText(line, x, Math.round(top + size * (0.88 + 1.08 * index))));
  }

  function drawRaisedPrice(box, { font, ink }, price) {
    const [whole, cents] = price.split('.');
    setFont(font, font.size);
    const pieces = [['£', 0.54, 1], [whole, 1, 1], ['.', 0.8, 0.25], [cents, 0.54, 1]];
    const widths = pieces.map(([text, scale, share]) => context.measureText(text).width * scale * share);
    const width = widths.reduce((sum, piece) => sum + piece);
    const size = Math.floor(font.size * Math.min(1, box.width / width));
    const baseline = box.y + box.height / 2 + size * 0.29;
    let x = box.x + box.width - (width * size) / font.size;
    context.fillStyle = COLOURS[ink];
    context.textAlign = 'start';
    pieces.forEach(([text, scale], index) => {
      setFont(font, Math.round(size * scale));
      context.fillText(text, Math.round(x), Math.round(baseline - (scale < 0.8 ? size * 0.32 : 0)));
      x += (widths[index] * size) / font.size;
    });
  }

  function drawBarcode(box, number) {
    const [first, ...digits] = [...number].map(Number);
    const symbols = digits.map((digit, place) => {
      const bits = (invert) => (EAN_DIGITS[digit] ^ invert).toString(2).padStart(7, '0');
      if (place >= 6) return bits(0x7f);
      return EAN_MIRRORED[first] & (0x20 >> place) ? [...bits(0x7f)].reverse().join('') : bits(0);
    });
    const modules = `101${symbols.slice(0, 6).join('')}01010${symbols.slice(6).join('')}101`;
    const left = box.x + Math.floor((box.width - 226) / 2) + 22;
    context.fillStyle = COLOURS.black;
    for (const { index, 0: bar } of modules.matchAll(/1+/g)) {
      const isGuard = [0, 2, 46, 48, 92, 94].includes(index);
      context.fillRect(left + 2 * index, box.y, 2 * bar.length, box.height - (isGuard ? 4 : 14));
    }
    setFont({ face: 'sans', bold: false }, 15);
    context.textAlign = 'center';
    for (const [from, to, x] of [[0, 1, -13], [1, 7, 50], [7, 13, 140]]) {
      context.fillText(number.slice(from, to), left + x, box.y + box.height);
    }
  }

  function draw(product) {
    fill({ x: 0, y: 0, width: WIDTH, height: HEIGHT }, 'white');
    for (const { bounds, kind: { text, price, shape, barcode } } of design.elements) {
      if (shape) fill(bounds, shape.fill);
      if (text) drawText(bounds, text, product[text.content.slice(1, -1)]);
      if (barcode) drawBarcode(bounds, product.barcode);
      if (price?.role === 'selling') drawRaisedPrice(bounds, price, product.price);
      if (price?.role === 'unit') {
        if (price.fill) fill(bounds, price.fill);
        drawText(bounds, price, product.unitPrice);
      }
    }
  }

  function pack() {
    const pixels = new Uint32Array(context.getImageData(0, 0, WIDTH, HEIGHT).data.buffer);
    const planeBytes = pixels.length / 8;
    const planes = new Uint8Array(2 * planeBytes);
    for (let byte = 0; byte < planeBytes; byte += 1) {
      let hasRed = 0;
      let hasGreen = 0;
      for (let bit = 0; bit < 8; bit += 1) {
        const pixel = pixels[8 * byte + bit];
        hasRed = (hasRed << 1) | ((pixel >> 7) & 1);
        hasGreen = (hasGreen << 1) | ((pixel >> 15) & 1);
      }
      planes[byte] = ~hasRed;
      planes[planeBytes + byte] = hasRed & ~hasGreen;
    }
    return planes;
  }

  return (product) => {
    draw(product);
    return pack();
  };
}
