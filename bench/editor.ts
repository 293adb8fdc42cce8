import { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnose, problemOf } from '../src/editor/server/diagnose.js';
import { Project } from '../src/editor/server/project.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import { vocabularyOf } from '../src/pipeline/vocabulary.js';
import { compile } from '../src/prolog/compile/compile.js';
import { type Figure, summarise } from './figure.js';
import { cpuMs, warmRounds } from './timing.js';

const CLAUSES = 1000;
const ROUNDS = 11;

/** Every tenth clause has a warning with fixes, and the last is half typed. */
function rulesOf(count: number): string {
  const clause = (index: number): string => `% Rule ${index}.
deal_${index}(Buyer, Verb) :-
    lemma(Verb, ${index % 10 ? 'buy' : 'bought'}),
    svo(Who, Verb, _),
    entity_type(Buyer, 'Company'),
    inside(Who, Buyer),
    not sequence(or(a, an), gap(${index % 7}), Buyer).
`;
  return `${Array.from({ length: count }, (_, index) => clause(index)).join('')}next(W) :- lemma(W, `;
}

export async function run(data: string): Promise<Figure[]> {
  const text = rulesOf(CLAUSES);
  const document = TextDocument.create('untitled:rules', 'prolog', 1, text);
  const project = new Project(analyzerSettings.parse({ data }), () => [document]);
  const options = { names: 'all', engine: 'swi', vocabulary: vocabularyOf(data) } as const;
  const rounds = await warmRounds(ROUNDS, async () => ({
    compiling: await cpuMs(() => compile([{ name: 'rules', text }], options)),
    diagnosing: await cpuMs(async () => {
      const marks = await diagnose(document, project);
      return JSON.stringify(marks.map((mark) => problemOf(mark, document)));
    }),
  }));
  return [
    {
      measure: 'Diagnostics for 1,000 clauses',
      unit: 'ms',
      ...summarise(rounds.map(({ diagnosing }) => diagnosing)),
    },
    {
      measure: 'Diagnostics for 1,000 clauses, against compiling them',
      unit: 'times',
      atMost: 2,
      ...summarise(rounds.map(({ compiling, diagnosing }) => diagnosing / compiling)),
    },
  ];
}
