import { expect, test, type Page } from '@playwright/test';
import { exported, settled } from './page';

const MAC = 'design=matrix-mac&module=rows/mac0&samples=10,20,30,40,50,60,70,80';

const graph = (page: Page) => page.getByRole('group', { name: /^Graph of/ });
const part = (page: Page, path: string) =>
  graph(page).locator(`[role=button][data-path="${path}"]`).first();
const value = (page: Page, path: string) => graph(page).locator(`[data-value-of="${path}"]`);

async function open(page: Page, fragment: string) {
  await page.goto(`./#v=1&${fragment}`);
  await expect(graph(page).locator('[data-value-of]').first()).not.toBeEmpty();
  await expect(graph(page).locator('[aria-busy=true]')).toHaveCount(0);
}

test('opens on a legible block diagram, without waiting for ELK', async ({ page, context }) => {
  await context.route(/elk-worker/, (route) => route.abort());
  await open(page, 'clock=4');
  await expect(part(page, 'pe4')).toContainText('Full PE');
  const pane = (await graph(page).boundingBox())!;
  for (const path of ['controller', 'mapping', 'pe0', 'pe7', 'memory']) {
    const title = (await part(page, path).locator('text').first().boundingBox())!;
    expect(title.height).toBeGreaterThan(12);
    expect(title.x + title.width).toBeLessThan(pane.x + pane.width);
    expect(title.y + title.height).toBeLessThan(pane.y + pane.height);
  }

  await test.step('and recovers when ELK could not be fetched', async () => {
    await part(page, 'butterfly').dblclick({ position: { x: 20, y: 12 } });
    await expect(page.getByText('This level could not be drawn')).toBeVisible();
    await context.unroute(/elk-worker/);
    await page.getByRole('button', { name: 'Try again' }).click();
    await expect(graph(page)).toHaveAccessibleName('Graph of Butterfly');
  });
});

test("a design's top level and its card are drawn without ELK", async ({ page, context }) => {
  await context.route(/elk-worker/, (route) => route.abort());
  await open(page, 'design=sdht');
  await page.getByRole('link', { name: 'Designs' }).click();
  await expect(page.getByRole('img', { name: /^Block diagram of/ }).first()).toBeVisible();
});

test('no part leaves the graph when a change keeps its layout', async ({ page }) => {
  await open(page, 'design=matrix-mac');
  await settled(page);
  const parts = await page.locator('.react-flow__node').count();
  await page.evaluate(() => {
    const count = () => document.querySelectorAll('.react-flow__node').length;
    window.fewest = count();
    new MutationObserver(() => (window.fewest = Math.min(window.fewest, count()))).observe(
      document.body,
      { subtree: true, childList: true },
    );
  });
  await page.getByLabel('floor').check();
  await settled(page);
  expect(await page.evaluate(() => window.fewest)).toBe(parts);
});

test('stays drawn when a parameter makes the netlist smaller', async ({ page }) => {
  await open(page, 'design=da-neda');
  await expect(graph(page)).toContainText('Transpose');
  await page.getByLabel('Preset').selectOption('one-unit');
  await expect(graph(page)).not.toContainText('Transpose');
  await expect(graph(page).locator('[data-value-of]').first()).not.toBeEmpty();
  await expect(page.getByText('Could not show the graph')).toHaveCount(0);
});

test('goes down to single adders through a stack, and back by the breadcrumb', async ({ page }) => {
  await open(page, 'module=pe4');
  await part(page, 'pe4/full').dblclick({ position: { x: 20, y: 12 } });
  await expect(graph(page)).toContainText('13 × ROM');
  await part(page, 'pe4/full/rs12').dblclick();
  await expect(part(page, 'pe4/full/rs12/r')).toHaveAccessibleName(/adder\/subtractor/);

  await page
    .getByRole('navigation', { name: /^Modules/ })
    .getByText('Full PE')
    .click();
  await page.getByRole('button', { name: 'Unstack' }).click();
  await expect(graph(page).locator('[data-action=open][data-path*="/rs"]')).toHaveCount(13);
});

