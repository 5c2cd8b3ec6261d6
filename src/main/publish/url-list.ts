import Papa from 'papaparse';
import { Failure } from '../../shared/problem';

const ADDRESS = /^https?:\/\//i;
/** What people type without its scheme. A file's name, such as notes.pdf, must not pass for it. */
const BARE_ADDRESS = /^(www\.[\w-]+(\.[\w-]+)+(\/\S*)?|[\w-]+(\.[\w-]+)+\/\S*)$/i;

const tidy = (cell: string): string =>
  cell
    .replace(/[\u200B\uFEFF]/g, '')
    .trim()
    .replace(/^([-*•]|\d+[.)])\s+/, '')
    .replace(/^["“'‘<](.*)["”'’>]$/, '$1')
    .trim();

function addressIn(cells: string[]): string | undefined {
  const tidied = cells.map(tidy);
  const bare = tidied.find((cell) => BARE_ADDRESS.test(cell));
  return tidied.find((cell) => ADDRESS.test(cell)) ?? (bare && `https://${bare}`);
}

/** An address may hold commas and semicolons, so they divide a line only in what is plainly a table. */
function delimiterOf(lines: string[], isCsv: boolean): string {
  const first = lines.find((line) => /[\t;,]/.test(line) || addressIn([line])) ?? '';
  const isTable = isCsv || !addressIn([first]) || /^"|[,;]\s*$/.test(first);
  const found = ['\t', ';', ','].find((delimiter) =>
    first
      .replace(/"[^"]*"/g, '')
      .trimStart()
      .includes(delimiter),
  );
  return (isTable && found) || '\t';
}

/**
 * The addresses in a list that was typed, pasted or saved from a spreadsheet, each once.
 * Blank lines, comments and headings are passed over. Any other line without an address is an error.
 */
export function parseUrlList(text: string, name: string): string[] {
  const lines = text.split(/\r\n|[\r\n]/).map((line) => (/^\s*(#|sep=.$)/.test(line) ? '' : line));
  const filled = lines.filter((line) => line.trim() !== '');
  const { data } = Papa.parse<string[]>(lines.join('\n'), {
    delimiter: delimiterOf(filled, /\.csv$/i.test(name)),
    newline: '\n',
  });
  const rows = data
    .map((cells, at) => ({ cells, line: at + 1, address: addressIn(cells) }))
    .filter(({ cells }) => cells.some(tidy));

  const start = rows.findIndex(({ address }) => address);
  const isHeading = (cells: string[], at: number): boolean => at < start && !/:\/|\w\.\w/.test(cells.join());
  const stray = rows.find(({ cells, address }, at) => (address ? /\shttps?:/i.test(address) : !isHeading(cells, at)));
  if (stray) {
    const shown = stray.cells.join(' ').trim().slice(0, 80);
    throw new Failure('url-list', `Line ${stray.line} of ${name} is not one http or https address: "${shown}".`, {
      file: name,
      line: stray.line,
    });
  }
  if (rows.length === 0) throw new Failure('url-list', `There is no address in ${name}.`, { file: name });
  return [...new Set(rows.flatMap(({ address }) => address ?? []))];
}
