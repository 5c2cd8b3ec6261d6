const SENTENCE_END = /[.!?:…。！？؟][\s"'’”»«)\]」』]*(?:\d{1,2}\)?)?$/;
const ADDRESS = /^(?:\S+@\S+|www\.|https?:|\S+\.(?:com|org|net)\b)/;
const LABEL = /^\p{Lu}[\p{L}\p{N}'’&/.()-]*(?: [\p{L}\p{N}'’&/.()-]+){0,3} ?: \S/u;

/** A figure such as 3.5 is not a full stop with a footnote after it. */
export const endsSentence = (text: string): boolean => SENTENCE_END.test(text) && !/\d[.:]\d+\)?$/.test(text);

/** It starts in lower case, as only the middle of a sentence does. */
export const startsMidSentence = (text: string): boolean => /^[("“‘]?\p{Ll}/u.test(text) && !ADDRESS.test(text);

export const hasAddress = (text: string): boolean => text.split(' ').some((word) => ADDRESS.test(word));

export const endsWithHyphen = (text: string): boolean => /[\p{L}\p{N}][-\u00AD\u2010]$/u.test(text);

export const startsWithLabel = (text: string): boolean => LABEL.test(text);

/** A line of a table of contents. */
export const hasLeader = (text: string): boolean => /(?:[.·…] ?){5}\s*\S{1,5}$/.test(text);

export const startsAsCaption = (text: string): boolean =>
  /^(?:Fig(?:ure|ura|uur)?|Abb(?:ildung)?|Tab(?:le|elle|leau|la|el)?|Photo|Foto|Image|Bild|Plate)\.? ?\d[\d.–-]*(?:[.:]| [–—-])(?:\s|$)/i.test(
    text,
  );
