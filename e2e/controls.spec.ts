import { expect, test } from '@playwright/test';
import { button, expectLink, field, figure, notices, settled } from './page';

test('a control shows its effect, and past clock 0 becomes a live change', async ({ page }) => {
  await page.goto('./');
  // The paper's 2N + 23 + N² clocks, at N = 8 and N = 4.
  await expect(figure(page, 'Clocks/block')).toContainText('103');
  await page.getByLabel('Preset').selectOption('zone-4');
  await expect(figure(page, 'Clocks/block')).toHaveText(/47−54%simulated/);
  await expect(figure(page, 'Area')).toHaveText(/kGE−\d+%estimated/);

  await field(page, 'Clock number').fill('20');
  await field(page, 'Zone').fill('2');
  await expectLink(page, '#v=1&set=zone:4&change=20:zone:2&clock=20');
  await button(page, 'Step back').click();
  await expect(field(page, 'Zone')).toHaveValue('4');
  await button(page, 'Remove the change of Zone to 2').click();
  await expectLink(page, '#v=1&set=zone:4&clock=19');
});

test('a field keeps what is typed, and an illegal combination waits', async ({ page }) => {
  await page.goto('./#design=matrix-mac&module=rows/mac7');
  const bits = field(page, 'Constant bits');
  await bits.fill('1');
  await expect(page.getByText('Use a whole number from 6 to 16.')).toBeVisible();
  await bits.pressSequentially('2');
  await expect(bits).toHaveValue('12');

  await bits.fill('6');
  await field(page, 'Bits between passes').fill('6');
  await expect(page.getByRole('alert')).toContainText('passBits (6) must be below');
  await expectLink(page, '#v=1&design=matrix-mac&set=constantBits:6&module=rows/mac7');
  await bits.fill('9');
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.getByRole('radiogroup', { name: 'MAC units per pass' }).getByLabel('2').check();
  await expect(notices(page)).toContainText('rows/mac7');
  await expectLink(
    page,
    '#v=1&design=matrix-mac&set=constantBits:9&set=passBits:6&set=units:2&module=rows',
  );
});

test('a legal change applies though an illegal one follows before the rules have loaded', async ({
  page,
}) => {
  await page.goto('./#v=1&design=matrix-mac');
  await settled(page);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/assets\/matrix-mac-[^/]*\.js/, (route) =>
    released.then(() => route.continue()),
  );
  await field(page, 'Constant bits').fill('6');
  await field(page, 'Bits between passes').fill('6');
  release();
  await expect(page.getByRole('alert')).toContainText('passBits (6) must be below');
  await expectLink(page, '#v=1&design=matrix-mac&set=constantBits:6');
});

test('a study runs, and the keyboard reaches About, the key list and another design', async ({
  page,
}) => {
  await page.goto('./');
  await button(page, 'Does a quantiser hide partial precision?').click();
  await settled(page);
  await expect(page.getByRole('img', { name: /Decoded quality/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expectLink(page, '#v=1');

  await button(page, 'About').press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Errata of the paper');
  await expect(page.getByRole('dialog').locator('.katex').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'About')).toBeFocused();

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Play or pause');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('d');
  await page.getByRole('searchbox').fill('libjpeg loeffler');
  await expect(page.getByRole('dialog').getByRole('link')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expectLink(page, '#v=1&design=loeffler');
});

test('a mask is drawn, and a matrix edited as a table', async ({ page }) => {
  await page.goto('./#design=direct-2d&set=selection:mask');
  await button(page, 'Row 7, column 0').hover();
  await page.mouse.down();
  for (const column of [1, 2]) await button(page, `Row 7, column ${column}`).hover();
  await page.mouse.up();
  await expectLink(page, '#v=1&design=direct-2d&set=mask:f0f0f0f0000000e0&set=selection:mask');

  await page.goto('./#design=da-reconfigurable&set=config:custom');
  await button(page, 'Edit as a table').click();
  await field(page, 'Row 0, column 0').fill('3');
  await button(page, 'Apply').click();
  await expect(page).toHaveURL(/set=matrix:3/);
});
