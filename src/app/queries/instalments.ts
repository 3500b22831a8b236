/** Large changes to the page are made one at a time. Together they would be one long task. */
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { yieldToMessages } from '../../worker/yieldToMessages';
import { useGoFirst } from './turns';

const LONGEST_HOLD_MS = 800;
/** By the clock, so that instalments are smaller on a busy or slow machine, and in cold code. */
const INSTALMENT_MS = 10;
const MOST_PARTS_AT_ONCE = 4;

/** With who wants to know how long each took. */
const waiting = new Map<() => void, ((ms: number) => void) | undefined>();
let serving = false;
let hold: Promise<void> | undefined;

/** Ends the present task. The next begins once instalments are not being held back. */
export async function nextTask(): Promise<void> {
  await hold;
  await yieldToMessages();
}

function duration(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Rendering a change is one task, and laying it out another, which leaves a frame only to paint. */
async function serve(): Promise<void> {
  serving = true;
  try {
    while (waiting.size > 0) {
      await nextTask();
      const [[next, onTimed] = []] = waiting;
      const renderMs = duration(() => next && waiting.delete(next) && flushSync(next));
      await yieldToMessages();
      const layoutMs = duration(() => document.body.getBoundingClientRect());
      onTimed?.(Math.max(renderMs, layoutMs));
    }
  } finally {
    serving = false;
  }
}

/** Returns the way to withdraw the change. */
export function asInstalment(change: () => void, onTimed?: (ms: number) => void): () => void {
  waiting.set(change, onTimed);
  if (!serving) void serve();
  return () => void waiting.delete(change);
}

/**
 * Keeps instalments back for a moment while the simulator works on what they are to show. It then
 * has the cores to itself, and nothing is laid out twice.
 */
export function useHoldInstalments(busy: boolean): void {
  useLayoutEffect(() => {
    if (!busy) return;
    let release = (): void => {};
    hold = new Promise((resolve) => (release = resolve));
    const limit = setTimeout(release, LONGEST_HOLD_MS);
    return () => {
      clearTimeout(limit);
      release();
    };
  }, [busy]);
}

/** How many of a subject's `count` parts to draw: one at first, and then as many as time allows. */
export function useInstalments(count: number, subject?: unknown): number {
  const [progress, setProgress] = useState({ subject, drawn: 1 });
  const drawn = progress.subject === subject ? progress.drawn : 1;
  const unfinished = drawn < count;
  const stride = useRef(1);
  useGoFirst(unfinished);
  useEffect(() => {
    if (!unfinished) return;
    if (drawn === 1) stride.current = 1;
    return asInstalment(
      () => setProgress({ subject, drawn: drawn + stride.current }),
      (ms) => {
        const affordable = Math.floor((stride.current * INSTALMENT_MS) / Math.max(1, ms));
        stride.current = Math.max(1, Math.min(MOST_PARTS_AT_ONCE, affordable));
      },
    );
  }, [subject, drawn, unfinished]);
  return drawn;
}

export interface Delivered<Value> {
  readonly subject: string;
  readonly value: Value;
}

/** The value as of its latest instalment, and nothing before the first. */
export function useDelivered<Value>(subject: string, value: Value): Delivered<Value> | undefined {
  const [delivered, setDelivered] = useState<Delivered<Value>>();
  useGoFirst(delivered?.subject !== subject);
  useEffect(() => asInstalment(() => setDelivered({ subject, value })), [subject, value]);
  return delivered;
}
