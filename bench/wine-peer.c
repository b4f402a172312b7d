/*
 * The benchmark's peer: plays the scripts of script.ts on DIB sections. It reads a line at a time:
 *
 *   NAME NUMBER... |TEXT    a call, which joins the frame
 *   Open BITS |             starts again: a white screen, a twin of it, and a monochrome bitmap of 32 x 32
 *   Play |                  plays the frame once, and empties it
 *   Time MILLISECONDS |     plays it again and again, and answers with the frames a second of the best sample
 *   Save |PATH              writes the screen as one COLORREF a pixel, and answers 0
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

enum { WIDTH = 640, HEIGHT = 480, SMALL = 32, MAX_CALLS = 4096, MAX_NUMBERS = 10, MAX_TEXT = 1024, MAX_FONTS = 8 };
static const double SAMPLE_SECONDS = 0.002;

typedef struct Call {
  void (*play)(const struct Call *);
  int n[MAX_NUMBERS], length;
  char text[MAX_TEXT];
} Call;

static Call frame[MAX_CALLS];
static int callCount;
static HDC surfaces[3], dc;
static HFONT fonts[MAX_FONTS];

static void fail(const char *problem, const char *subject) {
  fprintf(stderr, "%s: %s\n", problem, subject);
  exit(1);
}

static HFONT fontFor(const Call *c, int height) {
  return CreateFontA(height, 0, 0, 0, FW_NORMAL, 0, 0, 0, ANSI_CHARSET, 0, 0, NONANTIALIASED_QUALITY, 0, c->text);
}

/* Wine quietly falls back on another face, so make sure of what it chose. */
static void makeFont(const Call *c) {
  char chosen[LF_FACESIZE];
  SelectObject(dc, fonts[c->n[0]] = fontFor(c, c->n[1]));
  GetTextFaceA(dc, sizeof chosen, chosen);
  if (strcmp(chosen, c->text)) fail("Wine lacks the face", c->text);
}

static void drawSizes(const Call *c) {
  for (int height = c->n[0]; height < c->n[1]; height++) {
    HGDIOBJ before = SelectObject(dc, fontFor(c, height));
    ExtTextOutA(dc, 0, 0, 0, NULL, "abcdefghijklmnopqrstuvwxyz", 26, NULL);
    DeleteObject(SelectObject(dc, before));
  }
}

static void addFont(const Call *c) { AddFontResourceA(c->text); }
static void drawOn(const Call *c) { dc = surfaces[c->n[0]]; }
static void selectFont(const Call *c) { SelectObject(dc, fonts[c->n[0]]); }
static void selectHatch(const Call *c) { SelectObject(dc, CreateHatchBrush(c->n[0], c->n[1])); }
static void setTextColor(const Call *c) { SetTextColor(dc, c->n[0]); }
static void setBkColor(const Call *c) { SetBkColor(dc, c->n[0]); }
static void setBkMode(const Call *c) { SetBkMode(dc, c->n[0]); }
static void setStretchBltMode(const Call *c) { SetStretchBltMode(dc, c->n[0]); }
static void textOut(const Call *c) { ExtTextOutA(dc, c->n[0], c->n[1], 0, NULL, c->text, c->length, NULL); }
static void moveTo(const Call *c) { MoveToEx(dc, c->n[0], c->n[1], NULL); }
static void lineTo(const Call *c) { LineTo(dc, c->n[0], c->n[1]); }
static void quadrilateral(const Call *c) { Polygon(dc, (const POINT *)c->n, 4); }
static void ellipse(const Call *c) { Ellipse(dc, c->n[0], c->n[1], c->n[2], c->n[3]); }
static void patBlt(const Call *c) { PatBlt(dc, c->n[0], c->n[1], c->n[2], c->n[3], c->n[4]); }
static void bitBlt(const Call *c) {
  const int *n = c->n;
  BitBlt(dc, n[0], n[1], n[2], n[3], surfaces[n[4]], n[5], n[6], n[7]);
}
static void stretchBlt(const Call *c) {
  const int *n = c->n;
  StretchBlt(dc, n[0], n[1], n[2], n[3], surfaces[n[4]], n[5], n[6], n[7], n[8], n[9]);
}

