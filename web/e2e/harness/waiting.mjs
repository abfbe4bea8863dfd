// Tests wait for things to be so, never for a length of time.
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a busy machine. Only a failing test waits this long. */
export const PATIENCE_MS = Number(process.env.SHELFINK_PATIENCE_MS ?? 60_000);

/** Runs `check` until it stops throwing, and returns its result. */
export async function eventually(check) {
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await sleep(25);
  }
}

/** Waits until `text`, a string or a pattern, is visible in a page or locator. */
export async function sees(place, text) {
  try {
    await place.getByText(text).filter({ visible: true }).first().waitFor();
  } catch (error) {
    const shown = await (place.page ? place : place.locator('body')).allInnerTexts();
    throw new Error(`Expected to see ${text}, but saw:\n${shown.join('\n')}`, { cause: error });
  }
}
