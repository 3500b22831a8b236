/** Two cores against one, on a large picture and on sweeps: in the app, and on the command line. */
import { execFile, execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/chromium';
import { encodePng } from '../src/image/encodePng';
import { builtInPicture, installed } from '../src/testing/pictures';
import { figuresTable } from './figures';
import { repeated } from './pictures';
import type { BenchContext, Section } from './section';
import { inPlainTab } from './app/plainTab';
import { viteBuild } from './app/site';
import { inTab, settle, timed } from './app/tab';

/** One core and two take turns, and the fastest of each counts, since a machine's pace drifts. */
const ROUNDS = 3;
const COPIES = 4;
/** The first run compiles; the fastest counts. */
const QUALITIES = [30, 50, 70];
/** Each picture makes a sweep new work. The first starts the workers. */
const SWEPT_PICTURES = ['text', 'camera', 'astronaut'];
const SWEEP = 'view=tradeoffs&page=sweep&design=matrix-mac';
const SHORT_SWEEP = `${SWEEP}&sweep.vary=constantBits:9..16&sweep.vary=passBits:1..4`;
const LONG_SWEEP = `${SWEEP}&sweep.vary=constantBits:6..16&sweep.vary=passBits:0..6`;

const COMMAND_LINE = '.cache/bench/cli';
const COMMAND_LINE_SWEEP = 'sweep matrix-mac --vary constantBits=6..16 --vary passBits=0..6';
const LARGE_FILE = `${COMMAND_LINE}/large.png`;

type Timer = (context: BenchContext, cores: number) => Promise<number>;

async function largePicture(copies: number): Promise<Buffer> {
  return Buffer.from(encodePng(repeated(await builtInPicture('camera'), copies, copies)));
}

async function pictureMs(context: BenchContext, cores: number): Promise<number> {
  const buffer = await largePicture(COPIES);
  return inTab(context, { link: 'view=picture', cores }, async (page) => {
    await page
      .getByLabel('Picture file')
      .setInputFiles({ name: 'large.png', mimeType: '', buffer });
    await page.waitForURL(/picture=upload/);
    await settle(page);
    const uploaded = new URL(page.url()).hash.replace('#v=1&', '');
    const times = [];
    for (const quality of QUALITIES) {
      const link = `${uploaded}&quantiser=jpeg:${quality}`;
      times.push((await timed(page, { link }, ['picture'])).all);
    }
    return Math.min(...times);
  });
}

function sweepMs(sweep: string): Timer {
  return (context, cores) =>
    inPlainTab(context, { link: `${sweep}&picture=${SWEPT_PICTURES[0]}`, cores }, async (page) => {
      await settle(page);
      let sum = 0;
      for (const picture of SWEPT_PICTURES.slice(1)) {
        sum += (await timed(page, { link: `${sweep}&picture=${picture}` })).all;
      }
      return sum;
    });
}

/** Every preset of every design, from a cold start. The build has measured only the camera. */
const presetsMs: Timer = (context, cores) =>
  inPlainTab(context, { link: 'view=tradeoffs&page=plot', cores }, async (page) => {
    await settle(page);
    return (await timed(page, { link: 'view=tradeoffs&page=plot&picture=text' })).all;
  });

/** A child of this thread inherits its cores. */
async function heldTo<Result>(count: number, start: () => Promise<Result>): Promise<Result> {
  const taskset = (...list: string[]): string =>
    execFileSync('taskset', ['-cp', ...list, String(process.pid)], { encoding: 'utf8' });
  const allowed = taskset().trim().split(' ').at(-1) as string;
  const cores = allowed.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  if (cores.length < count) throw new Error(`This machine has fewer than ${count} cores.`);
  taskset(cores.slice(0, count).join());
  return start().finally(() => taskset(allowed));
}

/**
 * The whole browser is held to so many cores. Telling the app of fewer would not do: the browser's
 * compiler, collector and painter would still use the others.
 */
function inBrowser(time: Timer): Timer {
  return async (context, cores) => {
    await context.site();
    const browser = await heldTo(cores, () => chromium.launch(chromiumOptions()));
    return time({ ...context, browser: async () => browser }, cores).finally(() => browser.close());
  };
}

/** The whole process, from its start. With `apart`, a process for each core, and the time for one. */
function onCommandLine(args: string, apart = false): Timer {
  const run = (): Promise<unknown> =>
    promisify(execFile)(process.execPath, [`${COMMAND_LINE}/cli.js`, ...args.split(' ')]);
  return (_, cores) =>
    heldTo(cores, async () => {
      const [start, length] = [performance.now(), apart ? cores : 1];
      await Promise.all(Array.from({ length }, run));
      return (performance.now() - start) / length;
    });
}

const WORK: readonly (readonly [work: string, time: Timer, rounds?: number])[] = [
  [`${512 * COPIES}x${512 * COPIES} picture`, inBrowser(pictureMs)],
  ['two sweeps of 32 points', inBrowser(sweepMs(SHORT_SWEEP))],
  ['two sweeps of 77 points', inBrowser(sweepMs(LONG_SWEEP))],
  ['every preset', inBrowser(presetsMs), 1],
  [
    `command line: ${1024 * COPIES}x${1024 * COPIES} picture`,
    onCommandLine(`image scalable-pr ${LARGE_FILE}`),
  ],
  ['command line: 77 points', onCommandLine(COMMAND_LINE_SWEEP)],
  [
    "the machine's limit: separate processes",
    onCommandLine(`${COMMAND_LINE_SWEEP} --threads 1`, true),
  ],
];

export const cores: Section = async (context) => {
  if (!installed('taskset'))
    return { fields: { cores: null }, text: 'SKIPPED: taskset is not installed.' };
  viteBuild('--config', 'vite.cli.config.ts', '--outDir', COMMAND_LINE);
  writeFileSync(LARGE_FILE, await largePicture(2 * COPIES));
  const rows = [];
  for (const [work, time, rounds = ROUNDS] of WORK) {
    let [oneMs, twoMs] = [Infinity, Infinity];
    for (let round = 0; round < rounds; round++) {
      oneMs = Math.min(oneMs, await time(context, 1));
      twoMs = Math.min(twoMs, await time(context, 2));
    }
    rows.push({ work, oneMs, twoMs, speedUp: oneMs / twoMs });
  }
  return {
    fields: { cores: rows },
    text: figuresTable(
      rows.map((row) => ({ ...row, speedUp: row.speedUp.toFixed(2) })),
      { work: 'Cores', oneMs: 'one, ms', twoMs: 'two, ms', speedUp: 'speed-up' },
    ),
  };
};
