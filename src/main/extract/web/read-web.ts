import { info, warning, type Problem } from '../../../shared/problem';
import type { ParsedWeb, ParseOptions } from '../parsed-source';
import type { SourceInput } from '../source-input';
import { styleComputer } from './css/computed-style';
import { sheetsOfPage } from './css/sheet-references';
import { RuleCollector } from './css/style-rules';
import { childElements, decodeHtml, parseHtml } from './dom';
import { readBody } from './updoc-elements';
import { UPDOC_STYLES } from './updoc-styles';

function missingSheetProblems(
  { name, url, stylesheets = {} }: SourceInput,
  missing: (string | undefined)[],
): Problem[] {
  const place = { file: name };
  if (!url) {
    const message = `The stylesheets that ${name} links to are not read from a saved file; give its URL to use them.`;
    return missing.length > 0 ? [info('stylesheets-not-read', message, place)] : [];
  }
  return [...new Set(missing)].map((address) => {
    const sheet = stylesheets[address ?? ''];
    const unfetched = address
      ? `The page has too many stylesheets to fetch ${address}.`
      : 'Its address is not http or https.';
    const reason = sheet && 'failure' in sheet ? sheet.failure : unfetched;
    return warning('stylesheet-failed', `A stylesheet is missing, so fonts and colours may be wrong. ${reason}`, place);
  });
}

export function readWeb(input: SourceInput, { mode }: ParseOptions): ParsedWeb {
  const { value: html, problems } = decodeHtml(input);
  const document = parseHtml(html);
  const collector = new RuleCollector(input.stylesheets);
  for (const sheet of sheetsOfPage(document, input.url)) collector.addSheet(sheet);
  // A frameset has no body.
  const body = childElements(document)
    .flatMap(childElements)
    .find(({ name }) => name === 'body');
  const content = body
    ? readBody(body, styleComputer(collector.rules, UPDOC_STYLES))
    : { elements: [], containers: [] };
  return {
    type: 'web',
    mode,
    totalPages: 1,
    problems: [...problems, ...missingSheetProblems(input, collector.missing)],
    ...content,
    html,
    url: input.url,
  };
}
