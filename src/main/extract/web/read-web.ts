import type { Element } from 'domhandler';
import { info, warning, type Problem } from '../../../shared/problem';
import type { ParsedWeb, ParseOptions } from '../parsed-source';
import type { SourceInput } from '../source-input';
import { baseOfPage } from './addresses';
import { BROWSER_STYLES } from './browser-styles';
import { styleComputer } from './css/computed-style';
import { sheetsOfPage } from './css/sheet-references';
import { RuleCollector } from './css/style-rules';
import { bodyOf, decodeHtml, parseHtml } from './dom';
import { areaFinder } from './page-areas';
import { readFlow } from './read-flow';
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
  const body = bodyOf(document);
  const read = (from: Element): Pick<ParsedWeb, 'elements' | 'containers'> =>
    mode === 'updoc'
      ? readBody(from, styleComputer(collector.rules, UPDOC_STYLES))
      : readFlow(from, {
          idPrefix: 'html',
          base: baseOfPage(document, input.url),
          styleOf: styleComputer(collector.rules, BROWSER_STYLES),
          areaOf: areaFinder(from),
        });
  const content = body ? read(body) : { elements: [], containers: [] };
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
