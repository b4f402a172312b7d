import { ByteWriter } from '../../byte-writer.js';
import type { FontHeader } from '../font.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { NE_ORDINAL } from './ne.js';
import { MOVEABLE_PRELOAD, MOVEABLE_PURE_DISCARDABLE, RT_FONT, RT_FONTDIR } from './resource.js';
import { headerOf, layOutFontDirectory } from './write-fontdir.js';

const NE_HEADER = 0x80;
const NE_HEADER_SIZE = 0x40;
const LIBRARY_FLAGS = 0x8300;
const TARGET_WINDOWS = 2;
const USUAL_ALIGNMENT_SHIFT = 4;

/** A .FON of these .FNT files: a 16-bit library that has resources and no code. */
export function layOutFon(fnts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const headers = fnts.map(headerOf);
  const resources = [layOutFontDirectory(fnts), ...fnts];
  const out = new ByteWriter();
  writeDosStub(out);

  // The tables follow the header in this order. Their offsets count from the header.
  const directoryName = 2 + 2 * 8 + 12 * resources.length + 2;
  out.seek(NE_HEADER + NE_HEADER_SIZE + directoryName);
  writeCounted(out, 'FONTDIR').u8(0);
  const residentNames = out.position - NE_HEADER;
  writeCounted(out, moduleName(headers[0].face, resources[0])).u16(0).u8(0);
  const entryTable = out.position - NE_HEADER;
  const nonResidentNames = out.u16(0).position;
  writeCounted(out, description(headers)).u16(0).u8(0);
  const tablesEnd = out.position;

  const shift = alignmentShift([tablesEnd, ...resources.map((resource) => resource.length)]);
  const unit = 2 ** shift;
  const places = resources.map((resource) => {
    const offset = out.align(unit).position / unit;
    return { offset, length: out.bytes(resource).align(unit).position / unit - offset };
  });

  out.seek(NE_HEADER).text('NE').u8(5).u8(10); // the linker's version
  out.u16(entryTable).u16(2).u32(0).u16(LIBRARY_FLAGS);
  out.seek(NE_HEADER + 0x20).u16(tablesEnd - nonResidentNames);
  out.u16(NE_HEADER_SIZE).u16(NE_HEADER_SIZE).u16(residentNames); // segments (none), resources, names
  out.u16(entryTable).u16(entryTable).u32(nonResidentNames); // modules and imports (none), names
  out.u16(0).u16(shift).u16(0).u8(TARGET_WINDOWS);
  out.seek(NE_HEADER + 0x3e).u16(0x300); // the Windows version needed

  const writeType = (type: number, count: number) =>
    out
      .u16(NE_ORDINAL | type)
      .u16(count)
      .u32(0);
  const writeEntry = (index: number, flags: number, id: number) =>
    out.u16(places[index].offset).u16(places[index].length).u16(flags).u16(id).u32(0);
  out.u16(shift);
  writeType(RT_FONTDIR, 1);
  writeEntry(0, MOVEABLE_PRELOAD, directoryName);
  writeType(RT_FONT, fnts.length);
  for (let id = 1; id <= fnts.length; id++) writeEntry(id, MOVEABLE_PURE_DISCARDABLE, NE_ORDINAL | id);
  return out.toBytes();
}

/** A DOS program that prints one line and exits, and the pointer to the NE header. */
function writeDosStub(out: ByteWriter): void {
  out.text('MZ').u16(NE_HEADER).u16(1); // its size: so many bytes of one page
  out.u16(0).u16(4).u16(0x10).u16(0xffff); // no relocations; paragraphs of header, least and most memory
  out.u16(0).u16(0x100); // SS:SP
  out.seek(0x18).u16(0x40); // relocations at 0x40 announce a new header
  out.seek(0x3c).u32(NE_HEADER);
  // push cs; pop ds; mov dx, 14; mov ah, 9; int 21h; mov ax, 4C01h; int 21h
  out.bytes([0x0e, 0x1f, 0xba, 0x0e, 0x00, 0xb4, 0x09, 0xcd, 0x21, 0xb8, 0x01, 0x4c, 0xcd, 0x21]);
  out.text('This is a font library for Windows.\r\n$');
}

const writeCounted = (out: ByteWriter, text: string): ByteWriter => out.u8(text.length).text(text);

/** The least shift with which offsets, counted in units of that power of two, fit in a word. */
function alignmentShift(sizes: readonly number[]): number {
  let shift = USUAL_ALIGNMENT_SHIFT;
  while (sizes.reduce((units, size) => units + Math.ceil(size / 2 ** shift), 0) > 0xffff) shift++;
  return shift;
}

/** Windows takes two libraries of one module name for the same, so the name ends in a hash of the FONTDIR. */
function moduleName(face: string, directory: Uint8Array): string {
  const letters = `${face.toUpperCase().replace(/[^A-Z]/g, '')}FONT`.slice(0, 4);
  const hash = directory.reduce((sum, byte) => (sum * 31 + byte) % 36 ** 4, 0);
  return letters + hash.toString(36).toUpperCase().padStart(4, '0');
}

function resolutionOf({ horizRes, vertRes }: FontHeader): string {
  return `${vertRes === 0 ? 100 : Math.round((100 * horizRes) / vertRes)},${horizRes},${vertRes}`;
}

/** Control Panel installs only a library described as `FONTRES aspect,dpiX,dpiY : text`, or as scalable. */
function description(headers: readonly FontHeader[]): string {
  const raster = headers.find((header) => !header.vector);
  const device = raster ? resolutionOf(raster) : 'CONTINUOUSSCALING';
  const faces = [...new Set(headers.map((header) => header.face))].map((face) => {
    const sizes = headers
      .filter((header) => header.face === face && !header.vector)
      .map(({ points }) => points);
    return `${face} ${[...new Set(sizes)].sort((a, b) => a - b).join(',')}`.trim();
  });
  return `FONTRES ${device} : ${faces.join('; ')}`.slice(0, MAX_NAME_LENGTH);
}
