// Thin lines the plain way: straight from the rules, a pixel at a time. It shares no code with gdi16.

export const pairsOf = (path: ArrayLike<number>) =>
  Array.from({ length: path.length / 2 }, (_, at) => [path[2 * at], path[2 * at + 1]]);

const divisor = (one: number, other: number): number => (other === 0 ? one : divisor(other, one % other));

/** The Hercules' rule for a line that passes midway between two pixels. */
function tiesLow(minor: number, major: number) {
  const [rise, run] = [minor, major].map((length) => length / divisor(major, minor));
  return rise === 1 || (2 * rise > run && rise !== run - 1);
}

/** Each pixel of a thin polyline as `[x, y, bit of the dashes]`, by the colour drivers' rules or the Hercules'. */
export function plainLine(path: ArrayLike<number>, isHercules = false) {
  const pixels: number[][] = [];
  let sum = 0;
  pairsOf(path).reduce(([x0, y0], [x1, y1]) => {
    const [across, down] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
    const [major, minor] = [Math.max(across, down), Math.min(across, down)];
    const early = (isHercules && tiesLow(minor, major)) === y1 > y0;
    const pixelAt = (step: number) => {
      const aside = Math.floor((2 * step * minor + (early ? major : major - 1)) / (2 * major));
      const [right, below] = down > across ? [aside, step] : [step, aside];
      return [x0 + Math.sign(x1 - x0) * right, y0 + Math.sign(y1 - y0) * below];
    };
    for (let step = 0; step < major; step++) {
      const [[x, y], [nextX, nextY]] = [pixelAt(step), pixelAt(step + 1)];
      pixels.push([x, y, Math.floor(isHercules ? Math.max(0, sum - 1) / 38 : sum / 256) % 8]);
      if (isHercules) sum += y === nextY ? 11 : x === nextX ? 16 : 19;
      else sum += 85 * down <= 64 * across ? 64 : 85;
    }
    return [x1, y1];
  });
  return pixels;
}
