import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, inject, test } from 'vitest';
import { writeWhole } from '../../../src/node/files.js';
import { gdi16, scratchFolder } from '../../support/command.js';

const NOBODY = 65534;

test('a read-only file is not replaced, though its folder may be written to', () => {
  const folder = scratchFolder();
  const path = join(folder, 'kept.png');
  writeFileSync(path, 'old', { mode: 0o444 });
  chmodSync(folder, 0o777);
  // Root may write to anything.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid(NOBODY);
  try {
    writeWhole(join(folder, 'new.png'), 'new');
    expect(() => writeWhole(path, 'new')).toThrow(/kept.png: permission denied/);
  } finally {
    if (isRoot) process.seteuid(0);
  }
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test('text that comes late through a non-blocking pipe is waited for', async () => {
  // Touching process.stdin makes the pipe non-blocking.
  const preload = 'data:text/javascript,process.stdin.isTTY;console.error("started")';
  const child = spawn(process.execPath, ['--import', preload, inject('command'), 'render']);
  child.stdin.write('H');
  await once(child.stderr, 'data');
  await setTimeout(600);
  child.stdin.end('i\n');
  expect(await text(child.stdout)).toBe(gdi16(['render', 'Hi']).stdout);
});
