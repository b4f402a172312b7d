// `convert` to the web, firmware and Linux.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gdi16, scratchFolder } from '../../support/command.js';
import { lacksProgram } from '../../support/witnesses.js';
import { bdfGlyph, bdfOf } from '../interchange/samples.js';

const lacksFontconfig = lacksProgram('fonts against fontconfig', 'fc-scan', '--version');

function folder() {
  const cwd = scratchFolder();
  return {
    cwd,
    convert: (...args) => gdi16(['convert', ...args], { cwd }),
    scan: (name, format) => execFileSync('fc-scan', ['-f', format, name], { cwd, encoding: 'utf8' }),
  };
}

it('prints the rule and the size for a web font', () => {
  const { convert, cwd } = folder();
  const { status, stdout, stderr } = convert('MS Sans Serif', 'web/my sans.woff2', '--pick', '1');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain(
    '@font-face {\n  font-family: "MS Sans Serif";\n  src: url("my%20sans.woff2") format("woff2");',
  );
  expect(stdout).toContain('font-size: 11px;\n  line-height: 13px;');
  expect(readFileSync(join(cwd, 'web/my sans.woff2'), 'latin1')).toMatch(/^wOF2/);
});

it('gives each size of a face its own family in the style sheet', () => {
  const { stdout } = folder().convert('Courier', 'c.ttf', '--split');
  expect(stdout.match(/(?<=@font-face {\n  font-family: ).*/g)).toEqual(['"Courier #1";', '"Courier #2";']);
});

it.skipIf(lacksFontconfig)('fontconfig reads the name, style, size and characters', () => {
  const { convert, scan } = folder();
  const quiet = { status: 0, stderr: '' };
  expect(convert('System', 's.ttf', '--face', 'Система "1"')).toMatchObject(quiet);
  expect(scan('s.ttf', '%{family}|%{style}|%{weight}')).toBe('Система "1"|Bold|200');

  expect(convert('Terminal', 't.bdf', '--charset', 'unicode', '--charset', 'cp866')).toMatchObject(quiet);
  expect(scan('t.bdf', '%{family}|%{pixelsize}|%{spacing}')).toMatch(/^Terminal\|12\|1[01]0$/);
  expect(scan('t.bdf', '%{charset}')).toMatch(/^20-7e .* 410-44f .* 2550-256c /);
});

it.skipIf(lacksFontconfig)('a Unicode font keeps every character, unless a set is chosen', () => {
  const { convert, scan, cwd } = folder();
  const glyphs = [0x41, 0x416, 0x1f600].map((code) => bdfGlyph(code, 1, '2 1 -1 0', 'C0'));
  writeFileSync(join(cwd, 'u.bdf'), bdfOf(glyphs));
  expect(convert('u.bdf', 'u.ttf')).toMatchObject({ status: 0, stderr: '' });
  expect(scan('u.ttf', '%{charset}')).toBe('41 416 1f600');
  expect(convert('u.bdf', 'u.ttf', '--charset', 'cp1251').stderr).toContain('left out 1 of 3 glyphs');
});

it('names a C font after its file', () => {
  const { convert, cwd } = folder();
  expect(convert('Terminal', 'dos-8x12.h')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'dos-8x12.h'), 'utf8')).toContain('const GFXfont dos_8x12Font PROGMEM');
});
