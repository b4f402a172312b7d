/* Prints what FreeType reads in each BDF: the face, then each glyph's advance and the places of its ink. */
#include <stdio.h>
#include <ft2build.h>
#include FT_FREETYPE_H

int main(int count, char **paths) {
  FT_Library library;
  if (FT_Init_FreeType(&library)) return 1;
  for (int file = 1; file < count; file++) {
    FT_Face face;
    if (FT_New_Face(library, paths[file], 0, &face) || FT_Select_Size(face, 0) ||
        FT_Set_Charmap(face, face->charmaps[0])) {
      fprintf(stderr, "FreeType refuses %s\n", paths[file]);
      return 1;
    }
    printf("%s: %d\n", face->family_name, face->available_sizes[0].height);
    for (int code = 0; code < 256; code++) {
      if (!FT_Get_Char_Index(face, code) || FT_Load_Char(face, code, FT_LOAD_DEFAULT)) continue;
      FT_GlyphSlot glyph = face->glyph;
      printf("%d %ld", code, glyph->advance.x / 64);
      for (int y = 0; y < (int)glyph->bitmap.rows; y++)
        for (int x = 0; x < (int)glyph->bitmap.width; x++)
          if (glyph->bitmap.buffer[y * glyph->bitmap.pitch + x / 8] & (0x80 >> x % 8))
            printf(" %d,%d", glyph->bitmap_left + x, glyph->bitmap_top - y);
      putchar('\n');
    }
    FT_Done_Face(face);
  }
  return 0;
}
