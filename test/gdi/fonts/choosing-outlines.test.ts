import { describe, expect, test } from 'vitest';
import { openTrueType } from '../../../gdi/truetype/tables/open.js';
import * as win from '../../../src/index.js';
import { contextFor, patternedStrike } from '../../support/fonts.js';
import { gdiWithOutlines, pixels } from '../../support/outlines.js';
import { inkBox } from '../../support/pixels.js';
import { blockGlyph, buildTrueType } from '../../support/truetype.js';

const strike = (face, height) => win.writeFnt(patternedStrike(6, height, { face }));
const SERIF = { panose: [2, 2, 6, 4, 0, 0, 0, 0, 0, 0] };
const installed = () =>
  gdiWithOutlines(
    { family: 'Arial' },
    { family: 'Arial', style: 'Bold' },
    { family: 'Times New Roman', os2: SERIF },
    { family: 'Courier New', fixedPitch: true },
    strike('Arial', 14),
    strike('Plain', 16),
    strike('MS Serif', 11),
    strike('Small Fonts', 11),
    strike('Small Fonts', 8),
  );

function choiceOf(gdi, request, display = win.vga) {
  const { chosen, shortcut = 'scoring' } = contextFor(
    gdi,
    request,
    display({ width: 8, height: 8 }),
  ).explainFont();
  return `${chosen.outline?.fullName ?? `${chosen.face} ${chosen.pixHeight}`}, by ${shortcut}`;
}

describe('the mapper, with TrueType on', () => {
  const gdi = installed();

  test.each([
    [{ faceName: 'Arial', height: 14 }, 'Arial 14, by exact strike'],
    [{ faceName: 'Arial', height: 14, underline: 1 }, 'Arial, by outline by name'],
    [{ faceName: 'Arial', height: 14, outPrecision: win.OUT_TT_PRECIS }, 'Arial, by outline by name'],
    [{ faceName: 'Arial', height: 15, outPrecision: win.OUT_RASTER_PRECIS }, 'Arial 14, by scoring'],
    [{ faceName: 'Plain', height: 16, outPrecision: win.OUT_TT_ONLY_PRECIS }, 'Arial, by scoring'],
    [{ faceName: 'Arial', height: 30, weight: 700 }, 'Arial Bold, by outline by name'],
    [{ faceName: 'Arial', height: 30, weight: 600 }, 'Arial, by scoring'],
    [{ faceName: 'Arial', height: 30, weight: 610 }, 'Arial Bold, by scoring'],
    [{ faceName: 'Arial Bold', height: 30, weight: 700 }, 'Arial Bold, by outline by name'],
    [{ faceName: 'Arial Bold', height: 30 }, 'Times New Roman, by default outline'],
    [{ faceName: 'Arial', height: 11 }, 'MS Serif 11, by small strike'],
    [{ faceName: 'Arial', height: 11, pitchAndFamily: win.FF_SWISS }, 'Small Fonts 11, by small strike'],
    [{ faceName: 'Arial', height: 11, width: 5 }, 'Arial, by outline by name'],
    [{ faceName: 'Arial', height: 11, escapement: 900 }, 'Arial, by outline by name'],
    [{ faceName: 'Courier New', height: 11 }, 'Courier New, by outline by name'],
    [{ faceName: 'Unknown', height: 8 }, 'Small Fonts 8, by small strike'],
    [{ faceName: 'Unknown', height: 16, pitchAndFamily: win.FF_SWISS }, 'Arial, by default outline'],
    [{ faceName: 'Unknown', height: 16, pitchAndFamily: win.FIXED_PITCH }, 'Courier New, by default outline'],
    [{ height: 16 }, 'Plain 16, by scoring'],
    [{ height: 17 }, 'Arial, by scoring'],
  ])('answers %j with %s', (request, expected) => {
    expect(choiceOf(gdi, request)).toBe(expected);
  });

  test('takes no strike as exact that was made for other pixels', () => {
    expect(choiceOf(gdi, { faceName: 'Arial', height: 14 }, win.ega)).toBe('Arial, by outline by name');
  });

  test('prefers the outline with TTIfCollisions', () => {
    const other = installed();
    other.setTrueTypeOptions({ ifCollisions: true });
    expect(choiceOf(other, { faceName: 'Arial', height: 14 })).toBe('Arial, by outline by name');
  });

  test('makes a small strike bold only from 11 pixels, and reports its slant as 255', () => {
    const styles = [11, 8].map((height) => {
      const { weight, italic } = contextFor(gdi, {
        faceName: 'Unknown',
        height,
        weight: 700,
        italic: 1,
      }).getTextMetrics();
      return [weight, italic];
    });
    expect(styles.flat()).toEqual([700, 255, 400, 255]);
  });
});

