/** Measures the presets of each design whose sources have changed, with the built command line. */
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { DESIGN_IDS } from '../../src/designs/registry';
import { shareOut } from '../../src/experiments/shareOut';
import { cachedRows, storeRows } from './cache';

const MOST_PROCESSES = 8;

const stale = DESIGN_IDS.filter((id) => !cachedRows(id));
if (stale.length > 0) console.log(`Measuring the presets of ${stale.length} designs…`);

await shareOut(
  stale,
  { parallel: Math.min(MOST_PROCESSES, availableParallelism()) },
  async (id) => {
    const command = ['dist-node/cli.js', 'sweep', id, '--presets', '--threads', '1', '--json'];
    const { stdout } = await promisify(execFile)(process.execPath, command);
    storeRows(id, JSON.parse(stdout));
    console.log(`  ${id}`);
  },
);
