import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { builtInFonts, createMetaFile, renderText, writeFnt, writeFon } from '../src/index.js';
import { writeBdf } from '../src/interchange/bdf/write.js';
import { checkGoldens, savePicture } from '../src/node.js';
import { writeWhole } from '../src/node/files.js';
import { gdi16, projectRoot } from './support/command.js';
import { examples, PAGES, readPage } from './support/examples.js';
import { buildTrueType } from './support/truetype.js';

/** Writes each file that an example opens. */
function fillReadersFolder(folder) {
  const sans = builtInFonts().filter(({ face }) => face === 'MS Sans Serif');
  const chart = createMetaFile();
  chart.rectangle(0, 0, 90, 40);
  chart.textOut(4, 4, 'Sales');
  const [{ code: scene }] = examples('json').filter(({ code }) => code.includes('"calls"'));
  const files = {
    'SSERIFE.FON': writeFon(sans),
    'VGASYS.FO_': writeFon(sans),
    'MORICONS.DLL': writeFon(sans),
    'WINDOWS/SSERIFE.FON': writeFon(sans),
    'ROMFONT.FNT': writeFnt(sans[0]),
    'ARIAL.TTF': buildTrueType({ family: 'Arial' }),
    'bios.bin': new Uint8Array(16),
    'small.bdf': writeBdf(sans[0]),
    'large.bdf': writeBdf(sans[2]),
    'unicode.bdf': writeBdf(sans[1]),
    'CHART.WMF': chart.close(),
    'letter.txt': 'Dear reader,\n',
    'hello.json': scene,
    'tests/hello.json': scene,
  };
  for (const [name, content] of Object.entries(files)) writeWhole(join(folder, name), content);
  savePicture(join(folder, 'greeting.png'), renderText('Hello'));
  savePicture(join(folder, 'scene.bmp'), renderText('Scene', { scale: 12 }));
  checkGoldens(join(folder, 'tests'), { update: true, out: join(folder, 'report') });
}

describe("the manual's examples", () => {
  // In the project, so that examples can find its packages.
  let home;
  beforeAll(() => {
    mkdirSync(join(projectRoot, 'out'), { recursive: true });
    home = mkdtempSync(join(projectRoot, 'out', 'examples-'));
    fillReadersFolder(join(home, 'files'));
    buildSync({
      entryPoints: ['src/index.ts', 'src/node.ts'],
      absWorkingDir: projectRoot,
      outdir: join(home, 'node_modules/gdi16'),
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
    });
    const exports = { '.': './index.js', './node': './node.js' };
    writeWhole(join(home, 'node_modules/gdi16/package.json'), JSON.stringify({ type: 'module', exports }));
    // Without a package.json of their own, the examples would import the project's dist/.
    writeWhole(join(home, 'package.json'), '{}');
  });
  afterAll(() => rmSync(home, { recursive: true }));

  function readersFolder() {
    const folder = mkdtempSync(join(home, 'reader-'));
    cpSync(join(home, 'files'), folder, { recursive: true });
    return folder;
  }

  test.each(examples('ts'))('program $name runs, and prints what its comments say', ({ code }) => {
    const cwd = readersFolder();
    writeWhole(join(cwd, 'example.test.mjs'), transformSync(code, { loader: 'ts' }).code);
    const isTest = code.includes("from 'vitest'");
    writeWhole(join(cwd, 'vitest.config.js'), 'export default {};');
    const args = isTest ? [join(projectRoot, 'node_modules/vitest/vitest.mjs'), 'run'] : ['example.test.mjs'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      encoding: 'utf8',
      env: { PATH: process.env.PATH },
    });
    expect(status, stderr).toBe(0);
    const promised = Array.from(code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm), ([, line]) => line);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
  });

  test.each(examples('sh').filter(({ code }) => /^gdi16 /m.test(code)))(
    'commands $name succeed',
    ({ code }) => {
      const cwd = readersFolder();
      for (const [, line] of code.matchAll(/^gdi16 (.*?)(?: +# .*)?$/gm)) {
        const args = Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
        const { status, stderr } = gdi16(args, { cwd });
        expect(status, `${line}\n${stderr}`).toBe(0);
      }
    },
  );
});

test.each(PAGES)('the links of %s lead somewhere, and the README leads to it', (page) => {
  for (const [, file, anchor] of readPage(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = file ? join(dirname(page), file) : page;
    expect(existsSync(join(projectRoot, target)), target).toBe(true);
    if (!anchor) continue;
    const headings = Array.from(readPage(target).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    expect(headings).toContain(anchor);
  }
  expect(`(README.md) ${readPage('README.md')}`).toContain(`(${page})`);
});

test.each(['render', 'info', 'specimen', 'convert', 'atlas', 'extract', 'play', 'golden', 'metafile'])(
  '%s --help has an example',
  (command) => {
    expect(gdi16([command, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`Examples?:\n +gdi16 ${command} `)),
    });
  },
);
