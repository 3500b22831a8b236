/** The longest task of the page's thread while a design opens, a level opens, and the clock steps. */
import { figuresTable } from '../figures';
import { eachDesign, type Section } from '../section';
import { fullestLevel, openLevel, topLink } from './levels';
import { mainThreadDuring } from './mainThread';
import { inPlainTab } from './plainTab';
import { settle, type Tab } from './tab';

const STEPS = 6;
/** Slow enough that each step redraws the tables as well as the graph. */
const STEP_INTERVAL_MS = 100;

export async function stepAlong(page: Tab): Promise<void> {
  for (let step = 0; step < STEPS; step++) {
    await page.keyboard.press('ArrowRight');
    await page.waitForTimeout(STEP_INTERVAL_MS);
  }
  await settle(page);
}

export const tasks: Section = (context) =>
  inPlainTab(context, { link: 'design=loeffler&set=direction:inverse' }, async (page) => {
    // The first page has a section of its own, so this one starts from other hardware.
    await settle(page);
    const rows = await eachDesign(context, async (id) => {
      const level = await fullestLevel(id);
      const design = await mainThreadDuring(context, () => settle(page, topLink(level)));
      const opening = await mainThreadDuring(context, () => openLevel(page, level));
      const stepping = await mainThreadDuring(context, () => stepAlong(page));
      return {
        module: level.path,
        nodes: level.nodes,
        designMs: design.longestMs,
        designCpuMs: design.longestCpuMs,
        levelMs: opening.longestMs,
        levelCpuMs: opening.longestCpuMs,
        stepMs: stepping.longestMs,
        stepCpuMs: stepping.longestCpuMs,
        wholeStepCpuMs: stepping.totalCpuMs / STEPS,
      };
    });
    const headings = {
      id: 'design',
      nodes: 'nodes',
      designMs: 'open design',
      designCpuMs: 'CPU',
      levelMs: 'open fullest level',
      levelCpuMs: 'CPU',
      stepMs: 'step there',
      stepCpuMs: 'CPU',
      wholeStepCpuMs: 'all tasks of a step, CPU',
    };
    return {
      fields: { tasks: rows },
      text: `Longest main-thread task, ms\n${figuresTable(rows, headings, { summed: true })}`,
    };
  });
