import type { Machine } from '../machine.js';
import * as rounding from '../rounding.js';
import { applyDeltas } from './deltas.js';
import * as flags from './flags.js';
import { interpolatePoints, interpolateUntouched } from './interpolate.js';
import { moveToIntersection } from './intersect.js';
import * as moves from './moves.js';
import * as shifts from './shifts.js';
import * as state from './state.js';
import * as values from './values.js';
import * as vectors from './vectors.js';

export type Instruction = (m: Machine, opcode: number) => void;

/** The first code, how many codes, and what they do. Flow, pushes and the commonest one-liners are in `run.ts`. */
const ROWS: readonly (readonly [number, number, Instruction])[] = [
  [0x02, 2, vectors.setProjectionToAxis],
  [0x04, 2, vectors.setFreedomToAxis],
  [0x06, 2, vectors.setProjectionToLine],
  [0x08, 2, vectors.setFreedomToLine],
  [0x0a, 1, vectors.setProjectionFromStack],
  [0x0b, 1, vectors.setFreedomFromStack],
  [0x0c, 1, vectors.getProjection],
  [0x0d, 1, vectors.getFreedom],
  [0x0e, 1, vectors.setFreedomToProjection],
  [0x86, 2, vectors.setDualToLine],

  [0x13, 1, (m) => (m.zone0 = state.popZone(m))], // SZP0
  [0x14, 1, (m) => (m.zone1 = state.popZone(m))], // SZP1
  [0x15, 1, (m) => (m.zone2 = state.popZone(m))], // SZP2
  [0x16, 1, (m) => (m.zone0 = m.zone1 = m.zone2 = state.popZone(m))], // SZPS
  [0x17, 1, (m) => (m.loop = m.pop())], // SLOOP

  [0x18, 1, (m) => (m.settings.rounding = rounding.TO_GRID)], // RTG
  [0x19, 1, (m) => (m.settings.rounding = rounding.TO_HALF_GRID)], // RTHG
  [0x3d, 1, (m) => (m.settings.rounding = rounding.TO_DOUBLE_GRID)], // RTDG
  [0x7a, 1, (m) => (m.settings.rounding = rounding.NO_ROUNDING)], // ROFF
  [0x7c, 1, (m) => (m.settings.rounding = rounding.UP_TO_GRID)], // RUTG
  [0x7d, 1, (m) => (m.settings.rounding = rounding.DOWN_TO_GRID)], // RDTG
  [0x76, 2, state.setSuperRounding],

  [0x1a, 1, (m) => (m.settings.minimumDistance = m.pop())], // SMD
  [0x1d, 1, (m) => (m.settings.cutIn = m.pop())], // SCVTCI
  [0x1e, 1, (m) => (m.settings.singleWidthCutIn = m.pop())], // SSWCI
  [0x1f, 1, (m) => (m.settings.singleWidth = m.sizing.cvtScale.of(m.pop()))], // SSW
  [0x4d, 1, (m) => (m.settings.autoFlip = true)], // FLIPON
  [0x4e, 1, (m) => (m.settings.autoFlip = false)], // FLIPOFF
  [0x5e, 1, (m) => (m.settings.deltaBase = m.pop())], // SDB
  [0x5f, 1, (m) => (m.settings.deltaShift = m.pop())], // SDS
  [0x85, 1, (m) => (m.settings.scanControl = m.pop())], // SCANCTRL
  [0x8d, 1, (m) => (m.settings.scanType = m.pop())], // SCANTYPE
  [0x8e, 1, state.setInstructControl],
  [0x88, 1, state.getInformation],
  [0x4c, 1, (m) => m.push(0)], // MPS: Windows 3.1 does not tell the point size (recorded).
  [0x24, 1, (m) => m.push(m.top)], // DEPTH
  [0x22, 1, (m) => (m.top = 0)], // CLEAR
  [0x4f, 1, (m) => m.pop()], // DEBUG
  [0x7e, 2, (m) => m.pop()], // SANGW and AA, which are obsolete

  [0x26, 1, values.moveToTop],
  [0x42, 1, values.writeStorage],
  [0x70, 1, values.writeControlValueInUnits],
  [0x46, 2, values.getCoordinate],
  [0x49, 2, values.measureDistance],
  [0x56, 2, values.testParity],
  [0x62, 1, values.divide],
  [0x63, 1, values.multiply],
  [0x6c, 4, () => {}], // NROUND adds the engine's compensation, which is 0 in Windows.

  [0x2e, 2, moves.moveDirectAbsolute],
  [0x3e, 2, moves.moveIndirectAbsolute],
  [0xc0, 32, moves.moveDirectRelative],
  [0xe0, 32, moves.moveIndirectRelative],
  [0x3a, 2, moves.moveStackRelative],
  [0x48, 1, moves.setCoordinate],
  [0x3c, 1, moves.alignToReference],
  [0x27, 1, moves.alignPoints],
  [0x0f, 1, moveToIntersection],
  [0x32, 2, shifts.shiftPoints],
  [0x34, 2, shifts.shiftContour],
  [0x36, 2, shifts.shiftZone],
  [0x38, 1, shifts.shiftByPixels],
  [0x39, 1, interpolatePoints],
  [0x30, 2, interpolateUntouched],
  [0x5d, 1, applyDeltas],
  [0x71, 5, applyDeltas],
  [0x29, 1, flags.untouchPoint],
  [0x80, 1, flags.flipPoints],
  [0x81, 2, flags.flipRange],
];

/** By code. A font may define those that are missing. */
export const INSTRUCTIONS = Array.from({ length: 256 }, (): Instruction | undefined => undefined);
for (const [first, count, instruction] of ROWS) INSTRUCTIONS.fill(instruction, first, first + count);
