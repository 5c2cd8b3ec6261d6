import { parse, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { isObject } from '../../shared/files/normalise';
import { Failure, type Place } from '../../shared/problem';

const LOOSE = { allowTrailingComma: true };
const DEEPEST_NESTING = 100;

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  EndOfFileExpected: 'there is text after the end',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  InvalidSymbol: 'text must be in straight double quotes',
  PropertyNameExpected: 'a name in double quotes is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a closing quote is missing',
  ValueExpected: 'a value is missing',
};

function positionAt(text: string, offset: number): Required<Pick<Place, 'line' | 'column'>> {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function nestingOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\\n])*"|[[\]{}]/g)) {
    if (token.length === 1) deepest = Math.max(deepest, (depth += '[{'.includes(token) ? 1 : -1));
  }
  return deepest;
}

/** JSON as people write it, with comments and trailing commas. */
export function parseJson(text: string, file: string): unknown {
  const refuse = (reason: string, place?: Place): Failure =>
    new Failure('json-invalid', `${file} ${reason}.`, { file, ...place });
  if (text.trim() === '') throw refuse('is empty');
  if (nestingOf(text) > DEEPEST_NESTING) throw refuse(`is nested deeper than the limit of ${DEEPEST_NESTING} levels`);
  try {
    return JSON.parse(text);
  } catch {
    return parseLoosely(text, refuse);
  }
}

function reasonFor({ error, offset, length }: ParseError, text: string): string {
  const [code, token] = [printParseErrorCode(error), text.slice(offset, offset + length)];
  if (token.startsWith('```')) return 'a Markdown code fence must be removed';
  if (/^-?(NaN|Infinity)$/.test(token)) return `${token} is not a number that JSON allows`;
  // In Japanese and Chinese code pages, the second byte of many characters is that of a backslash.
  if (code === 'InvalidEscapeCharacter' && /\P{ASCII}\\/u.test(token))
    return 'the file must be saved as UTF-8, or a backslash written twice';
  return REASONS[code] ?? 'a character is out of place';
}

function parseLoosely(text: string, refuse: (reason: string, place: Place) => Failure): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, LOOSE);
  if (!errors[0]) return value;
  const place = positionAt(text, errors[0].offset);
  throw refuse(`is not valid JSON: ${reasonFor(errors[0], text)} at line ${place.line}, column ${place.column}`, place);
}

export function parseJsonObject(text: string, file: string): Record<string, unknown> {
  const value = parseJson(text, file);
  if (!isObject(value)) throw new Failure('json-invalid', `${file} must hold one object, between { and }.`, { file });
  return value;
}

export const treeOf = (text: string): Node | undefined => parseTree(text, [], LOOSE);

/** Of two properties with one name, the later counts. */
export function propertyNode(node: Node | undefined, key: string, anyCase = true): Node | undefined {
  const properties = node?.type === 'object' ? (node.children ?? []) : [];
  const nameOf = (property: Node): string => String(property.children?.[0]?.value);
  const isSame = (property: Node): boolean =>
    anyCase ? nameOf(property).toLowerCase() === key.toLowerCase() : nameOf(property) === key;
  return properties.findLast(isSame);
}

/** Where a path such as `mappings[2].source` is in a file, or the nearest place that holds it. */
export function positionOf(text: string, path: string): Pick<Place, 'line' | 'column'> {
  let node = treeOf(text);
  for (const step of path.match(/[^.[\]]+/g) ?? []) {
    const next = node?.type === 'array' ? node.children?.[Number(step)] : propertyNode(node, step)?.children?.[1];
    if (!next) break;
    node = next;
  }
  return positionAt(text, node?.offset ?? 0);
}
