import { expect, it } from 'vitest';
import { isOnForm, remedyText, withEdits } from '../../../src/engine/document/remedies.ts';
import { choice, list, lookAt, lower, name, quantity, raise, setTo } from '../../../src/engine/sheet/index.ts';
import { plainText } from '../../../src/engine/sheet/wording.ts';

const size = (label, more) => quantity({ label, symbol: 'b', kind: 'size', ...more });
const fields = {
  ends: choice({ label: 'Ends', options: { plain: 'Plain', flanged: 'Flanged' }, default: 'plain' }),
  width: size('Flange width', { when: { input: 'ends', is: ['flanged'] }, initial: '400 mm' }),
  beams: list({
    label: 'Beams',
    item: 'Beam',
    key: 'id',
    max: 9,
    row: { id: name({ label: 'Name' }), depth: size('Depth') },
  }),
};
const raw = { beams: [{ id: 'AB', depth: '12 in' }] };
const top = { fields, raw };

it('knows which inputs the form shows', () => {
  const shown = ['ends', 'beams', 'beams.0', 'beams.0.depth', 'beams.*.depth'];
  const absent = ['width', 'beams.1', 'beams.0.weight', '#12', '', 'constructor'];
  expect([...shown, ...absent].filter((path) => isOnForm(top, path))).toEqual(shown);
});

it('names an input as the form does, and a row by its own name', () => {
  const remedies = [raise('beams.0.depth'), lower('beams.*.depth'), lookAt('beams.0'), setTo('ends', 'flanged')];
  expect(remedies.map((remedy) => plainText(remedyText(top, remedy)))).toEqual([
    'Raise “Beam AB, Depth”',
    'Lower “Depth”',
    'Go to “Beam AB”',
    'Set “Ends” to Flanged',
  ]);
});

it('repairs in the reader’s units, and keeps what was typed elsewhere', () => {
  const edits = [
    { copy: 'beams.0' },
    { set: 'beams.1.id', to: 'BC' },
    { copy: 'beams.1' },
    { set: 'beams.2.depth', to: { value: 0.508, kind: 'size' } },
    { remove: 'beams.1' },
  ];
  expect(withEdits(fields, raw, edits, 'US').beams).toEqual([raw.beams[0], { id: 'BC', depth: '20 in' }]);
});

it('fills the fields that a new choice brings into play', () => {
  expect(withEdits(fields, raw, setTo('ends', 'flanged').repair.edits, 'SI').width).toBe('400 mm');
});
