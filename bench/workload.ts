/** The blocks that every simulator is given: a photograph's, at the design's default parameters. */
import { instantiate } from '../src/designs/instance';
import { loadDesign } from '../src/designs/registry';
import { sampleBlocks } from '../src/designs/sampleBlocks';
import { wordsForPixels } from '../src/experiments/circuit/stimulus';
import { blockLength, frameLength, type Hardware } from '../src/sim/ports';
import { measureTiming } from '../src/sim/timing';
import { builtInPicture } from '../src/testing/pictures';

export interface Workload {
  readonly id: string;
  readonly hardware: Hardware;
  readonly words: Float64Array;
  /** Cells times clocks, for each block. */
  readonly workPerBlock: number;
}

/** A design that needs more work than this for the whole picture gets a part of it. */
const MOST_WORK = 4e9;

export async function loadWorkload(id: string): Promise<Workload> {
  const hardware = instantiate(await loadDesign(id));
  const { netlist, ports } = hardware;
  const values = Float64Array.from(
    sampleBlocks(await builtInPicture('camera'), ports.transform.size),
  );
  const words = wordsForPixels(ports, values);
  const { cyclesPerBlock } = measureTiming(hardware, {
    words: words.subarray(0, frameLength(ports)),
  });
  return limited(
    { id, hardware, words, workPerBlock: cyclesPerBlock * netlist.cells.length },
    MOST_WORK,
  );
}

/** The leading whole frames that take at most that much work, and at least two. */
export function limited(workload: Workload, work: number): Workload {
  const { ports } = workload.hardware;
  const affordable = Math.floor(work / workload.workPerBlock / (ports.blocksPerFrame ?? 1));
  const frames = Math.min(
    Math.floor(workload.words.length / frameLength(ports)),
    Math.max(2, affordable),
  );
  return { ...workload, words: workload.words.slice(0, frames * frameLength(ports)) };
}

export function blockCount({ hardware, words }: Workload): number {
  return words.length / blockLength(hardware.ports);
}
