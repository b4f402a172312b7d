import { describe, expect, test } from 'vitest';
import { Assembly } from '../../../gdi/truetype/hinting/assemble.js';
import { HintedFont } from '../../../gdi/truetype/hinting/hinted-font.js';
import { Machine } from '../../../gdi/truetype/hinting/machine.js';
import { Size } from '../../../gdi/truetype/hinting/size.js';
import { OPCODES } from '../../support/truetype-assembler.js';
import { fontOf } from './support.js';

// The expected figures are worked out from the rules, at 32 pixels per em: there a font unit is a 64th of a pixel.

/** Points 0 to 3, and 4 to 6. The phantom points are 7 to 10. */
// prettier-ignore
const CONTOURS = [[[0, 0], [30, 40], [100, 200], [200, 10]], [[300, 0], [310, 90], [400, 0]]];
const m = new Machine();

function run(program, { size: [x, y] = [32, 32], rotated = false, ...description } = {}) {
  const glyphs = [{ contours: CONTOURS, advance: 500, program }];
  const size = new Size(
    HintedFont.of(fontOf({ cvt: [100, -150, 20], glyphs, ...description })),
    x,
    y,
    rotated,
  );
  size.prepare(m);
  size.restore(m);
  m.stepsLeft = 10_000;
  new Assembly(m, size, 'fitted').add(size.hinted.glyph(1));
  return Array.from(m.stack.subarray(0, m.top));
}

/** The points that a program has moved or touched: "2:96,200x" is point 2, touched in x. */
function changes(program, options) {
  run(program, options);
  const { x, y, scaledX, scaledY, touchedX, touchedY } = m.points;
  const touches = (at) => (touchedX[at] ? 'x' : '') + (touchedY[at] ? 'y' : '');
  return [0, 1, 2, 3, 4, 5, 6]
    .filter((at) => touches(at) || x[at] !== scaledX[at] || y[at] !== scaledY[at])
    .map((at) => `${at}:${x[at]},${y[at]}${touches(at)}`)
    .join(' ');
}

const WIDE = { size: [64, 32] };
const NEWER = { os2: { version: 1 } };
const leaves = (cases) =>
  test.each(cases)('%s leaves %j', (program, stack, options) => expect(run(program, options)).toEqual(stack));
const moves = (cases) =>
  test.each(cases)('%s gives "%s"', (program, points, options) =>
    expect(changes(program, options)).toBe(points),
  );

describe('the stack and arithmetic', () => {
  leaves([
    ['PUSHB[1] #01 #ff PUSHW[1] #ff #fe #01 #00', [1, 255, -2, 256]],
    ['NPUSHB #02 #80 #07 NPUSHW #01 #80 #00 NPUSHB #00', [128, 7, -32768]],
    ['1 2 DUP 9 POP DEPTH', [1, 2, 2, 3]],
    ['1 2 CLEAR 3 4 SWAP', [4, 3]],
    ['1 2 3 ROLL', [2, 3, 1]],
    ['7 8 9 3 CINDEX', [7, 8, 9, 7]],
    ['7 8 9 3 MINDEX', [8, 9, 7]],
    ['1 2 3 4 DEBUG SANGW AA', [1]],
    ['1 2 LT 2 2 LT 2 2 LTEQ 3 2 LTEQ', [1, 0, 1, 0]],
    ['3 2 GT 2 2 GT 2 2 GTEQ 1 2 GTEQ', [1, 0, 1, 0]],
    ['2 2 EQ 1 2 EQ 1 2 NEQ 2 2 NEQ', [1, 0, 1, 0]],
    ['1 2 AND 1 0 AND 0 4 OR 0 0 OR 0 NOT 5 NOT', [1, 0, 1, 0, 1, 0]],
    ['95 ODD 96 ODD 96 EVEN -64 EVEN RTHG 64 ODD 64 EVEN', [1, 0, 1, 0, 0, 0]],
    ['5 7 ADD 5 7 SUB 5 -7 MAX 5 -7 MIN', [12, -2, 5, -7]],
    ['3 32 MUL -3 32 MUL 32767 32767 MUL', [2, -2, 16776192]],
    ['2 3 DIV -2 3 DIV 5 0 DIV', [42, -42, 0]],
    ['-5 ABS 5 NEG -1 FLOOR 65 CEILING -63 CEILING', [5, -5, -64, 128, 0]],
  ]);
});

