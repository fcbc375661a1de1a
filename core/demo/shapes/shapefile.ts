import type { Point } from '../landscape/geography.ts';

const SHAPE_TYPES = { point: 1, line: 3, polygon: 5 };
const HEADER_BYTES = 100;
const FIELD_WIDTH = 16;

export interface Feature {
  /** One point, one line or one clockwise ring. */
  points: Point[];
  /** ASCII only; the first feature's names and types hold for all. */
  attributes: Record<string, string | number>;
}

const doubles = (values: number[]): Buffer => Buffer.from(Float64Array.from(values).buffer);
const littleEndian = (...values: number[]): Buffer => Buffer.from(Int32Array.from(values).buffer);
const bigEndian = (...values: number[]): Buffer => littleEndian(...values).swap32();

function boundsOf(points: Point[]): Buffer {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return doubles([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
}

function shapeRecord(type: number, points: Point[]): Buffer {
  const parts = type === SHAPE_TYPES.point ? [] : [boundsOf(points), littleEndian(1, points.length, 0)];
  return Buffer.concat([littleEndian(type), ...parts, doubles(points.flat())]);
}

function attributeTable(rows: Feature['attributes'][]): Buffer {
  const fields = Object.keys(rows[0]!).map((name) => {
    const values = rows.map((row) => row[name]!);
    return {
      name,
      isText: typeof values[0] === 'string',
      decimals: values.every((value) => !(Number(value) % 1)) ? 0 : 4,
    };
  });
  const header = Buffer.alloc(32 * (fields.length + 1));
  // dBASE III, dated 1 January 2016.
  header.set([3, 116, 1, 1]);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length + 1, 8);
  header.writeUInt16LE(1 + FIELD_WIDTH * fields.length, 10);
  fields.forEach(({ name, isText, decimals }, index) => {
    const start = 32 * (index + 1);
    header.write(`${name.padEnd(11, '\0')}${isText ? 'C' : 'N'}`, start);
    header.set([FIELD_WIDTH, decimals], start + 16);
  });
  const cell = (value: string | number, decimals: number): string =>
    typeof value === 'string' ? value.padEnd(FIELD_WIDTH) : value.toFixed(decimals).padStart(FIELD_WIDTH);
  const records = rows.map((row) => ` ${fields.map(({ name, decimals }) => cell(row[name]!, decimals)).join('')}`);
  return Buffer.concat([header, Buffer.from(`\r${records.join('')}\x1a`)]);
}

/** The three files of an ESRI shapefile, by extension. Lengths and offsets in them count 16-bit words. */
export function encodeShapefile(kind: keyof typeof SHAPE_TYPES, features: Feature[]): Record<string, Buffer> {
  const type = SHAPE_TYPES[kind];
  const bounds = boundsOf(features.flatMap(({ points }) => points));
  const withHeader = (parts: Buffer[]): Buffer => {
    const body = Buffer.concat(parts);
    const start = bigEndian(9994, 0, 0, 0, 0, 0, (HEADER_BYTES + body.length) / 2);
    return Buffer.concat([start, littleEndian(1000, type), bounds, doubles([0, 0, 0, 0]), body]);
  };
  const [shapes, index]: [Buffer[], Buffer[]] = [[], []];
  let offset = HEADER_BYTES;
  for (const { points } of features) {
    const record = shapeRecord(type, points);
    index.push(bigEndian(offset / 2, record.length / 2));
    shapes.push(bigEndian(index.length, record.length / 2), record);
    offset += 8 + record.length;
  }
  return {
    shp: withHeader(shapes),
    shx: withHeader(index),
    dbf: attributeTable(features.map(({ attributes }) => attributes)),
  };
}
