// The entry `gdi16`. It runs in a browser as it is. Every export is a promise: see test/src/exports.test.ts.

export { Gdi, type FontResourceOptions, type GdiOptions, type RasterizerCaps } from '../gdi/gdi.js';
export * from '../gdi/constants.js';
export { RGB, type ColorRef } from '../drivers/color.js';
export { PALETTEINDEX, PALETTERGB } from '../gdi/graphics/colors.js';
export { Gdi16Error, type ErrorCode } from '../drivers/error.js';
export { renderText } from './render/render-text.js';
export type { AnyDisplayName, DisplayName, MetafileOptions, RenderOptions, Scene } from './display-types.js';
export { playScene, type PlayedScene } from './scenes/scene.js';

export type { DeviceContext } from '../gdi/context/device-context.js';
export type { Abc } from '../gdi/context/text.js';
export type { EnumLogFont, FontCallback, FontFamilyCallback, NewTextMetric } from '../gdi/fonts/enumerate.js';
export type { FontRequest } from '../gdi/fonts/logical-font.js';
export type { Region } from '../gdi/graphics/region.js';
export type {
  Bitmap,
  Brush,
  LogBrush,
  LogicalFont,
  LogPen,
  Palette,
  PaletteEntry,
  Pen,
} from '../gdi/objects.js';
export type { FontExplanation, FontScore } from '../gdi/text/explain.js';
export type { TrueTypeOptions } from '../gdi/fonts/table.js';
export type { KerningPair, OutlineTextMetric } from '../gdi/text/outline/font-queries.js';
export type { GlyphMatrix, GlyphMetrics, GlyphOutline } from '../gdi/text/outline/glyph-outline.js';
export type { FontSource } from '../gdi/truetype/tables/source.js';
export type { Text } from '../gdi/charsets/text.js';
export type { LogFont, TextMetric, TextXform } from '../drivers/font-structures.js';
export type { Point, Rect, Size } from '../drivers/rect.js';
export type { Surface } from '../drivers/surface.js';
export type { Picture } from '../gdi/bitmaps/picture.js';

// Embedding
export { writeLogFont, writeTextMetric, type LogBitmap } from '../gdi/structures.js';
export type { Dib } from '../gdi/bitmaps/get-dib.js';
export type { Uncovered } from '../gdi/context/rectangles.js';

// Font files
export { builtInFonts } from '../gdi/builtin/fonts.js';
export { addStandInFiles } from './fonts/stand-ins.js';
export { readFontFile, type FontFile, type ReadOptions } from '../gdi/fontfile/read.js';
export { writeFnt, writeFon, writeRes, type WriteOptions } from '../gdi/fontfile/write.js';
export type { Font, RasterFont, RasterGlyph, VectorFont, VectorGlyph } from '../gdi/fontfile/font.js';

// Metafiles
export { isMetafile, renderMetafile, type RenderedMetafile } from './metafiles/render-metafile.js';
export { enumMetaFile, readMetaFile, type MetaFile, type Placeable } from '../gdi/metafiles/read.js';
export {
  createMetaFilePlayer,
  playMetaFile,
  type MetaFilePlayer,
  type PlayOptions,
} from '../gdi/metafiles/play.js';
export { createMetaFile, type MetaFileContext } from '../gdi/metafiles/record.js';
export type { MetaRecord } from '../gdi/metafiles/records.js';

// Displays
export { ega } from '../drivers/displays/ega.js';
export { hercules } from '../drivers/displays/hercules.js';
export { vga } from '../drivers/displays/vga.js';
export { vga256 } from '../drivers/displays/vga256.js';
export { trueColor, type TrueColorOptions } from '../drivers/displays/true-color.js';
export type { DisplayOptions } from '../drivers/displays/display.js';

// Writing a driver
export type {
  BlitSource,
  DeviceFont,
  DrawMode,
  Driver,
  PhysicalBrush,
  PhysicalColor,
  PhysicalPen,
} from '../drivers/driver.js';
export * from '../drivers/gdi-info.js';
export { createSurface } from '../drivers/framebuffers/create.js';
export { FontImage } from '../drivers/text/font-image.js';
