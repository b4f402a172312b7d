/** The right and bottom edges are outside it. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Win16's POINT. */
export interface Point {
  x: number;
  y: number;
}

/** Win16's SIZE: `cx` across and `cy` down. */
export interface Size {
  cx: number;
  cy: number;
}

export const makeRect = (left = 0, top = 0, right = 0, bottom = 0): Rect => ({ left, top, right, bottom });

// Once any rectangle has held a fraction, a caller's too, V8 boxes the edges of them all, and small fills take up to
// three times as long. It leaves alone a field that has held something other than a number.
Object.assign(makeRect(), { left: null, top: null, right: null, bottom: null });

export const isEmpty = (rect: Rect): boolean => rect.left >= rect.right || rect.top >= rect.bottom;

export const contains = (rect: Rect, x: number, y: number): boolean =>
  x >= rect.left && x < rect.right && y >= rect.top && y < rect.bottom;

export function setRect(rect: Rect, left: number, top: number, right: number, bottom: number): Rect {
  rect.left = left;
  rect.top = top;
  rect.right = right;
  rect.bottom = bottom;
  return rect;
}

/** Sets `into` to the overlap of the two, and says whether there is any. */
export function intersect(into: Rect, one: Rect, other: Rect): boolean {
  into.left = Math.max(one.left, other.left);
  into.top = Math.max(one.top, other.top);
  into.right = Math.min(one.right, other.right);
  into.bottom = Math.min(one.bottom, other.bottom);
  return !isEmpty(into);
}
