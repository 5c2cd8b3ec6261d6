import { Failure, messageOf } from '../../shared/problem';

const WORD = String.raw`\p{L}\p{Mn}\p{Nd}\p{Pc}`;
const IN_CLASS: Record<string, string> = { w: WORD, d: '\\p{Nd}', D: '\\P{Nd}', a: '\\x07', e: '\\x1B' };
const OUTSIDE_CLASS: Record<string, string> = {
  ...IN_CLASS,
  w: `[${WORD}]`,
  W: `[^${WORD}]`,
  b: `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
  B: `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`,
  A: '(?<![^])',
  G: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\n?(?![^]))',
};

const ESCAPE = String.raw`\\[pP]\{[^}]*\}|\\k[<'][^>']*[>']|\\[^]`;
const CLASS_BODY = String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*?`;
const CLASS = new RegExp(`^(${CLASS_BODY})(?:-(${CLASS_BODY}\\]))?\\]$`, 'u');
const GROUP = String.raw`\(\?#[^)]*\)|\(\?[imnsx]*(?:-[imnsx]+)?[:)]|\(\?'\w+'|\(\?>`;
const TOKEN = `${ESCAPE}|${CLASS_BODY}(?:-${CLASS_BODY}\\])?\\]|${GROUP}|\\{\\d+(?:,\\d*)?\\}|[^]`;

const codePoint = (char: string): string => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;

function translateEscape(token: string, table: Record<string, string>): string {
  const name = token.slice(1);
  if (name.startsWith("k'")) return `\\k<${name.slice(2, -1)}>`;
  const block = /^([pP])\{Is(\w+)\}$/.exec(name);
  if (block) return `\\${block[1]}{Script=${block[2]}}`;
  // .NET allows a backslash before any symbol; JavaScript's Unicode mode does not.
  return table[name] ?? (/^\w/.test(name) ? token : codePoint(name));
}

function translateClass(token: string): string {
  const [, open = '[', subtracted] = CLASS.exec(token) ?? [];
  const isNegated = open.startsWith('[^');
  const items: string[] = open.slice(isNegated ? 2 : 1).match(new RegExp(`${ESCAPE}|[^]`, 'gu')) ?? [];
  const isSet = (item = ''): boolean => /^\\[wWdDsSpP]/.test(item);
  const body = items.map((item, at) => {
    if (item === '-' && (isSet(items[at - 1]) || isSet(items[at + 1]))) return '\\-';
    if (item === ']' || item === '^') return `\\${item}`;
    if (item === '\\W') return '';
    return item.startsWith('\\') ? translateEscape(item, IN_CLASS) : item;
  });
  const members = `[${body.join('')}]`;
  let set = isNegated ? `[^${body.join('')}]` : members;
  if (items.includes('\\W')) set = isNegated ? `(?:(?!${members})[${WORD}])` : `(?:${members}|[^${WORD}])`;
  return subtracted ? `(?:(?!${translateClass(subtracted)})${set})` : set;
}

function translate(source: string, flags: string): RegExp {
  let options = new Set(flags);
  const outer: Set<string>[] = [];
  const caseChoices = new Set<boolean>();
  let [output, inComment] = ['', false];

  for (const token of source.match(new RegExp(TOKEN, 'gu')) ?? []) {
    if (options.has('x') && token === '#') inComment = true;
    if (token === '\n') inComment = false;
    if (inComment || token.startsWith('(?#') || (options.has('x') && /^\s$/.test(token))) continue;

    const [, on, off = '', end] = /^\(\?([imnsx]*)(?:-([imnsx]+))?([:)])$/.exec(token) ?? [];
    if (token.startsWith('(') && end !== ')') outer.push(options);
    if (on !== undefined) options = new Set([...options, ...on].filter((option) => !off.includes(option)));
    if (token === ')') options = outer.pop() ?? options;
    if (/^(\p{L}$|\[|\\[pP])/u.test(token)) caseChoices.add(options.has('i'));

    if (on !== undefined) output += end === ':' ? '(?:' : '';
    else output += translateToken(token, options);
  }
  if (caseChoices.size > 1) throw new Error('it ignores case in one part only, which is not supported');
  const ignoresCase = caseChoices.size === 0 ? flags.includes('i') : caseChoices.has(true);
  return new RegExp(output, `u${ignoresCase ? 'i' : ''}${flags.replace(/[^gd]/g, '')}`);
}

function translateToken(token: string, options: Set<string>): string {
  if (token.length > 1 && token.startsWith('\\')) return translateEscape(token, OUTSIDE_CLASS);
  if (token.length > 1 && token.startsWith('[')) return translateClass(token);
  if (token.startsWith("(?'")) return `(?<${token.slice(3, -1)}>`;
  if (token === '(?>') return '(?:';
  if (token === '.') return options.has('s') ? '[^]' : '[^\\n]';
  if (token === '^') return options.has('m') ? '(?<![^\\n])' : '^';
  if (token === '$') return options.has('m') ? '(?![^\\n])' : '(?=\\n?$)';
  return '{}]'.includes(token) ? `\\${token}` : token;
}

const compiled = new Map<string, RegExp>();
const MOST_COMPILED = 2000;

/** Workflows hold .NET regular expressions. `flags` takes i, m, s, x, g and d. */
export function compilePattern(source: string, flags = ''): RegExp {
  const key = `${flags}/${source}`;
  try {
    const pattern = compiled.get(key) ?? translate(source, flags);
    if (compiled.size >= MOST_COMPILED) compiled.clear();
    compiled.set(key, pattern);
    return pattern;
  } catch (thrown) {
    const reason = messageOf(thrown).split(': ').at(-1)?.toLowerCase();
    throw new Failure('pattern-invalid', `The pattern “${source}” is not valid: ${reason}.`);
  }
}

export const literalPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Fills `$1`, `${name}`, `$&` and `$$` in a replacement. */
export function expandReplacement(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(/\$(?:(\d+|[$&])|[{<](\w+)[}>])/g, (whole, short?: string, long?: string) => {
    const name = short ?? long ?? '';
    if (name === '$') return '$';
    if (name === '&') return match[0];
    if (/^\d+$/.test(name)) return Number(name) < match.length ? (match[Number(name)] ?? '') : whole;
    return match.groups && name in match.groups ? (match.groups[name] ?? '') : whole;
  });
}
