// `company_deal` on Reuters stories of 1987, each labelled with the parties of its main deal.
import { basename, join } from 'node:path';
import type { EventStatus } from '../src/document/events.js';
import { readArchive } from './archive.js';
import { fits, type Labelled } from './company-names.js';
import type { Measure, Split } from './measure.js';
import { Hits, runOnTexts } from './run-rules.js';

/** The set's status is free text. The first of these that fits it counts. */
const STATUSES: [EventStatus, RegExp][] = [
  [
    'denied',
    /\b(?:terminat|withdr|reject|ended|called off|not? |unable|overturn|expired|abandon|drop|cancel|suspend|den(?:y|ie)|fail)/,
  ],
  [
    'planned',
    /\b(?:agre+|letter of intent|accord|contract|signed|accepted|approv|clear|decided|plans|will (?:sell|buy|be|acquire|purchase|merge))/,
  ],
  [
    'possible',
    /\b(?:offer|bid|propos|tender|talk|negotiat|discuss|seek|consider|stud|interest|approach|may )/,
  ],
  [
    'happened',
    /\b(?:complete|closed|acquired|sold|purchased|bought|raised|lowered|boosted|increased|cut|reduced|assumed|merged|finalized)/,
  ],
  ['planned', /\b(?:will|would|intend|expect|selling|buying|acquiring|to (?:buy|sell|acquire))/],
];

export interface Story {
  id: string;
  text: string;
  pairs: Labelled[];
  status?: EventStatus;
}

export function readStories(dataFolder: string, split: Split): Story[] {
  const name = split === 'dev' ? 'development' : 'testset1';
  const files = [...readArchive(join(dataFolder, `events/acquisitions/${name}.tar.gz`))];
  const byName = new Map(files.map(([path, text]) => [basename(path), text]));
  return [...byName].flatMap(([id, text]) => {
    const key = byName.get(`${id}.key`);
    if (!key) return [];
    const fillers = (slot: string): string[][] =>
      [...key.matchAll(new RegExp(`^${slot}: (".*)`, 'gm'))].map(
        ([, line]) => line!.match(/(?<=")[^"/ ][^"]*(?=")/g) ?? [],
      );
    const pairs = fillers('PURCHASER').flatMap((buyer) =>
      fillers('ACQUIRED').map((target) => [buyer, target]),
    );
    const said = fillers('STATUS').flat().join(' ').toLowerCase();
    return [{ id, text, pairs, status: STATUSES.find(([, pattern]) => pattern.test(said))?.[0] }];
  });
}

export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const stories = readStories(dataFolder, split);
  const found = await runOnTexts(
    { ruleSets: ['companies'] },
    stories.map(({ text }) => text),
  );
  const hits = new Hits();
  const verdicts = stories.flatMap(({ pairs, status }, at) => {
    const deals = found[at]!.company_deal!;
    const isRight = (pair: Labelled, deal: Record<string, string>) =>
      fits(pair, [deal.Buyer!, deal.Target!]);
    hits.add(pairs, deals, isRight);
    return deals
      .filter((deal) => status && pairs.some((pair) => isRight(pair, deal)))
      .map((deal) => deal.Status === status);
  });
  return [
    ...hits.measures('buyer and target', 85, 70),
    { measure: 'right pairs whose status is labelled', value: verdicts.length },
    {
      measure: 'status right, %',
      value: (100 * verdicts.filter(Boolean).length) / verdicts.length,
      target: 80,
    },
  ];
}
