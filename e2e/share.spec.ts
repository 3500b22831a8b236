import { expect, test, type Page } from '@playwright/test';
import { button, expectLink, field, figure, notices, openModule, settled } from './page';

const wireValues = (page: Page) => page.locator('[data-value-of]').allTextContents();

test('a shared link shows the same in a fresh browser', async ({ page, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./#design=matrix-mac&picture=brick&module=rows/mac1');
  await page.getByRole('radiogroup', { name: 'MAC units per pass' }).getByLabel('2').check();
  await field(page, 'Clock number').fill('11');
  await button(page, 'Step').click();
  const fragment = '#v=1&design=matrix-mac&set=units:2&picture=brick&clock=12&module=rows/mac1';
  await expectLink(page, fragment);
  await button(page, 'Share').click();
  await button(page, 'Copy').first().click();
  await expect(button(page, 'Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  await settled(page);

  const fresh = await browser.newPage();
  await fresh.goto(link);
  await expect(field(fresh, 'Clock number')).toHaveValue('12');
  await expect(figure(fresh, 'Clocks/block')).toContainText('256');
  await expect(openModule(fresh)).toHaveText(await openModule(page).innerText());
  const values = await wireValues(page);
  expect(values.filter((text) => /[1-9]/.test(text)).length).toBeGreaterThan(2);
  await expect.poll(() => wireValues(fresh)).toEqual(values);
  await expect(notices(fresh)).toBeEmpty();
  await fresh.close();
});

test('Back and Forward undo changes and whole drags, but not clock steps', async ({ page }) => {
  await page.goto('./#design=matrix-mac');
  await page.getByLabel('floor').check();
  await expectLink(page, '#v=1&design=matrix-mac&set=rounding:floor');
  for (let i = 0; i < 3; i++) await button(page, 'Step').click();

  const slider = (await page.getByLabel('Constant bits slider').boundingBox())!;
  await page.mouse.move(slider.x + 0.75 * slider.width, slider.y + slider.height / 2);
  await page.mouse.down();
  await page.mouse.move(slider.x, slider.y + slider.height / 2, { steps: 5 });
  await page.mouse.up();
  await expectLink(page, '#v=1&design=matrix-mac&set=constantBits:6&set=rounding:floor&clock=3');

  await page.goBack();
  await expect(field(page, 'Constant bits')).toHaveValue('14');
  await expect(field(page, 'Clock number')).toHaveValue('3');
  await page.goBack();
  await expect(page.getByLabel('half-up')).toBeChecked();
  await expect(field(page, 'Clock number')).toHaveValue('0');
  await page.goForward();
  await page.goForward();
  await expect(field(page, 'Constant bits')).toHaveValue('6');

  await test.step('and a field that still has the focus follows', async () => {
    await field(page, 'Constant bits').fill('9');
    await expectLink(page, '#v=1&design=matrix-mac&set=constantBits:9&set=rounding:floor&clock=3');
    await page.goBack();
    await expect(field(page, 'Constant bits')).toHaveValue('6');
  });
});

test('a damaged link says what is lost, and restores the rest', async ({ page }) => {
  const markup = encodeURIComponent('<img src=x onerror=alert(1)>');
  await page.goto(
    `./#v=7&design=matrix-mac&set=units:3&set=passBits:2&module=rows/gone&probe=${markup}&clock=5&samples=1%2`,
  );
  for (const text of ['version 7', 'units cannot be "3"', 'rows/gone', '<img src=x', 'damaged']) {
    await expect(notices(page)).toContainText(text);
  }
  await expectLink(page, '#v=1&design=matrix-mac&set=passBits:2&clock=5&module=rows');
  await expect(field(page, 'Bits between passes')).toHaveValue('2');
  await expect(openModule(page)).toHaveText('Row pass');

  await page.goto('./#design=perpetual-motion&set=zone:2&picture=brick');
  await expect(notices(page)).toContainText('perpetual-motion');
  await expectLink(page, '#v=1&picture=brick');
  await expect(field(page, 'Zone')).toHaveValue('8');
});

test('crashed workers are replaced, with the exploration intact', async ({ page }) => {
  await page.goto('./#v=1&design=matrix-mac&clock=7');
  await settled(page);
  const workers = page.workers().filter((worker) => worker.url().includes('/host-'));
  expect(workers.length).toBeGreaterThan(1);
  for (const worker of workers) {
    const closed = worker.waitForEvent('close');
    await worker.evaluate(() => void setTimeout(() => reportError(new Error('out of memory')), 50));
    await closed;
  }
  await page.getByRole('radiogroup', { name: 'MAC units per pass' }).getByLabel('4').check();
  await expect(figure(page, 'Clocks/block')).toContainText('128');
  await expect(page.locator('[data-value-of]').first()).toBeAttached();
  await expectLink(page, '#v=1&design=matrix-mac&set=units:4&clock=7');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a view that fails to load leaves a message and the rest of the app', async ({ page }) => {
  await page.route('**/DesignsView-*.js', (route) => route.abort());
  await page.goto('./#view=designs');
  await expect(page.getByRole('alert')).toContainText('Could not show the Designs view');
  await page.getByRole('link', { name: 'Learn' }).click();
  await expect(page.getByRole('heading', { name: 'What the DCT does' })).toBeVisible();
});
