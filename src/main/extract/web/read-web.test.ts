import { expect, test } from 'vitest';
import { elementsIn, readSource, textsIn } from '../../../../test/support/read-source';

test('text holders and leaf containers become elements, and controls are skipped', async () => {
  const body = `<h1>A <em>walk</em></h1><p> </p><ol><li>One&nbsp; <ul><li>more</li></ul></li></ol><div>Leaf <u>text</u></div>
    <div>Lost <b>kept</b></div><p hidden>Hidden</p><form><p>No</p></form><noscript><p>No</p></noscript><template><p>No</p></template>`;
  expect(await textsIn('a.html', body)).toEqual(['A walk', '- One more', 'Leaf text', 'kept', 'Hidden']);
});

test('an element is bold when one bold tag holds four fifths of it', async () => {
  const elements = await elementsIn('a.html', '<p><b>Days</b>:</p><p><b>Day</b>:</p><p><b>Day</b> <b>Two</b></p>');
  expect(elements.map(({ isBold }) => isBold)).toEqual([true, undefined, undefined]);
});

test.each([
  ['<footer><p></p><nav><p>x</p></nav></footer>', 'Navigation'],
  ['<main class="sidebar"><p>x</p></main>', 'Main Content'],
  ['<div role="BANNER" class="menu"><p>x</p></div>', 'Header'],
  ['<section id="Tab_Content"><p>x</p></section>', 'Main Content'],
  ['<div class="contents"><p>x</p></div>', 'Ungrouped'],
  ['<ul class="nav"><li>x</li></ul>', 'Ungrouped'],
  ['<table><td class="side-bar">x</td></table>', 'Sidebar'],
])('%s is in the area %s', async (body, htmlArea) => {
  expect(await elementsIn('a.html', body)).toMatchObject([{ htmlArea }]);
});

test('containers are counted by path, and those without text are dropped', async () => {
  const body =
    '<main id="m" class="x"><div class="day one"><p>a</p></div><div class="day">b</div><hr></main><aside></aside>';
  const day = { cssSelector: 'div.day', path: 'main#m/div.day', depth: 2, elementCount: 2, area: 'Main Content' };
  expect(await readSource('a.html', body)).toMatchObject({
    containers: [{ id: 'm', path: 'main#m', elementCount: 2, children: [{ ...day, className: 'day one' }, day] }],
  });
});

test('a page without text says so', async () => {
  expect((await readSource('a.html', '<html><frameset></frameset>')).problems).toMatchObject([{ code: 'no-text' }]);
});
