const TAIL = 18;
const SENTENCE_END = /[.!?:…。！？؟■∎][\s"'’”»«)\]」』]*(?:\d{1,2}\)?|(?:\[\d+\])+)?$/;
/** Figures and abbreviations. */
const NOT_AN_END = /\d[.:]\d+\)?$|\b(?:Inc|Ltd|Co|St|Dr|Mrs?|Ms|No|e\.g|i\.e|vs|bzw)\.$/;
const ADDRESS = /^(?:\S+@\S+|www\.|https?:|\S+\.(?:com|org|net)\b)/;
const ADDRESS_WITHIN = /\S@\S|\bwww\.|\bhttps?:|\S\.(?:com|org|net)\b/;
const LABEL = /^\p{Lu}[\p{L}\p{N}'’&/.()-]*(?: [\p{L}\p{N}'’&/.()-]+){0,3} ?: \S/u;

/** A pattern that is anchored at the end would otherwise be tried at every letter. */
const tailOf = (text: string): string => text.slice(-TAIL);

/** As most lines do, which spares them the patterns. */
function endsInSmallLetter(text: string): boolean {
  const last = text.charAt(text.length - 1);
  return last >= 'a' && last <= 'z';
}

export const endsSentence = (text: string): boolean =>
  !endsInSmallLetter(text) && SENTENCE_END.test(tailOf(text)) && !NOT_AN_END.test(tailOf(text));

/** It starts in lower case, as only the middle of a sentence does. */
export const startsMidSentence = (text: string): boolean => /^[("“‘„«»]?\p{Ll}/u.test(text) && !ADDRESS.test(text);

export const hasAddress = (text: string): boolean => ADDRESS_WITHIN.test(text);

export const endsWithHyphen = (text: string): boolean =>
  !endsInSmallLetter(text) && /[\p{L}\p{N}][-\u00AD\u2010]$/u.test(text.slice(-2));

export const flowsOn = (upper: { text: string }, lower: { text: string }): boolean =>
  endsWithHyphen(upper.text) ||
  ((startsMidSentence(lower.text) || lower.text.startsWith('& ')) && !'.!?■∎'.includes(upper.text.slice(-1)));

export const startsWithLabel = (text: string): boolean => LABEL.test(text);

/** A line of a table of contents. */
export const hasLeader = (text: string): boolean => /(?:[.·…] ?){5}\s*\S{1,5}$/.test(tailOf(text));

/** A line of an index. */
export const endsInPageNumbers = (text: string): boolean => /, \d{1,3}(?:[–-]\d{1,3})?$/.test(tailOf(text));

export const startsAsFigureCaption = (text: string): boolean =>
  /^(?:Fig|Abb|Bild|Plate)/i.test(text) && startsAsCaption(text);

export const startsAsCaption = (text: string): boolean =>
  /^(?:Fig(?:ure|ura|uur)?|Abb(?:ildung)?|Tab(?:le|elle|leau|la|el)?|Photo|Foto|Image|Bild|Plate)\.? ?\d[\d.–-]*(?:[.:]| [–—-])(?:\s|$)|^[[<](?:표|그림|表|図|图) ?\d[\d.-]*[\]>]/i.test(
    text,
  );
