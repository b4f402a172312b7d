import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { compileBuiltInFonts } from './built-in-fonts.js';
import { bundleCommand } from './command.js';

compileBuiltInFonts();
rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
bundleCommand('dist/gdi16.cjs');
