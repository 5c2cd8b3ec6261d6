import type { StyleDialect } from './css/computed-style';
import { MEDIUM_PX } from './css/lengths';

/** UpDoc's `em` and `rem` are always 16 px, so its built-in sizes ignore the parent's. Stored rules test those sizes. */
export const UPDOC_STYLES: StyleDialect = {
  lengthBasis: (parentPx) => ({ em: MEDIUM_PX, rem: MEDIUM_PX, hundredPercent: parentPx }),
  builtInCss: `
    h1 { font-size: 24pt }
    h2 { font-size: 18pt }
    h3, big { font-size: 14pt }
    h5, small, sub, sup { font-size: 10pt }
    h6 { font-size: 9pt }
    h1, h2, h3, h4, h5, h6, th, b, strong { font-weight: bold }
    pre, code, kbd, samp, tt { font-family: monospace }
  `,
};
