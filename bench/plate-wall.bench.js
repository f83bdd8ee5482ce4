import { calculate, exampleDocument } from '../dist/lib/index.js';
import { median, report } from './measure.js';

const WARMING = 2;

function seconds(calculator, example, changes = {}, mustComplete = true) {
  const document = exampleDocument(calculator, example);
  const times = Array.from({ length: WARMING + 5 }, () => {
    const start = performance.now();
    const { pushover } = calculate({ ...document, inputs: { ...document.inputs, ...changes } }).results;
    if (mustComplete && pushover && !pushover.completed) throw new Error(`The push of ${example} stopped early`);
    return (performance.now() - start) / 1000;
  });
  return median(times.slice(WARMING));
}

const TALL = {
  storeys: Array.from({ length: 25 }, (_, index) => ({ height: index ? 4 : 5.5, mass: 250e3 })),
  wallWidth: 8,
  deepestColumn: 1,
  couplingRatio: 0.45,
  period: 1.6,
  spectralAcceleration: 0.9,
  verify: true,
};
/** P-Δ gathers its sway into the lowest storeys, and hundreds of strips above them unload. */
const WEAK = { ...TALL, wallWidth: 6.25, deepestColumn: 0.6, period: 2.78, spectralAcceleration: 0.317 };

const plastic = (example, changes) => seconds('pbpd-coupled-wall', example, changes);

report('plate wall, 12 storeys, plastic design', plastic('twelve-storey'), 's');
report(
  'plate wall, 12 storeys, designed and strip model pushed to 3%',
  plastic('twelve-storey', { verify: true }),
  's',
  0.5,
);
report('plate wall, 25 storeys, designed and strip model pushed to 3%', plastic('twelve-storey', TALL), 's', 3);
report(
  'plate wall, 25 weak storeys, pushed until they give way',
  seconds('pbpd-coupled-wall', 'twelve-storey', WEAK, false),
  's',
  3,
);
report('plate wall, 25 storeys with 20 strips a plate', plastic('twelve-storey', { ...TALL, strips: 20 }), 's');
report('plate wall, 6 storeys, designed and strip model pushed to 3%', plastic('six-storey'), 's');
report('plate wall, study of twelve designs', plastic('twelve-designs'), 's');
report('plate wall, 6 storeys, conventional design', seconds('plate-wall', 'six-storey'), 's');
