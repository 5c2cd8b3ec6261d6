import { marked } from 'marked';
import { parseDocument } from 'yaml';
import type { SourceElement } from '../../../shared/element';
import { isObject } from '../../../shared/files/normalise';
import { headingFont, headingLevelOf } from '../flow-element';
import { structuredElement } from '../styled-runs';
import { BROWSER_STYLES } from '../web/browser-styles';
import { styleComputer } from '../web/css/computed-style';
import { bodyOf, parseHtml } from '../web/dom';
import { readFlow } from '../web/read-flow';

const FRONT_MATTER = /^\s*---[ \t]*\n([^]*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const FRONT_MATTER_STYLE = 'Front matter';
const DEEPEST_KEY = 5;

function pairsOf(value: unknown, path: string[]): [string, string][] {
  if (path.length > DEEPEST_KEY) return [];
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object'))
    return [[path.join('.'), value.join(', ')]];
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, inner]) => pairsOf(inner, [...path, key]));
  return [
    [
      path.join('.'),
      String(value ?? '')
        .replace(/\s+/g, ' ')
        .trim(),
    ],
  ];
}

/** Two rules with ordinary text between them are not front matter. Every value is read as the text that was written. */
function frontMatterOf(markdown: string): { pairs: [string, string][]; rest: string } {
  const [whole = '', yaml = ''] = FRONT_MATTER.exec(markdown) ?? [];
  const parsed = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false });
  const value: unknown = parsed.errors.length === 0 ? parsed.toJS() : undefined;
  if (isObject(value)) return { pairs: pairsOf(value, []), rest: markdown.slice(whole.length) };
  // People write "title: Walks: the best", which YAML refuses.
  const lines = yaml
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => /^([\w-]+):\s*(.*)$/.exec(line));
  if (lines.length === 0 || lines.includes(null)) return { pairs: [], rest: markdown };
  return { pairs: lines.map((line) => [line?.[1] ?? '', line?.[2] ?? '']), rest: markdown.slice(whole.length) };
}

/** GitHub-flavoured Markdown. Front matter is a table of keys and values, so a label rule can take each. */
export function structuredElements(markdown: string, base: string | undefined): SourceElement[] {
  const { pairs, rest } = frontMatterOf(markdown);
  const body = bodyOf(parseHtml(`<body>${marked.parse(rest, { async: false })}`));
  const options = { idPrefix: 'md', base, styleOf: styleComputer([], BROWSER_STYLES), areaOf: () => undefined };
  const rows = pairs.map(([key, value]) => [{ runs: [{ text: key }], header: true }, { runs: [{ text: value }] }]);
  const front =
    rows.length > 0 ? [structuredElement('', { kind: 'table', rows }, { styleName: FRONT_MATTER_STYLE })] : [];
  return [...front, ...(body ? readFlow(body, options).elements : [])].map((element, index) => {
    const level = headingLevelOf(element);
    // The made-up fonts of updoc mode, so that its rules still hold after a switch.
    const font = level ? headingFont(level) : { fontSize: 0, fontName: '' };
    return { ...element, ...font, id: `md-${index}`, htmlTag: '', htmlContainerPath: '', htmlArea: undefined };
  });
}
