import { exampleDocument } from '../../dist/lib/index.js';
import { button, chooseFromMenu, COLUMN, downloaded, expect, linkFor, open, test } from './fixtures.ts';
import { entryNamed, load, openList, savedColumn, saveStatus, storedDocuments } from './storage.ts';

const heading = (page) => page.locator('h1').first();

const asFile = async (page) => JSON.parse(await downloaded(page, () => chooseFromMenu(page, 'File', 'Save as a file')));

const REPORT = { project: 'Clinic', author: 'A. Rahimi', checker: 'B. Stone', date: '2026-03-01' };

const openTitled = (page, calculator, example, title) =>
  page.goto(`#/${linkFor({ ...exampleDocument(calculator, example), title, report: REPORT })}`);

test('Undo stops at the start of its own calculation, and each keeps its history', async ({ page }) => {
  await savedColumn(page, { ...COLUMN, title: 'First' });
  await open(page, linkFor({ ...COLUMN, title: 'Second' }));
  await expect(heading(page)).toContainText('Second');
  await expect(button(page, 'Undo')).toBeDisabled();
  await load(page).fill('900');
  for (let presses = 0; presses < 4; presses += 1) await page.keyboard.press('ControlOrMeta+z');
  await expect(load(page)).toHaveValue('1200');
  await expect(heading(page)).toContainText('Second');

  await open(page, 'storey-drift');
  await openList(page);
  await button(entryNamed(page, 'First'), 'Open').click();
  await expect(load(page)).toHaveValue('2400');
  await expect(button(page, 'Redo')).toBeDisabled();
  await button(page, 'Undo').click();
  await expect(load(page)).toHaveValue('1200');
  await openList(page);
  await button(entryNamed(page, 'Second'), 'Open').click();
  await expect(heading(page)).toContainText('Second');
  await button(page, 'Redo').click();
  await expect(load(page)).toHaveValue('900');
});

test('picking a member or switching units is no edit, and leaves Redo alone', async ({ page }) => {
  await open(page, 'frame?example=portal');
  const hinges = page.getByLabel('Member 2, Hinges');
  await page.getByLabel('Member 3, Hinges').focus();
  expect((await asFile(page)).inputs.member).toBe('DC');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(saveStatus(page)).toHaveText('Not edited');

  await hinges.selectOption('start');
  await button(page, 'Undo').click();
  await page.getByLabel('Member 1, Hinges').focus();
  await page.getByLabel('Units', { exact: true }).selectOption('US');
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expect(hinges).toHaveValue('start');
  await expect(page.getByLabel('Units', { exact: true })).toHaveValue('US');
});

test('Back and Forward move between calculations that share an address, also after a reload', async ({ page }) => {
  await savedColumn(page);
  await page.getByLabel('Example', { exact: true }).selectOption({ index: 2 });
  await expect(saveStatus(page)).toHaveText('Not edited');
  await load(page).fill('333');
  await expect(page).toHaveURL(/#\/stability-functions$/);
  await page.goBack();
  await expect(load(page)).toHaveValue('2400');
  await page.reload();
  await expect(load(page)).toHaveValue('2400');
  await page.goForward();
  await expect(load(page)).toHaveValue('333');
});

test('Back from an edited example returns to the example that opened first', async ({ page }) => {
  await open(page, 'stability-functions');
  const first = await load(page).inputValue();
  await page.getByLabel('Example', { exact: true }).selectOption({ index: 1 });
  await expect(page).toHaveURL(/example=/);
  await load(page).fill('333');
  await page.goBack();
  await expect(load(page)).toHaveValue(first);
});

test('Back from Print or Present returns to the sheet, with what was typed meanwhile', async ({ page }) => {
  await open(page, linkFor(COLUMN));
  await button(page, 'Print').click();
  await page.getByLabel('Title', { exact: true }).fill('C4');
  await page.goBack();
  await expect(button(page, 'Sheet')).toHaveAttribute('aria-pressed', 'true');
  await expect(heading(page)).toContainText('C4');

  await button(page, 'Present').click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press('End');
  await page.goBack();
  await expect(load(page)).toHaveValue('1200');
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBeNull();
  expect(await storedDocuments(page)).toHaveLength(1);
});

test('a hand-off keeps the name and the title block', async ({ page }) => {
  await openTitled(page, 'frame', 'portal', 'Grid B');
  await page.getByText('Check these storeys against a seismic code').click();
  await expect(heading(page)).not.toContainText(/frame/i);
  expect(await asFile(page)).toMatchObject({ calculator: 'storey-drift', title: 'Grid B', report: REPORT });
});

test('Back returns from a hand-off to the same calculator, whose rounds are numbered', async ({ page }) => {
  test.slow();
  await openTitled(page, 'pbpd-coupled-wall', 'six-storey', 'Core');
  await page.locator('.hand-off', { hasText: 'Design again' }).click();
  await expect(heading(page)).toContainText('Core (2)');
  await page.goBack();
  await expect(heading(page)).toHaveText(/Core$/);
  expect(await storedDocuments(page)).toMatchObject([{ title: 'Core (2)', report: REPORT }]);
});
