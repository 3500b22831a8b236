/** A run of blocks in compiled code. It returns what `runStepped` would. */
import { countFrames, type Stimulus } from '../driver';
import type { Hardware } from '../ports';
import type { RunOptions, RunResult } from '../stepped';
import { lanedProgram, scalarProgram, type RunProgram } from './compileRun';
import { Counts } from './counters';
import { planInputs } from './inputPlan';
import { FEWEST_FRAMES, HAS_SIMD, runInLanes } from './lanes';
import { LANES } from './layout';
import { Machine } from './machine';

export interface CompiledOptions extends Pick<RunOptions, 'activity'> {
  /**
   * An array that `raw` may take over, even the stimulus's own words. In a browser, fresh memory
   * for the results can cost more than computing them.
   */
  readonly spare?: Float64Array;
  /** Long runs of this hardware may follow, so a short one uses their code and compiles no other. */
  readonly oneOfMany?: boolean;
}

export function runCompiled(
  hardware: Hardware,
  stimulus: Stimulus,
  options: CompiledOptions = {},
): RunResult {
  if (options.activity) return runScalar(hardware, stimulus, options);
  if (countFrames(hardware.ports, stimulus) >= FEWEST_FRAMES) {
    return runLaned(hardware, stimulus, options) ?? runScalar(hardware, stimulus, options);
  }
  const laned = options.oneOfMany ? programForLanes(hardware, stimulus) : undefined;
  return laned ? runWhole(laned, stimulus, options, LANES) : runScalar(hardware, stimulus, options);
}

function programForLanes(hardware: Hardware, stimulus: Stimulus): RunProgram | undefined {
  if (!HAS_SIMD || stimulus.events?.length) return undefined;
  return lanedProgram(hardware, planInputs(hardware, stimulus));
}

function resultArray({ words }: Stimulus, { spare }: CompiledOptions): Float64Array {
  return spare?.length === words.length ? spare : new Float64Array(words.length);
}

/** Nothing, if this run or this design cannot be split among SIMD lanes. */
export function runLaned(
  hardware: Hardware,
  stimulus: Stimulus,
  options: CompiledOptions = {},
): RunResult | undefined {
  const program = programForLanes(hardware, stimulus);
  return program && runInLanes(program, stimulus, resultArray(stimulus, options));
}

export function runScalar(
  hardware: Hardware,
  stimulus: Stimulus,
  options: CompiledOptions = {},
): RunResult {
  const program = scalarProgram(
    hardware,
    planInputs(hardware, stimulus),
    options.activity ? 'activity' : 'results',
  );
  return runWhole(program, stimulus, options, 1);
}

/** Every lane runs the whole stimulus, and the first one is read. */
function runWhole(
  program: RunProgram,
  stimulus: Stimulus,
  options: CompiledOptions,
  lanes: number,
): RunResult {
  const { hardware } = program;
  const machine = new Machine(program, stimulus, countFrames(hardware.ports, stimulus), { lanes });
  const counts =
    program.counters && new Counts(program.counters, program.layout, machine.view.buffer);
  if (counts) {
    machine.run({ untilClock: 1 });
    counts.clearToggles();
  }
  machine.run();

  const { raw, startClocks, firstOutputClocks, endClocks } = machine.outputOf(0);
  const cycles = machine.get('clock');
  const results = resultArray(stimulus, options);
  results.set(raw.subarray(0, results.length));
  return {
    raw: results,
    cycles,
    startClocks: startClocks.slice(),
    firstOutputClocks: firstOutputClocks.slice(),
    endClocks: endClocks.slice(),
    ...(hardware.ports.bitStream && { bits: machine.bits[0] }),
    ...(counts && { activity: counts.activity(cycles) }),
  };
}