describe('flow', () => {
  leaves([
    ['1 IF 2 ELSE 3 EIF 0 IF 4 ELSE 5 EIF', [2, 5]],
    ['0 IF 1 IF 2 ELSE 3 EIF ELSE 4 EIF', [4]],
    ['0 IF PUSHB #59 NPUSHW #01 #1b #59 EIF 6', [6]],
    ['4 JMPR 1 2', [2]],
    ['4 1 JROT 1 4 0 JROT 2 4 0 JROF 3 4 1 JROF 4', [2, 4]],
    ['3 1 SUB DUP -9 SWAP JROT', [0]],
    ['1 999 JMPR 2', [1]],
    ['1 PUSHW[1] #00', [1]],
    ['5 300 CALL 3 300 LOOPCALL -1 300 LOOPCALL', [80], { fpgm: '300 FDEF DUP ADD PUSHB #2d POP ENDF' }],
    ['#91', [7], { fpgm: '145 IDEF 7 ENDF' }],
    ['0 CALL', [32], { fpgm: '0 FDEF 1 ENDF', prep: '0 FDEF MPPEM ENDF' }],
    ['0 RS', [32], { fpgm: '0 MPPEM WS' }],
  ]);
});

describe('rounding', () => {
  const each = (state) =>
    `${state} ${[0, 15, 16, 32, 95, -32, -97].map((value) => `${value} ROUND[2]`).join(' ')}`;
  leaves([
    [each('ROFF RTG'), [0, 0, 0, 64, 64, -64, -128]],
    [each('RTHG'), [32, 32, 32, 32, 96, -32, -96]],
    [each('RTDG'), [0, 0, 32, 32, 96, -32, -96]],
    [each('RDTG'), [0, 0, 0, 0, 64, 0, -64]],
    [each('RUTG'), [0, 64, 64, 64, 128, -64, -128]],
    [each('ROFF'), [0, 15, 16, 32, 95, -32, -97]],
    [each('0x58 SROUND'), [16, 16, 16, 16, 80, -16, -80]],
    [each('0x80 SROUND'), [0, 128, 128, 128, 128, -128, -128]],
    [each('0x48 S45ROUND'), [0, 0, 0, 45, 91, -45, -91]],
    ['33 NROUND[1]', [33]],
  ]);
});

describe('memory and the size', () => {
  leaves([
    ['3 9 WS 3 RS 4 RS 8 1 WS 8 RS -1 RS', [9, 0, 0, 0]],
    ['1 RCVT 1 7 WCVTP 1 RCVT 3 7 WCVTP 3 RCVT 0 RS', [-150, 7, 0, 0]],
    ['0 RCVT 0 -3 WCVTF 0 RCVT', [50, -1], { size: [16, 16] }],
    ['0 -25 WCVTF 0 RCVT', [-3], { size: [1, 1], unitsPerEm: 640 }],
    ['MPPEM 0 RCVT SVTCA[y] MPPEM 0 RCVT 0 7 WCVTP SVTCA[x] 0 RCVT', [64, 200, 32, 100, 14], WIDE],
    ['11585 11585 SPVFS MPPEM', [51], WIDE],
    ['MPS 1 GETINFO 6 GETINFO 32 GETINFO', [0, 3, 0, 0]],
    ['7 GETINFO', [771], { ...WIDE, rotated: true }],
    ['0 RCVT 2 RS 40 ROUND', [5, 6, 32], { prep: '0 5 WCVTP 2 6 WS RTHG' }],
    ['0 RCVT 40 ROUND', [5, 64], { prep: '0 5 WCVTP RTHG 2 2 INSTCTRL' }],
    ['GPV DEPTH', [16384, 0, 2], { prep: 'SVTCA[y] 1 2 3' }],
  ]);
  test('SCANCTRL and SCANTYPE', () => {
    run('300 SCANCTRL 5 SCANTYPE');
    expect(m.settings).toMatchObject({ scanControl: 300, scanType: 5 });
  });
});

describe('vectors and measuring', () => {
  leaves([
    ['SVTCA[y] GPV GFV SPVTCA[x] GPV GFV', [0, 16384, 0, 16384, 16384, 0, 0, 16384]],
    ['SFVTCA[y] GPV GFV SFVTPV GFV', [16384, 0, 0, 16384, 16384, 0]],
    ['1 0 SPVTL GPV 1 0 SFVTL[1] GFV', [9830, 13107, -13107, 9830]],
    ['SVTCA[y] 1 1 SPVTL[1] GPV', [16384, 0]],
    ['3 4 SPVFS 5 6 SFVFS GPV GFV', [3, 4, 5, 6]],
    ['1 -30 SHPIX 1 0 SDPVTL GPV 1 GC 1 GC[1]', [0, 16384, 40, 50]],
    ['2 9 SHPIX 2 1 MD 2 1 MD[1]', [79, 70]],
    ['8192 0 SPVFS 1 1 SHPIX 1 0 MD 0 1 MD', [16, -15]],
    ['7 GC 8 GC 8 GC[1] 9 GC 10 GC', [0, 512, 500, 0, 0]],
    ['14 GC', [0], { maxp: { maxPoints: 11 } }],
  ]);
});

