import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { writeFnt, writeFon } from '../../../gdi/fontfile/write.js';
import { buildPlayground, serveFolder } from '../../../src/build/playground.js';
import { Gdi, renderText } from '../../../src/index.js';
import { renderMetafile } from '../../../src/metafiles/render-metafile.js';
import { addFonts, addStandInFonts, comparePictures, loadPicture } from '../../../src/node.js';
import { decodePng } from '../../../src/node/png.js';
import { projectRoot } from '../../support/command.js';
import { patternedStrike } from '../../support/fonts.js';
import { szddFile } from '../../support/sample-compression.js';
import { writeFiles } from '../../support/scene-folder.js';
import { buildTrueType } from '../../support/truetype.js';
import { smallMetafile } from '../../support/sample-metafiles.js';

const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium', chromium.executablePath()].find(
  (path) => path && existsSync(path),
);
if (!executablePath) console.warn("Skipped the playground's tests: no Chromium (set CHROMIUM to its path).");

const TEXT = 'The quick brown fox\njumps over the lazy dog.';
const COLORS = { color: '#000080', background: '#b8d4dc' };
const AT_FIRST = { font: 'MS Sans Serif', height: 16, ...COLORS };
const DISPLAYS = ['hercules', 'ega', 'vga', 'vga256', 'truecolor'];

let browser, folder, built;

function withStandIns(gdi = new Gdi()) {
  addStandInFonts(gdi);
  return gdi;
}

/** The page, which must neither throw nor ask for anything but itself. */
async function open({ address = pathToFileURL(built).href, ...options } = {}) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error));
  page.on('request', (request) => request.url() === address || trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(address);
  return page;
}

async function expectCanvas(page, expected, selector = '#picture canvas') {
  const url = await page.locator(selector).evaluate((canvas) => canvas.toDataURL());
  const shown = decodePng(Buffer.from(url.split(',')[1], 'base64'));
  expect(comparePictures(expected, shown)?.summary).toBeUndefined();
}

/** Drops files on the page, and waits until it has drawn again. */
async function drop(page, files) {
  const lists = Object.entries(files).map(([name, bytes]) => [name, Array.from(bytes)]);
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of dropped) transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, lists);
  const before = await page.locator('#picture > *').elementHandle();
  await page.dispatchEvent('#picture', 'drop', { dataTransfer });
  await before.waitForElementState('hidden');
}

/** Copies the page's code, runs it in Node beside `files`, and returns the picture that it saves. */
async function runCopiedCode(page, files = {}) {
  await page.getByRole('button', { name: 'Copy code' }).click();
  await page.getByText('Copied.').waitFor();
  const cwd = writeFiles(files);
  const contents = await page.evaluate(() => navigator.clipboard.readText());
  const alias = { gdi16: './src/index.ts', 'gdi16/node': './src/node.ts' };
  const [stdin, outfile] = [{ contents, resolveDir: projectRoot }, join(cwd, 'copied.cjs')];
  // The packaged fonts are found from where the library is.
  const define = { 'import.meta.url': JSON.stringify(import.meta.url) };
  buildSync({ stdin, outfile, alias, define, absWorkingDir: projectRoot, bundle: true, platform: 'node' });
  execFileSync(process.execPath, [outfile], { cwd });
  return loadPicture(join(cwd, 'picture.png'));
}

