// Built and run by corpus.ts: node corpus-rounds.js <parser-worker.js> <folder of PDFs>
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openSource } from '../../src/main/extract/open-source';
import { createParserPool } from '../../src/main/extract/parser-pool';
import { withDocument, withPage } from '../../src/main/extract/pdf/open-document';
import { loadPdfium } from '../../src/main/extract/pdf/pdfium';
import type { SourceInput } from '../../src/main/extract/source-input';
import { valuesOf } from '../../src/main/studio/source-values';
import { MODES, type Mode } from '../../src/shared/files/studio-file';
import type { Workflow } from '../../src/shared/workflow';
import { median, ms, printRow, times } from './figures';
import { wholeTextWorkflow } from './workflows';

/** V8 goes on optimising the reader for about this long. */
const WARM_UP_ROUNDS = 25;
/** Of those, the ones that are left out before the early figure, and the ones that give it. */
const [FIRST_ROUNDS, EARLY_ROUNDS] = [2, 5];
const ROUNDS = 9;

type Work = (input: SourceInput) => unknown;

const [worker = '', folder = ''] = process.argv.slice(2);
const pdfium = await loadPdfium();

const loadPagesAndText: Work = (input) =>
  withDocument(pdfium, input, undefined, (document) => {
    const { raw } = pdfium;
    for (let number = 1; number <= raw.FPDF_GetPageCount(document); number++)
      withPage(pdfium, document, number, input.name, (page) => raw.FPDFText_ClosePage(raw.FPDFText_LoadPage(page)));
  });

const poppler: Work = ({ path = '' }) =>
  execFileSync('pdftohtml', ['-xml', '-i', '-q', '-stdout', path], { stdio: 'ignore' });

const pageCounts = new Map<SourceInput, number>();
const sifter = createParserPool(worker, { keepsResults: false });
for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((one) => /\.pdf$/i.test(one))) {
  const input = await openSource(join(folder, name));
  // A scan or a locked file is refused, and so is timed for nobody.
  const values = await valuesOf(wholeTextWorkflow('studio'), input, sifter).catch(() => undefined);
  if (values) pageCounts.set(input, withDocument(pdfium, input, undefined, pdfium.raw.FPDF_GetPageCount));
}
await sifter.close();
const inputs = [...pageCounts.keys()];
const pages = [...pageCounts.values()].reduce((sum, count) => sum + count, 0);

/** Each mode has a parser of its own, as each batch has. */
function toFieldValues(mode: Mode): Work {
  const pool = createParserPool(worker, { keepsResults: false });
  const workflows = new Map([...pageCounts].map(([input, count]) => [input, wholeTextWorkflow(mode, count)]));
  return (input) => valuesOf(workflows.get(input) as Workflow, input, pool);
}

/** The contenders take turns in every round, so that they share any drift in the core's speed. Gives each one's median. */
async function timed(contenders: Work[], rounds: number): Promise<(work: Work) => number> {
  const taken = new Map(contenders.map((work) => [work, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [work, own] of taken) {
      const start = performance.now();
      for (const input of inputs) await work(input);
      own.push(performance.now() - start);
    }
  }
  return (work) => median(taken.get(work) ?? []);
}

const ours = new Map(MODES.map((mode) => [toFieldValues(mode), `\`${mode}\``]));
const compiled = [loadPagesAndText, ...ours.keys()];
await timed(compiled, FIRST_ROUNDS);
const earlyTimeOf = await timed(compiled, EARLY_ROUNDS);
await timed(compiled, WARM_UP_ROUNDS - FIRST_ROUNDS - EARLY_ROUNDS);
const timeOf = await timed([poppler, ...compiled], ROUNDS);

printRow(`Corpus (${inputs.length} PDFs, ${pages} pages), PDFium’s load`, ms(timeOf(loadPagesAndText)));
printRow('Corpus, `pdftohtml -xml -i`', ms(timeOf(poppler)));
for (const [work, name] of ours) {
  const [overPoppler, overPdfium] = [timeOf(work) / timeOf(poppler), timeOf(work) / timeOf(loadPagesAndText)];
  printRow(
    `Corpus, ${name}, against \`pdftohtml\``,
    `${times(overPoppler)} (${ms(timeOf(work))})`,
    'at most 1',
    overPoppler <= 1,
  );
  printRow(`Corpus, ${name}, against PDFium`, times(overPdfium), 'at most 2', overPdfium <= 2);
  printRow(
    `Corpus, ${name}, against PDFium, still warming up`,
    times(earlyTimeOf(work) / earlyTimeOf(loadPagesAndText)),
  );
}
