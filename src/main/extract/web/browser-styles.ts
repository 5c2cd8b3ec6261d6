import type { StyleDialect } from './css/computed-style';

/** With the classes by which nearly every site marks words for screen readers alone. */
export const BROWSER_STYLES: StyleDialect = {
  lengthBasis: (parentPx, rootPx) => ({ em: parentPx, rem: rootPx, hundredPercent: parentPx }),
  builtInCss: `
    html { font-size: 16px }
    h1 { font-size: 2em }
    h2 { font-size: 1.5em }
    h3 { font-size: 1.17em }
    h5 { font-size: 0.83em }
    h6 { font-size: 0.67em }
    big { font-size: larger }
    small, sub, sup { font-size: smaller }
    h1, h2, h3, h4, h5, h6, th, b, strong { font-weight: bold }
    i, em, cite, dfn, var, address { font-style: italic }
    pre, code, kbd, samp, tt { font-family: monospace }
    [hidden], .sr-only, .visually-hidden, .visuallyhidden, .screen-reader-text { display: none }
  `,
};
