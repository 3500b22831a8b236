/** The trade-off page with ten thousand points. Only drawing is timed, so the points are made up. */
import { measure } from '../../src/experiments/tradeoffs/measure';
import type { Measurement } from '../../src/experiments/tradeoffs/point';
import { builtInPicture } from '../../src/testing/pictures';
import { figuresTable } from '../figures';
import type { Section } from '../section';
import { mainThreadDuring } from './mainThread';
import { inTab, settle } from './tab';

const SWEEP =
  'view=tradeoffs&page=sweep&design=jpeg-coder&sweep.vary=quality:1..16&sweep.vary=bufferBits:201..825';
const STYLES = ['Curves', 'Heat map', 'Trade-off'];

/** Runs in the page, and answers each `measure` job in the worker's place. */
function answerMeasurements(model: Measurement): void {
  type Call = { id: string; argumentList?: { value: unknown }[] };
  const post = Worker.prototype.postMessage as (this: Worker, ...given: unknown[]) => void;
  let count = 0;
  Worker.prototype.postMessage = function (this: Worker, call: Call, ...rest: unknown[]) {
    if (call.argumentList?.[0]?.value !== 'measure') return post.call(this, call, ...rest);
    const spread = (step: number): number => 1 + ((++count * step) % 1);
    const measured = { ...model, areaGe: model.areaGe * spread(0.618), psnr: 25 * spread(0.7549) };
    const data = { id: call.id, type: 'RAW', value: { measured } };
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => this.dispatchEvent(new MessageEvent('message', { data }));
    port2.postMessage(null);
  } as Worker['postMessage'];
}

export const manyPoints: Section = async (context) => {
  const model = await measure(await builtInPicture('camera'), { design: 'jpeg-coder' });
  const rows = await inTab(context, { link: 'view=tradeoffs' }, async (page) => {
    await settle(page);
    await page.evaluate(answerMeasurements, model.measured as Measurement);
    await settle(page, SWEEP);
    await settle(page);
    const longest = async (act: () => Promise<unknown>): Promise<number> =>
      (await mainThreadDuring(context, () => act().then(() => settle(page)))).longestMs;
    const found = [];
    for (const style of STYLES) {
      const showMs = await longest(() =>
        page.getByRole('radio', { name: style, exact: true }).check(),
      );
      await page.mouse.move(500, 300);
      const pointMs = await longest(() => page.mouse.move(1100, 350, { steps: 20 }));
      const zoomMs = await longest(() => page.keyboard.press('+'));
      const sortMs = await longest(() => page.locator('th button', { hasText: 'PSNR' }).click());
      found.push({ style, showMs, pointMs, zoomMs, sortMs });
    }
    return found;
  });
  const headings = {
    style: '10,000 points',
    showMs: 'show',
    pointMs: 'point',
    zoomMs: 'zoom',
    sortMs: 'sort',
  };
  return {
    fields: { manyPoints: rows },
    text: `Longest main-thread task, ms\n${figuresTable(rows, headings)}`,
  };
};
