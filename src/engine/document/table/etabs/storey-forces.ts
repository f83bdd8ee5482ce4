import { Refusal } from '../../../sheet/refusal.ts';
import { msg } from '../../../sheet/text.ts';
import { linesWith, optionsOf } from '../filters.ts';
import { cellAt, groupedBy, withCell, type Line } from '../lines.ts';
import { NO_COLUMN } from '../mapping.ts';
import type { TableJob } from '../table-job.ts';
import type { EtabsTable } from './catalogue.ts';
import {
  carriesGravity,
  chosenCase,
  hasNoShear,
  isCombination,
  isModal,
  loadCasesIn,
  type LoadCase,
} from './load-cases.ts';
import { gravityLinesOf, locationIn, storeyLinesOf } from './storey-lines.ts';

/** Story Forces holds a storey's shear in the lines of a lateral case, and its load in those of a gravity case. */

export interface StoreyForces {
  readonly lines: readonly Line[];
  /** The grid's columns that the chosen cases have nothing for. */
  readonly lacks: readonly string[];
}

/** A single load pattern, such as Dead, is only a part of the gravity load. */
const isWholeLoad = (loadCase: LoadCase): boolean =>
  loadCase.type ? isCombination(loadCase) : /\+|comb|grav|serv|p-?delta/i.test(loadCase.name);

/** Null if the grid's loads are to stay, and undefined while it is in question. */
function gravityCaseOf(
  job: TableJob,
  table: EtabsTable,
  cases: readonly LoadCase[],
  chosen: LoadCase,
): LoadCase | null | undefined {
  if (table.fields.P === undefined || job.choices.answerTo('column.gravityLoad') === NO_COLUMN) return null;
  const loaded = cases.filter((each) => carriesGravity(job, table, each));
  const [first, second] = loaded;
  if (!first) {
    job.notes.push(
      'No case in the table carries the building’s weight, so its P is not used. Export a dead plus live combination too.',
    );
    return null;
  }
  const isSole = !second && (first === chosen || (isWholeLoad(first) && hasNoShear(job, table, first)));
  const found = loaded.includes(chosen) && hasNoShear(job, table, chosen) ? chosen : isSole ? first : undefined;
  const wanted = job.choices.settle(
    {
      id: 'gravityCase',
      label: 'Gravity case',
      question: 'Which case gives the gravity load, dead plus live?',
      options: [...optionsOf(loaded.map(({ name }) => name)), [NO_COLUMN, 'None: keep the grid’s loads']],
    },
    found?.name,
  );
  return wanted === undefined ? undefined : (loaded.find(({ name }) => name === wanted) ?? null);
}

function withLoads(lines: readonly Line[], loads: readonly Line[], { fields }: EtabsTable, caseName: string): Line[] {
  const byStorey = groupedBy(loads, fields.storey);
  return lines.map((line) => {
    const storey = cellAt(line, fields.storey);
    const [load, other] = byStorey.get(storey) ?? [];
    if (load && !other) return withCell(line, fields.P, cellAt(load, fields.P));
    throw new Refusal('', msg`“${caseName}” must have just one line for storey “${storey.slice(0, 60)}”`);
  });
}

export function storeyForcesOf(job: TableJob, table: EtabsTable, all: readonly Line[]): StoreyForces | undefined {
  const { location: index, P } = table.fields;
  const location = index === undefined ? '' : locationIn(job, all, index);
  if (location === undefined) return undefined;
  const cases = loadCasesIn(linesWith(all, index ?? -1, location), table);
  const lateral = cases.filter((each) => !isModal(each) && !hasNoShear(job, table, each));
  const chosen = chosenCase(job, table, cases, lateral);
  const lines = chosen && storeyLinesOf(job, table, chosen.lines);
  const gravity = lines && gravityCaseOf(job, table, cases, chosen);
  if (!chosen || !lines || gravity === undefined) return undefined;

  const lacks = hasNoShear(job, table, chosen) ? ['shear'] : [];
  if (!gravity) return { lines: lines.map((line) => withCell(line, P, '0')), lacks: [...lacks, 'gravityLoad'] };
  if (gravity.name)
    job.notes.push(msg`The loads are the P of “${gravity.name}”, which should be the dead plus live load.`);
  if (gravity === chosen) return { lines, lacks };
  const loads = gravityLinesOf(job, table, gravity.lines);
  return loads && { lines: withLoads(lines, loads, table, gravity.name), lacks };
}
