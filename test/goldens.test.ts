// These pictures are our own output: they guard against change, and say nothing of what Windows drew.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_IN_ENTRIES } from '../gdi/builtin/fonts.js';
import { playScene } from '../src/index.js';
import { checkGoldens } from '../src/node.js';
import { projectRoot } from './support/command.js';

const folder = join(projectRoot, 'goldens');
const { results, report } = checkGoldens(folder, { out: join(projectRoot, 'out', 'goldens') });

test.each(results)('$name', ({ failure }) => {
  expect(failure, `See ${report}; if the new picture is right, run "npm run goldens:update"`).toBeNull();
});

test('every built-in font has a specimen', () => {
  const shown = readdirSync(join(folder, 'specimens'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => {
      const [selectFont] = JSON.parse(readFileSync(join(folder, 'specimens', name), 'utf8')).calls;
      const [, face, metrics] = playScene({
        calls: [selectFont, ['GetTextFace'], ['GetTextMetrics']],
      }).results;
      return metrics.pitchAndFamily & 2 ? face : [face, metrics.height].join(' ');
    });
  const builtIn = BUILT_IN_ENTRIES.map(({ header: { face, vector, pixHeight } }) =>
    vector ? face : `${face} ${pixHeight}`,
  );
  expect(new Set(shown)).toEqual(new Set(builtIn));
});
