// How many ordinary plate walls the repeated design brings to a pass, and whether tall ones get a verdict.
import { calculate, exampleDocument } from '../dist/lib/index.js';
import { median, report } from './measure.js';
import { ordinaryWalls } from './ordinary-walls.js';

const WALLS = 50;
const opening = exampleDocument('pbpd-coupled-wall');

function design(inputs) {
  const before = process.cpuUsage();
  const { checks } = calculate({ ...opening, inputs });
  const { user, system } = process.cpuUsage(before);
  return { checks, seconds: (user + system) / 1e6 };
}

function survey(name, walls, isAtFault, limit) {
  const designs = walls.map(design);
  const faults = designs.map(({ checks }) => [...new Set(checks.filter(isAtFault).map(({ title }) => title))]);
  report(name, (100 * faults.filter((titles) => titles.length > 0).length) / walls.length, '%', limit);
  const seconds = designs.map((each) => each.seconds);
  report('  median processor time', median(seconds), 's');
  report('  longest', Math.max(...seconds), 's');
  for (const title of new Set(faults.flat())) {
    console.log(`  ${faults.filter((titles) => titles.includes(title)).length} × ${title}`);
  }
}

const notPassed = ({ ok }) => !ok;
const failed = ({ status }) => status === 'failed';
const fromOpening = (wall) => ({ ...opening.inputs, ...wall, spectralAcceleration: undefined });
const repeated = (wall) => ({ ...wall, iterate: true });
const withoutSpectrum = (wall) => ({ ...repeated(wall), spectrum: undefined });
const walls = (seed) => ordinaryWalls(WALLS, { seed });

survey('4 to 13 storeys, from the opening example: not passed', walls(11).map(fromOpening), notPassed, 10);
survey('4 to 13 storeys, defaults and a spectrum: not passed', walls(12).map(repeated), notPassed, 10);
survey('4 to 13 storeys, defaults and no spectrum: failed', walls(13).map(withoutSpectrum), failed, 10);

// A refusal would throw. Most of these are over the height limit, and fail for that.
const tall = ordinaryWalls(12, { seed: 14, storeys: [14, 25] });
const isOtherFault = (check) => notPassed(check) && !check.title.includes('height limit');
survey('14 to 25 storeys: not passed, height apart', tall.map(fromOpening), isOtherFault);
