import { group } from './predicate.js';

const LEASE =
  'Tenant: Jane Doe\n\n1. Rent. It is due monthly.\n\n2. Pets. These may stay:\n\n(a) cats\n(b) fish';
const TABLE = '| Drug | Dose |\n|---|---|\n| Aspirin | 75 mg |';
const MAIL = 'Friday suits me.\n\nRegards,\nAnn\n\n> Can we meet?';

export const STRUCTURE_PREDICATES = group('Structure', { text: LEASE, takes: 'words' }, [
  [
    'paragraph(Span)',
    "A paragraph, or an item of a list. A table's cell is none, nor is a heading on its own line.",
    'paragraph(X), lemma_overlap(X, due)',
    ['1. Rent. It is due monthly.'],
  ],
  [
    'heading(Span, Level)',
    "A heading with its number, and without a stop or colon at its end. Add your own with facts such as `known_heading('Wound care', 1)`.",
    'heading(X, 1)',
    ['1. Rent', '2. Pets'],
  ],
  [
    'section(Span, Heading)',
    'All that stands under a heading, up to the next of its level or above.',
    "section(X, '1. Rent')",
    ['It is due monthly.'],
  ],
  [
    'in_section(A, Phrase)',
    'A heading above `A`, at any level, has the phrase or one of a list, as `mention` finds it.',
    'mention(X, [cats, monthly]), in_section(X, pets)',
    ['cats'],
    { takes: undefined, shortForm: true },
  ],
  [
    'list_item(Span, Marker)',
    'An item of a list, without its marker.',
    "list_item(X, '(b)')",
    ['fish'],
  ],
  [
    'table_cell(Cell, Table, Row, Column)',
    'A cell that is not empty. The heading row counts as a row.',
    'table_cell(X, 0, 1, 1)',
    ['75 mg'],
    { text: TABLE },
  ],
  [
    'cell_header(Cell, Header)',
    'The cell that heads its column, and the first of its row.',
    "mention(C, '75 mg'), cell_header(C, X)",
    ['Dose', 'Aspirin'],
    { text: TABLE },
  ],
  [
    'field(FieldLabel, FieldValue)',
    'A label with a colon and its value, or a row of a table of two columns.',
    'field(tenant, X)',
    ['Jane Doe'],
    { takes: undefined },
  ],
  [
    'page(A, Page)',
    'Where `A` starts: the sheet of a PDF, or in plain text by form feeds. Other documents have no pages.',
    'token(W, two), page(W, X)',
    ['2'],
    { text: 'Page one.\fPage two.', takes: undefined, shortForm: true },
  ],
  [
    'quoted_reply(Span)',
    'What a mail quotes of an earlier one, with the line that introduces it.',
    'quoted_reply(X)',
    ['> Can we meet?'],
    { text: MAIL },
  ],
  [
    'signature(Span)',
    "A mail's closing words and what follows them.",
    'signature(X)',
    ['Regards,\nAnn'],
    { text: MAIL },
  ],
]);
