/** How long a person waits: after changing a parameter, for a picture, and for a distant clock. */
import { loadDesign } from '../../src/designs/registry';
import { figuresTable, median } from '../figures';
import { eachDesign, type Section } from '../section';
import { inTab, settle, timed, type Tab } from './tab';

const PRESETS_TRIED = 2;
/** About the time that it takes to type seven digits over those in the field. */
const TYPING_MS = 2000;
const RUN_CLOCKS = 1_000_000;
/** Spread over the run, and none a round number, where a checkpoint might lie. */
const JUMPS = [618_033, 236_067, 854_101, 472_135, 90_169];

/** The design's presets, but for the one that the page shows. */
export async function otherPresets(page: Tab, id: string): Promise<string[]> {
  const chosen = await page.evaluate(
    () => document.querySelector<HTMLSelectElement>('select[aria-label=Preset]')?.value,
  );
  return (await loadDesign(id)).presets.map(({ name }) => name).filter((name) => name !== chosen);
}

export const parameters: Section = (context) =>
  inTab(context, {}, async (page) => {
    const rows = await eachDesign(context, async (id) => {
      await settle(page, `design=${id}`);
      const waits = [];
      for (const name of (await otherPresets(page, id)).slice(0, PRESETS_TRIED)) {
        waits.push(await timed(page, { label: 'Preset', value: name }, ['clock', 'area', 'graph']));
      }
      if (waits.length === 0) return { firstMs: null, graphMs: null, allMs: null };
      return {
        firstMs: median(waits.map(({ clock, area }) => Math.min(clock, area))),
        graphMs: median(waits.map(({ graph }) => graph)),
        allMs: median(waits.map(({ all }) => all)),
      };
    });
    const headings = { id: 'design', firstMs: 'first results', graphMs: 'graph', allMs: 'all' };
    return {
      fields: { parameters: rows },
      text: `After choosing another preset, ms\n${figuresTable(rows, headings, { summed: true })}`,
    };
  });

export const pictureView: Section = (context) =>
  inTab(context, { link: 'view=picture&design=loeffler&set=direction:inverse' }, async (page) => {
    await settle(page);
    const rows = await eachDesign(context, async (id) => {
      const link = `view=picture&design=${id}`;
      const chosen = await timed(page, { link }, ['picture']);
      const again = await timed(page, { link: `${link}&quantiser=jpeg:50` }, ['picture']);
      return { chosenMs: chosen.picture, againMs: again.picture };
    });
    const headings = { id: 'design', chosenMs: 'newly chosen', againMs: 'with another quantiser' };
    return {
      fields: { pictureView: rows },
      text: `A 512x512 picture in the Picture view, ms\n${figuresTable(rows, headings, { summed: true })}`,
    };
  });

export const jumps: Section = (context) =>
  inTab(context, {}, async (page) => {
    const jump = async (clock: number): Promise<number> =>
      (await timed(page, { label: 'Clock number', value: String(clock) }, ['clock'])).clock;
    const typed = await eachDesign(context, async (id) => {
      await settle(page, `design=${id}&block=8,8`);
      const field = page.getByLabel('Clock number');
      await field.focus();
      await page.waitForTimeout(TYPING_MS);
      const typedMs = await jump(RUN_CLOCKS);
      await field.blur();
      return { typedMs };
    });
    const rows = await eachDesign(context, async (id) => {
      await settle(page, `design=${id}`);
      const firstMs = await jump(RUN_CLOCKS);
      const within = [];
      for (const clock of JUMPS) within.push(await jump(clock));
      const { typedMs } = typed[context.ids.indexOf(id)];
      return { typedMs, firstMs, medianMs: median(within), slowestMs: Math.max(...within) };
    });
    const headings = {
      id: 'design',
      typedMs: 'first, typed',
      firstMs: 'first, at once',
      medianMs: 'then within it: median',
      slowestMs: 'slowest',
    };
    return {
      fields: { jumps: rows },
      text: `Jumps in a million-clock run, ms\n${figuresTable(rows, headings, { summed: true })}`,
    };
  });
