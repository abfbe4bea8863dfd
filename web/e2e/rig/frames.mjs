// The framing of docs/protocol.md, written anew, so that a test can rewrite a reply on the cable.
import { crc32 } from 'node:zlib';

const CRC_BYTES = 4;

/** The version, sequence number and message in a packet that holds one short frame. */
export function unframe(packet) {
  const coded = packet.subarray(packet.findIndex(Boolean), packet.lastIndexOf(0));
  const bytes = Buffer.from(coded);
  for (let code = 0; code < coded.length; code += coded[code]) bytes[code] = 0;
  return bytes.subarray(1, -CRC_BYTES);
}

/** The reverse of `unframe`. */
export function frame(content) {
  const bytes = Buffer.concat([Buffer.of(0), content, Buffer.alloc(CRC_BYTES + 1)]);
  bytes.writeUInt32LE(crc32(content), 1 + content.length);
  for (let zero = 0, next; (next = bytes.indexOf(0, zero + 1)) > 0; zero = next) bytes[zero] = next - zero;
  return bytes;
}
