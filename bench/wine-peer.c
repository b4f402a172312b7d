/*
 * The benchmark's peer: one case of workload.ts through ExtTextOutA on a DIB section.
 *
 *   wine-peer BITS OPAQUE SECONDS CALLS PIXELS  FILE FACE HEIGHT  [FILE FACE HEIGHT]
 *
 * CALLS has a call a line: x, y, font number, text colour, background colour, text. As in workload.ts, a font or
 * colour of -1 is left as it is. Prints the median of the frames a second, and writes the last frame to PIXELS as
 * one COLORREF a pixel.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { WIDTH = 640, HEIGHT = 480, MAX_CALLS = 1024, SAMPLES = 11 };

static struct { int x, y, font, color, background, length; char text[128]; } calls[MAX_CALLS];
static int callCount;
static HFONT fonts[2];

static void drawFrame(HDC dc) {
  for (int i = 0; i < callCount; i++) {
    if (calls[i].font >= 0) SelectObject(dc, fonts[calls[i].font]);
    if (calls[i].color >= 0) SetTextColor(dc, calls[i].color);
    if (calls[i].background >= 0) SetBkColor(dc, calls[i].background);
    ExtTextOutA(dc, calls[i].x, calls[i].y, 0, NULL, calls[i].text, calls[i].length, NULL);
  }
}

static double now(void) {
  LARGE_INTEGER count, frequency;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&frequency);
  return (double)count.QuadPart / frequency.QuadPart;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Black, the three primaries' mixtures, and white; in one bit, black and white. */
static HDC createWhiteSurface(int bits) {
  struct { BITMAPINFOHEADER header; RGBQUAD colors[256]; } info = {{sizeof info.header, WIDTH, -HEIGHT, 1, bits}};
  for (int i = 0; i < 8; i++) {
    int mix = bits == 1 && i ? 7 : i;
    info.colors[i] = (RGBQUAD){mix & 4 ? 255 : 0, mix & 2 ? 255 : 0, mix & 1 ? 255 : 0};
  }
  void *pixels;
  HDC dc = CreateCompatibleDC(NULL);
  SelectObject(dc, CreateDIBSection(dc, (BITMAPINFO *)&info, DIB_RGB_COLORS, &pixels, NULL, 0));
  PatBlt(dc, 0, 0, WIDTH, HEIGHT, PATCOPY);
  return dc;
}

/* Wine quietly falls back on a TrueType face, so make sure of what it chose. */
static HFONT selectFont(HDC dc, const char *file, const char *face, int height) {
  char chosen[LF_FACESIZE];
  TEXTMETRICA metrics;
  AddFontResourceA(file);
  HFONT font = CreateFontA(height, 0, 0, 0, FW_NORMAL, 0, 0, 0, ANSI_CHARSET, 0, 0, NONANTIALIASED_QUALITY, 0, face);
  SelectObject(dc, font);
  GetTextFaceA(dc, sizeof chosen, chosen);
  GetTextMetricsA(dc, &metrics);
  if (strcmp(chosen, face) || metrics.tmHeight != height || (metrics.tmPitchAndFamily & TMPF_TRUETYPE)) {
    fprintf(stderr, "asked for %s %d and got %s %ld\n", face, height, chosen, metrics.tmHeight);
    exit(1);
  }
  return font;
}

static void readCalls(const char *path) {
  FILE *file = fopen(path, "r");
  for (; file && callCount < MAX_CALLS; callCount++) {
    __typeof__(calls[0]) *call = &calls[callCount];
    if (fscanf(file, "%d %d %d %d %d|%127[^\n]", &call->x, &call->y, &call->font, &call->color, &call->background,
               call->text) != 6)
      break;
    call->length = strlen(call->text);
  }
}

static void writePixels(HDC dc, const char *path) {
  FILE *file = fopen(path, "wb");
  for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    COLORREF color = GetPixel(dc, pixel % WIDTH, pixel / WIDTH);
    fwrite(&color, sizeof color, 1, file);
  }
  fclose(file);
}

int main(int count, char **args) {
  if (count != 9 && count != 12) return 2;
  HDC dc = createWhiteSurface(atoi(args[1]));
  SetBkMode(dc, atoi(args[2]) ? OPAQUE : TRANSPARENT);
  readCalls(args[4]);
  for (int i = 6; i < count; i += 3) fonts[i / 3 - 2] = selectFont(dc, args[i], args[i + 1], atoi(args[i + 2]));

  double rates[SAMPLES], sampleSeconds = atof(args[3]) / SAMPLES;
  drawFrame(dc);
  for (int sample = 0; sample < SAMPLES; sample++) {
    double start = now();
    int frames = 0;
    for (; now() - start < sampleSeconds; frames++) drawFrame(dc);
    rates[sample] = frames / (now() - start);
  }
  qsort(rates, SAMPLES, sizeof *rates, ascending);
  printf("%f\n", rates[SAMPLES / 2]);
  writePixels(dc, args[5]);
  return 0;
}
