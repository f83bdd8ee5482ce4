import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const cell = (value, place) =>
  typeof value === 'number'
    ? `<c r="${place}"><v>${value}</v></c>`
    : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;

export const sheetXml = (rows) => `<worksheet xmlns="${MAIN}"><sheetData>${rows}</sheetData></worksheet>`;

const rowsXml = (rows) =>
  rows
    .map((row, at) => {
      const cells = row.map((value, column) =>
        value === '' ? '' : cell(value, String.fromCharCode(65 + column) + (at + 1)),
      );
      return `<row r="${at + 1}">${cells.join('')}</row>`;
    })
    .join('');

/** An xlsx file of named sheets, each a list of rows or ready XML. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const each = (write) => names.map((name, at) => write(name, at + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
  };
  for (const [at, rows] of Object.values(sheets).entries()) {
    parts[`xl/worksheets/sheet${at + 1}.xml`] = typeof rows === 'string' ? rows : sheetXml(rowsXml(rows));
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
