// The controller model of crates/simulator, as scripts/rig builds it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { REPOSITORY } from '../harness/index.mjs';

/** The path of a file that scripts/rig builds. */
export function built(name) {
  const file = path.join(REPOSITORY, 'target/rig', name);
  if (!fs.existsSync(file)) throw new Error(`${file} is missing. Run scripts/rig.`);
  return file;
}

const model = createRequire(import.meta.url)(built('tag.cjs'));

export class Tag extends model.Tag {
  constructor(panel, { threeWire = false, ...faults } = {}) {
    super(panel, threeWire);
    Object.assign(this, { panel, threeWire });
    this.setFaults(faults);
  }

  /** Takes the fields of the simulator's `Faults` and `Quirks`, in camel case. */
  setFaults(faults) {
    for (const [name, value] of Object.entries(faults)) this.setFault(name, value === null ? undefined : Number(value));
  }

  /** What the glass shows, in the panel's own orientation. */
  glass() {
    const data = Buffer.from(this.rgba);
    return { width: this.width, height: data.length / 4 / this.width, data };
  }
}
