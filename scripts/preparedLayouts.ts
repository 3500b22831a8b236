/** Lays out each design's top level at build time, so that opening a design or its card needs no ELK. */
import { readFileSync } from 'node:fs';
import type { ElkNode } from 'elkjs/lib/elk-api';
import { version } from 'elkjs/package.json';
import { layOut } from '../src/app/graph/layout/layout';
import { questionKey } from '../src/app/graph/layout/questionKey';
import {
  buildLevel,
  DEFAULT_OPTIONS,
  THUMBNAIL_OPTIONS,
  type LevelOptions,
} from '../src/app/graph/model/level';
import { OPENING_DESIGN } from '../src/app/state/sharedFields';
import { loadInstance } from '../src/designs/instance';
import { DESIGN_IDS } from '../src/designs/registry';
import { TOP, type Netlist } from '../src/netlist/netlist';
import { layoutEngine } from '../src/testing/layoutEngine';
import { writeWhole } from './writeWhole';

/** By `questionKey`. */
type Answers = Record<string, ElkNode>;

/** What is read from an answer. */
const FIELDS =
  'id x y width height children ports edges sections startPoint bendPoints endPoint junctionPoints'.split(
    ' ',
  );
const CACHE = `.cache/layouts/elk-${version}.json`;

function readCache(): Answers {
  try {
    return JSON.parse(readFileSync(CACHE, 'utf8')) as Answers;
  } catch {
    return {};
  }
}

const cached = readCache();
const used: Answers = {};

async function answersFor(netlist: Netlist, options: LevelOptions): Promise<Answers> {
  const answers: Answers = {};
  await layOut(netlist, buildLevel(netlist, TOP, options), options.radix, async (graph) => {
    const key = questionKey(graph);
    cached[key] ??= JSON.parse(JSON.stringify(await layoutEngine(graph), FIELDS)) as ElkNode;
    return (answers[key] = used[key] = cached[key]);
  });
  return answers;
}

const sets = new Map<string, Answers>();
for (const design of DESIGN_IDS) {
  const { netlist } = await loadInstance({ design });
  sets.set(design, await answersFor(netlist, DEFAULT_OPTIONS));
  sets.set('cards', { ...sets.get('cards'), ...(await answersFor(netlist, THUMBNAIL_OPTIONS)) });
}
writeWhole(CACHE, JSON.stringify(used));

const moduleOf = (answers: Answers | undefined): string =>
  `export default JSON.parse(${JSON.stringify(JSON.stringify(answers))});`;
const loaders = [...sets]
  .filter(([name]) => name !== OPENING_DESIGN)
  .map(([name, answers]) => {
    const keys = JSON.stringify(Object.keys(answers));
    return `{ keys: ${keys}, load: () => import('virtual:layouts/${name}-layout') }`;
  });

/** The text of each module under `virtual:layouts/`; src/app/graph/layout/layouts.d.ts has their types. */
export const modules: ReadonlyMap<string, string> = new Map([
  ...[...sets].map(([name, answers]) => [`${name}-layout`, moduleOf(answers)] as const),
  ['opening', moduleOf(sets.get(OPENING_DESIGN))],
  ['others', `export default [${loaders.join()}];`],
]);
