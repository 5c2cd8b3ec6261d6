import type * as PdfJs from 'pdfjs-dist';
import workerUrl from 'pdfjs-dist/build/pdf.worker.min.mjs?url';
import legacyWorkerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { Failure, messageOf } from '../../../shared/problem';
import { call } from '../../api/studio';
import { passwords } from '../../state/passwords';
import { pageSize, type PagePoints, type Size } from './geometry';

export interface PdfPage {
  number: number;
  /** As displayed: rotated and cropped. */
  size: Size<PagePoints>;
  proxy: PdfJs.PDFPageProxy;
}

/** These are the newest features that pdf.js needs. Its legacy build supplies them, and is slower to start. */
const IS_RECENT_BROWSER = 'getOrInsertComputed' in Map.prototype && 'sumPrecise' in Math;

async function loadLibrary(): Promise<{ library: typeof PdfJs; worker: PdfJs.PDFWorker }> {
  // Given only an address, pdf.js would start it from a blob under the app's own scheme, which the CSP forbids.
  const port = new Worker(IS_RECENT_BROWSER ? workerUrl : legacyWorkerUrl, { type: 'module' });
  const library = await (IS_RECENT_BROWSER ? import('pdfjs-dist') : import('pdfjs-dist/legacy/build/pdf.mjs'));
  return { library, worker: library.PDFWorker.create({ port, verbosity: library.VerbosityLevel.ERRORS }) };
}

let loaded: ReturnType<typeof loadLibrary> | undefined;

/** The window calls this as it starts, since the worker takes longer to load than all that comes before a page. */
export const startPdfLibrary = (): ReturnType<typeof loadLibrary> => (loaded ??= loadLibrary());

const shipped = (folder: string): string => new URL(`pdfjs/${folder}/`, document.baseURI).href;

function describePage(proxy: PdfJs.PDFPageProxy): PdfPage {
  const { width, height } = proxy.getViewport({ scale: 1 / proxy.userUnit });
  return { number: proxy.pageNumber, size: pageSize(width, height), proxy };
}

/** The pages last until `signal` is aborted. */
export async function loadPdf(sourceId: string, signal: AbortSignal): Promise<PdfPage[]> {
  const [{ library, worker }, bytes] = await Promise.all([startPdfLibrary(), call('sources.read', { sourceId })]);
  signal.throwIfAborted();
  const task = library.getDocument({
    // pdf.js takes over the whole buffer, of which these bytes may be only a part.
    data: new Uint8Array(bytes),
    password: passwords.get(sourceId),
    worker,
    verbosity: library.VerbosityLevel.ERRORS,
    cMapUrl: shipped('cmaps'),
    iccUrl: shipped('iccs'),
    standardFontDataUrl: shipped('standard_fonts'),
    wasmUrl: shipped('wasm'),
    // By default it fetches only from http addresses.
    useWorkerFetch: true,
  });
  signal.addEventListener('abort', () => void task.destroy());
  try {
    const pdf = await task.promise;
    const proxies = await Promise.all(Array.from({ length: pdf.numPages }, (_, at) => pdf.getPage(at + 1)));
    return proxies.map(describePage);
  } catch (thrown) {
    throw new Failure('pdf-not-drawn', messageOf(thrown));
  }
}
