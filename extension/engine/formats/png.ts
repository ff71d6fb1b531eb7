/** A picture as an 8-bit RGB PNG. It has no lettering, so a note gives the key to its colours. */
import type { MeshFormat } from "./format";
import { rasterise } from "./picture/raster";
import { createScene, type Scene } from "./picture/scene";

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

export const png: MeshFormat = {
  name: "png",
  label: "PNG picture",
  output: "picture",
  extensions: ["png"],
  solvers: [],
  holds: [],
  async write(job) {
    const scene = createScene(job);
    const key = scene.key.map(
      ({ group, colour }) => `${JSON.stringify(group.name ?? group.tag)} is ${colour.name}`,
    );
    if (key.length > 0) job.note(`The picture has no legend: ${key.join(", ")}.`);
    const parts = [
      SIGNATURE,
      chunk("IHDR", header(scene)),
      chunk("IDAT", await deflate(scanlines(scene))),
      chunk("IEND", new Uint8Array()),
    ];
    return [{ name: job.fileName, parts }];
  },
};

function header({ width, height }: Scene): Uint8Array {
  const fields = new DataView(new ArrayBuffer(13));
  fields.setUint32(0, width);
  fields.setUint32(4, height);
  fields.setUint8(8, 8); // bits in a sample
  fields.setUint8(9, 2); // RGB
  return new Uint8Array(fields.buffer);
}

/** Each row of pixels follows a zero, which says that it is not filtered. */
function scanlines(scene: Scene): Uint8Array<ArrayBuffer> {
  const samples = rasterise(scene);
  const length = 3 * scene.width;
  const bytes = new Uint8Array(samples.length + scene.height);
  for (let row = 0; row < scene.height; row++) {
    bytes.set(samples.subarray(row * length, (row + 1) * length), row * (length + 1) + 1);
  }
  return bytes;
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Its length, its type, its data, and a checksum of the last two. */
function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  const checked = bytes.subarray(4, -4);
  const crc = checked.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), ~0);
  const fields = new DataView(bytes.buffer);
  fields.setUint32(0, data.length);
  fields.setUint32(bytes.length - 4, ~crc);
  return bytes;
}
