import type { RuleSetLibrary } from '../../pipeline/rule-sets/library.js';
import type { TextAnalyzer } from '../../pool/analyzer.js';
import { ServerClient, type ServerOptions } from './server-client.js';

type Answer<Method extends keyof RuleSetLibrary> = Awaited<ReturnType<RuleSetLibrary[Method]>>;

/** A server in the place of the local workers and rule sets. The key decides the owner. */
export function remote(options: ServerOptions, onWait: (message: string) => void) {
  const client = new ServerClient(options, onWait);
  const read = async <T>(path: string) => (await client.send<{ response: T }>(path)).response;
  const analyzer: TextAnalyzer = {
    analyze: (request, { signal } = {}) => client.send('analyze', request, signal),
    check: (request) => client.send('check', request),
    close: async () => {},
  };
  const library: RuleSetLibrary = {
    list: async () => (await read<{ ruleSets: Answer<'list'> }>('rule-sets')).ruleSets,
    get: (_owner, reference) => read<Answer<'get'>>(`rule-sets/${encodeURIComponent(reference)}`),
  };
  return { analyzer, library };
}
