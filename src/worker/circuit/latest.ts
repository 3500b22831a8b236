/** Remembers the result for the latest key alone. A failure is not kept. */
export class Latest<Value> {
  private kept?: { readonly key: string; readonly value: Promise<Value> };

  has(key: unknown): boolean {
    return this.kept?.key === JSON.stringify(key);
  }

  get(key: unknown, make: () => Promise<Value>): Promise<Value> {
    if (this.kept && this.has(key)) return this.kept.value;
    const entry = (this.kept = { key: JSON.stringify(key), value: make() });
    entry.value.catch(() => this.kept === entry && (this.kept = undefined));
    return entry.value;
  }
}
