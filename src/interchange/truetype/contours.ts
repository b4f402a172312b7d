import type { Point } from '../../../drivers/rect.js';

/** Up, right, down and left, with y upward. Each is a right turn from the one before. */
const STEPS: readonly Point[] = [
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: -1, y: 0 },
];
/** Right, straight on, left. Turning right first parts two pixels that only touch at a corner. */
const TURNS = [1, 0, 3];

/**
 * The borders of a bitmap's ink, as lists of corners, with x and y from its bottom left. The ink is on the right, as
 * TrueType has it: outer contours run clockwise and holes anticlockwise. No contour crosses another or meets itself.
 */
export function traceContours(
  width: number,
  height: number,
  inked: (x: number, y: number) => boolean,
): Point[][] {
  const stride = width + 1;
  const exits = borderEdges(width, height, inked);
  const contours: Point[][] = [];
  const close = (loop: readonly number[]): void => {
    contours.push(cornersOf(loop.map((at) => ({ x: at % stride, y: Math.floor(at / stride) }))));
  };

  for (let start = 0; start < exits.length; start++) {
    const path: number[] = [];
    const placeInPath = new Map<number, number>();
    for (let at = start, direction = 0; exits[at] !== 0;) {
      placeInPath.set(at, path.push(at) - 1);
      direction = nextDirection(exits[at], direction);
      exits[at] &= ~(1 << direction);
      at += STEPS[direction].x + STEPS[direction].y * stride;
      const earlier = placeInPath.get(at);
      if (earlier === undefined) continue;
      const loop = path.splice(earlier);
      for (const passed of loop) placeInPath.delete(passed);
      close(loop);
    }
  }
  return contours;
}

/** For each point of the pixel grid, a bit for each direction in which a border leaves it. */
function borderEdges(width: number, height: number, inked: (x: number, y: number) => boolean): Uint8Array {
  const stride = width + 1;
  const exits = new Uint8Array(stride * (height + 1));
  const isInk = (x: number, y: number): boolean => x >= 0 && x < width && y >= 0 && y < height && inked(x, y);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (!inked(x, y)) continue;
      // Clockwise around the pixel from its bottom left. A side is a border if the pixel to its left is blank.
      let at = y * stride + x;
      STEPS.forEach((step, direction) => {
        if (!isInk(x - step.y, y + step.x)) exits[at] |= 1 << direction;
        at += step.x + step.y * stride;
      });
    }
  }
  return exits;
}

function nextDirection(exits: number, direction: number): number {
  const turn = TURNS.find((by) => exits & (1 << ((direction + by) % 4))) ?? 2;
  return (direction + turn) % 4;
}

function cornersOf(loop: readonly Point[]): Point[] {
  return loop.filter((_, index) => {
    const [before, after] = [loop[(index + loop.length - 1) % loop.length], loop[(index + 1) % loop.length]];
    return before.x !== after.x && before.y !== after.y;
  });
}
