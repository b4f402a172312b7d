import { MAX_CALL_DEPTH, MAX_STACK } from '../limits.js';
import { INSTRUCTIONS } from './instructions/table.js';
import { readStorage } from './instructions/values.js';
import { STACK, type Machine } from './machine.js';
import { programError, type Definition, type Program } from './program.js';

const MAX_FUNCTION_NUMBER = 0xffff;
const STEPS_TO_DEFINE = 16;

/** How many stack entries each code takes, 16 codes to a row. An instruction that can take more checks that itself. */
// prettier-ignore
const POPS = Uint8Array.from((
  '0000002222220005' + '1111111100101111' + '1102011201211011' + '0000111110220022' +
  '0021211122200001' + '2222221110221111' + '2222111111111111' + '2111111122000011' +
  '0220012211322120' + '0000000000000000' + '0000000000000000' + '0000000000000000' +
  '1111111111111111' + '1111111111111111' + '2222222222222222' + '2222222222222222'
), Number);

// V8 compiles a module's own constants into the loop, which it does not do with imports or fields.
const stack = STACK;
const maxStack = MAX_STACK;

/** Runs a whole program. Throws if it makes a mistake, or uses up `m.stepsLeft`. */
export function runProgram(m: Machine, program: Program): void {
  m.startProgram();
  execute(m, program, 0, 0);
  if (m.stepsLeft < 0) throw programError('takes too many steps');
}

/**
 * The dispatch loop. Most of what a font runs is pushes, branches and one-line operators, so those are done here,
 * with the stack's top and the steps in local variables. The cases are literals so that they become a jump table.
 */
function execute(m: Machine, program: Program, start: number, depth: number): void {
  const { code } = program;
  let { top, stepsLeft } = m;
  let at = start;

  running: while (at < code.length) {
    const opcode = code[at++];
    if (--stepsLeft < 0 || top < POPS[opcode] || top > maxStack) {
      throw stop(m, stepsLeft, stepsLeft < 0 ? 'takes too many steps' : 'runs off an end of the stack');
    }
    // prettier-ignore
    switch (opcode) {
      case 0xb0: if (at < code.length) stack[top++] = code[at++]; break; // PUSHB of one byte
      case 0x40: case 0xb1: case 0xb2: case 0xb3: case 0xb4: case 0xb5: case 0xb6: case 0xb7: {
        // NPUSHB, PUSHB
        if (at === code.length) break running;
        const count = opcode === 0x40 ? code[at++] : (opcode & 7) + 1;
        const end = at + count;
        if (end > code.length) break running;
        while (at < end) stack[top++] = code[at++];
        stepsLeft -= count >> 2;
        break;
      }
      case 0x41: case 0xb8: case 0xb9: case 0xba: case 0xbb: case 0xbc: case 0xbd: case 0xbe: case 0xbf: {
        // NPUSHW, PUSHW
        if (at === code.length) break running;
        const count = opcode === 0x41 ? code[at++] : (opcode & 7) + 1;
        const end = at + 2 * count;
        if (end > code.length) break running;
        for (; at < end; at += 2) stack[top++] = ((code[at] << 24) >> 16) | code[at + 1];
        stepsLeft -= count >> 2;
        break;
      }

      case 0x58: case 0x1b: { // IF, ELSE
        if (opcode === 0x58 && stack[--top] !== 0) break;
        const end = program.skipBranch(at);
        stepsLeft -= (end - at) >> 1;
        at = end;
        break;
      }
      case 0x59: break; // EIF
      case 0x1c: case 0x78: case 0x79: { // JMPR, JROT, JROF
        const jumps = opcode === 0x1c || (stack[--top] !== 0) === (opcode === 0x78);
        const offset = stack[--top];
        // It counts from the jump itself, which is the byte before `at`.
        if (jumps) at = Math.min(at - 1 + offset, code.length) | 0;
        if (at < 0) throw stop(m, stepsLeft, 'jumps to before its start');
        break;
      }
      case 0x2d: // ENDF
        if (depth === 0) throw stop(m, stepsLeft, 'returns from no function');
        break running;

      case 0x21: top--; break; // POP
      case 0x20: stack[top] = stack[top - 1]; top++; break; // DUP
      case 0x23: { // SWAP
        const a = stack[top - 2];
        stack[top - 2] = stack[top - 1];
        stack[top - 1] = a;
        break;
      }
      case 0x8a: { // ROLL
        const a = stack[top - 3];
        stack[top - 3] = stack[top - 2];
        stack[top - 2] = stack[top - 1];
        stack[top - 1] = a;
        break;
      }
      case 0x25: { // CINDEX
        const k = stack[top - 1];
        if (k < 1 || k >= top) throw stop(m, stepsLeft, 'runs off an end of the stack');
        stack[top - 1] = stack[top - 1 - k];
        break;
      }

      case 0x50: top--; stack[top - 1] = stack[top - 1] < stack[top] ? 1 : 0; break; // LT
      case 0x51: top--; stack[top - 1] = stack[top - 1] <= stack[top] ? 1 : 0; break; // LTEQ
      case 0x52: top--; stack[top - 1] = stack[top - 1] > stack[top] ? 1 : 0; break; // GT
      case 0x53: top--; stack[top - 1] = stack[top - 1] >= stack[top] ? 1 : 0; break; // GTEQ
      case 0x54: top--; stack[top - 1] = stack[top - 1] === stack[top] ? 1 : 0; break; // EQ
      case 0x55: top--; stack[top - 1] = stack[top - 1] !== stack[top] ? 1 : 0; break; // NEQ
      case 0x5a: top--; stack[top - 1] = stack[top - 1] !== 0 && stack[top] !== 0 ? 1 : 0; break; // AND
      case 0x5b: top--; stack[top - 1] = stack[top - 1] !== 0 || stack[top] !== 0 ? 1 : 0; break; // OR
      case 0x60: top--; stack[top - 1] += stack[top]; break; // ADD
      case 0x61: top--; stack[top - 1] -= stack[top]; break; // SUB
      case 0x8b: top--; stack[top - 1] = Math.max(stack[top - 1], stack[top]); break; // MAX
      case 0x8c: top--; stack[top - 1] = Math.min(stack[top - 1], stack[top]); break; // MIN
      case 0x5c: stack[top - 1] = stack[top - 1] === 0 ? 1 : 0; break; // NOT
      case 0x64: stack[top - 1] = Math.abs(stack[top - 1]); break; // ABS
      case 0x65: stack[top - 1] = 0 - stack[top - 1]; break; // NEG
      case 0x66: stack[top - 1] &= ~63; break; // FLOOR
      case 0x67: stack[top - 1] = (stack[top - 1] + 63) & ~63; break; // CEILING
      case 0x43: stack[top - 1] = readStorage(m, stack[top - 1]); break; // RS
      case 0x45: stack[top - 1] = m.controlValue(stack[top - 1]); break; // RCVT
      case 0x44: top -= 2; m.setControlValue(stack[top], m.toCvtScale(stack[top + 1])); break; // WCVTP
      case 0x4b: stack[top++] = m.pixelsPerEm; break; // MPPEM
      case 0x68: case 0x69: case 0x6a: case 0x6b: // ROUND
        stack[top - 1] = m.settings.rounding.round(stack[top - 1]);
        break;
      case 0x00: case 0x01: m.setAxis(opcode === 1); break; // SVTCA
      case 0x10: m.rp0 = stack[--top]; break; // SRP0
      case 0x11: m.rp1 = stack[--top]; break; // SRP1
      case 0x12: m.rp2 = stack[--top]; break; // SRP2

      default: {
        m.top = top;
        m.stepsLeft = stepsLeft;
        const instruction = INSTRUCTIONS[opcode];
        if (instruction !== undefined) instruction(m, opcode);
        else if (opcode === 0x2b) call(m, functionOf(m, m.pop()), depth); // CALL
        else if (opcode === 0x2a) callRepeatedly(m, depth); // LOOPCALL
        else if (opcode === 0x2c || opcode === 0x89) at = define(m, program, at, opcode === 0x2c); // FDEF, IDEF
        else call(m, instructionOf(m, opcode), depth);
        ({ top, stepsLeft } = m);
      }
    }
  }
  m.top = top;
  m.stepsLeft = stepsLeft;
}

