/** What the Circuit view can ask of a session. Signals are named by path, and answers are plain data. */
import type { Cost } from '../../cost';
import { VcdWriter } from '../../export/vcd';
import { InputError } from '../../netlist/errors';
import { portSignal, type Netlist } from '../../netlist/netlist';
import { findSignal, signalPath } from '../../netlist/paths';
import { frameLength, isAddressed, type Direction } from '../../sim/ports';
import { walkBack } from '../../sim/provenance/backward';
import type { Cone } from '../../sim/provenance/cone';
import { walkForward } from '../../sim/provenance/forward';
import { sourcesOf, usesOf, type Step } from '../../sim/provenance/steps';
import {
  endOfFrame,
  firstClock,
  locate,
  runUntil,
  type Moment,
  type Place,
} from '../../sim/trace/search';
import type { Work } from '../../sim/trace/work';
import { patternWords, type Pattern } from './patterns';
import type { ClockView, Session } from './session';

/** A signal in a clock. */
export interface PathAt {
  readonly path: string;
  readonly clock: number;
}

export interface Origin extends PathAt {
  readonly direction: 'back' | 'forward';
}

/** All that does not change from clock to clock. */
export interface Description {
  readonly netlist: Netlist;
  readonly size: number;
  readonly blocksPerFrame: number;
  readonly direction: Direction;
  readonly inputRange: readonly [number, number];
  /** Output words are not already samples or orthonormal coefficients. */
  readonly scaled: boolean;
  readonly tickNs: number | undefined;
  /** The handshake and the first lane of each side. */
  readonly portPaths: readonly string[];
}

/** The timeline opens on this many frames. */
const FRAMES_IN_VIEW = 3;
/** In cells times clocks: a VCD file of some tens of megabytes. */
const VCD_WORK = 2e7;

function momentOf({ instance }: Session, { path, clock }: PathAt): Moment {
  return { signal: findSignal(instance.netlist, path), clock };
}

/** A wire is only another name, so a step leads through it, unless it is a port or a dead end. */
function* throughWires(
  session: Session,
  next: typeof sourcesOf,
  from: Moment,
  steers = false,
): Work<Step[]> {
  const { cells, outputs } = session.instance.netlist;
  const steps: Step[] = [];
  for (const found of yield* next(session.trace, session.dependence, from)) {
    const step = { ...found, steers: found.steers || steers };
    const isPort = outputs.some(({ signal }) => signal === step.signal);
    const passes = cells[step.signal].kind === 'wire' && !isPort;
    const beyond = passes ? yield* throughWires(session, next, step, step.steers) : [];
    steps.push(
      ...(beyond.length > 0 ? beyond : [step]).map((s) => ({
        ...step,
        ...s,
        address: s.address ?? step.address,
      })),
    );
  }
  return steps;
}

