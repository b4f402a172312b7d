import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { addStandInFonts } from '../../../src/node.js';
import { patternedStrike } from '../../support/fonts.js';
import { HOSTILE, SIDE } from '../../support/hostile-metafiles.js';
import { art, inkBox, inked } from '../../support/pixels.js';
import { call, font, metafile, select, spacedText, textOut } from '../../support/sample-metafiles.js';
import { buildTrueType } from '../../support/truetype.js';

const CJK_FONT = '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc';
const LIBERATION = '/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf';

function gdiWith(...files) {
  const gdi = new win.Gdi();
  for (const file of files) gdi.addFontResource(file);
  addStandInFonts(gdi);
  return gdi;
}

const standIns = gdiWith();

/** On the baseline, in a picture of 400 by 200. */
function render(logFont, records, options) {
  const start = [
    logFont,
    select(0),
    call('SetBkMode', win.TRANSPARENT),
    call('SetTextAlign', win.TA_BASELINE),
  ];
  const bytes = metafile([...start, ...records], { box: [0, 0, 400, 200] });
  return win.renderMetafile(bytes, { gdi: standIns, width: 400, height: 200, ...options });
}

const draw = (logFont, text, options) => render(logFont, [textOut(50, 150, text)], options);
const usedFor = (...given) => draw(...given).fonts.map(({ used }) => used);
const expectWithinAPixel = (box, wanted) =>
  box.forEach((edge, at) =>
    expect(Math.abs(edge - wanted[at]), `edge ${at} of ${box}`).toBeLessThanOrEqual(1),
  );

describe('text is in its place', () => {
  // Arial's H is 0.722 em wide, with ink from 0.08 to 0.641. Its stand-in's is 0.688 em high.
  const FIVE = 'HHHHH';
  const inkOfFive = (x, y, across, down = across) => [
    x + 0.08 * across,
    y - 0.688 * down,
    x + 3.529 * across,
    y,
  ];

  test.each([13, 30, 80])('at an em of %i', (em) => {
    expectWithinAPixel(inkBox(draw(font('Arial', -em), FIVE)), inkOfFive(50, 150, em));
  });

  test('when the picture is stretched', () => {
    const picture = render(font('Arial', -40), [textOut(0, 100, FIVE)], { width: 800, height: 100 });
    expectWithinAPixel(inkBox(picture), inkOfFive(0, 50, 80, 20));
  });

  test('on tall pixels', () => {
    const picture = draw(font('Arial', -40), FIVE, { display: 'ega', height: 150 });
    expectWithinAPixel(inkBox(picture), inkOfFive(50, 112.5, 40, 30));
  });

  test('with a cell height, an average width and the top as its anchor', () => {
    const picture = render(font('Arial', 67, { width: 13 }), [
      call('SetTextAlign', 0),
      textOut(50, 20, FIVE),
    ]);
    expectWithinAPixel(inkBox(picture), inkOfFive(50, 20 + 0.905 * 60, 13 / 0.441, 60));
  });

  test('when it is turned', () => {
    const [left, top, right, bottom] = inkOfFive(0, 0, 40);
    const box = inkBox(draw(font('Arial', -40, { escapement: 900 }), FIVE));
    expectWithinAPixel(box, [50 + top, 150 - right, 50 + bottom, 150 - left]);
  });

  test('with character extra and justification', () => {
    const spread = [
      call('SetTextCharacterExtra', 5),
      call('SetTextJustification', 30, 1),
      textOut(50, 150, 'H H'),
    ];
    const [plain, wide] = [draw(font('Arial', -40), 'H H'), render(font('Arial', -40), spread)].map(inkBox);
    expect(wide[2] - plain[2]).toBe(40);
  });
});

