/** `npm run bench`. See docs/performance.md. */
import { existsSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from '@playwright/test';
import { Command } from 'commander';
import { chromiumOptions } from '../scripts/chromium';
import { DESIGN_IDS } from '../src/designs/registry';
import { cores } from './cores';
import { firstPage } from './app/firstPage';
import { longTasks } from './app/longTasks';
import { manyPoints } from './app/manyPoints';
import { memory } from './app/memory';
import { playing } from './app/playing';
import { serveApp, type Site } from './app/site';
import { tasks } from './app/tasks';
import { jumps, parameters, pictureView } from './app/waits';
import { pictures } from './pictures';
import type { BenchContext, Section } from './section';
import { throughput } from './throughput';

const IN_THE_APP: Readonly<Record<string, Section>> = {
  'first-page': firstPage,
  tasks,
  'long-tasks': longTasks,
  playing,
  parameters,
  'picture-view': pictureView,
  jumps,
  'many-points': manyPoints,
  cores,
  memory,
};
const SECTIONS: Readonly<Record<string, Section>> = { throughput, pictures, ...IN_THE_APP };
const SKIPPABLE = [...Object.keys(SECTIONS), 'verilator', 'chromium', 'interpreter', 'icarus'];

const program = new Command('npm run bench --');
const listFrom =
  (known: readonly string[]) =>
  (text: string): string[] => {
    const names = text.split(',');
    const unknown = names.find((name) => !known.includes(name));
    if (unknown === undefined) return names;
    return program.error(`There is no "${unknown}"; choose from ${known.join(', ')}.`, {
      exitCode: 2,
    });
  };
const options = program
  .option('--json', 'print one JSON value')
  .option('--only <ids>', 'these designs, separated by commas', listFrom(DESIGN_IDS))
  .option(
    '--sections <names>',
    `only some of ${Object.keys(SECTIONS).join(', ')}`,
    listFrom(Object.keys(SECTIONS)),
  )
  .option('--app <folder>', 'a built app to measure, in place of a fresh build')
  .option('--skip <parts>', `leave out some of ${SKIPPABLE.join(', ')}`, listFrom(SKIPPABLE))
  .parse()
  .opts<{ json?: boolean; only?: string[]; sections?: string[]; app?: string; skip?: string[] }>();

if (options.app !== undefined && !existsSync(join(options.app, 'index.html'))) {
  program.error(`${options.app} holds no built app; run "npm run build", and give --app dist.`, {
    exitCode: 2,
  });
}

let browser: Browser | undefined;
let site: Site | undefined;
const context: BenchContext = {
  ids: options.only ?? DESIGN_IDS,
  skips: (part) => options.skip?.includes(part) ?? false,
  browser: async () => (browser ??= await chromium.launch(chromiumOptions())),
  site: async () => (site ??= await serveApp(options.app)),
};

const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`;
const chosen = Object.entries(SECTIONS).filter(
  ([name]) =>
    (options.sections?.includes(name) ?? true) &&
    !context.skips(name) &&
    !(name in IN_THE_APP && context.skips('chromium')),
);
const report = { machine, loadAverages: {} as Record<string, number> };
if (!options.json) console.log(machine);
for (const [name, section] of chosen) {
  process.stderr.write(`${name}\n`);
  try {
    const { fields, text } = await section(context);
    const [load] = loadavg();
    Object.assign(report, fields).loadAverages[name] = load;
    if (!options.json) console.log(`\n${text}\nLoad average ${load.toFixed(1)}`);
  } catch (error) {
    // The other sections are still worth having.
    console.error(`FAILED: ${name}.`, error);
    process.exitCode = 1;
  }
}
await browser?.close();
site?.close();
if (options.json) console.log(JSON.stringify(report, null, 2));
