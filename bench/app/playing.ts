/** Frames a second while the clock plays, on the fullest levels and on the opening page. */
import { figuresTable } from '../figures';
import type { BenchContext, Section } from '../section';
import { fullestLevel, openLevel, sizeOf, type FullestLevel } from './levels';
import { mainThreadDuring } from './mainThread';
import { inPlainTab } from './plainTab';
import { settle, type Tab } from './tab';

const LEVELS = 3;
/** The fullest levels are mostly control. On this design's, every value changes in every clock. */
const BUSIEST = 'loeffler';
const WARM_UP_MS = 1000;
const PLAY_MS = 3000;
/** More clocks a second than there are frames, so that every frame has something new to show. */
const SPEED = 'speed=100';

/** Runs in the page. */
async function countFrames(durationMs: number): Promise<{ frames: number; clocks: number }> {
  const line = document.querySelector('[aria-label="This clock"] strong');
  const clocks = new Set<unknown>();
  const start = await new Promise(requestAnimationFrame);
  let frames = 0;
  for (; (await new Promise(requestAnimationFrame)) - start < durationMs; frames++) {
    clocks.add(line?.textContent);
  }
  return { frames, clocks: clocks.size };
}

async function play(
  context: BenchContext,
  page: Tab,
  where: string,
): Promise<Record<string, string | number>> {
  await page.keyboard.press('Space');
  await page.waitForTimeout(WARM_UP_MS);
  // Tracing takes time of its own, so the frames are counted without it.
  const { frames, clocks } = await page.evaluate(countFrames, PLAY_MS);
  let traced = { clocks: 0 };
  const busy = await mainThreadDuring(context, async () => {
    traced = await page.evaluate(countFrames, PLAY_MS / 2);
  });
  await page.keyboard.press('Space');
  return {
    where,
    framesPerSecond: (1000 * frames) / PLAY_MS,
    clocksShownPerSecond: (1000 * clocks) / PLAY_MS,
    cpuMsPerClockShown: busy.totalCpuMs / traced.clocks,
    longestTaskMs: busy.longestMs,
  };
}

export const playing: Section = async (context) => {
  const levels: FullestLevel[] = [];
  for (const id of context.ids) levels.push(await fullestLevel(id));
  levels.sort((a, b) => sizeOf(b) - sizeOf(a));
  const rows = await inPlainTab(context, { link: SPEED }, async (page) => {
    await settle(page);
    const played = [await play(context, page, 'the opening page')];
    for (const level of levels.slice(0, LEVELS).concat(await fullestLevel(BUSIEST))) {
      await openLevel(page, level, `&${SPEED}`);
      const { id, path, nodes, wires } = level;
      played.push(await play(context, page, `${id} ${path} (${nodes} nodes, ${wires} wires)`));
    }
    return played;
  });
  const headings = {
    where: 'Playing',
    framesPerSecond: 'frames/s',
    clocksShownPerSecond: 'with a new clock',
    cpuMsPerClockShown: 'main thread CPU for each, ms',
    longestTaskMs: 'longest task, ms',
  };
  return { fields: { playing: rows }, text: figuresTable(rows, headings) };
};
