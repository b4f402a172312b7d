// TrueType programs from text. The codes are listed here afresh, so that a slip in the interpreter's list shows.

const CODES = `
  00 SVTCA 02 SPVTCA 04 SFVTCA 06 SPVTL 08 SFVTL 0a SPVFS 0b SFVFS 0c GPV 0d GFV 0e SFVTPV 0f ISECT
  10 SRP0 11 SRP1 12 SRP2 13 SZP0 14 SZP1 15 SZP2 16 SZPS 17 SLOOP 18 RTG 19 RTHG 1a SMD 1b ELSE 1c JMPR
  1d SCVTCI 1e SSWCI 1f SSW 20 DUP 21 POP 22 CLEAR 23 SWAP 24 DEPTH 25 CINDEX 26 MINDEX 27 ALIGNPTS 29 UTP
  2a LOOPCALL 2b CALL 2c FDEF 2d ENDF 2e MDAP 30 IUP 32 SHP 34 SHC 36 SHZ 38 SHPIX 39 IP 3a MSIRP 3c ALIGNRP
  3d RTDG 3e MIAP 40 NPUSHB 41 NPUSHW 42 WS 43 RS 44 WCVTP 45 RCVT 46 GC 48 SCFS 49 MD 4b MPPEM 4c MPS
  4d FLIPON 4e FLIPOFF 4f DEBUG 50 LT 51 LTEQ 52 GT 53 GTEQ 54 EQ 55 NEQ 56 ODD 57 EVEN 58 IF 59 EIF 5a AND
  5b OR 5c NOT 5d DELTAP1 5e SDB 5f SDS 60 ADD 61 SUB 62 DIV 63 MUL 64 ABS 65 NEG 66 FLOOR 67 CEILING
  68 ROUND 6c NROUND 70 WCVTF 71 DELTAP2 72 DELTAP3 73 DELTAC1 74 DELTAC2 75 DELTAC3 76 SROUND 77 S45ROUND
  78 JROT 79 JROF 7a ROFF 7c RUTG 7d RDTG 7e SANGW 7f AA 80 FLIPPT 81 FLIPRGON 82 FLIPRGOFF 85 SCANCTRL
  86 SDPVTL 88 GETINFO 89 IDEF 8a ROLL 8b MAX 8c MIN 8d SCANTYPE 8e INSTCTRL b0 PUSHB b8 PUSHW c0 MDRP e0 MIRP`;

export const OPCODES = new Map(
  [...CODES.matchAll(/(\w\w) (\w+)/g)].map(([, code, name]) => [name, parseInt(code, 16)]),
);

const FLAGS = { y: 0, x: 1, rp0: 16, min: 8, round: 4 };

/**
 * `'64 SVTCA[x] MDRP[rp0,min,round] IUP[1] #91'`: a number is pushed (by a PUSHW of three bytes), what is in
 * brackets is added to the code, and `#` starts a byte in hex. Bytes are returned as they are.
 */
export function assemble(source = '') {
  if (typeof source !== 'string') return [...source];
  return (source.match(/\S+/g) ?? []).flatMap((word) => {
    if (word.startsWith('#')) return [parseInt(word.slice(1), 16)];
    if (/^-?\d/.test(word)) return [0xb8, (Number(word) >> 8) & 0xff, Number(word) & 0xff];
    const [name, ...flags] = word.split(/[[\],]/).filter(Boolean);
    if (!OPCODES.has(name)) throw new Error(`unknown instruction ${word}`);
    return [flags.reduce((code, flag) => code + (FLAGS[flag] ?? Number(flag)), OPCODES.get(name))];
  });
}
