import type { Gdi } from '../../gdi/gdi.js';
import type { Region } from '../../gdi/graphics/region.js';
import { array, expected, listOf, number, numbers, point, type Reader } from './values.js';

function counted(values: unknown[], count: number): unknown[] {
  if (values.length !== count) throw expected(`${count} arguments for the region`, values.length);
  return values;
}

/** A scene writes a region as the call that makes it, such as `["CreateEllipticRgn", 0, 0, 20, 14]`. */
export const region: Reader<(gdi: Gdi) => Region> = (value) => {
  const [name, ...values] = array(value);
  switch (name) {
    case 'CreateRectRgn':
    case 'CreateEllipticRgn': {
      const [left, top, right, bottom] = numbers(counted(values, 4));
      const method = name === 'CreateRectRgn' ? 'createRectRgn' : 'createEllipticRgn';
      return (gdi) => gdi[method](left, top, right, bottom);
    }
    case 'CreateRoundRectRgn': {
      const [left, top, right, bottom, width, height] = numbers(counted(values, 6));
      return (gdi) => gdi.createRoundRectRgn(left, top, right, bottom, width, height);
    }
    case 'CreatePolygonRgn': {
      const [points, mode] = counted(values, 2);
      const [corners, fillMode] = [listOf(point)(points), number(mode)];
      return (gdi) => gdi.createPolygonRgn(corners, fillMode);
    }
    default:
      throw expected('CreateRectRgn, CreateEllipticRgn, CreateRoundRectRgn or CreatePolygonRgn', name);
  }
};
