import { damaged } from "./workbook";

const UTF16 = new TextDecoder("utf-16le", { ignoreBOM: true });

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Reads little-endian numbers in turn. To read past the end shows that the file is damaged. */
export class ByteReader {
  private readonly view: DataView;
  at = 0;

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  seek(at: number): this {
    this.at = at;
    return this;
  }

  skip(size: number): this {
    return this.seek(this.at + size);
  }

  private advance(size: number): number {
    if (!(this.at >= 0 && size <= this.left)) throw damaged();
    return (this.at += size) - size;
  }

  u8(): number {
    return this.view.getUint8(this.advance(1));
  }

  u16(): number {
    return this.view.getUint16(this.advance(2), true);
  }

  u32(): number {
    return this.view.getUint32(this.advance(4), true);
  }

  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }

  f64(): number {
    return this.view.getFloat64(this.advance(8), true);
  }

  take(size: number): Uint8Array {
    return this.bytes.subarray(this.advance(size), this.at);
  }

  utf16(length: number): string {
    return UTF16.decode(this.take(2 * length));
  }
}
