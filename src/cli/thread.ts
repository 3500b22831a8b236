/** The entry point of the command line's worker threads. */
import { getEnvironmentData } from 'node:worker_threads';
import { LOCAL_STEPS } from '../experiments/picture';
import { measure, type MeasureOptions } from '../experiments/tradeoffs/measure';
import type { Candidate } from '../experiments/tradeoffs/point';
import type { Picture } from '../image/picture';
import { InputError } from '../netlist/errors';

const STEPS = {
  tile: LOCAL_STEPS.tile,
  finish: LOCAL_STEPS.finish,
  measure: (candidate: Candidate, options: MeasureOptions) =>
    measure(getEnvironmentData('picture') as Picture, candidate, options),
};
export type Steps = typeof STEPS;

/** An error loses its class on the way between threads, so a person's mistake travels as text. */
export type Reply = { readonly value: unknown } | { readonly mistake: string };

export default async function run([name, ...inputs]: [keyof Steps, ...never[]]): Promise<Reply> {
  try {
    return { value: await (STEPS[name] as (...inputs: never[]) => unknown)(...inputs) };
  } catch (error) {
    if (error instanceof InputError) return { mistake: error.message };
    throw error;
  }
}
