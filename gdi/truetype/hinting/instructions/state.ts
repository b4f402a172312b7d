import type { Machine } from '../machine.js';
import type { Zone } from '../points.js';
import { programError } from '../program.js';
import { superRounding } from '../rounding.js';

// Instructions that set or report the graphics state. Those that only store a number are in the table.

/** For SZP0, SZP1, SZP2 and SZPS: 0 is the twilight zone, and 1 the glyph's. */
export function popZone(m: Machine): Zone {
  const number = m.pop();
  if (number === 1) return m.glyph;
  if (number !== 0) throw programError(`names the zone ${number}, which does not exist`);
  m.twilightChanged = true;
  return m.twilight;
}

/** SROUND and S45ROUND, `n →` */
export function setSuperRounding(m: Machine, opcode: number): void {
  m.settings.rounding = superRounding(m.pop(), (opcode & 1) === 1);
}

/** INSTCTRL, `value mask →`. Only what `prep` leaves here is looked at. */
export function setInstructControl(m: Machine): void {
  const mask = m.pop();
  m.settings.instructControl = (m.settings.instructControl & ~mask) | (m.pop() & mask);
}

/** Recorded. Later fonts take it to mean black and white pixels. */
const SCALER_VERSION = 3;

/** GETINFO, `questions → answers` */
export function getInformation(m: Machine): void {
  const questions = m.pop();
  const version = questions & 1 ? SCALER_VERSION : 0;
  const rotated = questions & 2 && m.sizing.isRotated ? 0x100 : 0;
  const stretched = questions & 4 && !m.sizing.isSquare ? 0x200 : 0;
  m.push(version | rotated | stretched);
}