test('shows each clock on the wires, and moves nothing', async ({ page }) => {
  await open(page, MAC);
  const boxes = () =>
    graph(page)
      .locator('.react-flow__node')
      .evaluateAll((nodes) => nodes.map((node) => JSON.stringify(node.getBoundingClientRect())));
  const addressed = () =>
    graph(page)
      .locator('[data-access=read]')
      .evaluate((word) => [...word.parentElement!.children].indexOf(word));
  const before = await boxes();
  const mux = part(page, 'rows/mac0/base').locator('[data-choice]');
  await expect(value(page, 'rows/x')).toHaveText('10');
  await expect(mux).toHaveAttribute('data-choice', '1');
  expect(await addressed()).toBe(0);

  await page.keyboard.press('ArrowRight');
  await expect(value(page, 'rows/x')).toHaveText('20');
  await expect(value(page, 'rows/x')).toHaveAttribute('data-state', 'changed');
  // Every constant of the first row is 1 / sqrt(8).
  await expect(value(page, 'rows/mac0/constant')).toHaveText('0.3536');
  await expect(value(page, 'rows/mac0/constant')).not.toHaveAttribute('data-state');
  await expect(mux).toHaveAttribute('data-choice', '0');
  expect(await addressed()).toBe(1);
  expect(await boxes()).toEqual(before);

  await page.getByLabel('Number base').selectOption({ label: 'Hex' });
  await expect(value(page, 'rows/x')).toHaveText('0x14');
  await expect(part(page, 'rows/sequencer/first')).toBeVisible();
  await page.getByLabel('Control wires').uncheck();
  await expect(part(page, 'rows/sequencer/first')).toHaveCount(0);
});

test('lights the word that a RAM is writing', async ({ page }) => {
  await open(page, 'design=matrix-mac&module=transpose&clock=11');
  const written = graph(page).locator('[data-access=written]');
  await expect(written).toHaveCount(1);
  const index = await written.evaluate((word) => [...word.parentElement!.children].indexOf(word));
  await expect(value(page, 'transpose/addressing/writeAddress')).toHaveText(String(index));
});

test('shades by area, and marks the critical path', async ({ page }) => {
  await open(page, 'design=matrix-mac&overlay=area');
  const shares = graph(page).locator('text', { hasText: /^\d+%$/ });
  await expect(shares).toHaveCount(3);
  const total = (await shares.allTextContents()).reduce((sum, text) => sum + parseFloat(text), 0);
  expect(Math.abs(total - 100)).toBeLessThanOrEqual(1.5);

  await page.getByRole('radio', { name: 'Delay' }).check({ force: true });
  await expect(part(page, 'columns')).toHaveAttribute('data-marks', /path/);
  await expect(part(page, 'rows')).not.toHaveAttribute('data-marks', /path/);
});

test('draws the lit branch of a wire above the dimmed ones', async ({ page }) => {
  await open(page, 'design=loeffler&module=rows/odd&clock=4&follow=back:4:rows/odd/Y1');
  const layers = (mark: string) =>
    graph(page)
      .locator(`.react-flow__edge > [data-marks~=${mark}]`)
      .evaluateAll((wires) => wires.map((wire) => Number(wire.closest('svg')!.style.zIndex)));
  await expect(part(page, 'rows/odd/Y7')).toHaveAttribute('data-marks', 'dim');
  const [lit, dim] = [await layers('lit'), await layers('dim')];
  expect(Math.min(lit.length, dim.length)).toBeGreaterThan(10);
  expect(Math.min(...lit)).toBeGreaterThan(Math.max(...dim));
});