describe('moving one point', () => {
  moves([
    ['2 MDAP SVTCA[y] 1 MDAP[1]', '1:30,64y 2:100,200x'],
    ['1 0 MIAP', '1:100,40x'],
    ['1 0 MIAP[1]', '1:0,40x'],
    ['70 SCVTCI 1 0 MIAP[1]', '1:128,40x'],
    ['0 5 SHPIX 2 MDRP', '0:5,0x 2:105,200x'],
    ['2 MDRP[round,rp0] 3 MDRP[round]', '2:128,200x 3:256,10x'],
    ['1 SRP0 0 MDRP[round,min] 90 SMD 2 MDRP[min]', '0:-34,0x 2:120,200x'],
    ['1 SRP0 5 MDRP', '5:10,90x', { size: [1, 32] }],
    ['90 SSW 11 SSWCI 2 MDRP 3 0 MIRP 1 MDRP', '1:30,40x 2:90,200x 3:90,10x'],
    ['3 1 MIRP FLIPOFF 2 1 MIRP FLIPON 1 1 MIRP', '1:150,40x 2:-150,200x 3:150,10x'],
    ['50 SCVTCI 3 1 MIRP[round]', '3:128,10x'],
    ['49 SCVTCI 3 1 MIRP[round]', '3:192,10x'],
    ['1 2 MIRP[round,min,rp0] 2 2 MIRP', '1:64,40x 2:84,200x'],
    ['0 SZP0 0 SCVTCI 3 0 MIRP[round]', '3:128,10x'],
    ['1 7 MSIRP[1] 2 7 MSIRP 3 1 MSIRP', '1:7,40x 2:14,200x 3:8,10x'],
    ['SVTCA[y] 2 77 SCFS', '2:100,77y'],
    ['1 SRP0 2 3 2 SLOOP ALIGNRP', '2:30,200x 3:30,10x'],
    ['1 1 SHPIX 1 2 ALIGNPTS', '1:65,40x 2:65,200x'],
    ['1 0 SFVTL 0 30 SCFS', '0:30,40xy'],
    ['SFVTCA[y] 0 30 SCFS', ''],
    ['1000 16353 SFVFS 0 100 SCFS', '0:6,100xy'],
    ['5 0 1 4 6 ISECT', '5:0,0xy'],
    ['6 0 2 1 3 ISECT', '6:21,41xy'],
    ['6 1 3 0 2 ISECT', '6:21,42xy'],
    ['5 0 4 4 6 ISECT', '5:250,0xy'],
  ]);
  leaves([
    ['0 SZPS 1 0 MIAP 1 GC[1] 2 2 MIRP 2 GC[1] 3 5 MSIRP 3 GC[1] 4 GC', [100, 120, 105, 0]],
    ['0 SZP2 1 GC 1 SZP2 1 GC', [100, 30], { prep: '0 SZP0 1 0 MIAP' }],
    ['0 SZP1 2 1 MD', [100]],
  ]);
});

describe('shifting', () => {
  moves([
    ['SPVTCA[y] 1 -64 99 3 SLOOP 7 SHPIX', '1:37,40x'],
    ['1 0 SFVTL 0 10 SHPIX', '0:6,8xy'],
    ['1 5 SHPIX 1 SRP2 2 SHP 3 SRP1 4 SHP[1]', '1:35,40x 2:105,200x 4:300,0x'],
    ['5 5 SHPIX 5 UTP 5 SRP2 1 SHC', '4:305,0x 5:315,90 6:405,0x'],
    ['5 1 SHPIX 5 SRP2 1 SHZ', '0:1,0 1:31,40 2:101,200 3:201,10 4:301,0 5:311,90x 6:401,0'],
    ['1 MDAP SVTCA[y] 1 MDAP 1 UTP', '1:30,40x'],
  ]);
  test('FLIPPT, FLIPRGOFF and FLIPRGON', () => {
    run('1 5 FLIPRGOFF 2 3 FLIPRGON 0 1 2 SLOOP FLIPPT');
    expect([...m.points.onCurve.subarray(0, 7)]).toEqual([0, 1, 1, 1, 0, 0, 1]);
  });
});

