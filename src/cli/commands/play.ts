import { join } from 'node:path';
import type { Command } from 'commander';
import { attempt, Gdi16Error } from '../../../drivers/error.js';
import { safeFileName } from '../../node/files.js';
import { savePicture } from '../../node/picture-files.js';
import { readSceneFile, ScenePlayer, type SceneEntry } from '../../node/scene-files.js';
import { fail, printJson, warn } from '../terminal.js';

export function addPlayCommand(program: Command): void {
  program
    .command('play')
    .summary('play scenes of Win16 calls')
    .description('Plays scenes, and prints a line of JSON for each with the result of every call.')
    .argument('<file...>', '.json files of one scene, or .jsonl files of one a line')
    .option('-o, --out <dir>', 'also write each picture as DIR/<id>.png')
    .addHelpText('after', '\nExample:\n  gdi16 play dialog.json --out pictures')
    .action(play);
}

function play(files: string[], { out }: { out?: string }): void {
  const player = new ScenePlayer(warn);
  const written = new Map<string, string>();

  function playOne(entry: SceneEntry): unknown[] {
    const { surface, results } = player.play(entry);
    if (out === undefined) return results;
    const path = join(out, `${safeFileName(entry.id)}.png`);
    // Some file systems ignore case.
    const earlier = written.get(path.toLowerCase());
    if (earlier)
      throw new Gdi16Error(
        'bad-scene',
        `${entry.where}: its picture would replace that of ${earlier}: give it another id`,
      );
    savePicture(path, surface);
    written.set(path.toLowerCase(), entry.where);
    return results;
  }

  for (const file of files) {
    for (const entry of readSceneFile(file)) {
      const results = attempt(() => playOne(entry));
      if (results instanceof Gdi16Error) {
        printJson({ id: entry.id, error: results.message });
        fail(results.message);
      } else {
        printJson({ id: entry.id, results });
      }
    }
  }
}