describe('another face', () => {
  test.each([
    ['Tahoma', 'Arimo'],
    ['Calibri', 'Arimo'],
    ['Geneva', 'Arimo'],
    ['Franklin Gothic Book', 'Arimo'],
    ['MS Sans Serif', 'Arimo'],
    ['Palatino', 'Tinos'],
    ['Monaco', 'Cousine'],
  ])('%s takes %s', (face, used) => {
    expect(usedFor(font(face, -40), 'Text')).toEqual([used]);
  });

  test('is narrowed to what is known of it, or to its distances', () => {
    const widthOf = (picture) => inkBox(picture)[2] - 50;
    const arial = widthOf(draw(font('Arial', -40), 'HHHHH'));
    expect(widthOf(draw(font('Calibri', -40), 'HHHHH')) / arial).toBeCloseTo(0.9, 1);
    const tight = render(font('Unheard Of', -40), [spacedText(50, 150, 'HHHHH', [20, 20, 20, 20, 20])]);
    expect(widthOf(tight)).toBeLessThanOrEqual(100);
    expect(art(tight)[149].match(/#+/g)).toHaveLength(10);
  });

  test('has the style that its name says', () => {
    expect(inked(draw(font('Times-BoldItalic', -40), 'a'))).toEqual(
      inked(draw(font('Times New Roman', -40, { weight: 700, italic: 1 }), 'a')),
    );
  });

  test("yields to the user's own outline, and to a strike of the very size", () => {
    expect(usedFor(font('Sample', -40), 'A', { gdi: gdiWith(buildTrueType()) })).toEqual(['Sample']);
    expect(usedFor(font('MS Sans Serif', 13), 'A')).toEqual(['MS Sans Serif']);
  });
});

describe('symbols', () => {
  const symbol = (height) => font('Symbol', height, { charSet: 2 });

  test('have Greek from Times, and operators and accents of our own', () => {
    expect(usedFor(symbol(-40), 'a+')).toEqual(['Tinos', 'Gdi16 Symbols']);
    expect(usedFor(font('MT Extra', -40, { charSet: 1 }), 'rL')).toEqual(['Gdi16 Symbols']);
  });

  test('are all there for Symbol, and for the common bullets', () => {
    const range = (first, last) =>
      String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, at) => first + at));
    const texts = {
      Symbol: range(0x20, 0x7e) + range(0xa1, 0xef) + range(0xf1, 0xfe),
      'MT Extra': '$%&123467IKLMNOQUVWehlmorstuvw',
      Wingdings: `${range(0x6c, 0x78)}\x9e\x9f\xa1\xa7\xa8\xd8${range(0xdf, 0xf8)}${range(0xfb, 0xfe)}`,
      'Wingdings 2': 'OPQR\x97\x98\xa1\xa2\xa3\xae',
      'Wingdings 3': '"gu}\x84\x86\xc6',
      Webdings: '3456<=acgnr',
    };
    for (const [face, text] of Object.entries(texts))
      expect(draw(font(face, -9, { charSet: 2 }), text).missing, face).toBe(0);
    expect(draw(symbol(-9), '\x80').missing).toBe(1);
  });

  test.each(['\xe6\xe7\xe8', '\xf9\xfa\xfb', '\xec\xed\xee', '\xf3\xf4\xf5'])(
    '%j join into one tall sign',
    (pieces) => {
      const picture = render(
        symbol(-50),
        Array.from(pieces, (piece, at) => textOut(50, 60 + 50 * at, piece)),
      );
      const [, top, , bottom] = inkBox(picture);
      expectWithinAPixel([top, bottom], [60 - 0.926 * 50, 160 + 0.081 * 50]);
      expect(
        art(picture)
          .slice(top, bottom)
          .every((row) => row.includes('#')),
      ).toBe(true);
    },
  );

  test("Webdings' n is a disc", () => {
    const pixels = inked(draw(font('Webdings', -40, { charSet: 2 }), 'n')).length;
    expect(pixels / (Math.PI * 20 ** 2)).toBeCloseTo(1, 1);
  });
});

describe('other scripts', () => {
  test('Cyrillic and Greek need no font of their own', () => {
    for (const charSet of [161, 204]) {
      const { fonts, missing } = draw(font('Times New Roman', -40, { charSet }), '\xe1\xe2');
      expect([fonts.map(({ used }) => used), missing]).toEqual([['Tinos'], 0]);
    }
  });

  test('those that no font has are counted and named', () => {
    const warnings = [];
    const { missing } = draw(font('Arial', -40, { charSet: 129 }), 'a\xc7\xd1\xc7\xd1', {
      onWarning: (it) => warnings.push(it),
    });
    expect([missing, warnings.at(-1)]).toEqual([2, expect.stringContaining('install a font for Korean')]);
  });

  describe.skipIf(!existsSync(CJK_FONT))('with a font for them', () => {
    let gdi;
    const withFont = (logFont, record) =>
      render(logFont, [record], { gdi: (gdi ??= gdiWith(readFileSync(CJK_FONT))) });

    test.each([
      [128, '\x92\x86', [100, 0, 40, 0]],
      [129, '\xf1\xe9', [50, 50, 20, 20]],
      [134, '\xd6\xd0', [0, 100, 0, 40]],
      [136, '\xa4\xa4', [100, 40, 0, 0]],
    ])('set %i draws 中 twice, by its distances', (charSet, middle, distances) => {
      const picture = withFont(
        font('Arial', -40, { charSet }),
        spacedText(50, 150, middle + middle, distances),
      );
      const one = inkBox(withFont(font('Arial', -40, { charSet: 134 }), textOut(50, 150, '\xd6\xd0')));
      expect([picture.missing, picture.fonts[0].used]).toEqual([0, 'WenQuanYi Micro Hei']);
      expect(inkBox(picture)).toEqual(one.with(2, one[2] + 100));
    });

    test('a face for columns keeps them upright', () => {
      const [across, column] = [
        font('SimSun', -40, { charSet: 134 }),
        font('@SimSun', -40, { charSet: 134, escapement: 2700 }),
      ];
      const [upright, inColumn] = [across, column].map((it) =>
        inkBox(withFont(it, textOut(50, 50, '\xd6\xd0'))),
      );
      // Its baseline crosses the column 0.86 em down, from 0.14 em to the left of the line.
      expectWithinAPixel(
        inColumn,
        upright.map((edge, at) => edge + (at % 2 ? 34.4 : -5.6)),
      );
    });
  });
});

