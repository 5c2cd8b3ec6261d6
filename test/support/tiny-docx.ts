import { strToU8, zipSync } from 'fflate';

const NAMESPACES = {
  ordinary: [
    'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
    'http://schemas.openxmlformats.org/officeDocument/2006/relationships',
  ],
  strict: [
    'http://purl.oclc.org/ooxml/wordprocessingml/main',
    'http://purl.oclc.org/ooxml/officeDocument/relationships',
  ],
};

export const run = (text: string, settings = '') =>
  `<w:r><w:rPr>${settings}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;

/** `content` is plain text, or the XML of runs. */
export const para = (content: string, settings = '') =>
  `<w:p><w:pPr>${settings}</w:pPr>${content.startsWith('<') ? content : run(content)}</w:p>`;

/** `parts` holds the inner XML of styles, numbering or footnotes. */
export function tinyDocx(
  body: string,
  parts: Record<string, string> = {},
  dialect: keyof typeof NAMESPACES = 'ordinary',
) {
  const [main, relationshipTypes] = NAMESPACES[dialect];
  const compatibility = 'http://schemas.openxmlformats.org/markup-compatibility/2006';
  const part = (root: string, inner: string) =>
    strToU8(`<?xml version="1.0"?><w:${root} xmlns:w="${main}" xmlns:mc="${compatibility}">${inner}</w:${root}>`);
  const relationships = (targets: string[][]) => {
    const each = targets.map(
      ([type, to]) => `<Relationship Id="${type}" Type="${relationshipTypes}/${type}" Target="${to}"/>`,
    );
    return strToU8(
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${each.join('')}</Relationships>`,
    );
  };
  return zipSync({
    '_rels/.rels': relationships([['officeDocument', '/word/document2.xml']]),
    'word/document2.xml': part('document', `<w:body>${body}</w:body>`),
    'word/_rels/document2.xml.rels': relationships(Object.keys(parts).map((type) => [type, `${type}2.xml`])),
    ...Object.fromEntries(Object.entries(parts).map(([type, inner]) => [`word/${type}2.xml`, part(type, inner)])),
  });
}
