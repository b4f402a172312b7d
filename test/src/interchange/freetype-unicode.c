/*
 * For each line "PATH SIZE MODE CHARACTER..." of standard input, draws those Unicode characters with FreeType. Prints
 * a line for each: its advance, then each run of ink as "x,y,length". Grey pixels print as "grey".
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ft2build.h>
#include FT_FREETYPE_H

static int level(const FT_Bitmap *bitmap, unsigned x, unsigned y) {
  const unsigned char *row = bitmap->buffer + y * bitmap->pitch;
  if (x >= bitmap->width) return 0;
  return bitmap->pixel_mode == FT_PIXEL_MODE_MONO ? (row[x / 8] & (0x80 >> x % 8) ? 255 : 0) : row[x];
}

static int flags_of(const char *mode) {
  if (!strcmp(mode, "mono")) return FT_LOAD_TARGET_MONO;
  if (!strcmp(mode, "light")) return FT_LOAD_TARGET_LIGHT;
  return strcmp(mode, "unhinted") ? FT_LOAD_DEFAULT : FT_LOAD_NO_HINTING;
}

int main(void) {
  static char line[1 << 16];
  FT_Library library;
  if (FT_Init_FreeType(&library)) return 1;
  while (fgets(line, sizeof line, stdin)) {
    FT_Face face;
    const char *path = strtok(line, " \n");
    int size = atoi(strtok(NULL, " \n"));
    int flags = flags_of(strtok(NULL, " \n"));
    if (FT_New_Face(library, path, 0, &face) || FT_Set_Pixel_Sizes(face, 0, size)) {
      fprintf(stderr, "FreeType refuses %s\n", path);
      return 1;
    }
    for (const char *word; (word = strtok(NULL, " \n"));) {
      if (FT_Load_Char(face, atoi(word), flags | FT_LOAD_RENDER)) return 1;
      FT_GlyphSlot glyph = face->glyph;
      printf("%g", glyph->advance.x / 64.0);
      for (unsigned y = 0; y < glyph->bitmap.rows; y++) {
        for (unsigned x = 0, run = 0; x <= glyph->bitmap.width; x++) {
          int ink = level(&glyph->bitmap, x, y);
          if (ink % 255) printf(" grey");
          if (!ink && run) printf(" %d,%d,%d", glyph->bitmap_left + x - run, y - glyph->bitmap_top, run);
          run = ink ? run + 1 : 0;
        }
      }
      putchar('\n');
    }
    FT_Done_Face(face);
  }
  return 0;
}
