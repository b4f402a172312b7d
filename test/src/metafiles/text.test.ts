import { describe, expect, test } from 'vitest';
import * as win from '../../../src/index.js';
import { art, gdi, inkBox, inked, openDC } from '../../support/pixels.js';
import {
  call,
  font,
  long,
  metafile,
  raw,
  select,
  spacedText,
  textOut,
} from '../../support/sample-metafiles.js';

const SIZE = { width: 400, height: 200 };

function render(logFont, records, options) {
  const warnings = [];
  const bytes = metafile([logFont, select(0), call('SetBkMode', win.TRANSPARENT), ...records], {
    box: [0, 0, 400, 200],
  });
  return {
    ...win.renderMetafile(bytes, { ...SIZE, ...options, onWarning: (it) => warnings.push(it) }),
    warnings,
  };
}

const usedFor = (logFont, text = 'Text', options = {}) =>
  render(logFont, [textOut(50, 50, text)], options).fonts.map(({ used }) => used);
const onBaseline = (align = 0) => call('SetTextAlign', win.TA_BASELINE | align);
const expectNear = (box, wanted, within) =>
  box.forEach((edge, at) =>
    expect(Math.abs(edge - wanted[at]), `edge ${at} of ${box}`).toBeLessThanOrEqual(within),
  );

describe('the stand-in', () => {
  test.each([
    ['Arial', -13, {}, 'MS Sans Serif'],
    ['Times New Roman', -14, {}, 'MS Serif'],
    ['Courier New', -15, { family: win.FF_SWISS }, 'Courier'],
    ['Unheard Of', -14, { family: win.FF_ROMAN }, 'MS Serif'],
    ['Unheard Of', -14, { family: win.FIXED_PITCH }, 'Courier'],
    ['System', 16, {}, 'System'],
    ['Arial', -60, {}, 'Modern'],
    ['Arial', -7, {}, 'Modern'],
    ['Arial', -13, { escapement: 900 }, 'Modern'],
    ['Symbol', -13, { charSet: 1 }, 'Symbol'],
  ])('for %s at %i with %j is %s', (face, height, more, used) => {
    expect(usedFor(font(face, height, more))).toEqual([used]);
  });

  test('is reported', () => {
    const { fonts, warnings } = render(font('Arial', -13), [textOut(0, 0, 'a'), textOut(9, 0, 'b')]);
    expect(fonts).toEqual([{ asked: 'Arial', used: 'MS Sans Serif' }]);
    expect(warnings).toEqual(['"MS Sans Serif" is substituted for "Arial"']);
  });

  test("is the mapper's choice when strict", () => {
    const dc = openDC(400, 200);
    dc.selectObject(gdi.createFont({ faceName: 'Arial', height: -60, weight: 400, escapement: 300 }));
    dc.textOut(5, 5, 'Text');
    const strict = render(font('Arial', -60, { escapement: 300 }), [textOut(5, 5, 'Text')], { strict: true });
    expect(art(strict)).toEqual(art(dc));
    expect(strict.fonts).toEqual([{ asked: 'Arial', used: dc.explainFont().chosen.face }]);
  });

  test('a font that is here at that size is drawn as Windows drew it', () => {
    for (const record of [textOut(5, 5, 'Some text'), spacedText(5, 5, 'abc', [20, 9, 9])]) {
      const [legible, strict] = [false, true].map((it) =>
        render(font('MS Sans Serif', 13), [record], { strict: it }),
      );
      expect(inked(legible)).toEqual(inked(strict));
    }
  });

  test('takes Greek from Symbol, and full-width digits from the ordinary ones', () => {
    expect(usedFor(font('Arial', -13, { charSet: 161 }), 'a\xe1')).toEqual(['MS Sans Serif', 'Symbol']);
    const wide = render(font('Arial', -13, { charSet: 128 }), [
      spacedText(0, 0, '\x82\x50\x82\x51', [20, 0, 20, 0]),
    ]);
    expect(inked(wide)).toEqual(inked(render(font('Arial', -13), [spacedText(0, 0, '12', [20, 20])])));
  });

  test('says how many characters no font has', () => {
    const { warnings } = render(font('Arial', -13, { charSet: 204 }), [textOut(0, 0, 'a\xc6\xdf')]);
    expect(warnings).toContain(
      'no font here has 2 of the characters in "Arial": install a font for Cyrillic',
    );
  });
});

describe('text keeps its place', () => {
  // In Arial an H is 0.722 em wide and 0.716 em high, and the cell reaches 0.905 em above the baseline.
  const FIVE = 'HHHHH';

  test.each([13, 16, 30, 80])('at an em of %i', (em) => {
    const box = inkBox(render(font('Arial', -em), [textOut(20, 20, FIVE)]));
    expectNear(box, [20 + 0.07 * em, 20 + 0.19 * em, 20 + 3.54 * em, 20 + 0.905 * em], 2 + em / 12);
  });

  test.each([
    [win.TA_CENTER, 128],
    [win.TA_RIGHT, 56],
  ])('with the alignment %i', (align, left) => {
    expectNear(
      inkBox(render(font('Arial', -40), [onBaseline(align), textOut(200, 100, FIVE)])),
      [left + 3, 71, left + 141, 100],
      4,
    );
  });

  test('when it is turned, whichever way up the window is', () => {
    const turned = font('Arial', -40, { escapement: 900 });
    expectNear(inkBox(render(turned, [onBaseline(), textOut(100, 180, FIVE)])), [71, 39, 100, 177], 4);
    const upward = [call('SetWindowExt', 400, -200), onBaseline(), textOut(100, -20, FIVE)];
    expectNear(inkBox(render(turned, upward)), [100, 23, 129, 161], 4);
  });

  test('when the picture is stretched', () => {
    const box = inkBox(
      render(font('Arial', -40), [onBaseline(), textOut(0, 100, FIVE)], { width: 800, height: 100 }),
    );
    expectNear(box, [6, 36, 283, 50], 5);
  });

  test.each([-13, -40])("by the record's distances, at %i", (height) => {
    const apart = [textOut(10, 10, 'l'), textOut(110, 10, 'l')];
    const [first, both] = [[10], [100, 10]].map((steps) =>
      inkBox(render(font('Arial', height), [spacedText(10, 10, 'll'.slice(-steps.length), steps)])),
    );
    expect(both[2] - first[2]).toBe(100);
    expectNear(both, inkBox(render(font('Arial', height), apart)), 2);
  });

  test('going on from the current position', () => {
    const pieces = [
      call('SetTextAlign', win.TA_UPDATECP),
      call('MoveTo', 10, 10),
      spacedText(0, 0, 'a', [50]),
      spacedText(0, 0, 'b', [9]),
    ];
    expect(inked(render(font('Arial', -13), pieces))).toEqual(
      inked(render(font('Arial', -13), [spacedText(10, 10, 'ab', [50, 9])])),
    );
  });

  test('inside its opaque and clipping rectangle', () => {
    const boxed = spacedText(0, 0, FIVE, [], win.ETO_OPAQUE | win.ETO_CLIPPED, [10, 12, 60, 30]);
    const picture = render(font('Arial', -40), [raw('SetBkColor', long(0xff)), boxed], {
      width: 800,
      height: 400,
    });
    expect(inkBox(picture)).toEqual([20, 24, 120, 60]);
    expect(new Set(art(picture).join(''))).toEqual(new Set('.r#'));
  });
});