#define CALL(name) {#name, name}
static const struct { const char *name; void (*play)(const Call *); } CALLS[] = {
    CALL(addFont), CALL(makeFont),  CALL(drawSizes),     CALL(drawOn),     CALL(selectFont), CALL(selectHatch),
    CALL(textOut), CALL(setBkMode), CALL(setTextColor),  CALL(setBkColor), CALL(setStretchBltMode),
    CALL(moveTo),  CALL(lineTo),    CALL(quadrilateral), CALL(ellipse),
    CALL(patBlt),  CALL(bitBlt),    CALL(stretchBlt),
};

static void playFrame(void) {
  for (int i = 0; i < callCount; i++) frame[i].play(&frame[i]);
}

static double now(void) {
  LARGE_INTEGER count, frequency;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&frequency);
  return (double)count.QuadPart / frequency.QuadPart;
}

static double bestRate(double seconds) {
  double best = 0, end = now() + seconds;
  for (int sample = 0, frames = 1; sample < 3 || now() < end; sample++) {
    double start = now();
    for (int i = 0; i < frames; i++) playFrame();
    double taken = now() - start;
    if (frames / taken > best) best = frames / taken;
    if (taken < SAMPLE_SECONDS) frames *= 2;
  }
  return best;
}

/* Black, the mixtures of the three primaries, and white with every bit set, so that inverting works as on a VGA. */
static HBITMAP createSection(int bits) {
  struct { BITMAPINFOHEADER header; RGBQUAD colors[256]; } info = {{sizeof info.header, WIDTH, -HEIGHT, 1, bits}};
  for (int i = 0; i < 7; i++) info.colors[i] = (RGBQUAD){i & 4 ? 255 : 0, i & 2 ? 255 : 0, i & 1 ? 255 : 0};
  if (bits <= 8) info.colors[(1 << bits) - 1] = (RGBQUAD){255, 255, 255};
  void *pixels;
  return CreateDIBSection(NULL, (BITMAPINFO *)&info, DIB_RGB_COLORS, &pixels, NULL, 0);
}

static void openSurfaces(int bits) {
  callCount = 0;
  for (int i = 2; i >= 0; i--) {
    HGDIOBJ old = GetCurrentObject(surfaces[i], OBJ_BITMAP);
    DeleteDC(surfaces[i]);
    DeleteObject(old);
    dc = surfaces[i] = CreateCompatibleDC(NULL);
    SelectObject(dc, i == 2 ? CreateBitmap(SMALL, SMALL, 1, 1, NULL) : createSection(bits));
    PatBlt(dc, 0, 0, WIDTH, HEIGHT, WHITENESS);
  }
}

static void saveScreen(const char *path) {
  static COLORREF colors[WIDTH * HEIGHT];
  for (int at = 0; at < WIDTH * HEIGHT; at++) colors[at] = GetPixel(surfaces[0], at % WIDTH, at / WIDTH);
  FILE *file = fopen(path, "wb");
  if (!file || fwrite(colors, sizeof colors, 1, file) != 1) fail("cannot write", path);
  fclose(file);
}

static void answer(double number) {
  printf("%f\n", number);
  fflush(stdout);
}

int main(void) {
  for (char line[MAX_TEXT], name[32]; fgets(line, sizeof line, stdin);) {
    Call call = {0};
    int used = 0;
    sscanf(line, "%31s%n", name, &used);
    char *rest = line + used;
    for (int i = 0; i < MAX_NUMBERS; i++) call.n[i] = strtol(rest, &rest, 10);
    sscanf(rest, " |%[^\n]", call.text);
    call.length = strlen(call.text);

    for (size_t i = 0; i < sizeof CALLS / sizeof *CALLS; i++)
      if (!strcmp(name, CALLS[i].name)) call.play = CALLS[i].play;
    if (call.play && callCount < MAX_CALLS) frame[callCount++] = call;
    else if (!strcmp(name, "Open")) openSurfaces(call.n[0]);
    else if (!strcmp(name, "Play")) playFrame(), callCount = 0;
    else if (!strcmp(name, "Time")) answer(bestRate(call.n[0] / 1000.0));
    else if (!strcmp(name, "Save")) saveScreen(call.text), answer(0);
    else fail("cannot take the line", line);
  }
  return 0;
}
