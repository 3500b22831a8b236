/** Compiles a design together with its driver, once for each way in which it is run. */
import type { SignalId } from '../../netlist/cells';
import type { Netlist } from '../../netlist/netlist';
import { portValue, type Hardware, type Ports } from '../ports';
import { analyse, type Analysis } from './analysis';
import { generate } from './codegen';
import { constantSignals } from './constants';
import { countingLoop, lowerCounters, type Counters } from './counters';
import type { Storage } from './graph';
import { Harness, type DriverVariables } from './harness';
import { restingValues, type InputPlan } from './inputPlan';
import { Layout } from './layout';
import { allocate, lowerSettle, lowerTick, storedValue, type NetlistStorage } from './lower';
import { link, type Program } from './program';
import { findRings, lowerTaps, lowerTurns, type Ring } from './rings';
import { Words, type Word } from './words';

export interface RunProgram extends Program {
  readonly hardware: Hardware;
  readonly plan: InputPlan;
  readonly variables: DriverVariables;
  readonly storage: NetlistStorage;
  /** All that a clock can change. */
  readonly changing: readonly Storage[];
  /** The data can affect the handshake, so the lanes do not keep in step. */
  readonly apart: boolean;
  readonly rings: readonly Ring[];
  readonly counters?: Counters;
}

/** What the host wants. For `state` and a watch, registers that no result depends on are kept up too. */
export type Purpose = 'results' | 'activity' | 'state' | { readonly watch: SignalId };

interface Lowered extends Omit<RunProgram, keyof Program | 'changing'> {
  readonly graph: Words;
  readonly analysis: Analysis;
}

const cache = new WeakMap<Netlist, WeakMap<Ports, Map<string, RunProgram | undefined>>>();

function cached<Result extends RunProgram | undefined>(
  { netlist, ports }: Hardware,
  variant: unknown,
  compile: () => Result,
): Result {
  const byPorts = cache.get(netlist) ?? new WeakMap<Ports, Map<string, RunProgram | undefined>>();
  const variants = byPorts.get(ports) ?? new Map<string, RunProgram | undefined>();
  cache.set(netlist, byPorts.set(ports, variants));
  const key = JSON.stringify(variant);
  if (!variants.has(key)) variants.set(key, compile());
  return variants.get(key) as Result;
}

export function scalarProgram(hardware: Hardware, plan: InputPlan, purpose: Purpose): RunProgram {
  return cached(hardware, [plan, purpose], () => assemble(lower(hardware, plan, purpose), false));
}

/** A program that runs in lanes, unless they would have to go apart and could not meet again. */
export function lanedProgram(hardware: Hardware, plan: InputPlan): RunProgram | undefined {
  return cached(hardware, [plan, 'lanes'], () => {
    const lowered = lower(hardware, plan, 'results');
    const { dataStorage, isData, effects } = lowered.analysis;
    const inStep = Object.values(lowered.variables).every((storage) => !dataStorage.has(storage));
    if (inStep) return assemble(lowered, true);
    // A queue that the data fills keeps, past its end, words of blocks that a lane has never seen.
    const hasQueue = effects.some((it) => it.kind === 'store' && it.index && isData[it.index.id]);
    return hasQueue ? undefined : assemble(lower(hardware, plan, 'results', true), true);
  });
}

function lower(hardware: Hardware, plan: InputPlan, purpose: Purpose, apart = false): Lowered {
  const { netlist, ports } = hardware;
  const g = new Words();
  const storage = allocate(netlist, purpose !== 'results' && purpose !== 'activity');
  const harness = new Harness(g, hardware, plan, apart);

  const resting = restingValues(hardware);
  const inputs = new Map<SignalId, Word>();
  const held = new Map<SignalId, bigint>();
  for (const { name, signal } of netlist.inputs) {
    const cell = netlist.cells[signal];
    const atRest = plan.hostDriven.includes(name)
      ? storedValue(g, netlist, storage, signal)
      : g.cast(cell, g.literal(portValue(resting, name) ?? 0n));
    const word = harness.input(name, cell, atRest);
    inputs.set(signal, word);
    if (word.min === word.max) held.set(signal, word.min);
  }
  const constants = constantSignals(netlist, held);
  // Counting toggles reads every register, which a ring would only make slower.
  const changes = (signal: SignalId): boolean => constants[signal] === undefined;
  const rings = purpose === 'activity' ? [] : findRings(netlist, changes, storage.signals);
  const taps = lowerTaps(g, netlist, rings);
  const values = lowerSettle(g, netlist, storage, (signal) => {
    const constant = constants[signal];
    return constant === undefined ? (inputs.get(signal) ?? taps.get(signal)) : g.literal(constant);
  });
  harness.finishClock(values);
  if (typeof purpose === 'object') harness.watch(values[purpose.watch]);

  const counting = purpose === 'activity' ? lowerCounters(g, netlist, values) : undefined;
  const tick = [
    ...lowerTick(g, netlist, storage, values, taps),
    ...lowerTurns(g, netlist, rings, values),
  ];
  return {
    hardware: { netlist, ports },
    plan,
    variables: harness.variables,
    storage,
    apart,
    rings,
    counters: counting?.counters,
    graph: g,
    analysis: analyse(g, [...(counting?.effects ?? []), ...harness.effects, ...tick]),
  };
}

function assemble({ graph, analysis, ...parts }: Lowered, lanes: boolean): RunProgram {
  const { hardware, plan, variables, storage, counters } = parts;
  const layout = new Layout(lanes ? analysis.dataStorage : new Set());
  const seenByHost = [
    ...Object.values(variables),
    ...hardware.netlist.inputs
      .filter(({ name }) => plan.hostDriven.includes(name))
      .map(({ signal }) => storage.signals[signal]),
    ...(counters?.enabled ?? []),
  ];
  for (const seen of seenByHost) if (seen) layout.address(seen);
  const run = generate(graph, analysis, layout, lanes);
  if (counters) run.push(...countingLoop(counters, layout));
  const stored = analysis.effects.flatMap((effect) =>
    effect.kind === 'store' ? effect.storage : [],
  );
  return { ...parts, changing: [...new Set(stored)], ...link({ run }, layout, variables.halt) };
}
