import { expect, test } from 'vitest';
import { safePage } from './safe-page';

test('a page keeps its text, classes and own pictures, and loses whatever runs or is fetched', () => {
  const page = safePage(
    `<meta http-equiv="refresh" content="0;url=/away"><body class="home" onload="away()"><script>away()</script>
     <a href="/away" id="top" style="color: red; background: url('/away')">Home</a><iframe src="/away"></iframe>
     <img src="/away" srcset="/away 2x"><img src="data:image/png;base64,AAAA"><form action="/away"><p>Kept</p></form>`,
    ['@import url(/away); @font-face { src: url(/away) } p { color: blue } /* </style><b> */'],
  );
  expect(page).not.toContain('away');
  expect(page).toMatch(/<body class="home">.*id="top" style="color: red.*Home.*base64,AAAA.*<p>Kept<\/p>/s);
  expect(page).toMatch(/color: blue } \/\* <\\\/style>/);
});
