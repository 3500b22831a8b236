/** Two cores against one, on a large picture and on a sweep. */
import { execFileSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../../scripts/chromium';
import { encodePng } from '../../src/image/encodePng';
import { builtInPicture, installed } from '../../src/testing/pictures';
import { figuresTable } from '../figures';
import { repeated } from '../pictures';
import type { BenchContext, Section } from '../section';
import { inTab, settle, timed } from './tab';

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

async function pictureMs(context: BenchContext, cores: number): Promise<number> {
  const buffer = Buffer.from(encodePng(repeated(await builtInPicture('camera'), COPIES, COPIES)));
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

function sweepMs(sweep: string): (context: BenchContext, cores: number) => Promise<number> {
  return (context, cores) =>
    inTab(context, { link: `${sweep}&picture=${SWEPT_PICTURES[0]}`, cores }, async (page) => {
      await settle(page);
      let sum = 0;
      for (const picture of SWEPT_PICTURES.slice(1)) {
        sum += (await timed(page, { link: `${sweep}&picture=${picture}` })).all;
      }
      return sum;
    });
}

/**
 * Runs `time` in a browser that is held to so many cores. Telling the app of fewer would not do:
 * the browser's compiler, collector and painter would still use the others.
 */
async function onCores(
  context: BenchContext,
  count: number,
  time: (context: BenchContext, cores: number) => Promise<number>,
): Promise<number> {
  const taskset = (...list: string[]): string =>
    execFileSync('taskset', ['-cp', ...list, String(process.pid)], { encoding: 'utf8' });
  const allowed = taskset().trim().split(' ').at(-1) as string;
  const cores = allowed.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
  if (cores.length < count) throw new Error(`This machine has fewer than ${count} cores.`);
  await context.site();
  // A child inherits the cores of the thread that starts it.
  taskset(cores.slice(0, count).join());
  const browser = await chromium.launch(chromiumOptions()).finally(() => taskset(allowed));
  return time({ ...context, browser: async () => browser }, count).finally(() => browser.close());
}

export const cores: Section = async (context) => {
  if (!installed('taskset'))
    return { fields: { cores: null }, text: 'SKIPPED: taskset is not installed.' };
  const rows = [];
  for (const [work, time] of [
    [`${512 * COPIES}x${512 * COPIES} picture`, pictureMs],
    ['two sweeps of 32 points', sweepMs(SHORT_SWEEP)],
    ['two sweeps of 77 points', sweepMs(LONG_SWEEP)],
  ] as const) {
    let [oneMs, twoMs] = [Infinity, Infinity];
    for (let round = 0; round < ROUNDS; round++) {
      oneMs = Math.min(oneMs, await onCores(context, 1, time));
      twoMs = Math.min(twoMs, await onCores(context, 2, time));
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
