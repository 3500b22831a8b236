import { useState, useSyncExternalStore } from 'react';

const free: string[] = [];
let made = 0;

/** Holds a name for as long as it is subscribed to. */
class Lease {
  private name?: string;

  readonly subscribe = (onChange: () => void): (() => void) => {
    const name = (this.name = free.pop() ?? `choice${made++}`);
    onChange();
    return () => void free.push(name);
  };

  readonly current = (): string | undefined => this.name;
}

/** A name that no other group on the page has. Not `useId`: Chromium keeps a record of every name that it has seen. */
export function useRadioName(): string | undefined {
  const [lease] = useState(() => new Lease());
  return useSyncExternalStore(lease.subscribe, lease.current);
}
