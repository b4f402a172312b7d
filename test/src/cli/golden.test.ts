import { describe, expect, it } from 'vitest';
import { gdi16, scratchFolder } from '../../support/command.js';
import { dots, filesUnder, writeFiles } from '../../support/scene-folder.js';

describe('gdi16 golden', () => {
  it('fails until it is updated, and then passes without writing anything', () => {
    const cwd = writeFiles({ 'a.json': dots([]) });
    expect(gdi16(['golden', '.', '--out', scratchFolder()], { cwd })).toMatchObject({
      status: 1,
      stderr: 'gdi16: a.png: the golden is missing\n',
    });
    expect(gdi16(['golden', '.', '--update'], { cwd })).toEqual({
      status: 0,
      stdout: 'wrote a.png\n1 golden: 1 written\n',
      stderr: '',
    });
    expect(gdi16(['golden', '.'], { cwd })).toEqual({
      status: 0,
      stdout: '1 golden: 1 passed\n',
      stderr: '',
    });
    expect(filesUnder(cwd)).toEqual(['a.json', 'a.png']);
  });

  it('says where a picture differs and where the report is, the same on every run', () => {
    const cwd = writeFiles({ 'a.json': dots([]) });
    gdi16(['golden', '.', '--update'], { cwd });
    writeFiles({ 'a.json': dots([[5, 4]]) }, cwd);
    const first = gdi16(['golden', '.'], { cwd });
    expect(first).toMatchObject({ status: 1, stderr: 'gdi16: a.png: 1 pixel differs, at (5, 4)\n' });
    expect(first.stdout).toMatch(/^1 golden: 1 different\nReport: golden-report.golden-report.html\n/);
    expect(filesUnder(cwd).filter((name) => name.startsWith('golden-report/'))).toHaveLength(4);
    expect(gdi16(['golden', '.'], { cwd })).toEqual(first);
  });

  it('tells a mistake once, though the scene fails on four displays', () => {
    const cwd = writeFiles({ 'a.json': { calls: [['TextOut', 1, 'two', 'x']] } });
    expect(gdi16(['golden', '.', '--update'], { cwd })).toMatchObject({
      status: 1,
      stderr: 'gdi16: a.json: call 0 (TextOut): argument 2: expected a number, found "two"\n',
    });
  });

  it('fails for an empty folder, and exits with 2 when given none', () => {
    expect(gdi16(['golden', scratchFolder(), '--update']).status).toBe(1);
    expect(gdi16(['golden']).status).toBe(2);
  });
});
