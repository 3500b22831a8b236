/** Heaps over rounds of opening every design, and over a long trace. */
import { figuresTable } from '../figures';
import type { Section } from '../section';
import { heapsOf } from './heaps';
import { inPlainTab } from './plainTab';
import { settle } from './tab';

const ROUNDS = 10;
/** Until the page has let go of the netlists before the last. */
const REST_MS = 4000;
/** The last is as far as the app goes. */
const TRACE_CLOCKS = [0, 1e4, 1e5, 1e6, 3e6, 1e7];
const HEADINGS = {
  pageMb: 'page',
  pageDataMb: 'without code',
  circuitMb: 'circuit worker',
  circuitDataMb: 'without code',
  otherWorkersMb: 'other workers',
};

export const memory: Section = async (context) => {
  const rounds = await inPlainTab(context, {}, async (page) => {
    const rows = [];
    for (let round = 1; round <= ROUNDS; round++) {
      for (const id of context.ids) await settle(page, `design=${id}`);
      await page.waitForTimeout(REST_MS);
      rows.push({ round, ...(await heapsOf(page)) });
    }
    return rows;
  });
  const trace = await inPlainTab(context, {}, async (page) => {
    const rows = [];
    for (const clock of TRACE_CLOCKS) {
      await settle(page, `clock=${clock}`);
      rows.push({ clock, ...(await heapsOf(page)) });
    }
    return rows;
  });
  return {
    fields: { memory: { rounds, trace } },
    text: [
      `Heaps after each round of ${context.ids.length} designs, MB`,
      figuresTable(rounds, { round: 'round', ...HEADINGS }, { decimals: 2 }),
      'Heaps as the opening design runs on, MB',
      figuresTable(trace, { clock: 'clock', ...HEADINGS }, { decimals: 2 }),
    ].join('\n'),
  };
};
