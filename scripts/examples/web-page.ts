import { COMPANY, SMALL_PRINT, type Tour } from './tours';

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const stylesOf = ({ band, tint }: Tour['colours']): string => `
    body { margin: 0; font-family: Helvetica, Arial, sans-serif; font-size: 16px; line-height: 1.6; color: #22262b; }
    h1, h2, .lead { font-family: Georgia, serif; }
    h2, h3, .lead { color: ${band}; }
    h3 { margin-bottom: 0; font-size: 18px; }
    nav, header, footer, .columns { padding: 16px max(24px, 50% - 480px); }
    nav ul { display: flex; gap: 24px; margin: 0; padding: 0; list-style: none; }
    header { padding-block: 40px; background: ${band}; color: #ffffff; }
    header p, header h1 { margin: 0; }
    h1 { font-size: 52px; line-height: 1.2; }
    .facts { font-size: 20px; font-weight: bold; color: #ffd35a; }
    .hero { display: block; width: 100%; height: 360px; object-fit: cover; object-position: 50% 30%; }
    .columns { display: grid; grid-template-columns: 2fr 1fr; gap: 48px; align-items: start; }
    .lead { font-size: 24px; font-style: italic; line-height: 1.4; }
    .day p { margin-top: 4px; }
    aside { margin-top: 24px; padding: 4px 24px; border-radius: 8px; background: ${tint}; font-size: 15px; }
    aside h2 { margin-bottom: 0; font-size: 20px; }
    footer { border-top: 1px solid #d5d8dc; font-size: 13px; color: #6b7280; }`;

const dayOf = ({ heading, text }: Tour['days'][number]): string => `
        <div class="day">
          <h3>${escape(heading)}</h3>
          <p>${escape(text)}</p>
        </div>`;

/** A page as a browser saves it: one file, with its styles and picture inside. */
export const makeWebPage = (tour: Tour, picture: Buffer): string => `<!doctype html>
<html lang="en-GB">
<head>
  <meta charset="utf-8">
  <title>${escape(`${tour.title} | ${COMPANY}`)}</title>
  <style>${stylesOf(tour.colours)}
  </style>
</head>
<body>
  <nav><ul><li><b>${escape(COMPANY)}</b></li><li>Holidays</li><li>About us</li><li>Contact</li></ul></nav>
  <header>
    <p class="region">${escape(tour.region)}</p>
    <h1>${escape(tour.title)}</h1>
    <p class="facts">${escape(tour.facts)}</p>
  </header>
  <img class="hero" alt="A view of ${escape(tour.region)}" src="data:image/jpeg;base64,${picture.toString('base64')}">
  <main class="columns">
    <div class="story">
      <p class="lead">${escape(tour.summary)}</p>
      <p class="introduction">${escape(tour.introduction)}</p>
      <section id="itinerary">
        <h2>Day by day</h2>${tour.days.map(dayOf).join('')}
      </section>
    </div>
    <aside>
      <section id="included">
        <h2>${escape(tour.includedHeading)}</h2>
        <ul>${tour.included.map((item) => `\n          <li>${escape(item)}</li>`).join('')}
        </ul>
      </section>
      <section id="advice">
        <h2>Good to know</h2>
        <p>${escape(tour.goodToKnow)}</p>
      </section>
      <section id="stay">
        <h2>Where you stay</h2>
        <p>${escape(tour.stay)}</p>
      </section>
    </aside>
  </main>
  <footer><p>${escape(SMALL_PRINT)}</p></footer>
</body>
</html>
`;
