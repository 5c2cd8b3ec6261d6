const MONTH = '\\p{L}{3,}\\.?';
const DAY = '\\d{1,2}(?:st|nd|rd|th|er|\\.)?';
const FORMS = [
  `${DAY}\\s(?:de |of )?${MONTH},?\\s(?:de )?\\d{4}`,
  `${MONTH}\\s${DAY},?\\s\\d{4}`,
  '\\d{4}[./-]\\d\\d?[./-]\\d\\d?',
  '\\d\\d?[./-]\\d\\d?[./-]\\d{2,4}',
];

/** The look of a date in any language that names its months. Reading it is left to the field. */
export const DATE_PATTERN = `\\b(?:${FORMS.join('|')})\\b`;