/** The steps that a program took before its mistake are still counted. */
function stop(m: Machine, stepsLeft: number, problem: string): Error {
  m.stepsLeft = stepsLeft;
  return programError(problem);
}

function call(m: Machine, { program, start }: Definition, depth: number): void {
  if (depth >= MAX_CALL_DEPTH) throw programError(`nests calls more than ${MAX_CALL_DEPTH} deep`);
  execute(m, program, start, depth + 1);
}

/** LOOPCALL, `count function →` */
function callRepeatedly(m: Machine, depth: number): void {
  const definition = functionOf(m, m.pop());
  for (let left = m.pop(); left > 0; left--) {
    // An empty function takes no step of its own.
    if (--m.stepsLeft < 0) return;
    call(m, definition, depth);
  }
}

function functionOf(m: Machine, number: number): Definition {
  const definition = m.definitions.functions[number];
  if (!definition) throw programError(`calls the function ${number}, which does not exist`);
  return definition;
}

function instructionOf(m: Machine, opcode: number): Definition {
  const definition = m.definitions.instructions[opcode];
  if (!definition) throw programError(`has the unknown instruction ${opcode}`);
  return definition;
}

/** FDEF and IDEF, `number →`. Returns where the program goes on. */
function define(m: Machine, program: Program, start: number, isFunction: boolean): number {
  const number = m.pop();
  if (number < 0 || number > (isFunction ? MAX_FUNCTION_NUMBER : 0xff)) {
    throw programError(`cannot define the number ${number}`);
  }
  if (!m.ownsDefinitions) {
    const { functions, instructions } = m.definitions;
    m.definitions = { functions: functions.slice(), instructions: instructions.slice() };
    m.ownsDefinitions = true;
    m.stepsLeft -= functions.length;
  }
  (isFunction ? m.definitions.functions : m.definitions.instructions)[number] = { program, start };
  const end = program.skipDefinition(start);
  m.stepsLeft -= STEPS_TO_DEFINE + ((end - start) >> 1);
  return end;
}
