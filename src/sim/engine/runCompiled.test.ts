import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomJob, type RandomJob } from '../../testing/randomHardware';
import { exactDct } from '../../image/transform';
import { buildNetlist, type Scope, type Signal } from '../../netlist/builder';
import { BIT, signed, unsigned } from '../../netlist/format';
import { randomWords } from '../../testing/blocks';
import { StallError } from '../driver';
import { Interpreter } from '../interpreter';
import { byRows, type Hardware } from '../ports';
import { runBlocks } from '../run';
import { runStepped, type RunResult } from '../stepped';
import { lanedProgram } from './compileRun';
import { planInputs } from './inputPlan';
import { LANES } from './layout';
import { Machine } from './machine';
import { runLaned, runScalar } from './runCompiled';

const numRuns = Number(process.env.RUNS ?? 120);

function outcome(run: () => RunResult) {
  try {
    return run();
  } catch (error) {
    if (error instanceof StallError) return error.message;
    throw error;
  }
}

function reference({ netlist, ports, stimulus }: RandomJob, activity = false) {
  return outcome(() => runStepped(new Interpreter(netlist), ports, stimulus, { activity }));
}

test.each([
  { cells: 80, activity: false, numRuns },
  { cells: 80, activity: true, numRuns: numRuns / 2 },
  { cells: 2000, activity: true, numRuns: 4 },
])(
  'a run equals the stepped one: $cells cells, activity $activity',
  ({ cells, activity, numRuns }) => {
    let finished = 0;
    fc.assert(
      fc.property(randomJob({ cells }), (job) => {
        const expected = reference(job, activity);
        expect(outcome(() => runScalar(job, job.stimulus, { activity }))).toEqual(expected);
        if (typeof expected !== 'string') finished++;
      }),
      { numRuns },
    );
    expect(finished).toBeGreaterThan(0);
  },
);

test('a short run in the code for lanes equals the stepped one', () => {
  fc.assert(
    fc.property(randomJob({ steady: true }), (job) => {
      const found = outcome(() => runBlocks(job, job.stimulus, { oneOfMany: true }));
      expect(found).toEqual(reference(job));
    }),
    { numRuns },
  );
});

test.each([true, false])('lanes give the stepped result, or decline: steady %s', (steady) => {
  let accepted = 0;
  fc.assert(
    fc.property(randomJob({ steady, frames: [60, 70] }), (job) => {
      const result = runLaned(job, job.stimulus);
      if (!result) return;
      accepted++;
      expect(result).toEqual(reference(job));
    }),
    { numRuns },
  );
  expect(accepted).toBeGreaterThan(steady ? numRuns / 5 : 0);
  expect(accepted).toBeLessThan(numRuns);
});

test.each([
  { cells: 150, steady: true, numRuns },
  { cells: 150, steady: false, numRuns },
  { cells: 2000, steady: true, numRuns: 4 },
])('each lane is a run of its own: $cells cells, steady $steady', ({ cells, steady, numRuns }) => {
  fc.assert(
    fc.property(randomJob({ cells, steady, frames: [16, 16] }), (job) => {
      const { stimulus, ports } = job;
      fc.pre(!stimulus.events);
      const length = 4 * 4 * ports.blocksPerFrame!;
      const expected = Array.from({ length: LANES }, (_, lane) => {
        const words = Array.from(stimulus.words).slice(lane * length, (lane + 1) * length);
        return reference({
          ...job,
          stimulus: { ...stimulus, words, side: stimulus.side?.slice(4 * lane) },
        });
      });
      const program = lanedProgram(job, planInputs(job, stimulus));
      fc.pre(program !== undefined && expected.every((run) => typeof run !== 'string'));
      const machine = new Machine(program, stimulus, 4, { lanes: LANES, laneFrames: 4 });
      machine.run({ until: () => expected.every((_, lane) => machine.hasFinished(lane)) });
      (expected as RunResult[]).forEach((run, lane) => {
        const { raw, startClocks, firstOutputClocks, endClocks, bits = '' } = run;
        expect(machine.outputOf(lane)).toEqual({ raw, startClocks, firstOutputClocks, endClocks });
        expect(machine.bits[lane]).toBe(bits);
      });
    }),
    { numRuns },
  );
});

