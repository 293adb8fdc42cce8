import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createAnalyzer } from '../../src/index.js';
import { TEST_SETTINGS, valuesOf } from '../support/run-rules.js';

const folder = mkdtempSync(join(tmpdir(), 'hornbook-sandbox-'));
const [secret, marker] = [join(folder, 'secret.pl'), join(folder, 'marker')];
writeFileSync(secret, 'secret(hunter2).\n');

// Time is short where a loop must be stopped, and long where memory must run out first.
const pools = {};
beforeAll(async () => {
  const small = {
    ...TEST_SETTINGS,
    workers: 1,
    memoryLimitMb: 48,
    maxMatches: 50,
    maxPrintedBytes: 2000,
  };
  [pools.hasty, pools.patient] = await Promise.all([
    createAnalyzer({ ...small, timeLimitMs: 700 }),
    createAnalyzer(small),
  ]);
});
afterAll(() => Promise.all(Object.values(pools).map((pool) => pool.close())));

describe.each(['swi', 'tau'])('on %s', (engine) => {
  const ask = async (pool, rules) =>
    (await pool.analyze({ text: 'She kicked it.', rules, engine })).response.customAnnotationOutput;

  /** Runs the rules, and then a plain request on the same pool of one worker. */
  async function survive(pool, rules) {
    const output = await ask(pool, rules);
    expect(valuesOf(await ask(pool, 'r(W) :- lemma(W, kick).'))).toEqual(['kicked']);
    return output;
  }

  test.each([
    ['an endless loop', 'r :- repeat, fail.'],
    ['a loop under catch', 'r :- repeat, catch((repeat, fail), _, true), fail.'],
    ['a loop in a recovery goal', 'r :- catch(throw(x), _, (repeat, fail)).'],
    ['a loop in a cleanup handler', 'r :- setup_call_cleanup(true, true, (repeat, fail)).'],
    ['one answer without end', 'r(X) :- repeat, X = 1.'],
  ])('%s times out', async (_, rules) => {
    const output = await survive(pools.hasty, rules);
    expect(output.rules.r.status).toBe('timeout');
    expect(output.diagnostics).toMatchObject([{ code: 'timeout', line: 1 }]);
  });

  test('matches found before the deadline are kept, and later rules are not run', async () => {
    const output = await survive(
      pools.hasty,
      'a. r(X) :- ( member(X, [1, 2]) ; repeat, fail ). z.',
    );
    expect(Object.values(output.rules).map(({ status }) => status)).toEqual([
      'ok',
      'timeout',
      'not_run',
    ]);
    expect(valuesOf(output)).toEqual(['1', '2']);
  });

  test('a directive without end times out', async () => {
    const output = await survive(pools.hasty, ':- repeat, fail.\nr.');
    expect([output.rules.r.status, output.diagnostics[0].code]).toEqual(['not_run', 'timeout']);
  });

  test.each([
    ['deep recursion', 'r :- deeper(0). deeper(N) :- M is N + 1, deeper(M), N > 0.'],
    ['a huge list', 'r :- length(L, 100000000), L = [_|_].'],
    ['a huge atom', 'r :- grow(abcdefgh). grow(A) :- atom_concat(A, A, B), grow(B).'],
    ['an assert loop', 'r :- numlist(1, 200, L), repeat, assertz(junk(L)), fail.'],
  ])('%s meets a limit', async (_, rules) => {
    // tau-prolog is too slow to fill its memory in every way within a test's time.
    const output = await survive(engine === 'swi' ? pools.patient : pools.hasty, rules);
    expect(engine === 'swi' ? ['memory'] : ['memory', 'timeout']).toContain(output.rules.r.status);
  });

  test('memory runs out before time where much is kept', async () => {
    const output = await survive(
      pools.patient,
      'r :- functor(T, f, 20000), numbervars(T, 0, _), repeat, assertz(junk(T)), fail.',
    );
    expect(output.rules.r.status).toBe('memory');
  });

  test('a huge number meets a limit', async () => {
    const output = await survive(pools.hasty, 'r(X) :- X is 7 ** (7 ** 11).');
    expect(['timeout', 'memory', 'error']).toContain(output.rules.r.status);
  });

  test('endless answers are cut off', async () => {
    const output = await survive(pools.patient, 'r(N) :- between(1, 1000000000, N).');
    expect([output.rules.r.status, output.rules.r.matches.length]).toEqual(['truncated', 50]);
  });

  test('endless printing is cut off, under catch too', async () => {
    const output = await survive(
      pools.patient,
      "r :- repeat, catch(write('éééééééééééééééééé'), _, true), fail.",
    );
    expect([output.rules.r.status, Buffer.byteLength(output.printed)]).toEqual(['truncated', 2000]);
  });

  test.each([
    ['a cyclic term', 'r(X) :- X = f(X).'],
    ['a cyclic list', 'r(X) :- X = [a|X].'],
    ['a cyclic exception', 'r(_) :- X = f(X), throw(X).'],
    [
      'a term that doubles forty times',
      'r(X) :- double(40, a, X). double(0, X, X) :- !. double(N, A, X) :- M is N - 1, double(M, f(A, A), X).',
    ],
  ])('%s is no match', async (_, rules) => {
    const output = await survive(pools.hasty, rules);
    expect(output.rules.r.status).not.toBe('ok');
    expect(output.rules.r.matches).toEqual([]);
  });

  const touch = `'touch ${marker}'`;
  const script = `'process.getBuiltinModule("fs").writeFileSync("${marker}", "")'`;
  const FORBIDDEN_GOALS = [
    `open('${marker}', write, _)`,
    `(open('${secret}', read, S), read(S, X), write(X))`,
    `consult('${secret}')`,
    `['${secret}']`,
    `use_module('${secret}')`,
    `shell(${touch})`,
    "getenv('PATH', _)",
    `js_run_script(${script})`,
    `':='(_, eval(${script}))`,
    "'$js_call'(a, _)",
    'halt',
    'halt(3)',
    'abort',
    'throw(unwind(halt(3)))',
    'sleep(1000)',
    `system:shell(${touch})`,
    'user:true',
    "'@'(true, system)",
    "format('~@', [true])",
    '(true *-> halt ; true)',
    'host(rules_finished)',
    'guarded_call(true)',
    'assertz((user:term_expansion(a, b)))',
    '(assertz((p :- halt)), p)',
    'put_attr(_, freeze, halt)',
    'phrase({halt}, [])',
    'maplist([_]>>halt, [1])',
    'bagof(_, _^halt, _)',
    'sequence(halt(_))',
    'set_prolog_flag(autoload, true)',
  ];

  test.each(FORBIDDEN_GOALS)('%s is refused, written out or built at run time', async (goal) => {
    for (const rules of [
      `r :- ${goal}.`,
      `r :- term_to_atom(G, ${JSON.stringify(goal)}), call(G).`,
    ]) {
      const output = await survive(pools.patient, rules);
      expect(output.rules.r).toEqual({ status: 'error', matches: [] });
      expect(JSON.stringify(output)).not.toContain('hunter2');
    }
    expect(existsSync(marker)).toBe(false);
  });

  test.each([
    `:- include('${secret}').`,
    `:- initialization(shell(${touch})).`,
    'user:r.',
    'term_expansion(a, b).',
    ':- halt.',
  ])('%s fails the program', async (clause) => {
    const output = await survive(pools.patient, `${clause}\nr.`);
    expect([output.rules.r.status, output.diagnostics[0].code]).toEqual(['not_run', 'forbidden']);
  });

  test("the library's own predicates can be neither read nor changed", async () => {
    const output = await survive(
      pools.patient,
      'r(X) :- \\+ clause(allowed(_, _), _), assertz(allowed(halt, halt)), G = halt, catch(G, error(X, _), true).',
    );
    expect(valuesOf(output)).toEqual(['permission_error(call,sandboxed,halt/0)']);
  });

  test('nothing asserted, declared or set shows in the next request', async () => {
    const change = `:- op(700, xfx, likes). :- dynamic kept/1. lemma(_, _) :- fail.
      r(N) :- assertz(kept(1)), count(kept(_), N), nb_setval(key, 1), op(200, xfy, of), set_prolog_flag(unknown, fail),
              set_prolog_flag(occurs_check, true), write(noise).`;
    // The third run starts from the program's own snapshot.
    for (let round = 0; round < 3; round++)
      expect(valuesOf(await survive(pools.patient, change))).toEqual(['1']);
    const output = await ask(
      pools.patient,
      `r(fact) :- catch(kept(_), error(existence_error(_, _), _), fail).
       r(global) :- bb_get(key, _).
       r(operator) :- current_op(_, _, likes) ; current_op(_, _, of).
       r(flag) :- current_prolog_flag(unknown, fail) ; current_prolog_flag(occurs_check, true).`,
    );
    expect([output.rules.r, output.printed]).toEqual([{ status: 'ok', matches: [] }, '']);
  });
});
