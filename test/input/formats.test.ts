import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { startDocument } from '../../src/annotate/layers.js';
import { decode, encode } from '../../src/document/stored-form.js';
import { findStructure } from '../../src/input/structure/find-structure.js';
import { read } from '../../src/pipeline/read.js';
import { readAnalysis } from '../../src/pipeline/request.js';
import { analyzerSettings } from '../../src/pipeline/settings.js';
import { run as analyze, valuesOf } from '../support/run-rules.js';
import { docx, lines, paragraph, pdf, run, table } from './files.js';

async function readOf(text, filename?, options = {}) {
  const settings = analyzerSettings.parse(options);
  return read(readAnalysis({ text, filename }, settings), settings);
}
const textOf = async (text, filename?) => (await readOf(text, filename)).text;
const mail = (headers, body) =>
  Buffer.from(
    `From: Ann Lee <ann@example.org>\r\n${headers.join('\r\n')}\r\n\r\n${body}`,
    'latin1',
  );

const RENT = 'Zoë pays the rent on the first day of each month, and keeps the flat clean.';
const HTML = `<h1>Lease</h1><p>Tenant: Jane Doe</p><h2>Rent</h2><p>${RENT}</p><ol><li>No cats</li><li>No drums</li></ol>
<table><tr><th>Item</th><th>Sum</th><th>Due</th></tr><tr><td>Deposit</td><td>$900</td><td>May</td></tr></table>`;
const listed = '<w:numPr><w:numId w:val="1"/></w:numPr>';
const level = (at, format, text) =>
  `<w:lvl w:ilvl="${at}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 'decimal', '%1.')}${level(1, 'decimal', '%1.%2')}${level(2, 'lowerRoman', '(%3)')}</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>`;
const CELLS = [
  ['Item', 'Sum', 'Due'],
  ['Deposit', '$900', 'May'],
];

/** One document in each format. */
const LEASES = {
  'lease.pdf': pdf([
    [
      [72, 80, 'Lease', 18],
      [72, 110, 'Tenant: Jane Doe'],
      [72, 140, 'Rent', 14],
      ...lines(72, 170, [RENT, '1. No cats', '2. No drums']),
      ...CELLS.flatMap((row, y) => row.map((cell, x) => [72 + 100 * x, 240 + 14 * y, cell])),
    ],
  ]),
  'lease.docx': docx(
    paragraph('Lease', '<w:pStyle w:val="Heading1"/>') +
      paragraph('Tenant: Jane Doe') +
      paragraph('Rent', '<w:pStyle w:val="Heading2"/>') +
      paragraph(RENT) +
      paragraph('No cats', listed) +
      paragraph('No drums', listed) +
      table(CELLS),
    { numbering },
  ),
  'lease.html': Buffer.from(HTML),
  'lease.eml': mail(
    ['Content-Type: text/html; charset=utf-8', 'Content-Transfer-Encoding: base64'],
    Buffer.from(HTML).toString('base64'),
  ),
  'lease.md': Buffer.from(
    `# Lease\n\nTenant: Jane Doe\n\nRent\n----\n${RENT}\n\n1. No cats\n2. No drums\n\n| Item | Sum | Due |\n|-|-|-|\n| Deposit | $900 | May |\n\n\`\`\`\n# code\n\`\`\``,
  ),
  'lease.txt': Buffer.from(
    `Lease\n=====\nTenant: Jane Doe\n\n## Rent\n${RENT}\n1. No cats\n2. No drums\n\nItem\tSum\tDue\nDeposit\t$900\tMay`,
  ),
};