test.each(['huge bold strokes', 'piles of strokes'])('%s are bounded in outlines too', (kind) => {
  const [name, records] = HOSTILE[kind];
  const { skipped } = win.renderMetafile(metafile(records(), { box: [0, 0, SIDE, SIDE] }), {
    gdi: standIns,
    effort: 0.02,
  });
  expect(skipped[name]).toBeGreaterThan(0);
});

test.each([
  ['Arial', 'Arimo'],
  ['Unheard Of', 'Arimo'],
  ['Symbol', 'Tinos'],
])('%s needs no built-in font', (face, used) => {
  const gdi = new win.Gdi({ builtInFonts: false });
  addStandInFonts(gdi);
  const [alone, usual] = [{ gdi }, {}].map((options) => draw(font(face, -20), 'a b', options));
  expect([alone.skipped, alone.fonts[0].used]).toEqual([{}, used]);
  expect(inked(alone)).toEqual(inked(usual));
});

test("a map's labels, each at its own angle, do not use up the work", () => {
  const labels = Array.from({ length: 80 }, (_, at) => [
    font('Arial', -12, { escapement: 1 + 7 * at }),
    select(1),
    textOut(50, 150, 'Baker Street'),
    call('DeleteObject', 1),
  ]);
  expect(render(font('Arial', -12), labels.flat(), { effort: 0.01 }).skipped).toEqual({});
});

describe('when smoothed', () => {
  const inkOf = ({ surface }) =>
    surface.toRgba().reduce((sum, value, at) => sum + (at % 4 === 1 ? 1 - value / 255 : 0), 0);

  test("a rare face's strike is still used, pixel for pixel", () => {
    const strike = patternedStrike(8, 12);
    const gdi = gdiWith(win.writeFnt({ ...strike, face: 'Rare' }));
    const [plain, smooth] = [false, true].map((isSmooth) =>
      draw(font('Rare', strike.pixHeight), 'AB', { gdi, smooth: isSmooth }),
    );
    expect(smooth.fonts).toEqual([{ asked: 'Rare', used: 'Rare' }]);
    expect(Buffer.from(smooth.surface.toRgba()).equals(Buffer.from(plain.surface.toRgba()))).toBe(true);
  });

  test('small letters have nearly the ink of whole pixels', () => {
    const [plain, smooth] = [false, true].map((isSmooth) =>
      inkOf(draw(font('Symbol', -12, { charSet: 2 }), '1234567890', { smooth: isSmooth })),
    );
    expect(smooth / plain).toBeGreaterThan(0.9);
  });
});

test('System keeps to the room of its strike at any size', () => {
  const lengthOf = (times) =>
    (inkBox(draw(font('System', 16 * times, { width: 7 * times, weight: 700 }), 'File Edit'))[2] - 50) /
    times;
  expect(Math.abs(lengthOf(4) / lengthOf(1) - 1)).toBeLessThan(0.05);
});

test.skipIf(!existsSync(LIBERATION))(
  'a missing character is a box, though the font has a blank for it',
  () => {
    const picture = draw(font('Arial', -40, { charSet: 222 }), '\xa1', {
      gdi: gdiWith(readFileSync(LIBERATION)),
    });
    expect(picture.missing).toBe(1);
    expect(art(picture)[140].match(/#+/g)).toHaveLength(2);
  },
);
