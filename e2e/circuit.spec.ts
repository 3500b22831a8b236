import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { button, expectLink, field, figure, notices, openModule, settled } from './page';

const ROW = [60, 40, 25, 55, 40, 42, 82, 84];
const MAC = '#v=1&design=matrix-mac';
const OWN = `${MAC}&samples=${ROW}`;

const group = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const line = (page: Page) => page.getByRole('status', { name: 'This clock' });
const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });
const wire = (page: Page, path: string) => page.locator(`[data-value-of="${path}"]`).first();
const marked = (page: Page, block: string) => group(page, block).locator('[data-marked]');
const tile = (page: Page, block: string, place: number) =>
  group(page, block).locator(`[data-place="${place}"]`);
const linkValues = (page: Page, key: string) =>
  new URLSearchParams(new URL(page.url()).hash.slice(1)).getAll(key);

test('steps, plays and jumps, and the blocks fill in', async ({ page }) => {
  await page.goto(`./${OWN}`);
  await expect(wire(page, 'x')).toHaveText('60');
  await page.keyboard.press('ArrowRight');
  await button(page, 'Step').click();
  await expect(wire(page, 'x')).toHaveText('25');
  await expect(line(page)).toHaveText('Clock 2 The row units add term 2');
  await expect(group(page, 'Input block').locator('[data-stage=done]')).toHaveCount(2);
  await page.keyboard.press('ArrowLeft');
  await expect(wire(page, 'x')).toHaveText('40');

  await button(page, 'Run to the end of a block').click();
  // The first coefficient is the sum of the samples over 8, which is 53.5.
  await expect(tile(page, 'Output block', 0)).toHaveText(/^5[34]$/);
  await expect(tile(page, 'Output block', 63)).toHaveAttribute('data-stage', 'now');

  await page.getByLabel('Clocks a second').selectOption('10000');
  await button(page, 'Play').click();
  await expect
    .poll(async () => Number(await field(page, 'Clock number').inputValue()))
    .toBeGreaterThan(2000);
  await button(page, 'Pause').click();
  await field(page, 'Clock number').fill(String(64 * 20_000 + 6));
  await expect(wire(page, 'x')).toHaveText('82');
  await page.getByRole('slider', { name: 'Clock', exact: true }).fill('3');
  await expect(wire(page, 'x')).toHaveText('55');
});

test('a region reloads while blocks go on flowing', async ({ page }) => {
  await page.goto('./#v=1&clock=50');
  await expect(line(page)).toContainText('Clock 50');
  await settled(page);
  // The change belongs to clock 50, even if the design's code reaches the page after the jump.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/scalable-pr-*.js', (route) => held.then(() => route.continue()));
  await field(page, 'Zone').fill('7');
  await field(page, 'Clock number').fill('5000');
  release();
  await expect(line(page)).toContainText('region 7 is being rewritten');
  await expect(page.getByText('Floorplan: serving zone 7×7')).toBeVisible();
  await button(page, 'Run to the end of a block').click();
  await expect(group(page, 'Output block').locator('[data-stage=missing]')).toHaveCount(64 - 49);
  await field(page, 'Clock number').fill('12000');
  // The paper's size of an Empty PE.
  await expect(page.getByRole('row', { name: /^bytes/ })).toContainText('10,586');
});

test('follows a coefficient back, a step at a time, and a sample forwards', async ({ page }) => {
  await page.goto(`./${OWN}`);
  await tile(page, 'Output block', 0).click();
  await expect(marked(page, 'Input block')).toHaveCount(64);
  await expect(page.locator('[data-mark=involved]')).toHaveAttribute('d', /^M0 0v1M/);
  await expect(
    page
      .locator('[data-path=transpose] [data-marks~=lit], [data-path=transpose][data-marks~=lit]')
      .first(),
  ).toBeAttached();
  const sources = inspector(page).getByRole('list', { name: 'Made from' });
  await sources.getByRole('button', { name: /word0/ }).click();
  await expect(openModule(page)).toHaveText('Holding bank');
  const clock = Number(await field(page, 'Clock number').inputValue());
  await sources.getByRole('button', { name: `clock ${clock - 1}` }).click();
  await expect(field(page, 'Clock number')).toHaveValue(String(clock - 1));

  await page.goto(`./${OWN}&clock=2&module=rows/mac0&select=rows/mac0/sum`);
  await button(page, 'Where did this come from?').click();
  await expect(marked(page, 'Input block')).toHaveText(['60', '40', '25']);
  await expect.poll(() => linkValues(page, 'follow')).toEqual(['back:2:rows/mac0/sum']);
  await page.reload();
  await expect(marked(page, 'Input block')).toHaveCount(3);

  await tile(page, 'Input block', 5).click();
  await expect(page.getByText('reaches 64 results')).toBeVisible();
  await expect(marked(page, 'Output block')).toHaveCount(64);
  await button(page, 'Stop following').click();
  await expect(marked(page, 'Output block')).toHaveCount(0);
});

