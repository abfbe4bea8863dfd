import assert from 'node:assert/strict';
import axe from 'axe-core';

/** Fails if axe-core finds a serious or critical violation in what `page` shows now, or an icon is blank. */
export async function assertAccessible(page) {
  await page.evaluate(`void (globalThis.axe ?? (() => { ${axe.source} })())`);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  const found = violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
  assert.deepEqual(found, []);

  const blank = await page.locator('.icon').evaluateAll((icons) => (
    icons.filter((icon) => getComputedStyle(icon, '::before').content === 'none').map((icon) => icon.className)
  ));
  assert.deepEqual(blank, [], 'scripts/icons adds an icon to the font');
}
