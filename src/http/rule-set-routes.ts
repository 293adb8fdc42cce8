import { readFile } from 'node:fs/promises';
import { type Request, Router } from 'express';
import { z } from 'zod';
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { prepareCheck } from '../pipeline/prepare.js';
import { names, parseFields, readCheck } from '../pipeline/request.js';
import type { CheckResult } from '../pipeline/response.js';
import { checkId, quoted } from '../store/ids.js';
import { openStore } from '../store/open-store.js';
import { OPTION_NAMES } from '../store/rule-sets.js';
import { sendFinished } from './analysis-routes.js';
import { callerOf } from './callers.js';
import { withStatus } from './errors.js';
import { readUrlEncoded } from './forms.js';
import { readBody } from './read-body.js';
import { parseSent, readUpload } from './read-fields.js';
import { contextOf, pathPart, route, type Service } from './route.js';

const option = (description: string) => names.default([]).describe(description);

export const ruleSetRequest = z.strictObject({
  rules: z.string().regex(/\S/, 'it is empty').describe('Prolog source.'),
  checkWith: option('Rule sets that define predicates which this one calls.'),
  extractors: option('Kept with the version: the rules that its author runs.'),
  dictionaries: option('Kept with the version: the dictionaries that its rules expect.'),
  classifiers: option('Kept with the version: the classifiers that its rules expect.'),
});

const NO_OPTIONS = Object.fromEntries(OPTION_NAMES.map((name) => [name, []]));

export function ruleSetRouter(service: Service): Router {
  const { pool, library } = service;
  const { settings } = pool;
  const router = Router();

  async function open(request: Request) {
    const { owner } = await callerOf(service, request);
    const stored = (await openStore(settings.data)).ruleSets(owner);
    return { owner, stored, name: pathPart(request, 'name') };
  }

  route(router, '/rule-sets', {
    async get(request, response) {
      const { owner } = await callerOf(service, request);
      response.json({ ok: true, response: { ruleSets: await library.list(owner) } });
    },
  });

  route(router, '/rule-sets/:name', {
    async get(request, response) {
      const { owner, stored, name: reference } = await open(request);
      const { name, origin, version, rules, file } = await library.get(owner, reference);
      const saved = version ? await stored.get(name, version) : undefined;
      const sampleTexts = file ? await caseTexts(file) : [];
      const options = { ...NO_OPTIONS, ...saved?.options };
      response.json({
        ok: true,
        response: { name, origin, version, rules, ...options, sampleTexts },
      });
    },
    async put(request, response) {
      const { owner, stored, name } = await open(request);
      checkId('rule set', name);
      const context = contextOf(service, owner, response);
      const { rules, ...options } = await readRuleSet(request, await readBody(request, service));
      const given = readCheck(
        { rules: [{ name, text: rules, ruleSet: name }], ruleSets: options.checkWith },
        settings,
      );
      const check = await prepareCheck(given, context);
      const checked = await context.run({ kind: 'check', request: check });
      if (!checked.ok) return sendFinished(response, checked);
      const { diagnostics } = (JSON.parse(checked.json.toString()) as CheckResult).response;
      const version = await stored.put(name, rules, options);
      response.json({ ok: true, response: { name, version, diagnostics } });
    },
    async delete(request, response) {
      const { owner, stored, name } = await open(request);
      if (await stored.delete(name)) return response.json({ ok: true });
      const { origin } = await library.get(owner, name);
      throw new InputError(
        'cannot_delete',
        origin === 'stored'
          ? 'A version cannot be deleted by itself. Delete the whole set, by its name alone.'
          : `${quoted(name)} is a file on the server. Store a set of that name to take its place.`,
      );
    },
  });

  route(router, '/rule-sets/:name/versions', {
    async get(request, response) {
      const { owner, stored, name: reference } = await open(request);
      const { name } = await library.get(owner, reference);
      response.json({ ok: true, response: { name, versions: await stored.versions(name) } });
    },
  });
  return router.use(withStatus(404, 'unknown_rule_set'));
}

/** JSON, a form with `rules`, or the source itself under whatever label curl gave it. */
async function readRuleSet(request: Request, body: Buffer) {
  if (request.is('urlencoded') && /^rules=\S*$/.test(body.toString('latin1'))) {
    const fields = readUrlEncoded(body).map(({ name, value }) => [name, value]);
    return parseFields(ruleSetRequest, Object.fromEntries(fields));
  }
  const { text } = await readUpload(request, body);
  const isJson = request.is(['json', '+json']) || /^\s*\{\s*"/.test(text);
  return parseFields(ruleSetRequest, isJson ? parseSent(text, 'The body') : { rules: text });
}

/** The texts of the cases beside a rule file. It is for `hornbook test` to report their faults. */
async function caseTexts(ruleFile: string): Promise<string[]> {
  const { parse } = await import('yaml');
  const file = ruleFile.replace(/\.pl$/i, '.test.yaml');
  try {
    const root = parse(decodeText(await readFile(file), file), { schema: 'failsafe' });
    const cases: { text?: unknown }[] = root.cases ?? root;
    return cases.map(({ text }) => text).filter((text) => typeof text === 'string');
  } catch {
    return [];
  }
}
