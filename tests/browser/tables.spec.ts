import { columnOf, sample, SAMPLES, tableFile } from '../support/table-samples.ts';
import { button, chooseFromMenu, downloaded, expect, linkFor, open, seriousAxeFindings, test } from './fixtures.ts';

const dialog = (page) => page.getByRole('dialog');
const question = (page) => dialog(page).locator('.asked select');

async function load(page, document, content) {
  await open(page, linkFor({ ...document, units: 'SI' }));
  await button(page, 'Import…').click();
  const file = { name: 'table.csv', mimeType: 'text/csv', buffer: Buffer.from(content) };
  await page.getByLabel('A CSV, TSV or xlsx file').setInputFiles(file);
  await expect(dialog(page).locator('.import-choices')).toBeVisible();
}

/** Answers each question with the first of the choices that it offers. */
async function answer(page, choices) {
  while (await question(page).count()) {
    const offered = await question(page)
      .first()
      .locator('option')
      .evaluateAll((all) => all.map(({ value }) => value));
    const choice = choices.find((each) => offered.includes(each));
    expect(choice, `An answer among ${offered}`).toBeDefined();
    await question(page).first().selectOption(choice);
  }
}

const savedInputs = async (page) =>
  JSON.parse(String(await downloaded(page, () => chooseFromMenu(page, 'File', 'Save as a file')))).inputs;

for (const { file, document, path, choices, right } of SAMPLES) {
  test(`ETABS’s ${file} is imported with its right values`, async ({ page }) => {
    await load(page, document, tableFile(file));
    await expect(dialog(page)).toContainText('This is ETABS’s');
    await answer(page, choices);
    await button(page, 'Use these rows').click();
    const rows = (await savedInputs(page))[path];
    for (const [id, values] of Object.entries(right)) expect(columnOf(rows, id), id).toEqual(values);
    if (path !== 'storeys') return;
    const table = page.locator('#results table').filter({ hasText: 'Design drift' }).first();
    const first = table.getByRole('row').filter({ hasText: /0\.165|0\.1653/ });
    await expect(first.getByText('Fail')).toHaveCount(2);
  });
}

test('the dialog says what it did, and filters by any column', async ({ page }) => {
  const { document, file } = sample('story-drifts');
  await load(page, document, tableFile(file));
  await page.getByLabel('Which load case is wanted?').selectOption('EX');
  await page.getByLabel('Keep only some lines').selectOption({ label: 'Label' });
  await page.getByLabel('Label', { exact: true }).selectOption('12');
  await expect(question(page)).toHaveCount(0);
  await expect(dialog(page)).toContainText('multiplied by its storey’s height');
  await expect(page.getByRole('group', { name: 'Preview' }).getByRole('row').nth(1)).toContainText('31.5 mm');
  expect(await seriousAxeFindings(page)).toEqual([]);
});

test('one section is picked from 20 000 pasted lines of pier forces', async ({ page }) => {
  const lines = Array.from({ length: 20_000 }, (_, at) => {
    const section = [`Story${50 - Math.floor(at / 400)}`, `P${Math.floor(at / 10) % 40}`];
    return [...section, `C${Math.floor(at / 2) % 5}`, at % 2 ? 'Bottom' : 'Top', -at / 10, 100, 900].join('\t');
  });
  const table = ['Story\tPier\tOutput Case\tLocation\tP\tV2\tM3', '\t\t\t\tkN\tkN\tkN-m', ...lines].join('\n');
  await open(page, linkFor({ ...sample('pier-forces').document, units: 'SI' }));
  await button(page, 'Import…').click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), table);
  await page.getByLabel('Or paste cells here').press('ControlOrMeta+v');
  await expect(page.getByLabel('Which pier is wanted?')).toBeVisible();
  await answer(page, ['P39', 'Story1', 'Bottom']);
  await button(page, 'Use these rows').click();
  await expect(page.getByLabel('Combination 5, Axial force')).toHaveValue('1999.9');
});

test('a table with an extra row leaves the heights and loads alone', async ({ page }) => {
  const table = 'Story,UX (mm)\nStory5,50\nStory4,40\nStory3,30\nStory2,20\nStory1,10';
  await load(page, sample('cm-displacements').document, table);
  await expect(button(page, 'Use these rows')).toBeDisabled();
  await page.getByLabel('The table has 5 rows and the grid has 4').selectOption('drop-last');
  await button(page, 'Use these rows').click();
  await expect(page.getByLabel('Storey 1, Storey height')).toHaveValue('4.2');
  await expect(page.getByLabel('Storey 4, Floor displacement')).toHaveValue('40');
});

test('half-typed text keeps its unit when the units change', async ({ page }) => {
  await open(page, linkFor({ ...sample('story-drifts').document, units: 'SI' }));
  const [load, shear] = ['Load at and above', 'Storey shear'].map((name) => page.getByLabel(`Storey 1, ${name}`));
  await load.fill('4000+');
  await shear.fill('900*');
  await page.getByRole('combobox', { name: 'Units' }).selectOption('US');
  await expect(load).toHaveValue('4000+');
  await load.press('End');
  await load.pressSequentially('100');
  await expect(page.getByText(/Read as 921\.7\d*\skip/)).toBeVisible();
  await shear.fill('200');
  await expect(load).toHaveValue(/^921\.7/);
  expect((await savedInputs(page)).storeys[0]).toMatchObject({ gravityLoad: '(4000+100) kN', shear: '200 kip' });
});
