/** Bytes as base64 and as hexadecimal. The standard methods for this are too new for the runtimes we support. */
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const HEX = '0123456789ABCDEF';
const PADDING = 0x3d;

const SEXTETS = new Int8Array(128).fill(-1);
for (let i = 0; i < BASE64.length; i++) SEXTETS[BASE64.charCodeAt(i)] = i;

const ascii = new TextDecoder();

/** The literal must be valid, so any character outside the alphabet is a space or padding. */
export function fromBase64(literal: string): Uint8Array {
  const bytes = new Uint8Array((literal.length * 3) >>> 2);
  let length = 0;
  for (let i = 0, held = 0, heldBits = 0; i < literal.length; i++) {
    const sextet = SEXTETS[literal.charCodeAt(i)]!;
    if (sextet < 0) continue;
    held = (held << 6) | sextet;
    heldBits += 6;
    if (heldBits < 8) continue;
    heldBits -= 8;
    bytes[length++] = held >> heldBits;
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

export function toBase64(bytes: Uint8Array): string {
  const symbols = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = (bytes[from]! << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) symbols[to++] = BASE64.charCodeAt((group >> shift) & 63);
  }
  return ascii.decode(symbols.fill(PADDING, Math.ceil((bytes.length * 4) / 3)));
}

export function fromHex(literal: string): Uint8Array {
  const bytes = new Uint8Array(literal.length >>> 1);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = (hexDigit(literal.charCodeAt(2 * i)) << 4) | hexDigit(literal.charCodeAt(2 * i + 1));
  }
  return bytes;
}

/** Letters of either case have bit 6 set, and count from 1 in their low bits. */
function hexDigit(code: number): number {
  return (code & 15) + (code >> 6) * 9;
}

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, i) => {
    digits[2 * i] = HEX.charCodeAt(byte >> 4);
    digits[2 * i + 1] = HEX.charCodeAt(byte & 15);
  });
  return ascii.decode(digits);
}
