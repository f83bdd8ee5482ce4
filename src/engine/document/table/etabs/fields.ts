import { folded, withoutUnit } from '../headings.ts';

/** The columns of ETABS's tables, under the headings of version 9, of 2013 to 2016, and of 17 onwards. */
const HEADINGS = {
  storey: ['storey', 'storeyname', 'storeylevel'],
  name: ['name'],
  tower: ['tower'],
  case: ['outputcase', 'loadcasecombo', 'loadcase', 'load', 'casecombo', 'loadcombo', 'combo', 'case'],
  caseType: ['casetype'],
  stepType: ['steptype'],
  stepNumber: ['stepnumber', 'stepnum', 'step'],
  stepLabel: ['steplabel'],
  location: ['location', 'loc'],
  direction: ['direction', 'dir'],
  item: ['item'],
  diaphragm: ['diaphragm'],
  joint: ['label', 'point', 'joint', 'jointlabel'],
  uniqueName: ['uniquename'],
  pier: ['pier', 'pierlabel', 'piername'],
  height: ['height'],
  masterStorey: ['masterstorey', 'similarto'],
  elevation: ['elevation', 'z', 'maxlocz'],
  P: ['p'],
  VX: ['vx'],
  VY: ['vy'],
  V2: ['v2'],
  M3: ['m3'],
  T: ['t'],
  UX: ['ux'],
  UY: ['uy'],
  dispX: ['dispx', 'displacementx'],
  dispY: ['dispy', 'displacementy'],
  maximum: ['maximum'],
  average: ['average'],
  drift: ['drift'],
  driftInverse: ['drift/'],
  driftX: ['driftx'],
  driftY: ['drifty'],
  maxDrift: ['maxdrift'],
  avgDrift: ['avgdrift'],
  shearX: ['shearx'],
  shearY: ['sheary'],
  stiffX: ['stiffx', 'stiffnessx'],
  stiffY: ['stiffy', 'stiffnessy'],
} as const;

export type Field = keyof typeof HEADINGS;

/** Where each field stands in a table. */
export type FieldIndices = Partial<Record<Field, number>>;

const FIELD_BY_HEADING = new Map<string, Field>(
  Object.entries(HEADINGS).flatMap(([field, headings]) => headings.map((each) => [each, field as Field] as const)),
);

/** `Drift/` holds the drift as 1/132, and only its slash tells it from `Drift`. */
const fieldOf = (heading: string): Field | undefined =>
  FIELD_BY_HEADING.get(folded(heading) + (/\/\s*$/.test(heading) ? '/' : '')) ??
  FIELD_BY_HEADING.get(folded(withoutUnit(heading)));

export function fieldsIn(headings: readonly string[]): FieldIndices {
  const fields: FieldIndices = {};
  for (const [index, heading] of headings.entries()) {
    const field = fieldOf(heading);
    if (field) fields[field] ??= index;
  }
  return { ...fields, storey: fields.storey ?? (fields.height === undefined ? undefined : fields.name) };
}

export const indicesOf = (fields: FieldIndices, wanted: readonly Field[]): number[] =>
  wanted.flatMap((field) => fields[field] ?? []);
