// The manual's page, bundled as the manual says.

import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { Gdi, trueColor } from '../src/index.js';
import { projectRoot } from './support/command.js';
import { examples } from './support/examples.js';
import { chromiumPath } from './support/witnesses.js';

const exampleIn = (language) => examples(language).find(({ name }) => name === 'docs/embedding.md 1').code;

const { outputFiles, metafile } = buildSync({
  stdin: { contents: exampleIn('js'), resolveDir: projectRoot },
  alias: { gdi16: './src/index.ts' },
  absWorkingDir: projectRoot,
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
  metafile: true,
});
const [bundle] = outputFiles;

test('the smallest bundle is under 125 KB gzipped, with TrueType in it', () => {
  expect(Object.keys(Object.values(metafile.outputs)[0].inputs)).toContain('gdi/truetype/hinting/scaler.ts');
  expect(gzipSync(bundle.contents).length).toBeLessThan(125_000);
});

test.skipIf(!chromiumPath)('the page draws on its canvas what Node draws', async () => {
  const browser = await chromium.launch({ executablePath: chromiumPath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(exampleIn('html').replace(' src="bundle.js">', () => `>${bundle.text}`));
  const shown = await page
    .locator('canvas')
    .evaluate((canvas) => [...canvas.getContext('2d').getImageData(0, 0, 200, 32).data]);

  const gdi = new Gdi();
  const dc = gdi.createDC(trueColor({ width: 200, height: 32 }));
  dc.selectObject(gdi.createFont({ faceName: 'MS Sans Serif', height: 20 }));
  dc.textOut(8, 8, 'Hello from 1992');
  expect(shown).toContain(0);
  expect(Buffer.from(shown).equals(dc.surface.bits)).toBe(true);
});
