import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { colorAt } from '../../../gdi/bitmaps/picture.js';
import { loadPicture } from '../../../src/node/picture-files.js';
import { gdi16, scratchFolder } from '../../support/command.js';
import { font, metafile, raw, select, smallMetafile, textOut } from '../../support/sample-metafiles.js';

const sample = (face = 'Arial') =>
  metafile([raw('Escape', 15, 0), font(face, -40), select(0), textOut(9, 9, 'Hi')], { box: [0, 0, 120, 60] });

function run(args, bytes = sample()) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'in.wmf'), bytes);
  return { ...gdi16(['metafile', 'in.wmf', ...args], { cwd }), output: join(cwd, 'out.png') };
}

test('draws a picture, and says what was substituted, but nothing of escapes', () => {
  const { status, stdout, stderr, output } = run([
    '-o',
    'out.png',
    '--width',
    '60',
    '--scale',
    '4',
    '--background',
    '#123456',
    '--no-smooth',
    '--no-system-fonts',
  ]);
  const picture = loadPicture(output);
  expect([status, stdout, picture.width, picture.height, colorAt(picture, 0)]).toEqual([
    0,
    '',
    240,
    120,
    0x563412,
  ]);
  expect(stderr).toBe('gdi16: "Arimo" is substituted for "Arial"\n');
});

test.each([
  [['-o', 'out.png'], true],
  [['-o', 'out.png', '--no-smooth'], false],
  [['-o', 'out.png', '--strict'], false],
  [['-o', 'out.png', '--display', 'vga256'], false],
  [['-o', 'out.bmp'], false],
  [['-o', 'out.bmp', '--smooth'], true],
])('with %j, smoothing is %s', (args, isSmooth) => {
  const { output } = run(args, smallMetafile());
  const { pixels } = loadPicture(join(output, '..', args[1]));
  expect(new Set(pixels).size > 2).toBe(isSmooth);
});

test('--json needs no output file, and a .WMZ opens', () => {
  expect(JSON.parse(run(['--json', '--no-system-fonts'], gzipSync(sample())).stdout)).toEqual({
    width: 120,
    height: 60,
    skipped: { Escape: 1 },
    fonts: [{ asked: 'Arial', used: 'Arimo' }],
    missing: 0,
  });
});

test('--strict and --display reach the player', () => {
  const { height, fonts } = JSON.parse(run(['--json', '--strict', '--display', 'hercules']).stdout);
  expect([height, fonts[0].used]).toEqual([45, 'MS Sans Serif']);
});

test("a face's name cannot command the terminal", () => {
  const { stdout, stderr } = run(['--json'], sample('A\x1b[2J\x9b'));
  expect(stdout + stderr).not.toContain('\x1b');
  expect(stdout + stderr).not.toContain('\x9b');
  expect(JSON.parse(stdout).fonts).toHaveLength(1);
});

test('a file of another kind is one line and no picture', () => {
  const { status, stderr, output } = run(['-o', 'out.png'], 'plain text');
  expect([status, stderr, existsSync(output)]).toEqual([1, 'gdi16: in.wmf: not a Windows metafile\n', false]);
});

test.each([[[]], [['--json', '--width', '0']], [['--json', '--display', 'cga']]])(
  '%j is a wrong call',
  (args) => {
    expect(run(args).status).toBe(2);
  },
);