test('works by keyboard', async ({ page }) => {
  await open(page, 'design=matrix-mac');
  await graph(page).focus();
  const focusedPath = () => page.evaluate(() => document.activeElement?.getAttribute('data-path'));
  for (let presses = 0; presses < 6 && (await focusedPath()) !== 'rows'; presses++)
    await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+Enter');
  await expect(part(page, 'rows')).toHaveAttribute('data-marks', /selected/);
  await page.keyboard.press('Enter');
  await expect(graph(page)).toHaveAccessibleName('Graph of Row pass');
  await page.keyboard.press('Backspace');
  await expect(part(page, 'columns')).toBeVisible();

  const width = async () => (await part(page, 'rows').boundingBox())!.width;
  const fitted = await width();
  await page.keyboard.press('+');
  await expect.poll(width).toBeGreaterThan(1.1 * fitted);
  await page.keyboard.press('0');
  await expect.poll(width).toBeCloseTo(fitted);
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test('a pinch zooms, one tap selects and a second opens', async ({ page, context }) => {
    await open(page, 'design=matrix-mac');
    const memory = part(page, 'transpose');
    const { x, y, width } = (await memory.boundingBox())!;
    const session = await context.newCDPSession(page);
    for (const [type, reach] of [
      ['touchStart', 40],
      ['touchMove', 50],
      ['touchMove', 60],
      ['touchEnd', 0],
    ] as const) {
      const touchPoints = reach ? [-1, 1].map((side) => ({ x: x + side * reach, y: y - 40 })) : [];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(async () => (await memory.boundingBox())!.width).toBeGreaterThan(1.3 * width);

    await memory.tap();
    await expect(memory).toHaveAttribute('data-marks', /selected/);
    await memory.tap();
    await expect(graph(page)).toHaveAccessibleName('Graph of Transpose memory');
  });
});

test('exports the level as shown', async ({ page }) => {
  await open(page, `${MAC}&clock=2`);
  await expect(value(page, 'rows/x')).toHaveText('30');
  const svg = (await exported(page, 'Graph as SVG')).toString();
  const { texts, width, paths } = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const texts = [...root.querySelectorAll('text')].map((node) => node.textContent);
    return {
      texts,
      width: Number(root.getAttribute('width')),
      paths: root.querySelectorAll('path').length,
    };
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(['30', '0.3536', 'accumulator', '>>10']));
  expect(paths).toBeGreaterThan(20);
  expect(svg).not.toMatch(/var\(|class=|color\(|foreignObject/);

  const png = await exported(page, 'Graph as PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(3 * width);
});

test('the opening circuit shows before React Flow has loaded, and stays put', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/Canvas-*.js', (route) => held.then(() => route.continue()));
  await page.goto('./');
  await expect(value(page, 'x0')).toHaveText('127');
  const still = await part(page, 'pe0').boundingBox();
  await expect(page.getByRole('button', { name: 'Zoom in' })).toBeDisabled();
  // An export that is asked for now waits for the whole figure.
  const svg = exported(page, 'Graph as SVG');
  await page.waitForTimeout(500);
  release();
  expect(String(await svg)).toContain('PE7');
  await expect(graph(page).locator('[aria-busy=true]')).toHaveCount(0);
  await expect(value(page, 'x0')).toHaveText('127');
  const flowing = await part(page, 'pe0').boundingBox();
  expect(Math.hypot(flowing.x - still.x, flowing.y - still.y)).toBeLessThan(1);
});

test('titles fit their boxes, whatever type the machine has', async ({ page }) => {
  await open(page, 'design=da-ecat');
  const spare = await graph(page).evaluate(async (pane) => {
    await document.fonts.ready;
    return [...pane.querySelectorAll('text[class*=title]')].map((title) => {
      const box = title.parentElement.querySelector('path[class*=module]');
      return box.getBBox().width - title.getBBox().width;
    });
  });
  expect(spare.length).toBeGreaterThan(5);
  expect(Math.min(...spare)).toBeGreaterThan(12);
});
