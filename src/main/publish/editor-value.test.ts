import { expect, test } from 'vitest';
import type { FilledField } from '../../shared/page-preview';
import { valueForEditor } from './editor-value';

const convert = (editor: string, value: unknown, text = '', multiple = false) =>
  valueForEditor(
    { value, text } as FilledField,
    { editor: `Umbraco.${editor}`, options: ['Easy', 'Hard'], multiple },
    () => undefined,
  );

test('text for a field that has become rich text stays text', () => {
  const converted = convert('RichText', '<b>\nTwo', '<b>\nTwo');
  expect(converted).toEqual({
    value: { markup: expect.stringMatching(/^<p>&(lt|#x3C);b(>|&gt;)<\/p>\s*<p>Two<\/p>\s*$/) },
  });
});

test('rich text for a field that has become a text box loses its markup', () => {
  expect(convert('TextBox', { markup: '<p>One</p>' }, 'One')).toEqual({ value: 'One' });
});

test.each(['Integer', 'DateOnly', 'MediaPicker3', 'TrueFalse', 'Tags'])(
  'text is not sent to %s, which would drop it',
  (editor) => {
    expect(convert(editor, '7 nights')).toEqual({ reason: expect.stringContaining('another kind of field') });
  },
);

test('rich text keeps its words and linked pictures, and loses an embedded one that was not uploaded', () => {
  const linked = '<img src="https://example.org/a.png" alt="">';
  expect(convert('RichText', { markup: `<p>A<img src="picture:1" alt="a > b">${linked}</p>` })).toEqual({
    value: { markup: `<p>A${linked}</p>` },
  });
});

test('a dropdown gets only what it offers, in its own spelling, and one choice unless it takes more', () => {
  expect(convert('DropDown.Flexible', ['hard', 'easy'], 'hard, easy', true)).toEqual({ value: ['Hard', 'Easy'] });
  expect(convert('DropDown.Flexible', ['Hard', 'Easy'], 'Hard, Easy')).toEqual({
    value: ['Hard'],
    caveat: expect.stringContaining('takes one choice'),
  });
  expect(convert('DropDown.Flexible', ['Brutal'], 'Brutal')).toEqual({
    reason: expect.stringContaining('no option "Brutal"'),
  });
});
