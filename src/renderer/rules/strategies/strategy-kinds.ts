import type { SourceType } from '../../../shared/files/identity-file';
import type { STRATEGIES, StrategyParams } from '../../../shared/files/strategy-section';

/** The control follows from `start`, which is also what the engine assumes for a missing value. */
export interface ParamKind {
  name: Exclude<keyof StrategyParams, 'region'>;
  label: string;
  start: string | number | boolean | string[];
  choices?: Record<string, string>;
}

interface StrategyKind {
  label: string;
  types?: SourceType[];
  params: ParamKind[];
}

const NOT_PDF: SourceType[] = ['web', 'markdown', 'doc'];

export const STRATEGY_KINDS: Record<(typeof STRATEGIES)[number], StrategyKind> = {
  largestFont: {
    label: 'The largest text',
    params: [{ name: 'fontSizeThreshold', label: 'Share of the largest size', start: 0.85 }],
  },
  afterLabel: {
    label: 'What follows a label',
    params: [
      { name: 'label', label: 'Label', start: '' },
      { name: 'labelPattern', label: 'Or its pattern', start: '' },
      {
        name: 'extractMode',
        label: 'Take',
        start: 'sameLine',
        choices: { sameLine: 'The rest of the line', nextLine: 'The next line', untilBlank: 'Up to a blank line' },
      },
    ],
  },
  regex: {
    label: 'A pattern’s match',
    params: [
      { name: 'pattern', label: 'Pattern', start: '' },
      { name: 'flags', label: 'Case', start: '', choices: { '': 'Matters', i: 'Is ignored' } },
      { name: 'captureGroup', label: 'Group', start: 0 },
    ],
  },
  betweenPatterns: {
    label: 'The lines between two patterns',
    params: [
      { name: 'startPattern', label: 'Start', start: '' },
      { name: 'stopPatterns', label: 'Stop', start: [] },
      { name: 'includeStartLine', label: 'Keep the start line', start: true },
      {
        name: 'headingLevel',
        label: 'Start lines become',
        start: 'h2',
        choices: { h1: 'Heading 1', h2: 'Heading 2', h3: 'Heading 3', h4: 'Heading 4' },
      },
    ],
  },
  firstHeading: { label: 'A heading', types: NOT_PDF, params: [{ name: 'level', label: 'Level', start: 1 }] },
  firstParagraph: { label: 'The first paragraph', types: NOT_PDF, params: [] },
  region: { label: 'A region of the page', types: ['pdf'], params: [] },
  cssSelector: {
    label: 'A CSS selector’s match',
    types: ['web'],
    params: [
      { name: 'selector', label: 'Selector', start: '' },
      { name: 'attribute', label: 'Attribute', start: '' },
    ],
  },
  xpath: {
    label: 'An XPath expression',
    types: ['web', 'doc'],
    params: [{ name: 'xpath', label: 'XPath', start: '' }],
  },
};
