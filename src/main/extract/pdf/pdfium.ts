import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Methods, WrappedPdfiumModule } from '@embedpdf/pdfium';
import { memoise } from '../../../shared/memoise';
import { decodeText } from '../../io/decode-text';
import { hexColor } from '../measures';
import type { Matrix, Rect } from './geometry';

const SCRATCH_BYTES = 1024;
const TERMINATOR_BYTES = 2;
const MAX_REMEMBERED_COLORS = 1000;

/** The WebAssembly exports themselves: the package's wrappers cost more than most calls do. */
type RawCalls = Record<keyof Methods, (...args: number[]) => number>;

type Results<View> = View & Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7, number>;

/** What calls have written to `out`. */
interface Views {
  bytes: Buffer;
  floats: Results<Float32Array>;
  doubles: Results<Float64Array>;
  integers: Results<Int32Array>;
}

/** Words of one colour then share one string, which is quick to compare. */
const hexOf = memoise((rgb: number) => hexColor(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff), MAX_REMEMBERED_COLORS);

/** PDFium, with a scrap of its memory for the results that calls write through pointers. */
export class Pdfium {
  readonly raw: RawCalls;
  readonly out: number;
  /** For calls that fill `out` and write its size elsewhere. */
  readonly sizeOut: number;
  private current: Views;

  constructor(readonly wrapped: WrappedPdfiumModule) {
    this.raw = wrapped.pdfium.wasmExports as unknown as RawCalls;
    this.out = wrapped.pdfium.wasmExports.malloc(SCRATCH_BYTES + 4);
    this.sizeOut = this.out + SCRATCH_BYTES;
    this.current = this.newViews();
  }

  /** Ask again after each call: when the memory grows, old views of it are left empty. */
  views(): Views {
    return this.current.integers.length > 0 ? this.current : (this.current = this.newViews());
  }

  float = (index: number): number => this.views().floats[index] as number;
  double = (index: number): number => this.views().doubles[index] as number;
  integer = (index: number): number => this.views().integers[index] as number;
  size = (): number => this.integer(SCRATCH_BYTES / 4);

  matrix(): Matrix {
    const { floats } = this.views();
    return [floats[0], floats[1], floats[2], floats[3], floats[4], floats[5]];
  }

  /** An FS_RECTF. */
  rect(): Rect {
    return { left: this.float(0), bottom: this.float(3), right: this.float(2), top: this.float(1) };
  }

  /** Runs a call that takes an object, and pointers to red, green, blue and alpha. */
  color(call: (...args: number[]) => number, object: number): string | undefined {
    const { out } = this;
    if (!call(object, out, out + 4, out + 8, out + 12)) return undefined;
    const { 0: red, 1: green, 2: blue } = this.views().integers;
    return hexOf((red << 16) | (green << 8) | blue);
  }

  /** Runs a call that fills a buffer with a C string, in whatever encoding, and returns its size. */
  name(call: (buffer: number, size: number) => number): string {
    const size = call(this.out, SCRATCH_BYTES);
    const length = size > 0 && size <= SCRATCH_BYTES ? size - 1 : 0;
    const { bytes } = this.views();
    const name = bytes.toString('latin1', 0, length);
    return /[\x80-\xff]/.test(name) ? decodeText(bytes.subarray(0, length)).text : name;
  }

  /** Runs a call that returns the size it needs, and then fills a buffer. Some abort on a buffer that is too small. */
  bytes(call: (buffer: number, size: number) => number): Uint8Array {
    const size = Math.max(0, call(0, 0));
    const fill = (pointer: number): Uint8Array => {
      call(pointer, size);
      return this.wrapped.pdfium.HEAPU8.slice(pointer, pointer + size);
    };
    return size <= SCRATCH_BYTES ? fill(this.out) : this.withMemory(size, fill);
  }

  /** As `bytes`, for a UTF-16 string. */
  text(call: (buffer: number, size: number) => number): string {
    const size = call(0, 0);
    const isShort = size > 0 && size <= SCRATCH_BYTES;
    if (isShort) call(this.out, size);
    const bytes = isShort ? this.views().bytes : Buffer.from(this.bytes(call));
    const text = bytes.toString('utf16le', 0, Math.max(0, size - TERMINATOR_BYTES));
    return text.includes('\0') ? text.replaceAll('\0', '') : text;
  }

  withCopy<T>(bytes: Uint8Array, use: (pointer: number) => T): T {
    return this.withMemory(bytes.length, (pointer) => {
      this.wrapped.pdfium.HEAPU8.set(bytes, pointer);
      return use(pointer);
    });
  }

  private newViews(): Views {
    const buffer = this.wrapped.pdfium.HEAPU8.buffer as ArrayBuffer;
    return {
      bytes: Buffer.from(buffer, this.out, SCRATCH_BYTES),
      floats: new Float32Array(buffer, this.out, SCRATCH_BYTES / 4),
      doubles: new Float64Array(buffer, this.out, SCRATCH_BYTES / 8),
      integers: new Int32Array(buffer, this.out, SCRATCH_BYTES / 4 + 1),
    } as Views;
  }

  private withMemory<T>(size: number, use: (pointer: number) => T): T {
    const { malloc, free } = this.wrapped.pdfium.wasmExports;
    const pointer = malloc(size);
    if (!pointer) throw new Error('out of memory');
    try {
      return use(pointer);
    } finally {
      free(pointer);
    }
  }
}

async function start(): Promise<Pdfium> {
  // The package would fetch its binary from a CDN. This one compiles on another thread while the package loads.
  const binary = readFileSync(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
  const [compiled, { init }] = await Promise.all([WebAssembly.compile(binary), import('@embedpdf/pdfium')]);
  const wrapped = await init({
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(compiled, imports);
      done(instance);
      return instance.exports;
    },
  });
  wrapped.PDFiumExt_Init();
  return new Pdfium(wrapped);
}

let started: Promise<Pdfium> | undefined;

export const loadPdfium = (): Promise<Pdfium> => (started ??= start());
