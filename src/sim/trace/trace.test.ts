import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instantiate } from '../../designs/instance';
import matrixMac from '../../designs/matrix-mac';
import { exactDct } from '../../image/transform';
import { buildNetlist } from '../../netlist/builder';
import { BIT, signed, unsigned } from '../../netlist/format';
import { findSignal } from '../../netlist/paths';
import { randomWords } from '../../testing/blocks';
import { randomJob } from '../../testing/randomHardware';
import { byRows, type Hardware } from '../ports';
import { recordSignals } from '../record';
import { runBlocks } from '../run';
import { History } from './history';
import { endOfFrame, locate, runUntil } from './search';
import { Trace } from './trace';
import { finish } from './work';

/** Passes samples through, and adds `step` to `total` in every clock. */
function tally(): Hardware {
  const netlist = buildNetlist('Tally', (top) => {
    const total = top.state('total', unsigned(32));
    const step = top.input('step', unsigned(4));
    top.drive(total, top.add(total, step, { width: 32, wraps: true }));
    top.output('y', top.register(top.input('x', signed(8))));
    top.output('outValid', top.register(top.input('inValid', BIT)));
    top.output('sum', total);
  });
  const order = byRows(2, 1);
  return {
    netlist,
    ports: {
      ...{ transform: exactDct(2), direction: 'forward', controls: { step: 1n } },
      input: { lanes: ['x'], valid: 'inValid', order },
      output: { lanes: ['y'], valid: 'outValid', order },
      ...{ inputRange: [-128, 127], inputScale: 1, outputScale: 1, errorBound: 0 },
    },
  };
}

const mac = instantiate(matrixMac, { units: 4 });
const words = randomWords(64 * 4);
const PATHS = ['rows/mac1/sum', 'columns/mac0/accumulator', 'y'];
const straight = recordSignals(mac, { words }, PATHS);
const read = (trace: Trace, path: string) =>
  Number(trace.simulator.get(findSignal(trace.hardware.netlist, path)));

describe('a trace', () => {
  test('reads the same in any order as a run from the start', () => {
    const trace = new Trace(mac, { words }, { landmarks: 4 });
    fc.assert(
      fc.property(fc.nat(480), (clock) => {
        trace.seek(clock);
        for (const path of PATHS) expect(read(trace, path)).toBe(straight[path][clock]);
      }),
      { numRuns: 60 },
    );
  });

  test('holds the results given so far, whichever way the clock came', () => {
    const { raw, endClocks, firstOutputClocks } = runBlocks(mac, { words });
    const trace = new Trace(mac, { words });
    trace.seek(endClocks[1]);
    expect(trace.results).toMatchObject({ frame: 1, words: raw.slice(64, 128), ended: true });
    trace.seek(firstOutputClocks[1]);
    expect([...trace.results.words].filter((word) => !Number.isNaN(word))).toEqual([raw[64]]);
    trace.seek(0);
    expect(trace.results.words.every(Number.isNaN)).toBe(true);
  });

  test('holds the same after a long jump as after single steps', () => {
    const [jumping, walking] = [new Trace(mac, { words }), new Trace(mac, { words })];
    for (const clock of [5000, 5077, 9990]) {
      jumping.seek(clock);
      while (walking.clock < clock) walking.seek(walking.clock + 1);
      expect([jumping.results, jumping.report]).toEqual([walking.results, walking.report]);
      for (const path of PATHS) expect(read(jumping, path)).toBe(read(walking, path));
    }
  });

  test('reaches a clock that no simulation could, once the run repeats itself', () => {
    const [jumping, walking] = [new Trace(mac, { words }), new Trace(mac, { words })];
    const { endClocks } = runBlocks(mac, { words });
    const round = 4 * (endClocks[3] - endClocks[2]);
    expect(jumping.isPreparedFor(1e6)).toBe(false);
    finish(jumping.reach(1e9 * round + 5000));
    expect(jumping.isPreparedFor(1e6)).toBe(true);
    walking.seek(5000);
    for (const path of PATHS) expect(read(jumping, path)).toBe(read(walking, path));
    expect(jumping.results.words).toEqual(walking.results.words);
    expect(jumping.results.frame).toBe(walking.results.frame + 4e9);
  });

  test('holds the same after jumps over repeats and live changes as after steps, in random hardware', () => {
    const clocks = fc.array(fc.integer({ min: 4500, max: 9000 }), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(randomJob({ cells: 30, frames: [1, 3] }), clocks, (job, [far, change]) => {
        const events = job.stimulus.events?.map((it, i) => ({ ...it, clock: change + i }));
        const [jumping, walking] = [0, 1].map(() => new Trace(job, { ...job.stimulus, events }));
        finish(jumping.reach(12_000));
        for (const clock of [far, 12_000]) {
          finish(jumping.reach(clock));
          while (walking.clock < clock) walking.seek(walking.clock + 1);
          const [found, expected] = [jumping, walking].map(({ results, report, simulator }) => {
            return [results, report, job.netlist.cells.map((_, id) => simulator.get(id))];
          });
          expect(found).toEqual(expected);
        }
      }),
      { numRuns: Number(process.env.RUNS ?? 10) },
    );
  });

  test('feeds its blocks round and round', () => {
    const trace = new Trace(tally(), { words: [1, 2, 3, 4, 5, 6, 7, 8] });
    trace.seek(8 * 50 + 6);
    expect(read(trace, 'y')).toBe(6);
  });

  test('keeps a bounded number of checkpoints through a long run', () => {
    const trace = new Trace(tally(), { words: [1, 2, 3, 4] }, { landmarks: 16 });
    for (const clock of [100_000, 3, 99_999, 65_536, 50_001]) {
      trace.seek(clock);
      expect(read(trace, 'total')).toBe(clock);
      expect(trace.checkpointCount).toBeLessThanOrEqual(16 + 48);
    }
  });

  test('follows run-time inputs that are changed, moved and withdrawn afterwards', () => {
    const trace = new Trace(tally(), { words: [1, 2, 3, 4] }, { landmarks: 8 });
    const history = new History(trace);
    const total = findSignal(trace.hardware.netlist, 'total');
    const change = fc.option(fc.tuple(fc.constantFrom(0, 1, 64, 127, 128, 300), fc.nat(15)));
    fc.assert(
      fc.property(change, fc.nat(400), (given, clock) => {
        const [from, step] = given ?? [0, 1];
        trace.setEvents(given ? [{ clock: from, controls: { step: BigInt(step) } }] : []);
        const expected = Math.min(clock, from) + step * Math.max(0, clock - from);
        trace.seek(clock);
        expect(read(trace, 'total')).toBe(expected);
        expect(finish(history.read([total], 0, clock))[0][clock]).toBe(BigInt(expected));
      }),
    );
  });

  test('arrives when two readers take turns with it', () => {
    const trace = new Trace(tally(), { words: [1, 2, 3, 4] }, { landmarks: 4 });
    const far = trace.reach(20_000);
    let turns = 0;
    while (!far.next().done) {
      trace.seek(turns++ % 50);
      expect(turns).toBeLessThan(1000);
    }
    expect(read(trace, 'total')).toBe(20_000);
  });
});

