import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playScene } from '../../../src/index.js';
import { checkGolden, checkGoldens, comparePictures, loadPicture, savePicture } from '../../../src/node.js';
import { dots, filesUnder, writeFiles } from '../../support/scene-folder.js';

const drawn = (...points) => playScene(dots(points)).surface;

function suite(files = {}) {
  const folder = writeFiles(files);
  const out = join(folder, 'report');
  const check = (name, surface, update) => checkGolden(join(folder, name), surface, { out, update });
  return { folder, out, check, page: () => readFileSync(join(out, 'golden-report.html'), 'utf8') };
}

test('a missing golden fails, is written by an update, and then passes', () => {
  const { folder, check } = suite();
  expect(() => check('a.png', drawn([1, 1]))).toThrow(/a\.png: the golden is missing.*update: true/);
  expect(check('a.png', drawn([1, 1]), true).status).toBe('written');
  expect(comparePictures(loadPicture(join(folder, 'a.png')), drawn([1, 1]))).toBeNull();
  expect([true, false].map((update) => check('a.png', drawn([1, 1]), update).status)).toEqual([
    'passed',
    'passed',
  ]);
});

test('a difference leaves three pictures and a report, until it passes', () => {
  const { out, check, page } = suite();
  check('a.png', drawn([1, 1]), true);
  expect(existsSync(out)).toBe(false);
  const result = expect.objectContaining({
    status: 'different',
    difference: expect.objectContaining({ count: 1 }),
  });
  expect(() => check('a.png', drawn([1, 1], [2, 3]))).toThrow(expect.objectContaining({ result }));
  const pictures = () => filesUnder(out).filter((name) => name.endsWith('.png'));
  expect(pictures()).toEqual(['a.actual.png', 'a.diff.png', 'a.expected.png']);
  expect(page()).toContain('1 pixel differs, at (2, 3)');
  check('a.png', drawn([1, 1]));
  expect([pictures(), page().includes('differs')]).toEqual([[], false]);
});

test('one report holds the failures of every check, scenes too', () => {
  const { folder, out, check, page } = suite({ 'scene.json': dots([]) });
  expect(() => check('a.png', drawn())).toThrow('missing');
  checkGoldens(folder, { out });
  expect(() => check('b.png', drawn())).toThrow('missing');
  expect(page()).toContain('3 goldens: 3 missing');
});

test('its PNGs are no orphans among scenes, though others still are', () => {
  const { folder, out, check } = suite({ 'scene.json': dots([]) });
  check('own.png', drawn(), true);
  savePicture(join(folder, 'older.png'), drawn());
  const statuses = () =>
    checkGoldens(folder, { out, update: true }).results.map(({ name, status }) => `${name} ${status}`);
  expect(statuses()).toEqual(['scene written', 'older orphaned']);
  expect(check('older.png', drawn(), true).status).toBe('written');
  expect(statuses()).toEqual(['scene passed']);
});

test.each([
  ['a.bmp', drawn(), "a golden's path"],
  ['a.diff.png', drawn(), "a golden's path"],
  ['a.png', {}, "a context's `surface`"],
])('%s is refused with the cause', (name, surface, message) => {
  expect(() => suite().check(name, surface, true)).toThrow(message);
});
