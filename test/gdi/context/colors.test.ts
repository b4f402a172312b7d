import { expect, test } from 'vitest';
import { Gdi, vga } from '../../../src/index.js';

test.each([0x80000005, 0xffffffff])('the colour %d is unsigned wherever it comes back', (color) => {
  const gdi = new Gdi();
  const [dc, plain] = [color, color & 0xffffff].map((each) => {
    const context = gdi.createDC(vga({ width: 48, height: 16 }));
    context.setTextColor(each);
    context.setBkColor(each);
    context.drawText('&Save', { left: 0, top: 0, right: 48, bottom: 16 }, 0);
    return context;
  });
  expect(dc.surface.bits).toEqual(plain.surface.bits);
  const objects = [gdi.createPen(0, 1, color), gdi.createSolidBrush(color), gdi.createHatchBrush(0, color)];
  const answers = [dc.getTextColor(), dc.getBkColor(), dc.setTextColor(0), dc.setBkColor(0)];
  expect([...answers, ...objects.map((object) => object.color)]).toEqual(Array(7).fill(color));
});
