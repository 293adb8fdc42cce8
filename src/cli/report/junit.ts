import type { CaseResult, Suite } from '../../cases/run-suite.js';
import { failureLines } from './cases.js';
import { printable, showFault } from './terminal.js';

type Attributes = Record<string, string | number>;

function escaped(text: string): string {
  return printable(text.toWellFormed())
    .replace(/[\ufffe\uffff]/g, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(`${value}`)}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}\n`;
}

function problem(kind: 'failure' | 'error', lines: string[]): string {
  const text = lines.join('\n');
  return element(kind, { message: text.split('\n', 1)[0]! }, escaped(text));
}

function testCase(result: CaseResult, file: string): string {
  const { name, line, seconds, passed, faults } = result;
  const content = passed
    ? ''
    : problem(faults.length > 0 ? 'error' : 'failure', failureLines(result));
  return element('testcase', { name, classname: file, file, line, time: seconds }, content);
}

/** A file that could not be run counts as one test in error, so that no CI system passes it. */
function testCases({ file, cases, diagnostics }: Suite): string {
  if (cases.length > 0) return cases.map((result) => testCase(result, file)).join('');
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(showFault);
  const attributes = { name: 'the rules and cases can be read', classname: file, file };
  return element('testcase', attributes, problem('error', errors));
}

function totals(suites: Suite[]): Attributes {
  const cases = suites.flatMap((suite) => suite.cases);
  const broken = suites.filter((suite) => suite.cases.length === 0).length;
  const errors = cases.filter(({ faults }) => faults.length > 0).length;
  return {
    tests: cases.length + broken,
    failures: cases.filter(({ passed }) => !passed).length - errors,
    errors: errors + broken,
    time: cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

export function toJunit(suites: Suite[]): string {
  const content = suites.map((suite) =>
    element('testsuite', { name: suite.file, ...totals([suite]) }, `\n${testCases(suite)}`),
  );
  const root = element('testsuites', totals(suites), `\n${content.join('')}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}`;
}