test('finds, inspects and probes a signal, and runs until it takes a value', async ({ page }) => {
  await page.goto(`./${OWN}&clock=1`);
  await button(page, 'Find a signal').click();
  await field(page, 'Name').fill('rows mac0 product');
  await field(page, 'Name').press('Enter');
  await expect(openModule(page)).toHaveText('MAC 0');
  // 2^14 / sqrt 8 rounds to 5793.
  await expect(group(page, 'Operation')).toContainText('= 40 × 5793 = 231720');

  await button(page, 'Probe').click();
  const wave = group(page, 'rows/mac0/product');
  await expect(wave.locator('strong')).toHaveText('14.143');
  await wire(page, 'rows/mac0/product').hover();
  await expect(wave).toHaveAttribute('data-lit', 'true');
  const plot = wave.locator('[data-plot]');
  const { width } = (await plot.boundingBox())!;
  await plot.click({ position: { x: (width * 3.5) / 16, y: 10 } });
  await expect(line(page)).toContainText('Clock 3');
  await expect(page.locator('[data-marks~=hovered]').first()).toBeAttached();
  await button(page, 'Show more clocks').click();
  await expect.poll(() => linkValues(page, 'span')).toEqual(['32']);

  await field(page, 'Value to run until').fill(String(84 * 5793));
  await button(page, 'Run').click();
  await expect(line(page)).toContainText('Clock 7');
  await button(page, 'It changes').click();
  await expect(line(page)).toContainText('Clock 8');
  await field(page, 'Value to run until').fill('1');
  await button(page, 'Run').click();
  await page.getByRole('region', { name: 'Clock' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(line(page)).toContainText('Clock 8');
});

test('shows a memory being written, and which unit is busy when', async ({ page }) => {
  await page.goto(`./${OWN}&clock=10&select=transpose/bank0&dock=schedule`);
  const words = page.getByRole('table', { name: 'Contents of bank0' });
  await expect(words.locator('[data-written]')).toHaveAttribute('title', /^Word 2:/);
  // The row's sum over sqrt 8 is 151.32.
  await expect(words.getByTitle('Word 0:')).toHaveText(/^151\.3/);
  await expect(group(page, 'Schedule').getByRole('group', { name: 'Row pass' })).toContainText(
    '100%',
  );
  await expect(group(page, 'Schedule').getByRole('group', { name: 'Column pass' })).toHaveText(
    /pass0%/,
  );
});

test('a click or a key in a large grid of colours shows that part on the graph', async ({
  page,
}) => {
  await page.goto('./#v=1&design=sram-transpose&set=host:none&set=size:32');
  const banks = page.getByRole('img', { name: 'Banks by address' });
  const { width } = (await banks.boundingBox())!;
  await banks.click({ position: { x: (5.4 * width) / 32, y: (2.4 * width) / 32 } });
  await expect.poll(() => linkValues(page, 'select')).toEqual(['sram/bank5']);
  await page.getByRole('button', { name: /^Row 0, column 0: show/ }).focus();
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect.poll(() => linkValues(page, 'select')).toEqual(['sram/bank2']);
  expect(linkValues(page, 'clock')).toEqual([]);
});

test('the schedule covers a block, even if it is asked for as the design opens', async ({
  page,
}) => {
  await page.goto('./#v=1&design=loeffler');
  await settled(page);
  await page.evaluate(async () => {
    location.hash = 'v=1&design=one-adder-core';
    while (!document.title.startsWith('one-adder-core')) await new Promise(requestAnimationFrame);
    [...document.querySelectorAll('button')].find((it) => it.textContent === 'Schedule')!.click();
  });
  // One adder takes over a thousand clocks for a block, where Loeffler takes about twenty.
  await expect.poll(() => Number(linkValues(page, 'span')[0])).toBeGreaterThan(1000);
});

test('an edit changes the results and the figures, and can be undone', async ({ page }) => {
  await page.goto(`./${OWN}&clock=140&select=y`);
  await expect(figure(page, 'PSNR')).toContainText('dB');
  await field(page, 'Low bits dropped').fill('4');
  await expect(tile(page, 'Output block', 0)).toHaveText('48');
  await expect(figure(page, 'PSNR')).toHaveText(/dB−\d/);
  await button(page, 'at 1').click();
  await expect(tile(page, 'Output block', 0)).toHaveText('49');
  await field(page, 'Value to force').fill('5000');
  await button(page, 'Force').click();
  await expect(inspector(page).getByRole('alert')).toContainText('from −2048 to 2047');
  await field(page, 'Value to force').fill('-7');
  await button(page, 'Force').click();
  await expect(tile(page, 'Output block', 0)).toHaveText('−7');
  await expect(figure(page, 'Area')).toHaveText(/GE−9\d%/);
  await expect
    .poll(() => linkValues(page, 'edit'))
    .toEqual(['drop:y:4', 'stick1:y:0', 'force:y:-7']);

  await button(page, 'Edits (3)').click();
  await page.getByRole('list', { name: 'Edits', exact: true }).getByLabel('forced to').click();
  await expect(tile(page, 'Output block', 0)).toHaveText('49');
  await button(page, 'Undo all').click();
  await expect(tile(page, 'Output block', 0)).toHaveText(/^5[34]$/);
});

test('an edit that stalls the handshake is explained, and the clock still steps', async ({
  page,
}) => {
  await page.goto(`./${MAC}&edit=force:outValid:0`);
  await expect(page.getByRole('region', { name: 'Clock' }).getByRole('alert')).toContainText(
    'The design stalled',
  );
  await button(page, 'Step').click();
  await expect(line(page)).toContainText('Clock 1');
});

test('takes a pasted block, a pattern, or another block of the picture', async ({ page }) => {
  await page.goto('./#v=1&design=loeffler');
  await button(page, 'Your own block…').click();
  const rows = Array.from({ length: 8 }, () => Array(8).fill(10).join(' '));
  await field(page, 'Block').fill(`[${rows.with(2, '1 2 3 4 5 6 7 200').join('; ')}]`);
  await button(page, 'Feed this block').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(
    'column 8, 200 is outside',
  );
  await field(page, 'Block').fill(`[${rows.join('; ')}]`);
  await button(page, 'Feed this block').click();
  await expect(tile(page, 'Exact results', 0)).toHaveText('80.0');
  await button(page, 'Run until the block is out').click();
  await expect(tile(page, 'Hardware results', 0)).toHaveText('80.0');
  await expect(tile(page, 'Errors', 0)).toHaveText('0.00');

  await button(page, 'Your own block…').click();
  await button(page, 'Impulse').click();
  await expect(field(page, 'Block')).toHaveValue(/^( *0){8}\n *0 100 /);
  await button(page, 'Feed this block').click();
  await expect(tile(page, 'Exact results', 0)).toHaveText('12.5');

  const picture = page.getByRole('button', { name: /^The picture/ });
  const [x, y] = (await picture.getAttribute('aria-label'))!.match(/\d+/g)!.map(Number);
  await picture.press('ArrowRight');
  await expect.poll(() => linkValues(page, 'block')).toEqual([`${x + 8},${y}`]);
  expect(linkValues(page, 'samples')).toEqual([]);
});

test('overlays area, the critical path and toggles, and exports the run', async ({ page }) => {
  await page.goto(`./${OWN}`);
  const overlay = page.getByRole('radiogroup', { name: 'Overlay' });
  await overlay.getByLabel('Area').check();
  await expect(page.getByText(/Share of .*GE, estimated/)).toBeVisible();
  await overlay.getByLabel('Delay').check();
  await expect(page.locator('[data-marks~=path]').first()).toBeAttached();
  await overlay.getByLabel('Toggles').check();
  await expect(page.getByText(/bit toggles a block, simulated/)).toBeVisible();
  await expectLink(page, `${OWN}&overlay=toggles`);

  const save = async (item: string) => {
    await button(page, 'Export').click();
    const saving = page.waitForEvent('download');
    await page.getByText(item).click();
    return readFileSync(await (await saving).path(), 'latin1');
  };
  const vcd = await save('Waveforms as VCD');
  expect(vcd).toContain('$scope module mac7 $end');
  expect(vcd).toContain(`\nb${(40 * 5793).toString(2)} `);
  await expect(notices(page)).toContainText('clocks 0 to 143');
  expect(await save('Graph as SVG')).toContain('Row pass');
  expect(await save('Graph as PNG')).toMatch(/^\x89PNG/);
});

test('goes on from the same clock after the simulator crashes', async ({ page }) => {
  await page.goto(`./${OWN}&clock=70&probe=x`);
  await expect(wire(page, 'x')).toHaveText('82');
  await settled(page);
  const names = await Promise.all(page.workers().map((worker) => worker.evaluate(() => self.name)));
  const worker = page.workers()[names.indexOf('circuit')];
  const closed = worker.waitForEvent('close');
  await worker.evaluate(() => void setTimeout(() => reportError(new Error('out of memory')), 50));
  await closed;
  await button(page, 'Step').click();
  await expect(wire(page, 'x')).toHaveText('84');
  await expect(group(page, 'x').locator('strong')).toHaveText('84');
});

test(
  'axe finds nothing serious in the inspector and the panels',
  { tag: '@slow' },
  async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce', colorScheme: 'dark' });
    await page.goto(
      `./${MAC}&clock=100&select=rows/mac1/constant&follow=back:100:y&edit=drop:y:1&dock=results`,
    );
    for (const panel of ['Schedule', 'Edits (1)', undefined]) {
      await settled(page);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      if (panel) await button(page, panel).click();
    }
  },
);
