import { Gdi16Error } from '../../../drivers/error.js';

const ELSE = 0x1b;
const FDEF = 0x2c;
const ENDF = 0x2d;
const NPUSHB = 0x40;
const NPUSHW = 0x41;
const IF = 0x58;
const EIF = 0x59;
const IDEF = 0x89;
const PUSHB = 0xb0;

/** Ends the program that is running. The glyph, or the size, is then left unfitted. */
export const programError = (problem: string): Gdi16Error =>
  new Gdi16Error('corrupt', `the font's program ${problem}`);

/** A function, or an instruction that the font defines: where its first instruction is. */
export interface Definition {
  readonly program: Program;
  readonly start: number;
}

export interface Definitions {
  readonly functions: (Definition | undefined)[];
  readonly instructions: (Definition | undefined)[];
}

export const NO_DEFINITIONS: Definitions = { functions: [], instructions: [] };

/** Where the instruction after the one at `at` is. Only the pushes are longer than a byte. */
function nextInstruction(code: Uint8Array, at: number): number {
  const opcode = code[at];
  if ((opcode & 0xf0) === PUSHB) return at + 1 + ((opcode & 7) + 1) * (opcode & 8 ? 2 : 1);
  if ((opcode !== NPUSHB && opcode !== NPUSHW) || at + 1 === code.length) return at + 1;
  return at + 2 + code[at + 1] * (opcode === NPUSHW ? 2 : 1);
}

/** Instructions, and the ways past those that are not to be run. */
export class Program {
  /** For the start of each branch that has been skipped, its end. */
  private readonly branchEnds: Int32Array | undefined;

  /** `isReused` says that it runs often enough for the ends of its branches to be worth remembering. */
  constructor(
    readonly code: Uint8Array,
    isReused = false,
  ) {
    this.branchEnds = isReused ? new Int32Array(code.length + 1) : undefined;
  }

  /** From just after an IF or an ELSE, to just after the ELSE or EIF that ends its branch. */
  skipBranch(start: number): number {
    const { branchEnds } = this;
    if (!branchEnds) return this.findBranchEnd(start);
    return (branchEnds[start] ||= this.findBranchEnd(start));
  }

  /** From inside a definition, to just after its ENDF. */
  skipDefinition(start: number): number {
    const { code } = this;
    for (let at = start; at < code.length; at = nextInstruction(code, at)) {
      if (code[at] === ENDF) return at + 1;
    }
    return code.length;
  }

  /** Whether it does nothing but push numbers and define things, and so does the same at every size. */
  onlyDefines(): boolean {
    const { code } = this;
    for (let at = 0; at < code.length;) {
      const opcode = code[at];
      const isPush = (opcode & 0xf0) === PUSHB || opcode === NPUSHB || opcode === NPUSHW;
      if (!isPush && opcode !== FDEF && opcode !== IDEF) return false;
      at = isPush ? nextInstruction(code, at) : this.skipDefinition(at + 1);
    }
    return true;
  }

  private findBranchEnd(start: number): number {
    const { code } = this;
    const stopsAtElse = code[start - 1] === IF;
    let depth = 0;
    for (let at = start; at < code.length; at = nextInstruction(code, at)) {
      const opcode = code[at];
      if (opcode === IF) depth++;
      else if (opcode === EIF ? depth-- === 0 : opcode === ELSE && stopsAtElse && depth === 0) return at + 1;
    }
    return code.length;
  }
}
