import { NONE, raised, times, type Dimension } from './dimension.ts';

export interface Unit {
  readonly label: string;
  /** One of this unit, in SI base units. */
  readonly factor: number;
  readonly dimension: Dimension;
}

export const STANDARD_GRAVITY = 9.80665;
const KGF = STANDARD_GRAVITY;
const POUND = 0.45359237;
const LBF = POUND * STANDARD_GRAVITY;
const INCH = 0.0254;
const FOOT = 0.3048;
const DEGREE = Math.PI / 180;

const families: [Dimension, Record<string, number>][] = [
  [[1, 0, 0], { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: KGF, tonf: 1e3 * KGF, tf: 1e3 * KGF }],
  [[1, 0, 0], { lbf: LBF, lb: LBF, lbs: LBF, kip: 1e3 * LBF, kips: 1e3 * LBF }],
  [[0, 1, 0], { m: 1, cm: 0.01, mm: 0.001, km: 1e3, in: INCH, inch: INCH, inches: INCH, ft: FOOT, feet: FOOT }],
  [[0, 1, 0], { metre: 1, metres: 1, meter: 1, meters: 1, foot: FOOT }],
  [[0, 0, 1], { s: 1, sec: 1 }],
  [[0, 0, -1], { Hz: 1 }],
  [[1, -1, 2], { kg: 1, t: 1e3, tonne: 1e3, tonnes: 1e3, lbm: POUND }],
  [[1, -2, 0], { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9 }],
  [
    [1, -2, 0],
    { psi: LBF / INCH ** 2, ksi: (1e3 * LBF) / INCH ** 2, psf: LBF / FOOT ** 2, ksf: (1e3 * LBF) / FOOT ** 2 },
  ],
  [[1, -1, 0], { plf: LBF / FOOT, klf: (1e3 * LBF) / FOOT }],
  [[1, 1, 0], { Nm: 1, Nmm: 1e-3, kNm: 1e3, MNm: 1e6, J: 1, kJ: 1e3 }],
  [[1, 1, 0], { kNcm: 10, kNmm: 1, kipft: 1e3 * LBF * FOOT, kft: 1e3 * LBF * FOOT, kipin: 1e3 * LBF * INCH }],
  [NONE, { '%': 0.01, '‰': 0.001, rad: 1, mrad: 0.001, '°': DEGREE, deg: DEGREE, g: 1 }],
];

const byName = new Map(
  families.flatMap(([dimension, members]) =>
    Object.entries(members).map(([name, factor]) => [name.toLowerCase(), { factor, dimension }] as const),
  ),
);

// Letter case is forgiven ("KN", "Mpa"), except where it spells another real unit.
const OTHER_UNITS = new Set(['mN', 'mPa', 'Mm', 'nm', 'mNm']);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const PLAIN = '0123456789-';

export const fromSuperscripts = (text: string) =>
  text.replace(/[⁰¹²³⁴-⁹⁻]+/g, (run) => `^${[...run].map((mark) => PLAIN[SUPERSCRIPTS.indexOf(mark)]).join('')}`);

export const toSuperscript = (power: number) =>
  Number.isInteger(power) ? [...String(power)].map((mark) => SUPERSCRIPTS[PLAIN.indexOf(mark)]).join('') : `^${power}`;

/** Beside feet or inches k is a kip, as in `k-ft`. Alone it might be a thousand. */
const withKips = (label: string): string =>
  /\b(ft|in)(?![a-z])/i.test(label) ? label.replace(/\bk\b/i, 'kip') : label;

/** Reads `kN·m`, `kgf/cm2`, `kip-ft`, `cm⁴` and the like. Undefined if it is no unit. */
export function parseUnit(label: string): Unit | undefined {
  let factor = 1;
  let dimension = NONE;
  for (const [side, part] of fromSuperscripts(withKips(label.trim())).split('/').entries()) {
    if (side === 0 && (part.trim() === '1' || label.trim() === '')) continue;
    for (const word of part.trim().split(/(?:\s|[·⋅*]|(?<!\^)-|\.(?!\d))+/)) {
      const [, name = '', power = '1'] = /^([A-Za-z]+|[%‰°])(?:(?:\^|(?=\d))(-?\d+(?:\.\d+)?))?$/.exec(word) ?? [];
      const named = OTHER_UNITS.has(name) ? undefined : byName.get(name.toLowerCase());
      if (!named) return undefined;
      const exponent = Number(power) * (side === 0 ? 1 : -1);
      factor *= named.factor ** exponent;
      dimension = times(dimension, raised(named.dimension, exponent));
    }
  }
  return Number.isFinite(factor) && factor > 0 ? { label, factor, dimension } : undefined;
}

const known = new Map<string, Unit>();

/** A unit that the program itself names. */
export function unit(label: string): Unit {
  const found = known.get(label) ?? parseUnit(label);
  if (!found) throw new Error(`Unknown unit "${label}"`);
  known.set(label, found);
  return found;
}
