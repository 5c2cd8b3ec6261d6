import { createWriteStream } from 'node:fs';
import { copyFile, mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import PDFKit from 'pdfkit';
import { ROOT } from '../../e2e/support/processes';
import { createWorkflow } from '../../src/main/workspace/manage-workflows';
import { MODES } from '../../src/shared/files/studio-file';
import { median, megabytes, ms, printRow, seconds, times } from './figures';
import { runPreview, type Run } from './run-preview';
import { copyOfExample, wholeTextWorkflow } from './workflows';

const EXAMPLE = join(ROOT, 'workflows/walkingTourPdf');
const SAMPLES = join(EXAMPLE, 'samples');
const COLD_RUNS = 9;
const SHORT_RUNS = 3;

function combined(runs: Run[], average: (values: number[]) => number): Run {
  const of = (key: keyof Run): number => average(runs.map((one) => one[key]));
  return { time: of('time'), processorTime: of('processorTime'), memory: of('memory') };
}

const medianOf = (runs: Run[]): Run => combined(runs, median);

const harmonicMean = (values: number[]): number => values.length / values.reduce((sum, value) => sum + 1 / value, 0);

async function medianRun(count: number, run: () => Promise<Run>): Promise<Run> {
  const runs: Run[] = [];
  while (runs.length < count) runs.push(await run());
  return medianOf(runs);
}

export async function coldStart(folder: string): Promise<void> {
  for (const mode of MODES) {
    const workflow = await copyOfExample(EXAMPLE, folder, mode);
    const { time, processorTime } = await medianRun(COLD_RUNS, () =>
      runPreview(workflow, join(SAMPLES, 'coast-path.pdf'), 1),
    );
    printRow(
      `One brochure, cold, \`${mode}\``,
      `${ms(time)} (processors ${ms(processorTime)})`,
      'under 600 ms',
      time < 600,
    );
  }
}

async function folderOfBrochures(parent: string, count: number): Promise<string> {
  const folder = join(parent, `brochures-${count}`);
  await mkdir(folder);
  const names = (await readdir(SAMPLES)).filter((name) => name.endsWith('.pdf'));
  for (let at = 0; at < count; at++)
    await copyFile(join(SAMPLES, names[at % names.length] ?? ''), join(folder, `${at}.pdf`));
  return folder;
}

function printRatio(work: string, pair: [number, number], show: (value: number) => string, most: number): void {
  const ratio = pair[0] / pair[1];
  printRow(work, `${times(ratio)} (${pair.map(show).join(', ')})`, `at most ${most}`, ratio <= most);
}

/** Virtual cores may differ in speed by half, so one core's time is that of their average speed. */
async function onOneCore(run: (cores: number[]) => Promise<Run>): Promise<Run> {
  return combined([await run([0]), await run([1])], harmonicMean);
}

export async function batches(folder: string): Promise<void> {
  const [hundred, thousand] = [await folderOfBrochures(folder, 100), await folderOfBrochures(folder, 1000)];
  for (const mode of MODES) {
    const workflow = await copyOfExample(EXAMPLE, folder, mode);
    const few = await medianRun(SHORT_RUNS, () => runPreview(workflow, hundred, 100));
    // In turn, since a computer's speed drifts by more than the margin of their ratio.
    const [onTwo, onOne]: [Run[], Run[]] = [[], []];
    while (onOne.length < SHORT_RUNS) {
      onTwo.push(await runPreview(workflow, thousand, 1000));
      onOne.push(await onOneCore((cores) => runPreview(workflow, thousand, 1000, cores)));
    }
    const many = medianOf(onTwo);
    printRatio(`1,000 brochures against 100, time, \`${mode}\``, [many.time, few.time], seconds, 11);
    printRatio(`1,000 brochures against 100, memory, \`${mode}\``, [many.memory, few.memory], megabytes, 1.3);
    const { time, processorTime } = medianOf(onOne);
    const gain = time / many.time;
    const measured = `${times(gain)} (${seconds(time)} on one; processors ${seconds(many.processorTime)} on two, ${seconds(processorTime)} on one)`;
    printRow(`1,000 brochures, two cores against one, \`${mode}\``, measured, 'at least 1.6', gain >= 1.6);
  }
}

const WORDS = 'the route follows an old road over high moorland and drops to a harbour in good time for tea'.split(' ');

/** Each page has a heading, six paragraphs of 75 words and a page number. */
async function longPdf(folder: string, pages: number): Promise<string> {
  const file = join(folder, `${pages}-pages.pdf`);
  const document = new PDFKit({ autoFirstPage: false });
  let seed = 1;
  const word = (): string => WORDS[(seed = (seed * 48271) % 2147483647) % WORDS.length] ?? '';
  for (let page = 1; page <= pages; page++) {
    document.addPage().font('Helvetica-Bold').fontSize(18).text(`Day ${page}: ${word()} ${word()}`);
    document.font('Helvetica').fontSize(11);
    for (let count = 0; count < 6; count++)
      document.moveDown().text(`Then ${Array.from({ length: 74 }, word).join(' ')}.`);
    document.text(String(page), 300, 750, { lineBreak: false });
  }
  document.end();
  await pipeline(document, createWriteStream(file));
  return file;
}

export async function longDocuments(folder: string): Promise<void> {
  const [hundred, thousand] = [await longPdf(folder, 100), await longPdf(folder, 1000)];
  for (const mode of MODES) {
    const workflow = join(folder, await createWorkflow(folder, wholeTextWorkflow(mode)));
    const short = await medianRun(SHORT_RUNS, () => runPreview(workflow, hundred, 1));
    const long = await runPreview(workflow, thousand, 1);
    printRatio(`1,000 pages against 100, time, \`${mode}\``, [long.time, short.time], seconds, 12);
    printRow(`1,000 pages, memory, \`${mode}\``, megabytes(long.memory), 'under 1 GB', long.memory < 2 ** 30);
  }
}
