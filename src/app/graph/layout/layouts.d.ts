/** ELK's answers from build time, by `questionKey`; see scripts/preparedLayouts.ts. */
declare module 'virtual:layouts/opening' {
  import type { ElkNode } from 'elkjs/lib/elk-api';
  const answers: Record<string, ElkNode>;
  export default answers;
}

declare module 'virtual:layouts/others' {
  import type { ElkNode } from 'elkjs/lib/elk-api';
  const sets: readonly {
    readonly keys: readonly string[];
    load(): Promise<{ default: Record<string, ElkNode> }>;
  }[];
  export default sets;
}