describe.each(Object.entries(LEASES))('every reader: %s', (filename, text) => {
  test('gives rules the same structure, at offsets into its text', async () => {
    const rules = `heads(H, L) :- heading(H, L).
      tenant(V) :- field(tenant, V).
      under(M) :- mention(M, ['Zoë', jane]), in_section(M, rent), in_section(M, lease).
      items(I, M) :- list_item(I, M).
      sum(C, H) :- table_cell(C, 0, 1, 1), cell_header(C, H).`;
    const { response } = await analyze({ text, filename, rules, language: 'eng' });
    const output = response.customAnnotationOutput;
    expect(Object.keys(output.rules).map((name) => valuesOf(output, name).join('|'))).toEqual([
      'Lease|1|Rent|2',
      'Jane Doe',
      'Zoë',
      'No cats|1.|No drums|2.',
      '$900|Sum|$900|Deposit',
    ]);
    const [{ start, end }] = output.rules.under.matches[0].M;
    expect((response.cleanedText ?? text.toString()).slice(start, end)).toBe('Zoë');
    expect('cleanedText' in response).toBe(!/txt|md/.test(filename));
  });

  test('gives plain data, which is stored with the document', async () => {
    const reading = await readOf(text, filename);
    expect(JSON.parse(JSON.stringify(reading))).toEqual(reading);
    for (const { start, end } of reading.blocks ?? [])
      expect(reading.text.slice(start, end)).toMatch(/^\S(.*\S)?$/s);
    expect(findStructure(decode(encode(startDocument(reading))))).toEqual(findStructure(reading));
  });

  test('keeps to the limits', async () => {
    for (const limit of [{ maxTextBytes: 50 }, { maxFileBytes: 50 }])
      await expect(readOf(text, filename, limit)).rejects.toMatchObject({ code: 'too_large' });
  });

  test('reads a damaged file, or says what is wrong', async () => {
    for (let at = 5; at < text.length; at += Math.ceil(text.length / 25))
      for (const broken of [
        text.subarray(0, at),
        Buffer.from(text).fill(0x5a, at, Math.min(at + 9, text.length)),
      ])
        await readOf(broken, filename).catch((thrown) => expect(thrown.name).toBe('InputError'));
  });
});

test('a file is known by its bytes, whatever it is called', async () => {
  const formats = await Promise.all(
    ['lease.pdf', 'lease.docx', 'lease.eml'].flatMap((name) =>
      [undefined, 'wrong.txt'].map(
        async (filename) => (await readOf(LEASES[name], filename)).format,
      ),
    ),
  );
  expect(formats).toEqual(['pdf', 'pdf', 'docx', 'docx', 'eml', 'eml']);
  const sent = { text: LEASES['lease.pdf'].toString('base64'), encoding: 'base64' };
  expect((await analyze(sent)).response.cleanedText).toContain(RENT);
  await expect(analyze({ ...sent, text: 'Not so.' })).rejects.toThrow(/not base64/);
});

const lock = `/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(${'o'.repeat(32)})/U(${'u'.repeat(32)})>>/ID[(a)(a)]`;
const picture = Buffer.from('0 0 100 100 re f');
const compound = (name) =>
  Buffer.concat([Buffer.from('d0cf11e0', 'hex'), Buffer.from(name, 'utf16le')]);

