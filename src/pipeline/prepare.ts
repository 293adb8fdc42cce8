import type { Intake } from '../input/web/download.js';
import type { Source } from '../prolog/diagnostics.js';
import { openFile } from './given-file.js';
import { type Analysis, type Check, refuseLongRules } from './request.js';
import type { RuleSetLibrary } from './rule-sets/library.js';
import { withRuleSets } from './rule-sets/sources.js';
import type { Settings } from './settings.js';
import { VERSION } from './version.js';

export interface Context {
  settings: Settings;
  library: RuleSetLibrary;
  /** Whose stored data the request sees. It comes from a key, and never from a field. */
  owner: string;
  signal?: AbortSignal;
  userAgent?: string;
  intake?: Intake;
}

/** Does the waiting that a request needs, for rule sets and its URL, before it takes a worker. */
export async function prepareAnalysis(given: Analysis, context: Context): Promise<Analysis> {
  const { settings, owner, signal, userAgent, intake } = context;
  const request = { ...given, owner, rules: await programOf(given, context) };
  if (request.url === undefined) return request;
  const { download } = await import('../input/web/download.js');
  const { text, isHtml, file } = await download(request.url, {
    addresses: settings.urlAddresses,
    timeMs: settings.downloadLimitMs,
    maxBytes: settings.maxDownloadBytes,
    maxRedirects: settings.maxRedirects,
    userAgent: userAgent ?? `Hornbook/${VERSION}`,
    signal,
    intake,
  });
  if (isHtml) return { ...request, text, cleanup: request.cleanup ?? 'cleanHTML' };
  const name = request.filename ?? new URL(request.url).pathname;
  const fetched = { bytes: Buffer.from(text), type: 'text/plain', ...file, name };
  return { ...request, ...openFile(fetched, request.cleanup, settings) };
}

export async function prepareCheck(request: Check, context: Context): Promise<Check> {
  return { ...request, rules: (await programOf(request, context))! };
}

/** The rule sets, then the request's own rules, then the sets that they import. */
export async function programOf(
  { rules, ruleSets }: Pick<Analysis, 'rules' | 'ruleSets'>,
  { library, owner, settings }: Context,
): Promise<Source[] | undefined> {
  if (!rules && ruleSets.length === 0) return undefined;
  const onGrowth = (sources: Source[]): void => refuseLongRules(sources, settings);
  return withRuleSets(ruleSets, rules ?? [], { library, owner, onGrowth });
}
