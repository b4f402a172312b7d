/* Prints what FreeType reads in each font file: a line for each face, and one for each glyph with pixels. */
#include <stdio.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_WINFONTS_H

static void print_glyph(int code, const FT_Bitmap *bitmap) {
  printf("%d ", code);
  for (unsigned y = 0; y < bitmap->rows; y++) {
    if (y > 0) putchar(',');
    for (unsigned x = 0; x < bitmap->width; x++)
      putchar(bitmap->buffer[y * bitmap->pitch + x / 8] & (0x80 >> x % 8) ? '#' : '.');
  }
  putchar('\n');
}

int main(int count, char **paths) {
  FT_Library library;
  if (FT_Init_FreeType(&library)) return 1;
  for (int file = 1; file < count; file++) {
    for (long index = 0, faces = 1; index < faces; index++) {
      FT_Face face;
      FT_WinFNT_HeaderRec header;
      if (FT_New_Face(library, paths[file], index, &face) || FT_Get_WinFNT_Header(face, &header) ||
          FT_Select_Size(face, 0) || FT_Set_Charmap(face, face->charmaps[0])) {
        fprintf(stderr, "FreeType refuses face %ld of %s\n", index, paths[file]);
        return 1;
      }
      faces = face->num_faces;
      printf("%s: %d %d %d %d\n", face->family_name, header.nominal_point_size, header.ascent, header.weight,
             header.charset);
      for (int code = header.first_char; code <= header.last_char; code++)
        if (!FT_Load_Char(face, code, FT_LOAD_DEFAULT)) print_glyph(code, &face->glyph->bitmap);
      FT_Done_Face(face);
    }
  }
  return 0;
}