describe("an outline's size", () => {
  // Unhinted, the cell of 16 pixels to the em is 14 + 4, and that of 15 is 13 + 4.
  const vdmx = [
    {
      ratio: [1, 1, 1],
      rows: [
        [15, 14, 4],
        [16, 15, 4],
        [17, 16, 5],
      ],
    },
  ];
  const gdi = gdiWithOutlines({ vdmx });

  test.each([
    [{ height: -16 }, [16, 16, 15, 4]],
    [{ height: 18 }, [15, 15, 14, 4]],
    [{ height: 20 }, [16, 16, 15, 4]],
    [{ height: 18, escapement: 900 }, [16, 16, 14, 4]],
    [{ height: 18, escapement: 3600 }, [16, 16, 15, 4]],
    [{ height: -16, italic: 1 }, [16, 16, 14, 4]],
    [{ height: -16, width: 12 }, [24, 16, 14, 4]],
    [{ height: 1 }, [2, 2, 2, 1]],
  ])('for %j is %j', (request, expected) => {
    const dc = contextFor(gdi, request);
    const [{ em }, { ascent, descent }] = [dc.explainFont(), dc.getTextMetrics()];
    expect([em.x, em.y, ascent, descent]).toEqual(expected);
  });

  test('is at most four times the cell that was asked for, whatever the font claims', () => {
    const dc = contextFor(gdiWithOutlines({ ascender: 1, descender: 0 }), { height: 16 });
    expect(dc.explainFont().em.y).toBe(64);
  });

  test('is a third more across on the EGA', () => {
    const dc = contextFor(gdi, { height: -18 }, win.ega({ width: 8, height: 8 }));
    expect([dc.explainFont().em, dc.getTextMetrics().aveCharWidth]).toEqual([{ x: 24, y: 18 }, 12]);
  });
});

describe('a supplier', () => {
  const open = (description) => openTrueType(buildTrueType(description))[0];
  const STAND_IN = open({ family: 'Stand-in', os2: { version: 4 } });
  const LENDER = open({
    family: 'Lender',
    unitsPerEm: 1024,
    glyphs: [{ code: ['Ж', 0x1f600], advance: 768, contours: [pixels(0, 0, 1, 8)] }],
  });

  function supplied(gdi = new win.Gdi()) {
    const asked = [];
    gdi.fontSupplier = {
      fontFor: ({ faceName }) => (asked.push(faceName), faceName === 'Arial' ? STAND_IN : undefined),
      fontWith: (codePoint) => (asked.push(codePoint), LENDER),
    };
    return { gdi, asked };
  }

  test('answers for a face that the table lacks, and changes no other answer', () => {
    const { gdi, asked } = supplied();
    const dc = contextFor(gdi, { faceName: 'Arial', height: 8 });
    expect([dc.getTextFace(), dc.explainFont().chosen.face]).toEqual(['Arial', 'Stand-in']);
    asked.length = 0;
    for (const request of [{ height: 17 }, { faceName: 'Helv', height: 17 }, { faceName: 'System' }])
      expect(contextFor(gdi, request).getTextMetrics()).toEqual(
        contextFor(new win.Gdi(), request).getTextMetrics(),
      );
    expect(asked).toEqual(['Helv']);
  });

  test('lends a glyph at the same em and baseline, uncut, and is asked once for each that is used', () => {
    const { gdi, asked } = supplied(gdiWithOutlines({ glyphs: [blockGlyph('A'), blockGlyph('ÿ')] }));
    const dc = contextFor(gdi, { faceName: 'Sample', height: -16 });
    dc.textOut(3, 4, 'Ж');
    expect(inkBox(dc)).toEqual([3, 2, 5, 18]);
    expect([dc.getTextExtent('AЖ😀').cx, dc.getMissingCharacters('AЖ😀日')]).toEqual([32, ['日']]);
    expect(asked).toEqual([0x416, 0x1f600, 0x65e5]);
  });

  test("lends the letters of the request's character set", () => {
    const dc = contextFor(supplied().gdi, { faceName: 'Arial', height: -16, charSet: 204 });
    expect([dc.getTextMetrics().charSet, dc.getCharWidth(0xc6, 0xc6)]).toEqual([204, [12]]);
  });

  test('has its glyph made bold and slanted to go with the font', () => {
    const { gdi } = supplied(gdiWithOutlines({ style: 'Bold Italic' }));
    const dc = contextFor(gdi, { height: -16, weight: 700, italic: 1 });
    dc.textOut(3, 4, 'Ж');
    expect([inkBox(dc), dc.getTextExtent('Ж').cx]).toEqual([[3, 2, 11, 18], 13]);
  });
});
