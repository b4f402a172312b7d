import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Real fonts, metafiles and recordings belong to other people, so they live outside the project.
const root = process.env.GDI16_REFERENCE ?? fileURLToPath(new URL('../../../shared', import.meta.url));

export const hasShared = existsSync(join(root, 'recordings'));
export const sharedPath = (...parts) => join(root, ...parts);

/** True when the outside material is missing, after saying which tests are skipped for that reason. */
export function lacksShared(what) {
  if (!hasShared) console.warn(`Skipped ${what}: no reference material (set GDI16_REFERENCE to its folder).`);
  return !hasShared;
}
