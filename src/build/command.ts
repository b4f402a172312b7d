import { chmodSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** One CommonJS file starts in a fraction of the time that Node takes to load the modules one by one. */
export function bundleCommand(outfile: string): void {
  buildSync({
    entryPoints: [fileURLToPath(new URL('../cli/main.ts', import.meta.url))],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // CommonJS has no `import.meta`. Where it is used, to find packages, a path serves as well.
    define: { 'import.meta.url': '__filename' },
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(outfile, 0o755);
}
