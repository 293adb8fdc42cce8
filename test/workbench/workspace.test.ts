import { expect, test } from 'vitest';
import { withDocuments, withExample, withoutDocument } from '../../src/workbench/model/acts.js';
import { decodeFile } from '../../src/workbench/model/decode-file.js';
import { METADATA_PATTERN, readMetadata } from '../../src/workbench/model/metadata.js';
import { requestOf } from '../../src/workbench/model/requests.js';
import { readSavedWork } from '../../src/workbench/model/saved-work.js';
import { emptyWorkspace, newDocument } from '../../src/workbench/model/workspace.js';
import formatOne from './saved-work-1.json' with { type: 'json' };

const example = (name: string) => ({
  name,
  rules: `${name}.\r\n`,
  samples: [newDocument(name, 'x')],
});
const names = (list) => list.map(({ name }) => name);

test('an example replaces the last one’s samples, and keeps the user’s documents', () => {
  const first = withDocuments(withExample(emptyWorkspace(), example('a')), [
    newDocument('mine', 'y'),
  ]);
  const second = withExample(first, example('b'));
  expect(names(second.documents)).toEqual(['mine', 'b']);
  expect(second).toMatchObject({ rules: 'b.\n', activeId: second.documents[1].id, earlier: [] });
});

test('all rules of the user’s own are kept when others replace them', () => {
  let workspace = emptyWorkspace();
  for (const name of 'abcdefghijkl')
    workspace = withExample(workspace, { ...example(name), isOwn: true });
  expect(names(workspace.earlier).join('')).toBe('kjihgfedcba');
  const back = withExample(workspace, { ...workspace.earlier[2], samples: [], isOwn: true });
  expect(names(back.earlier).join('')).toBe('lkjhgfedcba');
});

test('removing the last document leaves an empty one', () => {
  const workspace = withExample(emptyWorkspace(), example('a'));
  const { documents, activeId } = withoutDocument(workspace, workspace.activeId);
  expect(documents).toMatchObject([{ id: activeId, text: '' }]);
});

test('a request has only the options that are set', () => {
  const { options } = emptyWorkspace();
  expect(requestOf('r.', { text: 'x' }, options)).toEqual({ rules: 'r.', text: 'x' });
  expect(
    requestOf(
      'r.',
      { text: 'x' },
      { ...options, extractors: 'r', alwaysEnglish: true, metadata: 'a=b' },
    ),
  ).toEqual({ rules: 'r.', text: 'x', extractors: 'r', language: 'eng', metadata: { a: 'b' } });
});

test('metadata has numbers, text and lists, and its field refuses anything else', () => {
  const written = 'seats = 12, code=007, tag=a b,tag=c';
  expect(readMetadata(written)).toEqual({ seats: 12, code: '007', tag: ['a b', 'c'] });
  const field = new RegExp(`^(?:${METADATA_PATTERN})$`, 'v');
  expect([written, 'gold', 'a=b, c', '=b'].map((given) => field.test(given))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('work that 0.1.0 saved opens whole', () => {
  expect(readSavedWork(formatOne)).toEqual({
    ...formatOne,
    version: 2,
    options: { ...formatOne.options, ruleSets: '' },
  });
});

test('work in format 1 is read, with defaults for what it lacks', () => {
  const documents = [{ id: '1', name: 'Note', text: 'A cat.', verdicts: [] }];
  const saved = {
    version: 1,
    name: 'pets',
    rules: 'r.',
    documents,
    activeId: 'gone',
    options: { extractors: 'r' },
  };
  expect(readSavedWork(saved)).toMatchObject({
    rules: 'r.',
    documents,
    activeId: '1',
    earlier: [],
    options: { extractors: 'r', metadata: '' },
  });
});

test.for([
  [{ version: 3 }, 'newer'],
  [null, 'damaged'],
  ['text', 'damaged'],
  [{ ...emptyWorkspace(), version: undefined }, 'damaged'],
  [{ ...emptyWorkspace(), documents: [null] }, 'damaged'],
])('saved work that cannot be used is told apart (%#)', ([saved, outcome]) => {
  expect(readSavedWork(saved)).toBe(outcome);
});

test('files are read in their own encoding, and other formats are refused by name', () => {
  const files = [
    Buffer.from('\ufeffCafé'),
    Buffer.from('\ufeffCafé', 'utf16le'),
    Buffer.from('Café', 'latin1'),
  ];
  expect(files.map((bytes) => decodeFile(bytes, 'a.txt'))).toEqual(['Café', 'Café', 'Café']);
  expect(() => decodeFile(Buffer.from('%PDF-1.7'), 'a.pdf')).toThrow(/a\.pdf.*PDF/);
});
