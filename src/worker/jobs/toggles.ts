/** How often each signal's bits change, per block, on blocks from all over a picture. */
import type { Configuration } from '../../designs/instance';
import { sharedInstance } from '../../experiments/instances';
import { hardwareInput, sampleOf } from '../../image/coding/energy';
import { planCoding } from '../../image/coding/plan';
import { codecOf } from '../../image/coding/reconstruct';
import { blockLength } from '../../sim/ports';
import { runBlocks } from '../../sim/run';
import { loadPicture } from '../loadPicture';

export default async function toggles(input: {
  readonly configuration: Configuration;
  readonly picture: string;
}): Promise<{ bySignal: Float64Array; blocks: number }> {
  const instance = await sharedInstance(input.configuration);
  const codec = codecOf(instance);
  const [{ words }] = hardwareInput(
    sampleOf(await loadPicture(input.picture), planCoding(codec)),
    codec,
  );
  const { activity } = runBlocks(instance, { words }, { activity: true });
  if (!activity) throw new Error('The run counted no activity.');
  const blocks = words.length / blockLength(instance.ports);
  // Wiring repeats its source's toggles, and a model cell is not hardware.
  const bySignal = activity.toggles.map((count, signal) => {
    const { kind, role } = instance.netlist.cells[signal];
    const free = kind === 'wire' || kind === 'slice' || kind === 'concat' || role === 'model';
    return free ? 0 : count / blocks;
  });
  return { bySignal, blocks };
}
