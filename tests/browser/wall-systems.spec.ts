import { answers, button, expect, open, settled, test } from './fixtures.ts';

const verdict = (page) => page.getByRole('group', { name: 'Verdict' }).first();

test('earthquake sway is left unchecked, and goes on to a seismic code', async ({ page }) => {
  await open(page, 'wall-frame');
  await expect(verdict(page)).toHaveClass(/passed/);
  await page.getByLabel('Kind of lateral load').selectOption('earthquake');
  await expect(verdict(page)).toHaveClass(/unchecked/);

  await page.getByText('Check the drift by a seismic code', { exact: true }).click();
  await expect(page).toHaveURL(/#\/storey-drift/);
  await settled(page);
  await expect(answers(page)).toContainText('Largest design drift');
  await expect(verdict(page)).not.toHaveClass(/passed/);
});

test('fixing the bases, as advised, cures a soft first storey', async ({ page }) => {
  await open(page, 'rigid-frame?example=pinned-steel');
  await expect(verdict(page)).toHaveClass(/failed/);
  await button(page, 'Set “Column bases” to Fixed').first().click();
  await expect(verdict(page)).toHaveClass(/passed/);
});