/** One word in and one out in each clock. */
function stream(result: (top: Scope, x: Signal) => Signal): Hardware {
  const netlist = buildNetlist('Stream', (top) => {
    top.output('y', result(top, top.input('x', signed(8))));
    top.output('outValid', top.input('inValid', BIT));
    top.output('length', top.constant(5));
  });
  const order = byRows(2, 1);
  return {
    netlist,
    ports: {
      ...{ transform: exactDct(2), direction: 'forward' },
      input: { lanes: ['x'], valid: 'inValid', order },
      output: { lanes: ['y'], valid: 'outValid', order },
      ...{ inputRange: [-128, 127], inputScale: 1, outputScale: 1, errorBound: 0 },
    },
  };
}

const words = randomWords(4000);

test('lanes keep their own time where the data sets it, and join their bit streams', () => {
  // A sample is taken after waiting as many clocks as its low bits say.
  const netlist = buildNetlist('Dawdler', (top) => {
    const [x, valid] = [top.input('x', signed(8)), top.input('inValid', BIT)];
    const waited = top.state('waited', unsigned(3));
    const ready = top.output('inReady', top.eq(waited, top.bits(x, 0, 3)));
    top.drive(waited, top.when(ready, 0, top.add(waited, 1, { width: 3, wraps: true })));
    top.output('y', top.register(x));
    top.output('length', top.register(waited));
    top.output('outValid', top.register(top.and(valid, ready)));
  });
  const { input, ...rest } = stream((_, x) => x).ports;
  const bitStream = { valid: 'outValid', bits: 'y', length: 'length' };
  const ports = { ...rest, bitStream, input: { ...input, ready: 'inReady' } };
  const many = randomWords(24_000);
  const result = runLaned({ netlist, ports }, { words: many });
  expect(result?.cycles).toBe(many.reduce((clocks, word) => clocks + (word & 7) + 1, 1));
  expect(result).toEqual(runStepped(new Interpreter(netlist), ports, { words: many }));
});

test('lanes decline a design that never forgets its data', () => {
  const hardware = stream((top, x) => {
    const total = top.state('total', signed(20));
    const sum = top.add(total, x, { width: 20 });
    top.drive(total, sum);
    return sum;
  });
  expect(runLaned(hardware, { words })).toBeUndefined();
  let total = 0;
  expect([...runBlocks(hardware, { words }).raw]).toEqual(words.map((word) => (total += word)));
});

test('lanes warm up for longer when data stays longer than control shows', () => {
  const hardware = stream((top, x) => top.delay(x, 20));
  expect(runLaned(hardware, { words })).toBeUndefined();
  expect([...runLaned(hardware, { words })!.raw]).toEqual(words.map((_, i) => words[i - 20] ?? 0));
});

test.each([8, 4000])('the results of %i words may overwrite them', (count) => {
  const spare = Float64Array.from(words.slice(0, count));
  const negator = stream((top, x) => top.sub(0, x));
  const { raw } = runBlocks(negator, { words: spare }, { spare });
  expect(raw).toBe(spare);
  expect([...raw]).toEqual(words.slice(0, count).map((word) => 0 - word));
});

test('a long bit stream arrives whole', () => {
  const { netlist, ports } = stream((_, x) => x);
  const bitStream = { valid: 'outValid', bits: 'y', length: 'length' };
  const { bits } = runBlocks({ netlist, ports: { ...ports, bitStream } }, { words });
  expect(bits).toBe(words.map((word) => (word & 31).toString(2).padStart(5, '0')).join(''));
});

test('a run may be larger than the memory that runs share', () => {
  const many = new Int8Array(2 ** 21).map((_, i) => i % 251);
  const { raw } = runBlocks(
    stream((_, x) => x),
    { words: many },
  );
  expect(many.every((word, i) => raw[i] === word)).toBe(true);
});

test('a chain of selects may be deeper than the call stack', () => {
  const hardware = stream((top, x) => {
    const count = top.state('count', signed(16));
    top.drive(count, top.add(count, 1, { width: 16, wraps: true }));
    let chosen = x;
    for (let i = 0; i < 12_000; i += 2) chosen = top.when(top.eq(count, i), i % 100, chosen);
    return chosen;
  });
  expect([...runBlocks(hardware, { words: [9, 9, 9, 9] }).raw]).toEqual([0, 9, 2, 9]);
});
