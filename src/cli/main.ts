import { addAtlasCommand } from './commands/atlas.js';
import { addConvertCommand } from './commands/convert.js';
import { addExtractCommand } from './commands/extract.js';
import { addGoldenCommand } from './commands/golden.js';
import { addInfoCommand } from './commands/info.js';
import { addMetafileCommand } from './commands/metafile.js';
import { addPlayCommand } from './commands/play.js';
import { addRenderCommand } from './commands/render.js';
import { addSpecimenCommand } from './commands/specimen.js';
import { runProgram } from './program.js';

runProgram([
  addRenderCommand,
  addInfoCommand,
  addSpecimenCommand,
  addConvertCommand,
  addAtlasCommand,
  addExtractCommand,
  addPlayCommand,
  addMetafileCommand,
  addGoldenCommand,
]);
