/** Large changes to the page are made one at a time. Together they would be one long task. */
import { useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { yieldToMessages } from '../../worker/yieldToMessages';
import { useGoFirst } from './turns';

const LONGEST_HOLD_MS = 800;

const waiting = new Set<() => void>();
let serving = false;
let hold: Promise<void> | undefined;

/** Ends the present task. The next begins once instalments are not being held back. */
export async function nextTask(): Promise<void> {
  await hold;
  await yieldToMessages();
}

/** Rendering a change is one task, and laying it out another, which leaves a frame only to paint. */
async function serve(): Promise<void> {
  serving = true;
  try {
    while (waiting.size > 0) {
      await nextTask();
      const [next] = waiting;
      if (waiting.delete(next)) flushSync(next);
      await yieldToMessages();
      document.body.getBoundingClientRect();
    }
  } finally {
    serving = false;
  }
}

/** Returns the way to withdraw the change. */
export function asInstalment(change: () => void): () => void {
  waiting.add(change);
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

/** How many of a subject's `count` parts to draw: one at first, and then one more at a time. */
export function useInstalments(count: number, subject?: unknown): number {
  const [progress, setProgress] = useState({ subject, drawn: 1 });
  const drawn = progress.subject === subject ? progress.drawn : 1;
  const unfinished = drawn < count;
  useGoFirst(unfinished);
  useEffect(() => {
    if (unfinished) return asInstalment(() => setProgress({ subject, drawn: drawn + 1 }));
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
