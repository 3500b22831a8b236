/** Moves a stepped simulation many clocks on in compiled code, for a jump to a distant clock. */
import type { SignalId } from '../../netlist/cells';
import type { Driver, Stimulus } from '../driver';
import { frameLength } from '../ports';
import { scalarProgram, type RunProgram } from './compileRun';
import type { Storage } from './graph';
import { planInputs } from './inputPlan';
import { Machine } from './machine';
import { CompiledSimulator } from './simulator';

/** What came out during a leap. */
export interface Leap {
  /** The last frame to give anything, with NaN where it gave nothing during the leap. */
  readonly latest?: {
    readonly frame: number;
    readonly words: Float64Array;
    readonly ended: boolean;
  };
  readonly lastEndClock?: number;
}

/** A signal to look out for. A leap stops after a clock in which it changes, to `value` if given. */
export interface Watch {
  readonly signal: SignalId;
  readonly value: bigint | undefined;
  /** The bits that it had in the clock before the leap. Each leap brings them up to date. */
  last: bigint;
  sighted?: boolean;
}

export interface LeapLimits {
  readonly watch?: Watch;
  /** It stops once this many more frames have gone in. */
  readonly frames?: number;
}

/** A leap is fed at most this many words, or two frames. */
const MOST_WORDS = 2 ** 13;

/**
 * Takes a driver with a repeating stimulus from the start of one clock to the start of a later one,
 * at most `clocks` on. It may stop short: see `driver.position`. A stall does not stop it.
 */
export function leap(
  driver: Driver,
  clocks: number,
  { watch, frames: most = Infinity }: LeapLimits = {},
): Leap {
  const { simulator, ports, stimulus, position: from } = driver;
  if (!(simulator instanceof CompiledSimulator) || !stimulus.repeat || driver.frameCount === 0) {
    return {};
  }
  const hardware = { netlist: simulator.netlist, ports };
  const purpose = watch ? { watch: watch.signal } : 'state';
  const program = scalarProgram(hardware, planInputs(hardware, stimulus), purpose);
  const length = frameLength(ports);
  const frames = Math.max(2, Math.floor(MOST_WORDS / length));

  // The machine counts frames in and frames out from where the driver stands.
  const machine = new Machine(program, upcoming(driver, frames), frames);
  const { raw, firstOutputClocks, endClocks } = machine.outputOf(0);
  raw.fill(NaN);
  machine.resume(from);
  if (watch) machine.watchFor(watch.last, watch.value);
  const state = simulator.save();
  const [saved, running] = [state, machine.view].map(
    ({ buffer, byteLength }) => new Int32Array(buffer, 0, byteLength / 4),
  );
  const pairs = statePairs(program, simulator);
  for (let i = 0; i < pairs.length; i += 2) running[pairs[i]] = saved[pairs[i + 1]];
  const pauseFrame = Math.min(frames, most);
  machine.run({
    untilClock: from.clock + clocks,
    pauseFrame,
    until: () =>
      machine.hasFinished() || machine.get('inputFrame') === pauseFrame || machine.watched.sighted,
  });
  for (let i = 0; i < pairs.length; i += 2) saved[pairs[i + 1]] = running[pairs[i]];
  simulator.restore(state);
  if (watch) Object.assign(watch, machine.watched);

  const reached = machine.position;
  const ends = reached.outputFrame;
  driver.position = {
    ...reached,
    inputFrame: from.inputFrame + reached.inputFrame,
    outputFrame: from.outputFrame + ends,
    resumeClock: reached.inputFrame > 0 ? reached.resumeClock : from.resumeClock,
  };
  const last = firstOutputClocks[ends] >= 0 ? ends : ends - 1;
  if (last < 0) return {};
  const words = raw.slice(last * length, (last + 1) * length);
  return {
    latest: { frame: from.outputFrame + last, words, ended: last < ends },
    lastEndClock: ends > 0 ? endClocks[ends - 1] : undefined,
  };
}

/** A stimulus's frames, followed by as many more of its next rounds as a leap takes. */
const unrolled = new WeakMap<Driver, Float64Array>();

function upcoming(driver: Driver, frames: number): Stimulus {
  const { ports, stimulus, position, frameCount } = driver;
  const length = frameLength(ports);
  const words =
    unrolled.get(driver) ??
    new Float64Array((frameCount + frames) * length).map(
      (_, i) => stimulus.words[i % (frameCount * length)] ?? 0,
    );
  unrolled.set(driver, words);
  const first = position.inputFrame % frameCount;
  const { side } = stimulus;
  return {
    ...stimulus,
    words: words.subarray(first * length, (first + frames) * length),
    side: side && Array.from({ length: frames }, (_, i) => side[(first + i) % frameCount]),
  };
}

const knownPairs = new WeakMap<RunProgram, Int32Array>();

/** For each 32-bit word of a register or memory: its index in the program, then in a saved state. */
function statePairs(program: RunProgram, simulator: CompiledSimulator): Int32Array {
  let pairs = knownPairs.get(program);
  if (!pairs) {
    const { layout, storage, rings } = program;
    const { signalAddresses, memoryAddresses } = simulator.program;
    const found: number[] = [];
    const pair = (
      stored: Storage,
      savedAddress: number,
      from = 0,
      count = stored.init.length,
    ): void => {
      if (!layout.has(stored)) return;
      const width = stored.bits / 32;
      for (let word = 0; word < count * width; word++) {
        found.push(layout.address(stored) / 4 + from * width + word, savedAddress / 4 + word);
      }
    };
    storage.signals.forEach((signal, id) => pair(signal, signalAddresses[id]));
    storage.memories.forEach((memory, id) => pair(memory, memoryAddresses[id]));
    for (const { registers, words } of rings) {
      [...registers, ...registers].forEach((id, place) =>
        pair(words, signalAddresses[id], place, 1),
      );
    }
    pairs = Int32Array.from(found);
    knownPairs.set(program, pairs);
  }
  return pairs;
}
