// The package as a user gets it, installed outside the checkout. The git URL installs the last commit.

import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { projectRoot, scratchFolder } from '../support/command.js';
import { examples } from '../support/examples.js';

function run(cwd, program, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function tarball() {
  const folder = scratchFolder();
  run(projectRoot, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

const PROGRAM = `
import { Gdi, renderText } from 'gdi16';
import { addStandInFonts, loadPicture, savePicture } from 'gdi16/node';
savePicture('library.png', renderText('Hello'));
const gdi = new Gdi();
addStandInFonts(gdi);
console.log(loadPicture('library.png').width, loadPicture('command.png').width);
console.log(renderText('HЖ', { gdi, font: 'Arial', points: 75 }).width, loadPicture('arial.png').width);`;

test.each([
  ['the tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(projectRoot).href}`],
])('from %s, the command, both entries and their types work', (_, source) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "private": true }');
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', source());

  run(cwd, 'npx', '--no', 'gdi16', 'render', 'Hello', '-o', 'command.png');
  run(
    cwd,
    'npx',
    ...'--no gdi16 render HЖ --font Arial --points 75 --no-system-fonts -o arial.png'.split(' '),
  );
  writeFileSync(join(cwd, 'program.js'), PROGRAM);
  expect(run(cwd, 'node', 'program.js')).toBe('34 34\n164 164\n');

  // These load packages that no other command needs.
  run(cwd, 'npx', '--no', 'gdi16', 'convert', 'System', 'system.woff2');
  run(cwd, 'npx', '--no', 'gdi16', 'atlas', '-o', 'system.png');
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['system.woff2', 'system.png', 'system.xml']));

  const programs = examples('ts').filter(({ code }) => !code.includes("from 'vitest'"));
  programs.forEach(({ code }, index) => writeFileSync(join(cwd, `example-${index}.ts`), code));
  writeFileSync(
    join(cwd, 'wrong.ts'),
    "import { vga } from 'gdi16';\n// @ts-expect-error The types are real.\nvga({ width: 'wide' });",
  );
  copyFileSync(join(projectRoot, 'test/released/f8c3e04/program.ts'), join(cwd, 'released.ts'));
  const typeRoots = [join(projectRoot, 'node_modules/@types')];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'NodeNext',
    target: 'ES2022',
    types: ['node'],
    typeRoots,
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  run(cwd, join(projectRoot, 'node_modules/.bin/tsc'));

  const installed = join(cwd, 'node_modules/gdi16');
  const files = readdirSync(installed, { recursive: true }).filter((name) =>
    statSync(join(installed, name)).isFile(),
  );
  const needed =
    /^(package\.json|README\.md|LICENSE|docs\/.*\.md|dist\/gdi16(-render|-all)?\.cjs|dist\/(?!src\/(cli|build|playground)).*\.(js|d\.ts))$/;
  expect(files.filter((name) => !needed.test(name))).toEqual([]);
});
