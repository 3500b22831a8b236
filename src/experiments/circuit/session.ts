/** One design running on one input, and what the Circuit view shows of it in any clock. */
import type { Snapshot } from '../../designs/contract';
import { liveEvents, resolveParameters, type Instance } from '../../designs/instance';
import type { LiveChange } from '../../designs/lesson';
import type { Panel } from '../../designs/panels';
import type { ParameterValues } from '../../designs/parameters';
import { snapshotOf } from '../../designs/snapshot';
import type { Format } from '../../netlist/format';
import type { PortValues } from '../../sim/ports';
import { Dependence } from '../../sim/provenance/dependence';
import type { Simulator } from '../../sim/simulator';
import { History } from '../../sim/trace/history';
import type { Results } from '../../sim/trace/saved';
import { endOfFrame, stallOf } from '../../sim/trace/search';
import { Trace } from '../../sim/trace/trace';
import { finish, type Work } from '../../sim/trace/work';
import {
  exactFrame,
  inputFrame,
  latestInputFrame,
  outputFrame,
  type InputFrame,
  type OutputFrame,
} from './blocks';

export interface ClockView {
  readonly clock: number;
  /** By signal, in this clock and the one before; and by memory, then address. */
  readonly values: ArrayLike<bigint>;
  readonly previous?: ArrayLike<bigint>;
  readonly memories: readonly ArrayLike<bigint>[];
  readonly narration: string;
  readonly panels: readonly Panel[];
  /** Why the design's own line or panels are missing. */
  readonly signatureProblem?: string;
  /** What is wrong with the handshake. */
  readonly fault?: string;
  /** The side of a block. */
  readonly size: number;
  readonly input: InputFrame;
  readonly output: OutputFrame;
}

/** Values as one buffer, which crosses to the page far faster than a list of them. */
function packed(count: number, fits: boolean, read: (index: number) => bigint): ArrayLike<bigint> {
  const values = fits ? new BigInt64Array(count) : new Array<bigint>(count);
  for (let index = 0; index < count; index++) values[index] = read(index);
  return values;
}

function fitsSigned64({ width, signed }: Format): boolean {
  return signed || width < 64;
}

export class Session {
  readonly trace: Trace;
  readonly history: History;
  private changes: readonly LiveChange[] = [];
  private controls = new Map<string, PortValues>();
  private analysed?: Dependence;
  private exact?: { frame: number; values: Float64Array };
  private past?: { revision: number; results: Results };

  constructor(
    readonly instance: Instance,
    words: Float64Array,
    simulator?: Simulator,
  ) {
    this.trace = new Trace(instance, { words }, { simulator });
    this.history = new History(this.trace);
  }

  get dependence(): Dependence {
    return (this.analysed ??= new Dependence(this.instance));
  }

  setChanges(changes: readonly LiveChange[]): void {
    if (JSON.stringify(changes) === JSON.stringify(this.changes)) return;
    // Finding a change's control values builds the design, so those already found are kept.
    const controls = new Map<string, PortValues>();
    let { parameters } = this.instance;
    const events = changes
      .toSorted((a, b) => a.clock - b.clock)
      .map((change) => {
        const before = { ...this.instance, parameters };
        parameters = { ...parameters, [change.name]: change.value };
        const key = JSON.stringify(parameters);
        const values = this.controls.get(key) ?? liveEvents(before, [change])[0].controls;
        controls.set(key, values);
        return { clock: change.clock, controls: values };
      });
    [this.changes, this.controls] = [changes, controls];
    this.trace.setEvents(events);
  }

  /** The blocks are the latest to go in and come out, or both those of the frame `pinned`. */
  *view(clock: number, pinned?: number): Work<ClockView> {
    const { trace } = this;
    const { cells, memories } = this.instance.netlist;
    const readAll = (): ArrayLike<bigint> =>
      packed(cells.length, cells.every(fitsSigned64), (signal) => trace.simulator.get(signal));

    yield* trace.reach(Math.max(0, clock - 1));
    const previous = clock > 0 ? readAll() : undefined;
    trace.seek(clock);
    const gone = pinned !== undefined && pinned < trace.results.frame;
    const past = gone ? yield* this.resultsOf(pinned, clock) : undefined;
    yield* trace.reach(clock);

    const frame = pinned ?? trace.results.frame;
    const empty = { frame, words: trace.results.words.map(() => NaN), ended: false };
    const results = past ?? (frame === trace.results.frame ? trace.results : empty);
    if (this.exact?.frame !== frame) this.exact = { frame, values: exactFrame(trace, frame) };
    return {
      clock,
      values: readAll(),
      previous,
      memories: memories.map((memory, id) =>
        packed(memory.init.length, fitsSigned64(memory), (at) => trace.simulator.word(id, at)),
      ),
      size: this.instance.ports.transform.size,
      input: inputFrame(trace, pinned ?? latestInputFrame(trace)),
      output: outputFrame(trace, results, this.exact.values),
      fault: this.fault(),
      ...this.tell(clock),
    };
  }

  private *resultsOf(frame: number, limit: number): Work<Results> {
    const { trace } = this;
    if (this.past?.results.frame !== frame || this.past.revision !== trace.revision) {
      yield* endOfFrame(trace, frame, limit);
      const results = { ...trace.results, words: trace.results.words.slice() };
      this.past = { revision: trace.revision, results };
    }
    return this.past.results;
  }

  private fault(): string | undefined {
    const { trace } = this;
    if (trace.stalled) return stallOf(trace).message;
    if (trace.position.outputFrame <= trace.position.inputFrame + 1) return undefined;
    return 'The design gives results for blocks that it never took. If a control wire is edited, undo that edit.';
  }

  /** An edit can put a design in a state that its own line and panels were not written for. */
  private tell(clock: number): Pick<ClockView, 'narration' | 'panels' | 'signatureProblem'> {
    const { design } = this.instance;
    const values = this.parametersAt(clock);
    let signatureProblem: string | undefined;
    const attempt = <T>(make: (snapshot: Snapshot) => T, otherwise: T): T => {
      try {
        return make(this.snapshot(clock));
      } catch (error) {
        signatureProblem = error instanceof Error ? error.message : String(error);
        return otherwise;
      }
    };
    const narration = attempt((snapshot) => design.narrate(snapshot, values), '');
    const panels = attempt((snapshot) => design.signature(snapshot, values), []);
    return { narration, panels, signatureProblem };
  }

  private parametersAt(clock: number): ParameterValues {
    const { design, parameters } = this.instance;
    const passed = this.changes
      .filter((change) => change.clock <= clock)
      .toSorted((a, b) => a.clock - b.clock)
      .map(({ name, value }) => [name, value]);
    if (passed.length === 0) return parameters;
    return resolveParameters(design, { ...parameters, ...Object.fromEntries(passed) });
  }

  private snapshot(clock: number): Snapshot {
    const { trace, history } = this;
    trace.seek(clock);
    return snapshotOf(this.instance, trace.simulator, clock, (signal, from, to) => {
      const [values] = finish(history.read([signal], from, to));
      trace.seek(clock);
      return values;
    });
  }
}
