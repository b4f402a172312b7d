// Containers laid out from the formats' descriptions. A resource is `{ type, id, bytes }`.
import { ByteWriter } from '../../gdi/byte-writer.js';
import { joined, latin1, u16, u32 } from './sample-fnt.js';

/** FONT resources numbered from 1, and their FONTDIR. */
export function fontResources(...fnts) {
  const entries = fnts.map((fnt, index) => {
    const face = fnt.subarray(Buffer.from(fnt).readUInt32LE(105));
    return joined(u16(index + 1), fnt.subarray(0, 113), [0], face);
  });
  return [
    { type: 7, id: 'FONTDIR', bytes: joined(u16(fnts.length), ...entries) },
    ...fnts.map((bytes, index) => ({ type: 8, id: index + 1, bytes })),
  ];
}

/** A 16-colour DIB of 8 by 8 pixels with its mask, every byte of which is `fill`. */
export const iconImage = (fill) =>
  joined(u32(40, 8, 16), u16(1, 4), u32(0, 0, 0, 0, 0, 0), new Uint8Array(64 + 32 + 32).fill(fill));

/** A group that names ICON resources, each of which has an `iconImage`. */
export function iconGroup(id, ...imageIds) {
  const entries = imageIds.map((imageId) => joined([8, 8, 16, 0], u16(1, 4), u32(168), u16(imageId)));
  return { type: 14, id, bytes: joined(u16(0, 1, imageIds.length), ...entries) };
}

const typesOf = (resources) =>
  [...new Set(resources.map(({ type }) => type))].map((type) => [
    type,
    resources.filter((resource) => resource.type === type),
  ]);

/** A DOS header that points to another header at 0x40, where the writer is left. */
export const dosStub = () => new ByteWriter().text('MZ').seek(0x18).u16(0x40).seek(0x3c).u32(0x40);

/** Resources with the very same `bytes` share them in the file. */
export function neFile(resources, { shift = 4, target = 2, description = '' } = {}) {
  const [header, table, unit] = [0x40, 0x80, 2 ** shift];
  const types = typesOf(resources);
  const out = dosStub().text('NE');
  out.seek(table + 2 + 8 * types.length + 12 * resources.length + 2);
  const ids = resources.map(({ id }) =>
    typeof id === 'number' ? 0x8000 | id : out.u8(id.length).text(id).position - id.length - 1 - table,
  );
  const names = out.u8(0).position;
  out.u8(description.length).text(description).u16(0);
  const offsets = new Map();
  for (const { bytes } of resources.filter((resource, at) => resources[at - 1]?.bytes !== resource.bytes)) {
    offsets.set(bytes, out.align(unit).position / unit);
    out.bytes(bytes).align(unit);
  }

  out.seek(header + 0x20).bytes(u16(description.length + 3, 0, table - header, names - 1 - header));
  out.seek(header + 0x2c).u32(names);
  out.seek(header + 0x36).u8(target);
  out.seek(table).u16(shift);
  for (const [type, members] of types) {
    out.bytes(u16(0x8000 | type, members.length, 0, 0));
    for (const resource of members) {
      const length = Math.ceil(resource.bytes.length / unit);
      out.bytes(u16(offsets.get(resource.bytes), length, 0, ids[resources.indexOf(resource)], 0, 0));
    }
  }
  return out.toBytes();
}

/** Where `peFile` puts the root of the resource tree. */
export const PE_ROOT = 0x200;

export function peFile(resources, bits = 32) {
  const [address, subdirectory] = [0x3000, 0x80000000];
  const tree = new ByteWriter();
  let end = 0;
  const place = (bytes) => {
    const start = end;
    end = tree.seek(start).bytes(bytes).align(4).position;
    return start;
  };
  const nameOf = (id) => (typeof id === 'number' ? id : subdirectory + place(u16(id.length, ...latin1(id))));
  const directory = (entries) => {
    const start = place(joined(u32(0, 0, 0), u16(0, entries.length), new Uint8Array(8 * entries.length)));
    const words = entries.flatMap(([id, placeChild]) => [nameOf(id), placeChild()]);
    tree.seek(start + 16).bytes(u32(...words));
    return subdirectory + start;
  };
  const leaf = ({ bytes }) => place(u32(address + place(bytes), bytes.length, 0, 0));
  const languages = (resource) => directory([[0x409, () => leaf(resource)]]);
  const named = (members) => directory(members.map((resource) => [resource.id, () => languages(resource)]));
  directory(typesOf(resources).map(([type, members]) => [type, () => named(members)]));

  const [magic, directories] = bits === 64 ? [0x20b, 112] : [0x10b, 96];
  const out = dosStub().text('PE\0\0');
  out.bytes(u16(bits === 64 ? 0x8664 : 0x14c, 1, 0, 0, 0, 0, 0, 0, directories + 128, 0x2102, magic));
  out.seek(0x58 + directories - 4).bytes(u32(16, 0, 0, 0, 0, address, end));
  out.seek(0x58 + directories + 128).text('.rsrc', 8);
  out.bytes(u32(end, address, end, PE_ROOT));
  return out.seek(PE_ROOT).bytes(tree.toBytes()).toBytes();
}

export function res16File(resources) {
  const nameOf = (id) => (typeof id === 'number' ? [0xff, ...u16(id)] : latin1(`${id}\0`));
  const entryOf = ({ type, id, bytes }) => joined(nameOf(type), nameOf(id), u16(0), u32(bytes.length), bytes);
  return new Uint8Array(Buffer.concat(resources.map(entryOf)));
}

function res32File(resources) {
  const nameOf = (id) => (typeof id === 'number' ? u16(0xffff, id) : u16(...latin1(id), 0));
  const out = new ByteWriter();
  for (const { type, id, bytes } of [{ type: 0, id: 0, bytes: [] }, ...resources]) {
    const names = new ByteWriter().bytes(nameOf(type)).bytes(nameOf(id)).align(4).toBytes();
    out.bytes(joined(u32(bytes.length, 24 + names.length), names, u32(0, 0, 0, 0), bytes)).align(4);
  }
  return out.toBytes();
}

/** Each kind of container, under the name that `readFontFile` gives it. */
export const CONTAINERS = {
  NE: (resources) => neFile(resources),
  PE32: (resources) => peFile(resources, 32),
  'PE32+': (resources) => peFile(resources, 64),
  RES16: res16File,
  RES32: res32File,
};
