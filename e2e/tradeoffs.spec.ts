import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { button, field, settled } from './page';

const open = (page: Page, link = '') => page.goto(`./#v=1&view=tradeoffs${link}`);
const rows = (page: Page, name = 'Configurations') =>
  page.getByRole('table', { name }).locator('tbody tr');

async function exported(page: Page, item: string): Promise<string> {
  await button(page, 'Export').click();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: item }).click();
  return readFileSync(await (await saved).path(), 'utf8');
}

test('opens full, shows a point under the pointer, and opens its circuit', async ({ page }) => {
  await open(page);
  await expect(rows(page).first()).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect.poll(() => rows(page).count()).toBeGreaterThan(100);

  await page.getByRole('combobox', { name: 'Up', exact: true }).selectOption('psnr');
  await page.getByRole('radio', { name: 'inverse' }).check();
  await page.getByRole('button', { name: /^Area GE/ }).click();
  await expect(page).toHaveURL(/[#&]plot\.sort=/);
  await page.reload();
  await expect(rows(page).first()).toContainText('inverse');
  const areas = await rows(page).locator('td:nth-of-type(1)').allTextContents();
  const numbers = areas.map((text) => Number(text.replaceAll(',', '')));
  expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));

  // The smallest stands apart from the crowd. Its row rings it on the plot.
  const link = rows(page).first().getByRole('link');
  const design = (await link.textContent())!.split(' ')[0];
  await link.hover();
  const ring = (await page.locator('i:has(+ [role=tooltip])').boundingBox())!;
  const [x, y] = [ring.x + ring.width / 2, ring.y + ring.height / 2];
  await page.mouse.move(x, y);
  await expect(
    page.getByRole('tooltip').getByRole('img', { name: 'Reconstruction' }),
  ).toBeVisible();
  await page.mouse.click(x, y);
  await expect(page).toHaveURL(new RegExp(`#v=1&design=${design}(&|$)`));
});

test('sweeps past a failure, and exports what it found', async ({ page }) => {
  await open(page, '&page=sweep&sweep=loeffler&sweep.vary=constantBits:5..7');
  await expect(rows(page)).toHaveCount(3);
  await expect(rows(page).first()).toContainText('Failed: constantBits cannot be "5"');
  expect((await exported(page, 'Table as CSV')).trim().split('\n')).toHaveLength(4);
  expect(await exported(page, 'Plot as SVG')).toMatch(/^<svg.*PSNR, dB.*Held equal/s);
  await field(page, 'First range').fill('7..5');
  await expect(page.getByRole('alert')).toContainText('put the lower end first');
});

test('says so when no design does the job', async ({ page }) => {
  await open(page, '&page=find&find.block=3');
  await button(page, 'Search').click();
  await expect(page.getByRole('main')).toContainText('No preset does this job.');
});

test('truncates a design, and keeps the result as edits', async ({ page }) => {
  await open(page, '&page=truncate&design=da-adder&set=dims:1&truncate.floor=36');
  await button(page, 'Search for bits to drop').click();
  await settled(page);
  await expect(page.getByRole('heading', { name: /% less area/ })).toBeVisible();
  await expect(page.getByRole('main')).toContainText('“Astronaut”, which it did not');
  await page.getByRole('button', { name: /^Keep as \d+ edits/ }).click();
  await expect(page).toHaveURL(/#v=1&design=da-adder&set=dims:1&edit=drop:/);
});

test('steps two designs together, and marks how they differ', async ({ page }) => {
  await open(page, '&page=versus&versus=loeffler&versus=loeffler;set:graph:11&versus.clock=12');
  const out = page.getByText(/^First block: /);
  await expect(out).toHaveText([/ 24 of 64/, / 24 of 64/]);
  await page.keyboard.press('ArrowRight');
  await expect(out).toHaveText([/ 32 of 64/, / 32 of 64/]);
  await expect(page).toHaveURL(/versus\.clock=13/);
  // Two passes of 12 or 11 multipliers.
  await expect(rows(page, 'Differences').filter({ hasText: 'Multipliers' })).toContainText(
    /24\s*22\s*−8\.3%/,
  );
});

test('names the limit of IEEE 1180 that fails', async ({ page }) => {
  await open(page, '&page=accuracy&design=loeffler&set=constantBits:7');
  await expect(page.getByText(/Fails: peak error/)).toBeVisible();
  await expect(rows(page, 'IEEE 1180 runs')).toHaveCount(6);
});

test("measures a paper's figures", async ({ page }) => {
  await open(page, '&page=published&published.design=loeffler');
  await expect(rows(page, 'Figures of loeffler').first()).toContainText(/11\s*11\s*✓ Agrees/);
});
