/** The presets' measurements under .cache, each design's valid while its sources are unchanged. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writeWhole } from '../writeWhole';

const FOLDER = '.cache/presets';
const MEASURING_CODE = [
  'src/experiments/tradeoffs/measure.ts',
  'src/experiments/tradeoffs/point.ts',
];
const PICTURE = 'public/pictures/camera.png';
/** A new design changes it, and no other design's results. */
const REGISTRY = join('src/designs/registry.ts');
/** Not `import type`, which leaves no code behind. */
const IMPORT = /^(?:import|export)(?! type)[^';]*?from '(\.[^']*)'/gm;

const sources = new Map<string, string>();

function collect(file: string, found: Set<string>): void {
  if (found.has(file) || file === REGISTRY) return;
  found.add(file);
  const text = sources.get(file) ?? readFileSync(file, 'utf8');
  sources.set(file, text);
  for (const [, target] of text.matchAll(IMPORT)) {
    const stem = join(dirname(file), target);
    collect([`${stem}.ts`, join(stem, 'index.ts')].find(existsSync) ?? stem, found);
  }
}

/** Of every file that the design and the measurement import, and of the picture. */
export function sourceHash(id: string): string {
  const files = new Set<string>();
  for (const root of [...MEASURING_CODE, `src/designs/${id}/index.ts`]) collect(join(root), files);
  const hash = createHash('sha256').update(readFileSync(PICTURE));
  for (const file of files) hash.update(sources.get(file) ?? '');
  return hash.digest('hex');
}

/** The rows of `sweep ID --presets --json`, unless they are missing or out of date. */
export function cachedRows(id: string): unknown[] | undefined {
  const file = join(FOLDER, `${id}.json`);
  if (!existsSync(file) || !existsSync(`src/designs/${id}/index.ts`)) return undefined;
  const { hash, rows } = JSON.parse(readFileSync(file, 'utf8')) as {
    hash: string;
    rows: unknown[];
  };
  return hash === sourceHash(id) ? rows : undefined;
}

export function storeRows(id: string, rows: unknown): void {
  writeWhole(join(FOLDER, `${id}.json`), JSON.stringify({ hash: sourceHash(id), rows }));
}

export function allCachedRows(): unknown[] {
  const files = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  return files.flatMap((file) => cachedRows(basename(file, '.json')) ?? []);
}
