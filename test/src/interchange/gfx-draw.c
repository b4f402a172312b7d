/* Draws each glyph of the `fonts` in fonts.h as Adafruit GFX does. Prints its advance, then each run of ink as "x,y,length". */
#include <stdint.h>
#include <stdio.h>

typedef struct {
  uint16_t bitmapOffset;
  uint8_t width, height, xAdvance;
  int8_t xOffset, yOffset;
} GFXglyph;

typedef struct {
  uint8_t *bitmap;
  GFXglyph *glyph;
  uint16_t first, last;
  uint8_t yAdvance;
} GFXfont;

#include "fonts.h"

static void draw(const GFXfont *font, const GFXglyph *glyph) {
  const uint8_t *bytes = font->bitmap + glyph->bitmapOffset;
  printf("%d", glyph->xAdvance);
  for (int y = 0; y < glyph->height; y++) {
    for (int x = 0, run = 0; x <= glyph->width; x++) {
      int bit = y * glyph->width + x;
      int ink = x < glyph->width && bytes[bit / 8] & (0x80 >> bit % 8);
      /* The cursor's row is the last above the baseline. */
      if (!ink && run) printf(" %d,%d,%d", glyph->xOffset + x - run, glyph->yOffset + y - 1, run);
      run = ink ? run + 1 : 0;
    }
  }
  putchar('\n');
}

int main(void) {
  for (unsigned index = 0; index < sizeof fonts / sizeof *fonts; index++) {
    const GFXfont *font = fonts[index];
    printf("%d to %d, %d high\n", font->first, font->last, font->yAdvance);
    for (int code = font->first; code <= font->last; code++) draw(font, font->glyph + code - font->first);
  }
  return 0;
}
