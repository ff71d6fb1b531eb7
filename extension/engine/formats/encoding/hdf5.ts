/**
 * The least of HDF5 that holds a few tables: a version 0 superblock, a root group that lists its
 * links in its own header, and contiguous datasets. It needs no B-tree, heap or checksum, and
 * HDF5 1.8 and later read it. Names and fields follow the HDF5 File Format Specification 3.0.
 */
import type { Part, Rows } from "./rows";

export interface Dataset {
  /** In ASCII. */
  readonly name: string;
  /** Integers are stored as signed. */
  readonly values: Float64Array | Uint32Array;
  readonly width: number;
}

type Bytes = number[];

const SIGNATURE = [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];
const SUPERBLOCK_SIZE = 96;
const NO_ADDRESS = filled(8, 0xff);

const MESSAGE = { dataspace: 1, linkInfo: 2, datatype: 3, link: 6, layout: 8, groupInfo: 10 };

/** Class and version, bit field and size; then offset and precision in bits. Little-endian. */
const INT32 = [0x10, 0x08, 0, 0, ...field(4, 4), ...field(2, 0), ...field(2, 32)];
/** Likewise; then the place and size of the exponent and of the mantissa, and the bias. */
const FLOAT64 = [
  ...[0x11, 0x20, 63, 0, ...field(4, 8), ...field(2, 0), ...field(2, 64)],
  ...[52, 11, 0, 52, ...field(4, 1023)],
];

export function hdf5File(datasets: readonly Dataset[]): Part[] {
  // No header's size depends on the addresses in it.
  let end = SUPERBLOCK_SIZE + rootGroup(datasets, []).length;
  const addresses: number[] = [];
  const contents = datasets.flatMap((dataset) => {
    addresses.push(end);
    const start = end + datasetHeader(dataset, 0).length;
    end = start + dataset.values.byteLength;
    return [Uint8Array.from(datasetHeader(dataset, start)), rawRows(dataset)];
  });
  return [Uint8Array.from([...superblock(end), ...rootGroup(datasets, addresses)]), ...contents];
}

function superblock(fileSize: number): Bytes {
  const versions = filled(5, 0);
  const addressAndLengthSizes = [8, 8, 0];
  const treeWidthsAndFlags = [...field(2, 4), ...field(2, 16), ...field(4, 0)];
  const baseFreeSpaceEndAndDriver = [field(8, 0), NO_ADDRESS, field(8, fileSize), NO_ADDRESS];
  const rootEntry = [...field(8, 0), ...field(8, SUPERBLOCK_SIZE), ...filled(24, 0)];
  return [
    SIGNATURE,
    versions,
    addressAndLengthSizes,
    treeWidthsAndFlags,
    ...baseFreeSpaceEndAndDriver,
    rootEntry,
  ].flat();
}

function rootGroup(datasets: readonly Dataset[], addresses: readonly number[]): Bytes {
  const links = datasets.map(({ name }, at) => {
    const letters = new TextEncoder().encode(name);
    return message(MESSAGE.link, [
      1,
      0,
      letters.length,
      ...letters,
      ...field(8, addresses[at] ?? 0),
    ]);
  });
  return objectHeader([
    message(MESSAGE.linkInfo, [0, 0, ...NO_ADDRESS, ...NO_ADDRESS]),
    message(MESSAGE.groupInfo, [0, 0]),
    ...links,
  ]);
}

function datasetHeader({ values, width }: Dataset, address: number): Bytes {
  const shape = [...field(8, values.length / width), ...field(8, width)];
  return objectHeader([
    message(MESSAGE.dataspace, [1, 2, ...filled(6, 0), ...shape]),
    message(MESSAGE.datatype, values instanceof Float64Array ? FLOAT64 : INT32),
    message(MESSAGE.layout, [3, 1, ...field(8, address), ...field(8, values.byteLength)]),
  ]);
}

/** Version 1: the number of messages, the number of references, and the messages' size. */
function objectHeader(messages: readonly Bytes[]): Bytes {
  const body = messages.flat();
  const prefix = [1, 0, ...field(2, messages.length), ...field(4, 1), ...field(4, body.length)];
  return [...padded(prefix), ...body];
}

/** Each body opens with its own version. */
function message(type: number, body: Bytes): Bytes {
  const data = padded(body);
  return [...field(2, type), ...field(2, data.length), ...filled(4, 0), ...data];
}

/** Typed arrays are little-endian wherever VS Code runs. */
function rawRows({ values, width }: Dataset): Rows {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const rowSize = width * values.BYTES_PER_ELEMENT;
  return {
    count: values.length / width,
    render: (start, end) => bytes.subarray(start * rowSize, end * rowSize),
  };
}

function field(size: number, value: number): Bytes {
  return Array.from({ length: size }, (_, at) => Math.floor(value / 256 ** at) % 256);
}

function filled(size: number, byte: number): Bytes {
  return new Array<number>(size).fill(byte);
}

function padded(bytes: Bytes): Bytes {
  return [...bytes, ...filled(-bytes.length & 7, 0)];
}
