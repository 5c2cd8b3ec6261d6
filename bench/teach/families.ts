import { heading, list, paragraph, paragraphs, sometimes, type DocumentFamily } from './outline';

const joined = (texts: string[]): string => texts.join('\n\n');
const money = (amount: number): string => amount.toLocaleString('en-GB');

const brochure: DocumentFamily = {
  name: 'brochure',
  type: 'pdf',
  outline(dice, scale) {
    const [body, section] = [{ size: 10 * scale }, { size: 15 * scale, color: '#14476B' }];
    const [title, price, date] = [dice.name(), dice.between(30, 240) * 10 + 9, dice.date()];
    const intro = dice.several(1, 3, () => dice.paragraph());
    const days = dice.several(3, 7, () => ({
      place: dice.name(),
      text: dice.several(1, 2, () => dice.paragraph(1, 3)),
    }));
    const included = dice.several(3, 6, () => dice.phrase());
    const strapline = `${days.length} days ${dice.wording('from', 'from only', 'for')} £${money(price)} · ${dice.wording('Departs', 'Departing', 'Starts')} ${date.day} ${date.month} ${date.year}`;
    return {
      main: [
        ...sometimes(dice, 0.3, paragraph('New this season', { size: 9, color: '#AA3300', italic: true })),
        heading(1, title, { size: dice.between(26, 34), color: '#14476B' }),
        paragraph(strapline, { size: 12 * scale, color: '#996600' }),
        ...paragraphs(intro, body),
        heading(2, dice.wording('Itinerary', 'Day by day', 'Your itinerary'), section),
        ...days.flatMap(({ place, text }, at) => [
          heading(3, `Day ${at + 1}: ${place}`, { size: 11.5 * scale }),
          ...paragraphs(text, body),
        ]),
        heading(2, dice.wording('How to book', 'Booking'), section),
        paragraph('Call the office on any weekday, or write to us and we will hold your place for a week.', body),
      ],
      side: [
        heading(2, dice.wording('What’s included', 'Included', 'Price includes'), section),
        list(included, body),
        ...sometimes(
          dice,
          0.5,
          heading(2, 'Bring with you', section),
          list(
            dice.several(2, 3, () => dice.phrase()),
            body,
          ),
        ),
      ],
      values: {
        title,
        duration: days.length,
        price,
        departs: date.iso,
        intro: joined(intro),
        included: joined(included),
        days: days.map(({ place, text }) => ({ place, text: joined(text) })),
      },
    };
  },
};

const datasheet: DocumentFamily = {
  name: 'datasheet',
  type: 'pdf',
  outline(dice, scale) {
    const [body, section] = [{ size: 9.5 * scale }, { size: 13 * scale, color: '#B02020' }];
    const code = (): string => `${dice.pick(['KX', 'TRM', 'VL'])}-${dice.between(100, 9999)}`;
    const [product, model, weight, voltage, material] = [
      dice.name(),
      code(),
      dice.between(5, 400) / 10,
      `${dice.pick([12, 24, 48, 230])} V`,
      dice.pick(['Steel', 'Cast iron', 'Anodised aluminium']),
    ];
    const [description, features] = [
      dice.several(1, 2, () => dice.paragraph()),
      dice.several(3, 7, () => dice.phrase()),
    ];
    const parts = dice.several(2, 5, () => ({ part: code(), name: dice.name() }));
    const specifications = [
      [dice.wording('Weight', 'Net weight', 'Mass'), `${weight} kg`],
      ...(dice.chance(0.4) ? [['Height', `${dice.between(20, 900)} mm`]] : []),
      [dice.wording('Voltage', 'Supply voltage'), voltage],
      ['Material', material],
      ['Warranty', `${dice.between(2, 5)} years`],
    ];
    return {
      main: [
        paragraph('Technical data sheet', { size: 9, color: '#777777' }),
        heading(1, product, { size: dice.between(20, 26) }),
        paragraph(model, body, `${dice.wording('Model', 'Model no.', 'Type')}:`),
        heading(2, dice.wording('Description', 'Overview'), section),
        ...paragraphs(description, body),
        heading(2, dice.wording('Features', 'Key features', 'Benefits'), section),
        list(features, body),
        ...sometimes(
          dice,
          0.4,
          heading(2, 'Applications', section),
          list(
            dice.several(2, 4, () => dice.phrase()),
            body,
          ),
        ),
        heading(2, 'Specifications', section),
        { kind: 'table', rows: specifications, style: body },
        heading(2, dice.wording('Spare parts', 'Spares'), section),
        {
          kind: 'table',
          hasHeader: true,
          rows: [
            ['Part number', 'Name', 'Pack'],
            ...parts.map(({ part, name }) => [part, name, String(dice.between(1, 20))]),
          ],
          style: body,
        },
      ],
      values: {
        product,
        model,
        description: joined(description),
        features: joined(features),
        weight,
        voltage,
        material,
        parts,
      },
    };
  },
};