test('a history equals a straight run in any window', () => {
  const history = new History(new Trace(mac, { words }));
  fc.assert(
    fc.property(fc.subarray(PATHS), fc.nat(400), fc.nat(80), (paths, from, length) => {
      const signals = paths.map((path) => findSignal(mac.netlist, path));
      const series = finish(history.read(signals, from, from + length));
      expect(series.map((values) => values.map(Number))).toEqual(
        paths.map((path) => straight[path].slice(from, from + length + 1)),
      );
    }),
    { numRuns: 20 },
  );
});

describe('searching', () => {
  const trace = new Trace(tally(), { words: [5, 5, 5, 9] });
  const at = (path: string, clock: number) => ({
    signal: findSignal(trace.hardware.netlist, path),
    clock,
  });

  test('runs until a signal changes, or next takes a value', () => {
    expect(finish(runUntil(trace, at('x', 0), undefined, 100))).toBe(3);
    expect(finish(runUntil(trace, at('x', 0), 5n, 100))).toBe(4);
    expect(finish(runUntil(trace, at('total', 0), 777n, 1000))).toBe(777);
    expect(finish(runUntil(trace, at('x', 0), 6n, 100))).toBeUndefined();
  });

  test('looks far ahead in compiled code', () => {
    expect(finish(runUntil(trace, at('total', 0), 123_456n, 200_000))).toBe(123_456);
    expect(finish(runUntil(trace, at('total', 0), 123_456n, 123_455))).toBeUndefined();
  });

  test('finds in compiled code the clock that stepping finds, in random hardware', () => {
    const limit = 60;
    const search = fc.record({
      cell: fc.nat(),
      clock: fc.nat(9),
      valueOf: fc.option(fc.nat(limit)),
    });
    fc.assert(
      fc.property(randomJob({ frames: [1, 3] }), search, ({ netlist, ports, stimulus }, asked) => {
        const random = new Trace({ netlist, ports: { ...ports, patience: 1e9 } }, stimulus);
        const from = { signal: asked.cell % netlist.cells.length, clock: asked.clock };
        random.seek(asked.valueOf ?? 0);
        const value = asked.valueOf === null ? undefined : random.simulator.get(from.signal);
        const [leaping, stepping] = [1, limit].map((steps) =>
          finish(runUntil(random, from, value, limit, steps)),
        );
        expect(leaping).toBe(stepping);
      }),
      { numRuns: 40 },
    );
  });

  test('finds the clocks in which a word goes in and comes out', () => {
    expect(finish(locate(trace, 'input', { frame: 40, place: 2 }, 999))).toEqual(at('x', 162));
    expect(finish(locate(trace, 'output', { frame: 16, place: 0 }, 999))).toEqual(at('y', 65));
    expect(finish(endOfFrame(trace, 15, 999))).toBe(64);
  });

  test.each([
    ['takes nothing', ['inReady', 'inValid']],
    ['takes block after block and gives nothing', ['outValid']],
  ])('reports a design that %s', (_, paths) => {
    const edits = paths.map((path) => ({ kind: 'force', path, value: '0' }) as const);
    const stuck = instantiate(matrixMac, { units: 4 }, edits);
    const ports = { ...stuck.ports, patience: 300 };
    const stalled = new Trace({ ...stuck, ports }, { words });
    expect(() => finish(endOfFrame(stalled, 0, 5000))).toThrow('The design stalled');
    const never = { signal: findSignal(stuck.netlist, paths[0]), clock: 0 };
    expect(() => finish(runUntil(stalled, never, 1n, 50_000, 1))).toThrow('The design stalled');
  });
});