export const QUESTIONS = {
  describe({ instance }: Pick<Session, 'instance'>): Description {
    const { netlist, ports } = instance;
    const { input, output } = ports;
    const outputValid = isAddressed(output) ? output.valids[0] : output.valid;
    const signals = [
      ...[input.valid, input.lanes[0]].map((name) => portSignal(netlist.inputs, name)),
      ...[input.ready, outputValid, output.lanes[0]].flatMap((name) =>
        name === undefined ? [] : portSignal(netlist.outputs, name),
      ),
    ];
    return {
      netlist,
      size: ports.transform.size,
      blocksPerFrame: ports.blocksPerFrame ?? 1,
      direction: ports.direction,
      inputRange: ports.inputRange,
      scaled: [ports.outputScale].flat().some((scale) => scale !== 1),
      tickNs: ports.tickNs,
      portPaths: signals.map((signal) => signalPath(netlist, signal)),
    };
  },

  /** The cost model loads on demand, to keep it off the first page. */
  async cost({ instance }: Pick<Session, 'instance'>): Promise<Cost> {
    return (await import('../../cost')).estimateCost(instance);
  },

  view(session: Session, at: { clock: number; pinned?: number }): Work<ClockView> {
    return session.view(at.clock, at.pinned);
  },

  /** The clocks in which the first few frames end. A stall is an error. */
  *frameEnds({ trace }: Session, limit: number): Work<number[]> {
    const ends: number[] = [];
    for (let frame = 0; frame < FRAMES_IN_VIEW; frame++) {
      const end = yield* endOfFrame(trace, frame, limit);
      if (end === undefined) break;
      ends.push(end);
    }
    return ends;
  },

  /** Simulates up to a clock, unless that has been done, so that any jump within it is quick. */
  *prepare({ trace }: Session, clock: number): Work<void> {
    if (!trace.isPreparedFor(clock)) yield* trace.reach(clock);
  },

  *nextEnd({ trace }: Session, at: { clock: number; limit: number }): Work<number | undefined> {
    yield* trace.reach(at.clock + 1);
    return yield* endOfFrame(trace, trace.position.outputFrame, at.limit);
  },

  history(
    { instance, history }: Session,
    { paths, from, to }: { paths: readonly string[]; from: number; to: number },
  ): Work<bigint[][]> {
    const signals = paths.map((path) => findSignal(instance.netlist, path));
    return history.read(signals, from, to);
  },

  cone(session: Session, origin: Origin): Work<Cone> {
    const walk = origin.direction === 'back' ? walkBack : walkForward;
    return walk(session.trace, session.dependence, momentOf(session, origin));
  },

  sources(session: Session, at: PathAt): Work<Step[]> {
    return throughWires(session, sourcesOf, momentOf(session, at));
  },

  uses(session: Session, at: PathAt): Work<Step[]> {
    return throughWires(session, usesOf, momentOf(session, at));
  },

  *locate(
    { instance, trace }: Session,
    { side, limit, ...word }: Place & { side: 'input' | 'output'; limit: number },
  ): Work<PathAt> {
    const found = yield* locate(trace, side, word, limit);
    if (found) return { path: signalPath(instance.netlist, found.signal), clock: found.clock };
    throw new InputError(
      side === 'output'
        ? 'The design does not compute this result, so it counts as 0.'
        : 'The design does not take this sample.',
    );
  },

  /** `value` is the integer in decimal; without it, any change ends the run. */
  runUntil(
    session: Session,
    { value, limit, ...from }: PathAt & { value?: string; limit: number },
  ): Work<number | undefined> {
    const wanted = value === undefined ? undefined : BigInt(value);
    return runUntil(session.trace, momentOf(session, from), wanted, limit);
  },

  pattern({ instance }: Session, pattern: Pattern): number[] {
    return patternWords(instance.ports, pattern);
  },

  /** The first block as it is fed. */
  firstBlock({ instance, trace }: Session): number[] {
    const length = frameLength(instance.ports) / (instance.ports.blocksPerFrame ?? 1);
    return Array.from({ length }, (_, place) => trace.stimulus.words[place]);
  },

  /** The run up to the next end of a frame, or as much of its end as makes a file of fair size. */
  *vcd(
    { instance, trace }: Session,
    at: { clock: number; limit: number },
  ): Work<{ from: number; to: number; chunks: string[] }> {
    const most = Math.ceil(VCD_WORK / instance.netlist.cells.length);
    const over = (): boolean => trace.report.ended !== undefined || trace.stalled;
    const last = Math.min(at.limit, at.clock + (most >> 1));
    const to = (yield* firstClock(trace, at.clock, last, over)) ?? last;
    const from = Math.max(0, to + 1 - most);
    const chunks: string[] = [];
    const writer = new VcdWriter(instance, (text) => chunks.push(text));
    for (let clock = from; clock <= to; clock++) {
      yield clock;
      yield* trace.reach(clock);
      writer.observe(clock, trace.simulator);
    }
    writer.finish();
    return { from, to, chunks };
  },
};

export type Question = keyof typeof QUESTIONS;
export type Detail<Name extends Question> = Parameters<(typeof QUESTIONS)[Name]>[1];
export type Answer<Name extends Question> =
  ReturnType<(typeof QUESTIONS)[Name]> extends Work<infer Result>
    ? Result
    : Awaited<ReturnType<(typeof QUESTIONS)[Name]>>;
