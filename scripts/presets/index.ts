/** Measures the presets of each design whose sources have changed, with the built command line. */
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { DESIGN_IDS } from '../../src/designs/registry';
import { cachedRows, storeRows } from './cache';

const MOST_PROCESSES = 8;

const stale = DESIGN_IDS.filter((id) => !cachedRows(id));
if (stale.length > 0) console.log(`Measuring the presets of ${stale.length} designs…`);

async function work(): Promise<void> {
  for (let id = stale.shift(); id !== undefined; id = stale.shift()) {
    const command = ['dist-node/cli.js', 'sweep', id, '--presets', '--threads', '1', '--json'];
    const { stdout } = await promisify(execFile)(process.execPath, command);
    storeRows(id, JSON.parse(stdout));
    console.log(`  ${id}`);
  }
}

await Promise.all(Array.from({ length: Math.min(MOST_PROCESSES, availableParallelism()) }, work));
