import { group } from './predicate.js';

const deal = 'Initech agreed to buy its rival Globex for $2 billion.';
const speech = '"We are ready," Maria Gomez said. Tom Hale said that sales had doubled.';

export const EVENT_PREDICATES = [
  ...group('Events', { text: deal, layers: ['events'], takes: 'word' }, [
    [
      'event(Event, Concept)',
      'The verb, or the noun for an action, means or implies the concept: "bought", "snapped up" and "takeover" are all `acquire`.',
      'event(X, acquire)',
      ['buy'],
    ],
    [
      'event_role(Event, Part, Span)',
      'The words that play a part in it.',
      'event(E, acquire), event_role(E, theme, X)',
      ['its rival Globex'],
    ],
    [
      'event_party(Event, Part, Party)',
      'The name or value in that part, also through "it", "the firm", "Globex\'s toy division" and lists.',
      'event(E, acquire), event_party(E, theme, X)',
      ['Globex'],
      { layers: ['events', 'entities'] },
    ],
    [
      'event_status(Event, Status)',
      'Whether it took place.',
      'event(E, acquire), event_status(E, X)',
      ['planned'],
    ],
  ]),
  ...group(
    'Who said what',
    { text: speech, layers: ['statements', 'references', 'entities'], takes: 'words' },
    [
      [
        'quotation(Span, Speaker)',
        'Words in quotation marks, and who said them, also through "he added" and into the next paragraph.',
        'quotation(_, X)',
        ['Maria Gomez'],
      ],
      [
        'statement(Span, Speaker)',
        'The same, and reported speech too: "said that", "according to".',
        'statement(X, _)',
        ['We are ready,', 'sales had doubled'],
      ],
    ],
  ),
];
