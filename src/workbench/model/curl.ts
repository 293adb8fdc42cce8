import type { AnalyzeRequest } from '../../pipeline/request.js';

/** The body goes in a quoted here-document, where the shell expands nothing and any size fits. */
export function curlCommand(url: string, request: AnalyzeRequest, needsKey: boolean): string {
  const lines = [
    `curl '${url.replaceAll("'", '%27')}'`,
    "-H 'Content-Type: application/json'",
    ...(needsKey ? ['-H "X-TextRazor-Key: $HORNBOOK_KEY"'] : []),
    "--data-binary @- <<'JSON'",
  ];
  return `${lines.join(' \\\n  ')}\n${JSON.stringify(request, null, 2)}\nJSON\n`;
}