describe.skipIf(!executablePath)('the playground', () => {
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gdi16-'));
    built = buildPlayground(folder);
    browser = await chromium.launch({ executablePath });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  it('opened as a file, holds the pixels that Node draws on each display', async () => {
    const page = await open();
    await expectCanvas(page, renderText(TEXT, AT_FIRST));
    for (const display of DISPLAYS) {
      const selector = `#displays [aria-label="The picture on ${display}"]`;
      await expectCanvas(page, renderText(TEXT, { ...AT_FIRST, display }), selector);
    }
  });

  it('is the same when served', async () => {
    const { address, stop } = await serveFolder(folder);
    onTestFinished(stop);
    await expectCanvas(await open({ address }), renderText(TEXT, AT_FIRST));
  });

  it('follows every setting, and so do the saved PNG and the copied code', async () => {
    const page = await open();
    const text = '"Quoted" \\ </script> é\nand wrapped after a while';
    const fields = { text, size: '20', color: '#ff0000', background: '#404040', wrap: '150', angle: '30' };
    for (const [id, value] of Object.entries(fields)) await page.fill(`#${id}`, value);
    for (const [id, label] of Object.entries({ face: 'Modern', unit: 'points', display: 'ega' }))
      await page.selectOption(`#${id}`, { label });
    const styles = { bold: true, italic: true, underline: true, strikeout: true };
    for (const id of Object.keys(styles)) await page.check(`#${id}`);

    const options = {
      ...fields,
      ...styles,
      font: 'Modern',
      points: 20,
      wrap: 150,
      angle: 30,
      display: 'ega',
    };
    const expected = renderText(text, options);
    await expectCanvas(page, expected);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    expect(comparePictures(expected, loadPicture(await download.path()))).toBeNull();
    expect(comparePictures(expected, await runCopiedCode(page))).toBeNull();
  });

  it.each([1, 1.25])('zooms by whole pixels of a screen scaled by %d', async (deviceScaleFactor) => {
    const page = await open({ deviceScaleFactor });
    await page.selectOption('#zoom', '3');
    const canvas = page.locator('#picture canvas');
    const times = ((await canvas.boundingBox()).width * deviceScaleFactor) / renderText(TEXT, AT_FIRST).width;
    expect(times).toBeCloseTo(Math.round(3 * deviceScaleFactor), 2);
    // No pixel on the screen is a blend of the text and its background.
    const { pixels, width } = decodePng(await canvas.screenshot());
    expect(new Set(pixels.subarray(30 * width + 5, 31 * width - 5)).size).toBe(2);
  });

  it("shows the mapper's reasons, the metrics, the glyphs and each driver's image", async () => {
    const page = await open();
    await page.fill('#size', '26');
    await page.fill('#text', 'Ж');
    expect(await page.innerText('#candidates [aria-current]')).toMatch(
      /^MS Sans Serif 13 stretched 2x2\s+\d+/,
    );
    expect(await page.innerText('#metrics')).toMatch(/^height\s+26\s/);
    expect(await page.innerText('#notes')).toContain('"Arimo" draws what "MS Sans Serif" does not have: Ж');
    expect(await page.getByRole('img', { name: 'Every glyph of MS Sans Serif' }).isVisible()).toBe(true);
    expect((await page.innerText('#displays')).match(/\d\.x/g)).toEqual(['2.x', '3.x', '3.x', '3.x', '3.x']);
  });

  it('draws with each kind of font file that is dropped, the latest of a name', async () => {
    const page = await open();
    const font = (width) => patternedStrike(width, 9, { face: '<b>System' });
    const files = {
      'A.FNT': writeFnt(font(5)),
      'B.FON': writeFon([font(6)]),
      'C.FO_': szddFile(writeFon([font(7)])),
    };
    for (const [name, bytes] of Object.entries(files)) {
      await drop(page, { [name]: bytes });
      await expectCanvas(page, renderText(TEXT, { font: bytes, ...COLORS }));
    }
    expect(await page.innerText('#candidates [aria-current]')).toContain('<b>System 9');
    await expectCanvas(page, await runCopiedCode(page, files));
  });

  it('draws the stand-ins, smoothly if asked, and a dropped .TTF', async () => {
    const page = await open();
    const text = 'Příliš Привет';
    await page.fill('#text', text);
    await page.selectOption('#face', { label: 'Times New Roman' });
    await page.check('#smooth');
    const style = { ...COLORS, gdi: withStandIns(), smooth: true };
    await expectCanvas(page, renderText(text, { ...style, font: 'Times New Roman', height: 16 }));
    const font = buildTrueType();
    await drop(page, { 'A.TTF': font });
    await expectCanvas(page, renderText(text, { ...style, font }));
    await expectCanvas(page, await runCopiedCode(page, { 'A.TTF': font }));
    expect(await page.getByRole('img', { name: 'Every glyph of Sample' }).isVisible()).toBe(true);
  });

  it.each(['dropped on the file', 'dropped on the served page', 'picked'])(
    'loads a Windows folder by its INI files when it is %s',
    async (how) => {
      const windows = join(
        writeFiles({
          'WINDOWS/SYSTEM.INI': '[boot]\r\nfonts.fon=boot.fon\r\n',
          'WINDOWS/WIN.INI': '[fonts]\r\nSample=C:\\WINDOWS\\SYSTEM\\A.TTF\r\n',
          'WINDOWS/SYSTEM/BOOT.FON': writeFon([patternedStrike(5, 9, { face: 'Boot' })]),
          'WINDOWS/SYSTEM/UNLISTED.FON': writeFon([patternedStrike(5, 9, { face: 'Unlisted' })]),
          'WINDOWS/SYSTEM/A.TTF': buildTrueType(),
        }),
        'WINDOWS',
      );
      const server = how.includes('served') ? await serveFolder(folder) : undefined;
      if (server) onTestFinished(server.stop);
      const page = await open(server && { address: server.address });
      if (how === 'picked') await page.setInputFiles('#folder', windows);
      else {
        const session = await page.context().newCDPSession(page);
        const data = { items: [], files: [windows], dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop'])
          await session.send('Input.dispatchDragEvent', { type, x: 600, y: 200, data });
      }
      await page.selectOption('#face', { label: 'Sample' });
      expect(await page.locator('[label=WINDOWS] option').allTextContents()).toEqual(['Boot', 'Sample']);
      const gdi = new Gdi({ builtInFonts: false });
      addFonts(gdi, windows);
      await expectCanvas(page, renderText(TEXT, { gdi, font: 'Sample', ...COLORS }));
    },
  );

  it('plays a dropped metafile, refuses a broken one, and goes back to the text', async () => {
    const page = await open();
    const files = { 'egg.wmf': smallMetafile(0x7f0), 'bad.wmf': Buffer.from('not one') };
    await drop(page, files);
    await page.selectOption('#display', 'ega');
    await expectCanvas(
      page,
      renderMetafile(files['egg.wmf'], { gdi: withStandIns(), display: 'ega' }).surface,
    );
    await expectCanvas(page, await runCopiedCode(page, files));
    expect(await page.innerText('#notes')).toContain('Skipped 1');
    expect(await page.innerText('#file-errors')).toMatch(/^bad.wmf: .*metafile/i);
    await page.selectOption('#subject', 'The text');
    await expectCanvas(page, renderText(TEXT, { ...AT_FIRST, display: 'ega' }));
  });

  it('says why a font over 64 KB is not drawn on the Hercules', async () => {
    const page = await open();
    await drop(page, { 'BIG.FNT': writeFnt(patternedStrike(80, 80, { version: 0x300 })) });
    expect(await page.locator('#displays canvas').count()).toBe(4);
    expect(await page.innerText('#displays figure >> nth=0')).toContain('64 KB');
  });

  it("shows a bad file's error, as text, and opens the good one beside it", async () => {
    const page = await open();
    const good = writeFnt(patternedStrike(5, 9));
    await drop(page, { '<i>.fon': Buffer.from('OTTO'), 'cut.fnt': good.subarray(0, 130), 'good.fnt': good });
    expect(await page.locator('#file-errors li').allInnerTexts()).toEqual([
      expect.stringMatching(/^<i>.fon: .*CFF/),
      expect.stringMatching(/^cut.fnt: /),
    ]);
    await expectCanvas(page, renderText(TEXT, { font: good, ...COLORS }));
  });

  it('shows no stale picture for a size that it refuses', async () => {
    const page = await open();
    await page.fill('#size', '9999');
    expect(await page.innerText('#picture')).toBe('The size must be a whole number from 1 to 500.');
    expect(await page.isDisabled('#save')).toBe(true);
    await page.fill('#size', '16');
    await expectCanvas(page, renderText(TEXT, AT_FIRST));
  });

  it('works by keyboard alone', async () => {
    const page = await open();
    const { keyboard } = page;
    async function tabTo(id) {
      for (let presses = 0; (await page.locator(`#${id}:focus`).count()) === 0; presses++) {
        expect(presses, `presses of Tab to reach ${id}`).toBeLessThan(20);
        await keyboard.press('Tab');
      }
    }
    const font = writeFnt(patternedStrike(5, 9));
    const chooser = page.waitForEvent('filechooser');
    await tabTo('files');
    await keyboard.press('Space');
    await (await chooser).setFiles({ name: 'A.FNT', mimeType: '', buffer: Buffer.from(font) });
    await page.getByText('Its own heights: 9 pixels').waitFor();
    await tabTo('text');
    await keyboard.press('ControlOrMeta+A');
    await keyboard.type('Keys');
    await tabTo('underline');
    await keyboard.press('Space');
    await tabTo('display');
    await keyboard.type('h');
    await tabTo('save');
    const [download] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
    const expected = renderText('Keys', { font, ...COLORS, underline: true, display: 'hercules' });
    expect(comparePictures(expected, loadPicture(await download.path()))).toBeNull();
    await tabTo('copy');
  });
});
