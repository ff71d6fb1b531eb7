import { types } from "node:util";

type ViewConstructor = new (
  buffer: ArrayBuffer,
  offset: number,
  length: number,
) => NodeJS.TypedArray;

const ALIGNMENT = Float64Array.BYTES_PER_ELEMENT;

/**
 * A copy of plain data in which all typed arrays are views of one buffer. VS Code silently drops a
 * message to a webview that has hundreds of buffers, and a mesh has two for each of its curves.
 */
export function inOneBuffer<Data>(data: Data): Data {
  const room = ({ byteLength }: NodeJS.TypedArray): number =>
    ALIGNMENT * Math.ceil(byteLength / ALIGNMENT);
  let size = 0;
  mapTypedArrays(data, (array) => (size += room(array)));

  const bytes = new Uint8Array(size);
  let offset = 0;
  return mapTypedArrays(data, (array) => {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), offset);
    const view = new (array.constructor as ViewConstructor)(bytes.buffer, offset, array.length);
    offset += room(array);
    return view;
  }) as Data;
}

function mapTypedArrays(data: unknown, map: (array: NodeJS.TypedArray) => unknown): unknown {
  if (types.isTypedArray(data)) return map(data);
  if (Array.isArray(data)) return data.map((item) => mapTypedArrays(item, map));
  if (typeof data !== "object" || data === null) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, mapTypedArrays(value, map)]),
  );
}
