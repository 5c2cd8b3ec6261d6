import type { Run } from '../../shared/content';

type Style = Omit<Run, 'text'>;

const styled = (tags: string, style: Style): [string, Style][] => tags.split(' ').map((tag) => [tag, style]);

/** What a tag does to the text inside it, where no stylesheet says otherwise. */
export const INLINE_STYLES = new Map([
  ...styled('b strong', { bold: true }),
  ...styled('i em', { italic: true }),
  ...styled('s del strike', { strike: true }),
  ...styled('code kbd samp tt', { code: true }),
  ...styled('sup', { script: 'super' }),
  ...styled('sub', { script: 'sub' }),
]);