describe('interpolating', () => {
  moves([
    ['2 5 SHPIX 0 SRP1 2 SRP2 1 3 2 SLOOP IP', '1:32,40x 2:105,200x 3:210,10x'],
    ['2 10 SHPIX 0 SRP1 2 SRP2 1 IP', '1:63,40x 2:210,200x', WIDE],
    ['0 5 SHPIX 0 SRP1 0 SRP2 1 IP', '0:5,0x 1:35,40x'],
    ['3 194 SHPIX 0 SRP1 3 SRP2 1 IP', '1:30,1x 3:200,0x', { size: [1, 1] }],
    ['IUP[x] IUP[y]', ''],
    ['5 3 SHPIX IUP[x] IUP[y]', '4:303,0 5:313,90x 6:403,0'],
    ['0 MDAP 2 5 SHPIX IUP[x]', '0:0,0x 1:32,40 2:105,200x 3:205,10'],
    ['1 -4 SHPIX 3 MDAP IUP[x]', '0:-4,0 1:26,40x 2:98,200 3:200,10x'],
    ['SVTCA[y] 4 1 SHPIX 6 9 SHPIX IUP[y]', '4:300,1y 5:310,91 6:400,9y'],
  ]);
});

describe('deltas', () => {
  const UNSORTED = '0x7f 0 0x8f 1 0x7f 2 3 DELTAP2';
  moves([
    ['0x70 1 0x78 2 0x8f 3 3 DELTAP2', '1:-34,40x 2:108,200x'],
    ['30 SDB 1 SDS 0x29 1 0x29 99 2 DELTAP1', '1:94,40x'],
    ['0 SDB 0x07 1 1 DELTAP3 0x07 2 1 DELTAP1', '1:22,40x'],
    [UNSORTED, '0:64,0x'],
    [UNSORTED, '0:64,0x 2:164,200x', NEWER],
    ['0x7f 0 0x7f 1 0x1f 2 0x7f 3 4 DELTAP2', '3:264,10x'],
  ]);
  leaves([
    ['0x78 0 1 DELTAC2 32 SDB 0x08 0 1 DELTAC1 0 SDB 0x08 0 0x08 9 2 DELTAC3 0 RCVT', [124]],
    ['SVTCA[y] 0x78 0 1 DELTAC2 0 RCVT SVTCA[x] 0 RCVT', [108, 216], WIDE],
  ]);
});

describe('mistakes', () => {
  test.each([
    ['11 MDAP', /point 11/],
    ['-1 GC', /point -1/],
    ['0 SZPS 8 GC', /point 8/],
    ['2 SZP0', /zone 2/],
    ['2 SHC', /contour 2/],
    ['5 CALL', /function 5/],
    ['#91', /unknown instruction/],
    ['1 2 CINDEX', /stack/],
    ['1 2 MINDEX', /stack/],
    ['1 2 SLOOP SHP', /stack/],
    ['1 1 DELTAP1', /stack/],
    ['-4 JMPR', /before its start/],
    ['-3 JMPR', /too many steps/],
    ['ENDF', /no function/],
    ['0 FDEF 0 CALL ENDF 0 CALL', /64 deep/],
  ])('%s', (program, message) => expect(() => run(program)).toThrow(message));

  // prettier-ignore
  const ARGUMENTS = [
    'SVTCA SPVTCA SFVTCA GPV GFV SFVTPV RTG RTHG RTDG ROFF RUTG RDTG CLEAR DEPTH IUP MPPEM MPS FLIPON FLIPOFF ELSE EIF',
    'SRP0 SRP1 SRP2 SZP0 SZP1 SZP2 SZPS SLOOP SMD SCVTCI SSWCI SSW SDB SDS SROUND S45ROUND IF JMPR FDEF IDEF DUP POP ' +
      'UTP MDAP SHP SHC SHZ IP ALIGNRP RS RCVT GC ODD EVEN NOT ABS NEG FLOOR CEILING ROUND NROUND FLIPPT SCANCTRL ' +
      'SCANTYPE GETINFO DEBUG SANGW AA MDRP CALL',
    'SPVTL SFVTL SPVFS SFVFS SDPVTL JROT JROF LOOPCALL SWAP ALIGNPTS SHPIX MSIRP MIAP WS WCVTP WCVTF SCFS MD LT LTEQ ' +
      'GT GTEQ EQ NEQ AND OR ADD SUB MAX MIN DIV MUL FLIPRGON FLIPRGOFF INSTCTRL MIRP CINDEX MINDEX',
    'ROLL DELTAP1 DELTAP2 DELTAP3 DELTAC1 DELTAC2 DELTAC3',
    '',
    'ISECT',
  ];
  test('each instruction runs with just its arguments, and is a mistake with one fewer', () => {
    const options = { fpgm: '1 FDEF ENDF' };
    ARGUMENTS.forEach((names, count) => {
      for (const name of names.match(/\w+/g) ?? []) {
        expect(() => run('1 '.repeat(count) + name, options), name).not.toThrow();
        if (count > 0) expect(() => run('1 '.repeat(count - 1) + name, options), name).toThrow(/stack/);
      }
    });
    const listed = ARGUMENTS.join(' ').split(' ');
    expect([...OPCODES.keys()].filter((name) => !listed.includes(name) && !name.includes('PUSH'))).toEqual([
      'ENDF',
    ]);
  });
});
