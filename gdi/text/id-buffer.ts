const USUAL_LENGTH = 0x10000;

/**
 * The string that an outline font is working on: each character's id, and where its cell starts. Drawing is
 * synchronous, so one serves every context. Until a very long string has them replaced, V8 takes the two arrays for
 * constants and compiles their addresses into the loops, if each module holds this object in a constant of its own.
 */
export const idBuffer = { ids: new Int32Array(USUAL_LENGTH), offsets: new Int32Array(USUAL_LENGTH) };

export function reserveIds(count: number): void {
  if (count <= idBuffer.ids.length) return;
  idBuffer.ids = new Int32Array(count + USUAL_LENGTH);
  idBuffer.offsets = new Int32Array(count + USUAL_LENGTH);
}
