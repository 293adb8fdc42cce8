import { inEmptyFolder } from '../scripts/empty-folder.js';
import { createAnalyzer } from '../src/pool/analyzer.js';
import type { Measure } from './measure.js';

/** For each rule, its matches, and for each of those the text of its arguments. */
export type Found = Record<string, Record<string, string>[]>;

/** Runs a pack or a program on each text, as a user's request would. */
export function runOnTexts(
  request: { ruleSets: string[] } | { rules: string },
  texts: string[],
): Promise<Found[]> {
  return inEmptyFolder(async (data) => {
    const analyzer = await createAnalyzer({ data, workers: 1, timeLimitMs: 60_000 });
    const found: Found[] = [];
    try {
      for (const text of texts) {
        const { response } = await analyzer.analyze({ ...request, text, language: 'eng' });
        const rules = Object.entries(response.customAnnotationOutput!.rules);
        found.push(
          Object.fromEntries(
            rules.map(([name, { matches }]) => [
              name,
              matches.map((match) =>
                Object.fromEntries(
                  Object.entries(match).map(([argument, values]) => [
                    argument,
                    values
                      .map((value) =>
                        'text' in value ? value.text : 'value' in value ? value.value : '',
                      )
                      .join(' ')
                      .replace(/\s+/g, ' '),
                  ]),
                ),
              ),
            ]),
          ),
        );
      }
    } finally {
      await analyzer.close();
    }
    return found;
  });
}

/** Precision and recall. A second match for one label is neither right nor wrong. */
export class Hits {
  private labels = 0;
  private hit = 0;
  private wrong = 0;

  add<Label, Match>(
    labels: Label[],
    found: Match[],
    fits: (label: Label, match: Match) => boolean,
  ): void {
    this.labels += labels.length;
    this.hit += labels.filter((label) => found.some((match) => fits(label, match))).length;
    this.wrong += found.filter((match) => !labels.some((label) => fits(label, match))).length;
  }

  measures(name: string, precision?: number, recall?: number): Measure[] {
    return [
      { measure: `${name}: labelled`, value: this.labels },
      {
        measure: `${name}: precision, %`,
        value: (100 * this.hit) / (this.hit + this.wrong),
        target: precision,
      },
      { measure: `${name}: recall, %`, value: (100 * this.hit) / this.labels, target: recall },
    ];
  }
}
