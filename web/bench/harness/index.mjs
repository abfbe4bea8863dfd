// Printing figures against their targets. A missed target makes the benchmark exit with status 1.

const NAME_WIDTH = 62;

export function heading(text) {
  console.log(`\n${text}`);
}

/** Prints `value`, and judges it if `atMost` or `atLeast` is given. */
export function report(name, value, { unit = '', atMost, atLeast } = {}) {
  const digits = Number.isInteger(value) || value >= 100 ? 0 : value >= 1 ? 1 : 3;
  let line = `  ${name.padEnd(NAME_WIDTH)} ${value.toFixed(digits).padStart(8)} ${unit.padEnd(3)}`;
  if (atMost !== undefined || atLeast !== undefined) {
    const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
    const target = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
    line += `  ${isMet ? 'meets' : 'MISSES'} the target of ${target}`;
    if (!isMet) process.exitCode = 1;
  }
  console.log(line.trimEnd());
}

/** The smallest of `values` that `percent` of them do not exceed. */
export function percentile(values, percent) {
  const sorted = values.toSorted((one, other) => one - other);
  return sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)];
}

export function median(values) {
  return percentile(values, 50);
}

/** Makes the main thread of `page` run `factor` times slower. */
export async function slowCpu(page, factor) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: factor });
}