const jobAdvert: DocumentFamily = {
  name: 'job advert',
  type: 'markdown',
  outline(dice) {
    const plain = { size: 0 };
    const [title, location, salary, date] = [
      `${dice.name()} ${dice.pick(['Manager', 'Engineer', 'Assistant'])}`,
      dice.name(),
      dice.between(24, 70) * 1000,
      dice.date(),
    ];
    const [about, duties, needs] = [
      dice.several(1, 3, () => dice.paragraph()),
      dice.several(3, 6, () => dice.phrase()),
      dice.several(2, 5, () => dice.phrase()),
    ];
    return {
      main: [
        heading(1, title, plain),
        paragraph(location, plain, `${dice.wording('Location', 'Based in', 'Office location')}:`),
        ...sometimes(dice, 0.4, paragraph(dice.pick(['Permanent', 'Fixed term']), plain, 'Contract:')),
        paragraph(
          `£${money(salary)}${dice.wording(' a year', ' per annum', '')}`,
          plain,
          `${dice.wording('Salary', 'Pay')}:`,
        ),
        heading(2, dice.wording('About the role', 'The role', 'Overview'), plain),
        ...paragraphs(about, plain),
        heading(2, dice.wording('Responsibilities', 'Key responsibilities', 'What you will do'), plain),
        list(duties, plain),
        heading(2, dice.wording('Requirements', 'Essential requirements', 'About you'), plain),
        list(needs, plain),
        ...sometimes(
          dice,
          0.5,
          heading(2, 'Benefits', plain),
          list(
            dice.several(2, 3, () => dice.phrase()),
            plain,
          ),
        ),
        paragraph(
          `${dice.wording('Applications close on', 'Please apply by', 'The closing date is')} ${date.day} ${date.month} ${date.year}.`,
          plain,
        ),
      ],
      values: {
        title,
        location,
        salary,
        about: joined(about),
        duties: joined(duties),
        needs: joined(needs),
        closes: date.iso,
      },
    };
  },
};

const report: DocumentFamily = {
  name: 'Word report',
  type: 'doc',
  outline(dice, scale) {
    const [body, section] = [{ size: 11 * scale }, { size: 15 * scale }];
    const [title, reference, team, date] = [
      dice.phrase(),
      `R/${dice.between(10, 99)}/${dice.between(100, 999)}`,
      `${dice.name()} team`,
      dice.date(),
    ];
    const [summary, actions] = [dice.several(1, 3, () => dice.paragraph()), dice.several(2, 5, () => dice.sentence())];
    const findings = dice.several(2, 5, () => ({
      heading: dice.phrase(),
      text: dice.several(1, 3, () => dice.paragraph()),
      rating: dice.pick(['Low', 'Medium', 'High']),
    }));
    return {
      main: [
        heading(1, title, { size: dice.between(22, 28) }),
        {
          kind: 'table',
          rows: [
            [dice.wording('Reference', 'Our reference', 'Ref.'), reference],
            [dice.wording('Prepared by', 'Author'), team],
            ['Date', `${date.month} ${date.day}, ${date.year}`],
          ],
          style: body,
        },
        ...sometimes(dice, 0.3, paragraph('Draft for comment', { ...body, italic: true, name: 'Note' })),
        heading(2, dice.wording('Summary', 'Executive summary', 'In brief'), section),
        ...paragraphs(summary, body),
        ...sometimes(dice, 0.5, heading(2, 'Background', section), paragraph(dice.paragraph(), body)),
        heading(2, dice.wording('Findings', 'Main findings'), section),
        ...findings.flatMap((one) => [
          heading(3, one.heading, { size: 12 * scale }),
          ...paragraphs(one.text, body),
          paragraph(one.rating, body, 'Risk:'),
        ]),
        heading(2, dice.wording('Recommendations', 'Recommended actions', 'Next steps'), section),
        list(actions, body),
      ],
      values: {
        title,
        reference,
        team,
        date: date.iso,
        summary: joined(summary),
        actions: joined(actions),
        findings: findings.map((one) => ({ ...one, text: joined(one.text) })),
      },
    };
  },
};

const article: DocumentFamily = {
  name: 'web article',
  type: 'web',
  outline(dice, scale) {
    const body = { size: 12 * scale };
    const [title, standfirst, desk, minutes, date] = [
      dice.phrase(),
      dice.sentence(),
      `${dice.name()} desk`,
      dice.between(2, 14),
      dice.date(),
    ];
    const [opening, tags] = [dice.several(2, 4, () => dice.paragraph()), dice.several(2, 4, () => dice.name())];
    const sections = dice.several(0, 3, () => ({
      head: dice.phrase(),
      texts: dice.several(1, 3, () => dice.paragraph()),
    }));
    return {
      main: [
        ...sometimes(dice, 0.4, paragraph('Long read', { size: 10, name: 'kicker' })),
        heading(1, title, { size: dice.between(26, 32) }),
        paragraph(standfirst, { size: 15 * scale, name: 'standfirst' }),
        paragraph(
          `${dice.wording('By', 'From', 'Written by')} ${desk} | ${date.day} ${date.month.slice(0, 3)} ${date.year} | ${minutes} ${dice.wording('min read', 'minutes')}`,
          { size: 10, color: '#666666', name: 'byline' },
        ),
        ...paragraphs(opening, body),
        ...sections.flatMap(({ head, texts }) => [heading(2, head, { size: 18 * scale }), ...paragraphs(texts, body)]),
        paragraph(tags.join(', '), { size: 10, name: 'tags' }, `${dice.wording('Topics', 'Filed under')}:`),
      ],
      side: [
        heading(2, 'Most read', { size: 14 }),
        list(
          dice.several(3, 5, () => dice.phrase()),
          body,
        ),
      ],
      values: {
        title,
        standfirst,
        desk,
        published: date.iso,
        minutes,
        body: joined([...opening, ...sections.flatMap(({ head, texts }) => [head, ...texts])]),
        tags: tags.join(', '),
      },
    };
  },
};

export const FAMILIES = [brochure, datasheet, jobAdvert, report, article];
