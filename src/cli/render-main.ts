// The entry for `gdi16 render`, which is run often enough to be bundled without the other commands.

import { addRenderCommand } from './commands/render.js';
import { runProgram } from './program.js';

runProgram([addRenderCommand]);
