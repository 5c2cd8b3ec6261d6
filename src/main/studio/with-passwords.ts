import type { ParseOptions, Parser } from '../extract/parsed-source';
import type { SourceInput } from '../extract/source-input';

/** A parser that tries the password which the user gave for a document of that name. */
export function withPasswords(parser: Parser, passwords: ReadonlyMap<string, string>): Parser {
  const unlocked = ({ name }: SourceInput, options: ParseOptions): ParseOptions => ({
    ...options,
    password: options.password ?? passwords.get(name),
  });
  return {
    ...parser,
    parse: (input, options) => parser.parse(input, unlocked(input, options)),
    picture: (input, ref, options) => parser.picture(input, ref, unlocked(input, options)),
    values: (input, workflow, options) => parser.values(input, workflow, unlocked(input, options)),
  };
}
