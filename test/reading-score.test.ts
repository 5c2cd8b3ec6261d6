import { expect, test } from 'vitest';
import { score } from '../bench/reading/score';
import { taggedParagraphs } from '../bench/reading/tagged-paragraphs';
import { inputOf } from './support/read-source';
import { lines } from './support/studio-pdf';
import { tinyPdf } from './support/tiny-pdf';
import { marked } from './support/tiny-pdf-parts';

const truth = ['One two.', 'Three four.', 'Five six.'].map((text) => ({ label: '', text }));

test.each([
  ['all is right', ['One two', 'three-four', 'Five\nsix.'], 3, 3],
  ['one has a ligature that the tags lack', ['One two', 'Three fflour', 'Five six.'], 3, 3],
  ['one is split', ['One', 'two.', 'Three four.', 'Five six.'], 2, 2],
  ['two are merged', ['One two. Three four.', 'Five six.'], 1, 1],
  ['one is out of place', ['Five six.', 'One two.', 'Three four.'], 3, 2],
  ['one has its words swapped', ['two One.', 'Three four.', 'Five six.'], 2, 2],
])('the score when %s', (_, blocks, whole, wholeAndInOrder) => {
  expect(score(truth, blocks)).toMatchObject({ paragraphs: 3, whole, wholeAndInOrder });
});

test('the truth is the tagged paragraphs in the order of the tags, without table cells', async () => {
  const content = lines(['Cell', '1.', 'Item', 'First'], 40, 700).map((line, id) => marked(id, line));
  const file = await tinyPdf({
    content,
    tags: [
      ['P', 3],
      ['Table', ['TR', ['TD', 0]]],
      ['L', ['LI', ['Lbl', 1], ['LBody', ['P', 2]]]],
    ],
  });
  expect(await taggedParagraphs(inputOf('a.pdf', file))).toEqual([
    { label: '', text: 'First' },
    { label: '1.', text: 'Item' },
  ]);
});
