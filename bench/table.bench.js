import { readTable } from '../dist/lib/index.js';
import { workbook } from '../tests/support/workbook.js';
import { median, report } from './measure.js';

// 25 storeys of 10 piers, at the top and the bottom, under 40 combinations.
const lines = Array.from({ length: 20_000 }, (_, at) => [
  `Story${25 - Math.floor(at / 800)}`,
  `P${Math.floor(at / 80) % 10}`,
  `COMB${Math.floor(at / 2) % 40}`,
  'Combination',
  at % 2 ? 'Bottom' : 'Top',
  ...[-4100.1234, 521.9412, 4.2031, 1.3345, 6.5012, 5843.2167].map((force) => Number((force + at / 100).toFixed(4))),
]);
const rows = [
  ['TABLE:  Pier Forces'],
  ['Story', 'Pier', 'Output Case', 'Case Type', 'Location', 'P', 'V2', 'V3', 'T', 'M2', 'M3'],
  ['', '', '', '', '', 'kN', 'kN', 'kN', 'kN-m', 'kN-m', 'kN-m'],
  ...lines,
];
const document = { format: 1, calculator: 'shear-wall', inputs: {} };
const answers = { 'only.Pier': 'P3', 'only.Story': 'Story1', 'only.Location': 'Bottom' };

async function time(content) {
  const runs = [];
  for (let run = 0; run < 5; run += 1) {
    const start = performance.now();
    await readTable(content, document, 'combinations', answers);
    runs.push(performance.now() - start);
  }
  return median(runs);
}

report('a pier table of 20 000 lines, as CSV', await time(rows.map((row) => row.join(',')).join('\n')), 'ms', 500);
report('the same as xlsx', await time(workbook({ 'Pier Forces': rows })), 'ms', 4000);
