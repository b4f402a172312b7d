import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { writeWhole } from '../src/node/files.js';
import { projectRoot, scratchFolder } from './support/command.js';

/** The project's files that end up in a browser bundle of `program`. A Node import would fail the build. */
function bundled(program) {
  const stdin = { contents: program, resolveDir: projectRoot };
  const { metafile } = buildSync({
    stdin,
    absWorkingDir: projectRoot,
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0);
}

describe('a browser bundle', () => {
  const optional = /metafiles\/|fontfile\/write|write-(ne|res|abc|vector)/;

  test('of everything needs no Node shims', () => {
    expect(
      bundled("export * from './src/index.ts';").filter((name) => optional.test(name)).length,
    ).toBeGreaterThan(5);
  });

  test('that only draws text has neither metafiles nor font writers', () => {
    const files = bundled("export { Gdi, renderText, vga } from './src/index.ts';");
    expect(files).toContain('gdi/gdi.ts');
    expect(files.filter((name) => optional.test(name))).toEqual([]);
  });
});

test.each([
  ['drivers/a.ts', '../gdi/gdi.js', 1],
  ['gdi/a.ts', '../src/index.js', 1],
  ['gdi/a.ts', '../drivers/displays/vga.js', 1],
  ['gdi/a.ts', 'node:fs', 1],
  ['src/render/a.ts', 'pngjs', 1],
  ['src/render/a.ts', '../node/files.js', 1],
  ['gdi/a.ts', '../drivers/driver.js', 0],
  ['src/node/a.ts', 'node:fs', 0],
])('the linter, on %s importing %s, exits with %i', (file, imported, status) => {
  const cwd = scratchFolder();
  copyFileSync(join(projectRoot, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'));
  writeWhole(join(cwd, file), `import { thing } from '${imported}';\nexport const used = thing;\n`);
  expect(spawnSync(join(projectRoot, 'node_modules/.bin/oxlint'), ['--deny-warnings'], { cwd }).status).toBe(
    status,
  );
});
