const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte;
  for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? 0xedb88320 ^ (sum >>> 1) : sum >>> 1;
  return sum;
});
const VERSION = 20;
const NAMES_IN_UTF8 = 0x800;
const FIRST_DAY = 0x21;

/** @param {Uint8Array} bytes */
function crc(bytes) {
  let sum = -1;
  for (const byte of bytes) sum = CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8);
  return ~sum;
}

/** @param {number[]} values little-endian, two bytes each */
const shorts = (values) => Uint8Array.from(values.flatMap((value) => [value, value >>> 8]));

/** @param {number} value */
const halves = (value) => [value, value >>> 16];

/** Packs files into an uncompressed zip, which is how the server takes several CSV files. @param {File[]} files */
export async function zip(files) {
  /** @type {BlobPart[]} */
  const entries = [];
  /** @type {BlobPart[]} */
  const directory = [];
  let offset = 0;
  for (const file of files) {
    const name = new TextEncoder().encode(file.name);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const size = halves(bytes.length);
    const about = [VERSION, NAMES_IN_UTF8, 0, 0, FIRST_DAY, ...halves(crc(bytes)), ...size, ...size, name.length, 0];
    const header = shorts([...halves(0x04034b50), ...about]);
    entries.push(header, name, bytes);
    directory.push(shorts([...halves(0x02014b50), VERSION, ...about, 0, 0, 0, 0, 0, ...halves(offset)]), name);
    offset += header.length + name.length + bytes.length;
  }
  const index = new Blob(directory);
  const end = [...halves(0x06054b50), 0, 0, files.length, files.length, ...halves(index.size), ...halves(offset), 0];
  return new Blob([...entries, index, shorts(end)]);
}
