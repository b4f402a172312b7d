import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './command.js';

export const PAGES = ['README.md', ...readdirSync(join(projectRoot, 'docs')).map((name) => `docs/${name}`)];

export const readPage = (page) => readFileSync(join(projectRoot, page), 'utf8');

/** The manual's code blocks in one language. */
export function examples(language) {
  return PAGES.flatMap((page) =>
    Array.from(
      readPage(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm')),
      ([, code], index) => ({ name: `${page} ${index + 1}`, code }),
    ),
  );
}
