import type { Machine } from '../machine.js';

// A delta corrects one point or control value at one size. The stack holds a count on top of that many pairs:
// an argument, with four bits of size and four of amount, and then what to correct.

const DELTAP1 = 0x5d;
const DELTAP2 = 0x71;
const DELTAC1 = 0x73;

/** DELTAP1 to DELTAP3, and DELTAC1 to DELTAC3. Each of the three covers 16 sizes. */
export function applyDeltas(m: Machine, opcode: number): void {
  const { stack } = m;
  const count = m.pop();
  m.need(2 * count);
  const end = m.top;
  m.top -= 2 * count;
  const range = opcode === DELTAP1 ? 0 : opcode < DELTAC1 ? opcode - DELTAP2 + 1 : opcode - DELTAC1;
  const size = m.pixelsPerEm - m.settings.deltaBase - 16 * range;
  if (size < 0 || size > 15) return;

  // Windows 3.1 takes the list to be sorted by size. In later fonts, such as DejaVu Sans, it is not.
  const isSorted = !m.sizing.isNewer;
  let at = m.top;
  for (let half = count >> 1; isSorted && half > 1; half >>= 1) {
    if (stack[at + 2 * half] >> 4 < size) at += 2 * half;
  }
  for (; at < end; at += 2) {
    const pairSize = stack[at] >> 4;
    if (pairSize > size && isSorted) return;
    if (pairSize !== size) continue;
    const amount = amountOf(stack[at], m.settings.deltaShift);
    const target = stack[at + 1];
    if (opcode < DELTAC1) {
      if (m.zone0.has(target)) m.move(m.zone0.point(target), amount);
    } else if (m.hasControlValue(target)) {
      m.cells[target] += m.toCvtScale(amount);
    }
  }
}

/** 0 to 15 stand for -8 to 8 steps, without 0. */
function amountOf(argument: number, deltaShift: number): number {
  const code = argument & 15;
  return ((code < 8 ? code - 8 : code - 7) * 64) >> deltaShift;
}