test.each([
  ['no_text_layer', /scan.*OCR/, pdf([picture])],
  ['encrypted_file', /password/, pdf([[[72, 72, 'Secret']]], { trailer: lock })],
  ['encrypted_file', /password/, compound('EncryptedPackage')],
  ['not_text', /old format/, compound('WordDocument')],
  ['not_text', /Excel or other ZIP/, zipSync({ 'a.txt': Uint8Array.of(65) })],
  ['damaged_file', /PDF is damaged/, Buffer.from('%PDF-1.7\nnothing')],
  ['damaged_file', /Word file is damaged/, LEASES['lease.docx'].subarray(0, 300)],
  ['too_large', /4 pages.*--max-pages/, pdf([[], [], [], []])],
  ['too_large', /--max-unpacked-bytes/, docx(' '.repeat(20_000))],
  ['too_large', /--max-unpacked-bytes/, pdf([Buffer.alloc(40 * 2 ** 20, ' ')])],
])('%s: %s', async (code, message, bytes) => {
  await expect(
    readOf(bytes, undefined, { maxPages: 3, maxUnpackedBytes: 10_000 }),
  ).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

describe('PDF', () => {
  const LEFT = [
    'The buyer shall keep all of the confi-',
    'dential papers in a safe place for a',
    'long time, and shall tell no third-',
    'party adviser about any of them',
  ];
  const RIGHT = [
    'without the written consent of the',
    'seller, which is not to be withheld',
    'unless there is a good reason for it',
    'under the laws of the State of',
  ];

  test.each([
    ['side by side', (left, right) => [...left, ...right]],
    ['line by line', (left, right) => left.flatMap((line, at) => [line, right[at]])],
  ])('columns that are drawn %s are read in turn, and over the page', async (_, drawn) => {
    const margins = (page) => [
      [72, 40, 'Acme and Globex'],
      [290, 750, `Page ${page} of 2`],
    ];
    const text = pdf([
      [
        ...margins(1),
        ...drawn(lines(72, 100, LEFT), lines(250, 100, RIGHT)),
        [72, 700, '1 A note.', 7],
      ],
      [...margins(2), [72, 100, 'New York.']],
    ]);
    const { response } = await analyze({
      text,
      rules: "r(A, B, N) :- mention(A, 'State of New York'), token(B, 'York'), page(B, N).",
    });
    expect(response.cleanedText).toBe(
      `${[...LEFT, ...RIGHT].join(' ').replace('confi- ', 'confi').replace('- ', '-')} New York.\n\n1 A note.`,
    );
    expect(response.customAnnotationOutput.rules.r.matches).toMatchObject([
      { A: [{ page: 1 }], B: [{ page: 2 }], N: [{ value: 2 }] },
    ]);
  });

  test('the lines of a cell stay together, and a number stays with its item', async () => {
    const cells = [
      [72, 100, 'Drug'],
      [200, 100, 'Notes'],
      [72, 126, 'Aspirin'],
      ...lines(200, 120, ['Take with', 'Vitamin C']),
    ];
    const items = [
      [72, 200, '1.'],
      [100, 200, 'Rest.'],
      [72, 212, '2.'],
      [100, 212, 'Drink.'],
    ];
    expect(await textOf(pdf([[...cells, ...items] as never]))).toBe(
      'Drug\tNotes\nAspirin\tTake with Vitamin C\n\n1. Rest.\n\n2. Drink.',
    );
  });

  test('a heading at the top of each page stays, and a scanned page is named', async () => {
    const page = (number) => [
      [72, 72, `Article ${number}`],
      [72, 110, `The fee is ${number} pounds.`],
    ];
    const { text, warnings } = await readOf(pdf([page(1), page(2), picture]));
    expect(text).toBe('Article 1\n\nThe fee is 1 pounds.\n\nArticle 2\n\nThe fee is 2 pounds.');
    expect(warnings).toEqual([expect.stringContaining('page 3')]);
  });

  test('what is filled into a form stands beside its label', async () => {
    const field = '<</Type/Annot/Subtype/Widget/FT/Tx/T(name)/V(Jane Doe)/Rect[120 688 300 704]>>';
    const form = { extra: [field], catalog: '/AcroForm<</Fields[3 0 R]>>', page: '/Annots[3 0 R]' };
    expect(await textOf(pdf([[[72, 100, 'Tenant:']]], form))).toBe('Tenant: Jane Doe');
  });
});

describe('Word', () => {
  test('numbers are as they are shown', async () => {
    const item = ([list, depth]) =>
      paragraph('x', `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="${list}"/></w:numPr>`);
    const body = ['10', '11', '12', '12', '11', '12', '10', '11', '20', '21', '20'].map((each) =>
      item([...each] as never),
    );
    expect((await textOf(docx(body.join(''), { numbering }))).replaceAll(' x\n\n', ' ')).toBe(
      '1. 1.1 (i) (ii) 1.2 (i) 2. 2.1 7. 7.1 8. x',
    );
  });

  test('changes are accepted, and a note follows its paragraph', async () => {
    const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
    const body =
      paragraph(
        `${run('Pay in ')}<w:del><w:r><w:delText>30</w:delText></w:r></w:del><w:ins>${run('60')}</w:ins>`,
        '<w:rPr><w:del/></w:rPr>',
      ) +
      paragraph(
        `${run(' days')}<w:r><w:footnoteReference w:id="5"/></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>${run('.')}`,
      ) +
      paragraph(
        `${mark('begin')}<w:r><w:instrText>REF a</w:instrText></w:r>${mark('separate')}${run('Clause 2')}${mark('end')}`,
      );
    const footnotes = `<w:footnote w:id="5">${paragraph('Working days.')}</w:footnote>`;
    expect(await textOf(docx(body, { footnotes }))).toBe(
      'Pay in 60 days.\n\n[1] Working days.\n\nClause 2',
    );
  });

  test('a merged cell heads all that it spans, and each cell ends a sentence', async () => {
    const merged = (how, text) => `<w:tcPr><w:vMerge ${how}/></w:tcPr>${paragraph(text)}`;
    const text = docx(
      table([
        ['drug', 'dose'],
        [merged('w:val="restart"', 'aspirin'), 'low'],
        [merged('', ''), 'high'],
      ]),
    );
    const rules = 'r(H, N) :- mention(C, high), cell_header(C, H), count(sentence(_, _), N).';
    expect(valuesOf((await analyze({ text, rules })).response.customAnnotationOutput)).toEqual([
      'dose',
      '5',
      'aspirin',
      '5',
    ]);
  });
});

describe('mail', () => {
  const parts = (kind, ...all) => [
    `Content-Type: multipart/${kind}; boundary=b`,
    `${all.map((part) => `--b\r\n${part}\r\n`).join('')}--b--`,
  ];

  test("headers are facts, under the caller's, and attachments are named", async () => {
    const [type, body] = parts(
      'mixed',
      'Content-Type: text/plain; charset=iso-8859-1\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\nThe caf=E9 is=\r\n open.',
      'Content-Type: application/pdf\r\nContent-Disposition: attachment; filename="menu.pdf"\r\n\r\n%PDF',
    );
    const text = mail(
      [
        type,
        'To: bo@example.org',
        'Subject: =?utf-8?Q?Caf=C3=A9?=',
        'Date: Fri, 5 Mar 2021 23:30:00 -0800',
      ],
      body,
    );
    const { response } = await analyze({
      text,
      rules: 'r(V) :- meta(_, V).',
      metadata: { to: 'us' },
    });
    expect(response.cleanedText).toBe('The café is open.');
    expect(valuesOf(response.customAnnotationOutput)).toEqual([
      'Café',
      'Ann Lee <ann@example.org>',
      'us',
      '2021-03-05',
    ]);
    expect(response.warnings).toEqual([expect.stringContaining('"menu.pdf"')]);
    expect((await readOf(text)).date).toBe('2021-03-05');
  });

  test('HTML is read where the plain part is a stub, with its quotation', async () => {
    const html = `<p>${RENT}</p><p>Regards,<br>Ann</p><blockquote type="cite">Who pays?</blockquote>`;
    const [type, body] = parts(
      'alternative',
      'Content-Type: text/plain\r\n\r\nView online.',
      `Content-Type: text/html; charset=latin1\r\n\r\n${html}`,
    );
    const { response } = await analyze({
      text: mail([type], body),
      rules: 'r(S, Q) :- signature(S), quoted_reply(Q).',
    });
    expect(valuesOf(response.customAnnotationOutput)).toEqual(['Regards,\nAnn', 'Who pays?']);
  });

  test('sent as a text it stays as it is, with a warning unless that was asked for', async () => {
    const text = LEASES['lease.eml'].toString();
    expect(await readOf(text)).toMatchObject({
      text,
      warnings: [expect.stringContaining('filename')],
    });
    const { response } = await analyze({
      text,
      filename: 'a.eml',
      cleanup: 'raw',
      language: 'eng',
    });
    expect(response).toEqual({ language: 'eng', languageIsReliable: true });
  });
});

test('a page has its own day', async () => {
  const page = `<html><head><meta property="article:published_time" content="2020-02-03T23:00:00-05:00"></head><body>${HTML}`;
  expect(await readOf(Buffer.from(page))).toMatchObject({ format: 'html', date: '2020-02-03' });
});
