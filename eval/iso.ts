/** The INRIA suite of ISO Prolog cases, through the whole product and on each bare interpreter. */

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { analyze } from '../src/pipeline/analyze.js';
import { HORNBOOK } from '../src/pipeline/render/hornbook.js';
import { readAnalysis } from '../src/pipeline/request.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import type { EngineName } from '../src/prolog/engines/engine.js';
import type { ListNode } from '../src/prolog/syntax/nodes.js';
import { Parser } from '../src/prolog/syntax/parser.js';
import type { Measure } from './measure.js';

const require = createRequire(import.meta.url);
const JUDGE = readFileSync(new URL('iso-judge.pl', import.meta.url), 'utf8');
const NEEDS_FILES_OR_HALT = ['file_manip', 'halt'];

interface Case {
  /** `[Goal, Expected]`, as the suite writes it. */
  text: string;
  doubleQuotes: string;
}

function readCases(folder: string): Case[] {
  const files = readdirSync(folder).filter((file) => !NEEDS_FILES_OR_HALT.includes(file));
  return files.flatMap((file) => {
    const source = readFileSync(join(folder, file), 'latin1').replace(/\/\*[\s\S]*?\*\/|%.*/g, '');
    let doubleQuotes = 'codes';
    return (source.match(/\[[\s\S]*?\]\s*(?=\.\s)/g) ?? []).map((text) => {
      doubleQuotes = /set_prolog_flag\(double_quotes, (\w+)\)/.exec(text)?.[1] ?? doubleQuotes;
      return { text, doubleQuotes };
    });
  });
}

function programOf({ doubleQuotes }: Case, body: string): string {
  return `${JUDGE}\n:- set_prolog_flag(double_quotes, ${doubleQuotes}).\npasses :- ${body}.\n`;
}

const asData = (given: Case): string =>
  programOf(given, `[Goal_, Expected_] = ${given.text}, judge(Goal_, Expected_)`);

/** The goal written out, so that the compiler handles it and not the check at run time. */
function asCode(given: Case): string | undefined {
  const text = given.text.replaceAll('<--', '-  ');
  try {
    const [goal] = (new Parser(`${text}.`).readClause() as ListNode).args;
    const written = given.text.slice(goal!.at, goal!.end);
    const run = `catch(findall(Vs_, (${written}), Got_), Ball_, true)`;
    return programOf(
      given,
      `[Goal_, Expected_] = ${given.text}, observed(Goal_, Expected_, Vs_), ${run}, verdict(Expected_, Vs_, Got_, Ball_)`,
    );
  } catch {
    return undefined;
  }
}

async function passesInProduct(given: Case, engine: EngineName): Promise<boolean> {
  const settings = analyzerSettings.parse({ timeLimitMs: 30_000 });
  for (const rules of [asData(given), asCode(given)]) {
    const request = readAnalysis(
      { text: 'Text.', rules: rules ?? '', extractors: rules && 'passes', engine },
      settings,
    );
    const { response } = await analyze(request, settings, HORNBOOK);
    if (!response.customAnnotationOutput!.matched.includes('passes')) return false;
  }
  return true;
}

async function bareSwi(): Promise<(given: Case) => Promise<boolean>> {
  const quiet = (): void => {};
  const swipl = await require('swipl-wasm')({ arguments: ['-q'], print: quiet, printErr: quiet });
  let count = 0;
  return async (given) => {
    const module = `case${count++}`;
    swipl.FS.writeFile(`/${module}.pl`, asData(given));
    const goal = `load_files(${module}:'/${module}.pl', []), catch(${module}:passes, _, fail)`;
    return swipl.prolog.query(goal).once().success === true;
  };
}

async function passesOnBareTau(given: Case): Promise<boolean> {
  const tau = require('tau-prolog');
  const session = tau.create(100_000);
  session.current_output = new tau.type.Stream(
    { put: () => true, flush: () => true },
    'write',
    'sink',
    'text',
    false,
    'eof_code',
  );
  return new Promise((resolve) => {
    const no = (): void => resolve(false);
    const answer = (): void =>
      session.answer({ success: () => resolve(true), fail: no, error: no, limit: no });
    const query = (): void => session.query('passes.', { success: answer, error: no });
    session.consult(asData(given), {
      file: false,
      url: false,
      script: false,
      success: query,
      error: no,
    });
  });
}

export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const cases = readCases(join(dataFolder, 'other', 'prolog-inria', 'cases'));
  const measures: Measure[] = [{ measure: 'cases, without files and halt', value: cases.length }];
  for (const [engine, passesBare] of [
    ['swi', await bareSwi()],
    ['tau', passesOnBareTau],
  ] as const) {
    let [bare, product, kept] = [0, 0, 0];
    for (const given of cases) {
      const [onBare, inProduct] = [await passesBare(given), await passesInProduct(given, engine)];
      bare += Number(onBare);
      product += Number(inProduct);
      kept += Number(onBare && inProduct);
      if (!inProduct)
        console.error(
          `  ${engine} ${onBare ? 'loses' : 'fails'} ${given.text.replace(/\s+/g, ' ')}`,
        );
    }
    measures.push(
      { measure: `${engine}: the bare interpreter passes`, value: bare },
      { measure: `${engine}: Hornbook passes`, value: product },
      { measure: `${engine}: both pass`, value: kept, target: bare },
    );
  }
  return measures;
}
