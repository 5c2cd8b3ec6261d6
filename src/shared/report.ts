import Papa from 'papaparse';
import type { PublishResult } from './publishing';

const COLUMNS = ['Source', 'Action', 'Page', 'Live', 'Fields', 'Problems', 'Page id', 'Backoffice'];

/** A spreadsheet runs a cell that starts so, also after spaces or in full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function rowOf({
  source,
  action,
  name = '',
  live,
  differences = [],
  problems,
  id = '',
  backofficeUrl = '',
}: PublishResult): string[] {
  const fields = action === 'created' ? [] : differences.map(({ label, kind }) => `${label} (${kind})`);
  const said = problems.map(({ severity, message }) => `${severity}: ${message}`);
  return [
    source,
    action,
    name,
    live === undefined ? '' : live ? 'yes' : 'no',
    fields.join('\n'),
    said.join('\n'),
    id,
    backofficeUrl,
  ];
}

/** The byte order mark makes Excel read it as UTF-8. */
export const reportOf = (results: readonly PublishResult[]): string =>
  `\uFEFF${Papa.unparse([COLUMNS, ...results.map(rowOf)], { quotes: true, escapeFormulae: FORMULA, newline: '\r\n' })}\r\n`;
