import { appendFileSync, chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync, type BuildOptions } from 'esbuild';

/** Returns the literal by which a file beside it requires the bundle. */
function bundle(entry: string, outfile: string, options: BuildOptions): string {
  const { metafile } = buildSync({
    ...options,
    entryPoints: [fileURLToPath(new URL(`../cli/${entry}`, import.meta.url))],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    lineLimit: 200,
    // CommonJS has no `import.meta`. Where it is used, to find packages, a path serves as well.
    define: { 'import.meta.url': '__filename' },
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  for (const folder of new Set(packages))
    appendFileSync(outfile, `\n/* ${basename(folder)}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8')}*/\n`);
  return JSON.stringify(`./${basename(outfile)}`);
}

/**
 * One CommonJS file starts in a fraction of the time that Node takes to load the modules one by one. Finding packages
 * and parsing are then most of the start, so `render` has a small bundle of its own, with its packages and their
 * licences inside. `outfile` only chooses between the two.
 */
export function bundleCommand(outfile: string): void {
  const stem = outfile.replace(/\.cjs$/, '');
  const render = bundle('render-main.ts', `${stem}-render.cjs`, { minify: true });
  const all = bundle('main.ts', `${stem}-all.cjs`, { minifyWhitespace: true, packages: 'external' });
  writeFileSync(
    outfile,
    `#!/usr/bin/env node\nrequire(process.argv[2] === 'render' ? ${render} : ${all});\n`,
  );
  chmodSync(outfile, 0o755);
}
