import type { SourceType } from '../../shared/files/identity-file';
import { decodeText } from '../io/decode-text';
import { bufferOf, type SourceInput } from './source-input';
import { SOURCE_NOUNS, typeOfName } from './source-kinds';
import { unreadable } from './unreadable';

/** A source type, or else what the file is and what to do about it. */
type Sniffed = SourceType | { is: string; code?: string; advice?: string };

const HEAD_BYTES = 64 * 1024;
const SAVE_AS_DOCX = 'save it as .docx in Word';

const FOREIGN_SIGNATURES: [RegExp, Sniffed][] = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*)/s, { is: 'a picture' }],
  [/^\{\\rtf/, { is: 'a Rich Text (.rtf) file', advice: SAVE_AS_DOCX }],
  [
    /^(From: <Saved by|MIME-Version:)[^]*multipart\/related/i,
    { is: 'a web archive (.mhtml)', advice: 'save the page as HTML' },
  ],
];

function sniffZip(file: Buffer): Sniffed {
  if (file.includes('word/document')) return 'doc';
  if (file.includes('xl/workbook')) return { is: 'an Excel workbook' };
  if (file.includes('ppt/presentation')) return { is: 'a PowerPoint presentation' };
  if (file.includes('vnd.oasis.opendocument')) return { is: 'an OpenDocument file', advice: 'save it as .docx' };
  // A package that is cut short, or whose main part has another name, is left to the Word reader.
  return file.includes('[Content_Types].xml') || file.includes('_rels/') ? 'doc' : { is: 'a ZIP archive' };
}

function sniffCompoundFile(file: Buffer): Sniffed {
  const hasStream = (name: string): boolean => file.includes(name, 0, 'utf16le');
  if (hasStream('EncryptedPackage')) {
    return { is: 'a password-protected Office file', code: 'word-encrypted', advice: 'save a copy without a password' };
  }
  if (hasStream('Workbook') && !hasStream('WordDocument')) return { is: 'an Excel workbook' };
  return { is: 'an old Word 97–2003 (.doc) file', code: 'old-word-format', advice: SAVE_AS_DOCX };
}

function claimedType({ name, url, contentType = '' }: SourceInput): SourceType | undefined {
  if (/html/i.test(contentType)) return 'web';
  if (/markdown/i.test(contentType)) return 'markdown';
  return typeOfName(url ? new URL(url).pathname : name);
}

function sniffText(text: string, claimed: SourceType | undefined, expected: SourceType | undefined): Sniffed {
  const start = text.replace(/<!--[^]*?(-->|$)|<\?xml[^>]*>/g, '').trimStart();
  if (/^<(!doctype\s+html|html|head|body)[\s>]/i.test(start)) return 'web';
  const hasHeading = /^#{1,6}[ \t]+\S/m.test(text);
  const startsWithTag = /^<[a-z][a-z\d-]*[\s>/]/i.test(start);
  if (hasHeading && !startsWithTag && !(claimed === 'web' && /<\/[a-z]+\d?>/i.test(text))) return 'markdown';
  // Markdown may begin with HTML, and a fragment of HTML with text, so here the name decides.
  const hinted = [claimed, expected].find((type) => type === 'web' || type === 'markdown');
  if (hinted) return hinted;
  if (startsWithTag) return hasHeading ? 'markdown' : 'web';
  return claimed || expected ? { is: 'plain text' } : 'markdown';
}

function sniff(input: SourceInput, expected: SourceType | undefined): Sniffed {
  const file = bufferOf(input.bytes);
  const head = file.toString('latin1', 0, 4096);
  if (head.startsWith('PK\x03\x04')) return sniffZip(file);
  if (head.startsWith('\xd0\xcf\x11\xe0')) return sniffCompoundFile(file);
  // Mail and web servers sometimes put a few bytes before the header.
  if (head.startsWith('%PDF') || /^[^]{0,1024}%PDF-\d\.\d[^]*\d \d+ obj/.test(head)) return 'pdf';
  const foreign = FOREIGN_SIGNATURES.find(([signature]) => signature.test(head));
  if (foreign) return foreign[1];
  const { text } = decodeText(file.subarray(0, HEAD_BYTES));
  if (file.length <= HEAD_BYTES && text.trim() === '') throw unreadable('file-empty', input.name, 'it is empty');
  const controls = text.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + text.length / 100) return { is: 'a binary file of unknown kind' };
  return sniffText(text, claimedType(input), expected);
}

/** The content decides; the name and the expected type only settle what it leaves open. */
export function sniffType(input: SourceInput, expected?: SourceType): SourceType {
  const found = sniff(input, expected);
  if (typeof found === 'string') {
    if (!expected || found === expected) return found;
    throw unreadable('wrong-source-type', input.name, `it is ${SOURCE_NOUNS[found]}, not ${SOURCE_NOUNS[expected]}`);
  }
  const wanted = expected ?? claimedType(input);
  const instead = wanted ? SOURCE_NOUNS[wanted] : 'a PDF, a web page, Markdown or a Word document';
  const canConvert = found.advice && (!expected || expected === 'doc' || expected === 'web');
  const reason = canConvert ? `it is ${found.is}; ${found.advice}` : `it is ${found.is}, not ${instead}`;
  throw unreadable(found.code ?? 'wrong-source-type', input.name, reason);
}
