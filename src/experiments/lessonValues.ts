/** The simulated integers that a lesson quotes or asks for. */
import type { Configuration } from '../designs/instance';
import type { LiveChange } from '../designs/lesson';
import type { Picture } from '../image/picture';
import { pathIndex } from '../netlist/paths';
import { Trace } from '../sim/trace/trace';
import { circuitStimulus, type Feed } from './circuit/stimulus';
import { sharedInstance } from './instances';

export interface LessonRequest extends Configuration, Feed {
  readonly changes: readonly LiveChange[];
  readonly readings: readonly { readonly path: string; readonly clock: number }[];
}

export interface LessonValue {
  readonly value: bigint;
  readonly fracBits: number;
}

/** By `PATH@CLOCK`. A signal that these parameters leave out has no entry. */
export async function lessonValues(
  picture: Picture,
  request: LessonRequest,
): Promise<Map<string, LessonValue>> {
  const instance = await sharedInstance(request);
  const { signals } = pathIndex(instance.netlist);
  const trace = new Trace(instance, circuitStimulus(instance, picture, request, request.changes));
  const values = new Map<string, LessonValue>();
  for (const { path, clock } of request.readings.toSorted((a, b) => a.clock - b.clock)) {
    const signal = signals.get(path);
    if (signal === undefined) continue;
    trace.seek(clock);
    const { fracBits } = instance.netlist.cells[signal];
    values.set(`${path}@${clock}`, { value: trace.simulator.get(signal), fracBits });
  }
  return values;
}
