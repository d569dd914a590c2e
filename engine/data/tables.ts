// The format of every compiled data file: named typed arrays that load without parsing or copying.
//
// Layout: a 32-bit header length; a JSON header of [name, array type, element count] rows; then each
// array's bytes, starting on a multiple of 8. Bytes are in the builder's order, which is little-endian
// wherever Node runs in practice.

const ARRAY_TYPES = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

type ArrayTypeName = keyof typeof ARRAY_TYPES;
type Table =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;
type HeaderRow = [name: string, type: ArrayTypeName, length: number];

/** An object whose every field is a typed array. */
export type Tables<Shape> = { [Name in keyof Shape]: Table };

const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

export function packTables<Shape extends Tables<Shape>>(tables: Shape): Uint8Array {
  const entries = Object.entries<Table>(tables);
  const rows = entries.map(([name, table]): HeaderRow => [name, table[Symbol.toStringTag], table.length]);
  const header = packText(JSON.stringify(rows));
  let offset = aligned(4 + header.length);
  const bytes = new Uint8Array(entries.reduce((size, [, table]) => size + aligned(table.byteLength), offset));
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, 4);
  for (const [, table] of entries) {
    bytes.set(new Uint8Array(table.buffer, table.byteOffset, table.byteLength), offset);
    offset += aligned(table.byteLength);
  }
  return bytes;
}

export function unpackTables(packed: Uint8Array): Record<string, Table> {
  // Node hands out small files as slices of a shared pool, at any alignment.
  const bytes = packed.byteOffset % 8 === 0 ? packed : new Uint8Array(packed);
  const headerLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const rows = JSON.parse(unpackText(bytes.subarray(4, 4 + headerLength))) as HeaderRow[];
  const tables: Record<string, Table> = {};
  let offset = aligned(4 + headerLength);
  for (const [name, type, length] of rows) {
    tables[name] = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, bytes.byteOffset + offset, length);
    offset += aligned(tables[name].byteLength);
  }
  return tables;
}

export const packText = (text: string): Uint8Array => new TextEncoder().encode(text);
export const unpackText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
