import { expect, it } from 'vitest';
import { parseJson } from '../../../src/scenes/json.js';

it.each([
  ['a comma after the last call', '{"calls": [\n  ["SaveDC"],\n]}\n', 'line 3, column 1'],
  ['a missing comma', '{"calls": [\n  ["SaveDC"]\n  ["SaveDC"]\n]}', 'line 3, column 3'],
  ['a name without quotes', '{"calls": [\n  [SaveDC]\n]}', 'line 2, column 4'],
  ['a hexadecimal number', '{"calls": [\n  ["SetBkColor", 0xff]\n]}', 'line 2, column 19'],
  ['a file that is cut off', '{"calls": [\n  ["SaveDC"],\n\n', 'line 2, column 14'],
  ['a second scene', '{}\n{}', 'line 2, column 1'],
])('places %s', (_, text, place) => {
  expect(() => parseJson(text)).toThrow(`not valid JSON at ${place}: `);
});
