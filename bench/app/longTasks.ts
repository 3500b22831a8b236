/** What the Long Tasks API reports on a tour of the app. Unlike a trace, it costs the browser nothing. */
import { CHAPTER_IDS } from '../../src/app/learn/fields';
import { figuresTable } from '../figures';
import type { Section } from '../section';
import { fullestLevel, openLevel, topLink } from './levels';
import { inPlainTab } from './plainTab';
import { settle, timed, type Tab } from './tab';
import { stepAlong } from './tasks';
import { otherPresets } from './waits';

const PICTURE_TOOLS = ['compare', 'sheet', 'coefficients', 'rate', 'precision'];
const TRADE_OFF_PAGES = ['plot', 'sweep', 'find', 'truncate', 'versus', 'accuracy', 'published'];
const TOURS: Readonly<Record<string, readonly string[]>> = {
  'the Designs view': ['view=designs'],
  'the Picture view': PICTURE_TOOLS.map((tool) => `view=picture&design=loeffler&tool=${tool}`),
  'the Trade-offs view': TRADE_OFF_PAGES.map((name) => `view=tradeoffs&page=${name}`),
  'measuring every preset': ['view=tradeoffs&page=plot&picture=text'],
  'the Learn view': CHAPTER_IDS.map((chapter) => `view=learn&chapter=${chapter}`),
  'a lesson and the dock': ['lesson=1', 'lesson=2', 'lesson=3', 'dock=schedule', 'dock=results'],
};

interface Observing {
  takeLongTasks(): number[];
}

/** Runs in the page. */
function observe(): void {
  const seen: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => seen.push(...list.getEntries()));
  observer.observe({ type: 'longtask', buffered: true });
  const takeLongTasks = (): number[] =>
    [...seen.splice(0), ...observer.takeRecords()].map(({ duration }) => duration);
  Object.assign(globalThis, { takeLongTasks });
}

function taken(page: Tab): Promise<number[]> {
  return page.evaluate(() => (globalThis as unknown as Observing).takeLongTasks());
}

export const longTasks: Section = async (context) => {
  const levels = await Promise.all(context.ids.map(fullestLevel));
  const scenes = new Map<string, { actions: number; tasks: { during: string; ms: number }[] }>();
  await inPlainTab(context, {}, async (page) => {
    const record = async (
      scene: string,
      during: string,
      act: () => Promise<unknown>,
    ): Promise<void> => {
      await act();
      const { actions, tasks } = scenes.get(scene) ?? { actions: 0, tasks: [] };
      const found = (await taken(page)).map((ms) => ({ during, ms }));
      scenes.set(scene, { actions: actions + 1, tasks: [...tasks, ...found] });
    };
    await page.evaluate(observe);
    await record('the first page', 'loading', () => settle(page));
    for (const level of levels) {
      const { id } = level;
      await record('opening a design', id, () => settle(page, topLink(level)));
      const [preset] = await otherPresets(page, id);
      await record('its fullest level', id, () => openLevel(page, level));
      await record('stepping there', id, () => stepAlong(page));
      await settle(page, `design=${id}`);
      if (preset)
        await record('another preset', id, () => timed(page, { label: 'Preset', value: preset }));
    }
    for (const [scene, links] of Object.entries(TOURS)) {
      for (const link of links) await record(scene, link, () => settle(page, link));
    }
  });
  const rows = [...scenes].map(([scene, { actions, tasks }]) => ({ scene, actions, tasks }));
  const text = figuresTable(
    rows.map((row) => ({
      ...row,
      count: row.tasks.length,
      listed: row.tasks.map(({ during, ms }) => `${during}: ${ms}`).join(', '),
    })),
    { scene: 'Tasks over 50 ms', actions: 'actions', count: 'tasks', listed: 'ms' },
  );
  return { fields: { longTasks: rows }, text };
};
