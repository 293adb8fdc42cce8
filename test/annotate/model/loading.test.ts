import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadModel } from '../../../src/annotate/model/model.js';
import { predict } from '../../../src/annotate/model/predict.js';
import { adviceFor, webAssemblyRuntime } from '../../../src/annotate/model/runtime.js';
import { documentOf } from './documents.js';

vi.mock('../../../src/annotate/model/native-library.js', () => ({
  loadNativeLibrary() {
    throw new Error('not built');
  },
}));

test('without the native runtime, it answers and warns once', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await predict(documentOf('Hello'));
  const { syntax } = await predict(documentOf('The dog barked .'));
  expect(syntax.map(({ tag }) => tag)).toEqual(['DT', 'NN', 'VBD', '.']);
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('WebAssembly'),
    expect.objectContaining({ code: 'HORNBOOK_SLOW_RUNTIME' }),
  );
});

test('refuses a model in a newer format', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-model-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'labels.json'), '{"version": 2}');
  await expect(loadModel(await webAssemblyRuntime(), pathToFileURL(`${folder}/`))).rejects.toThrow(
    'has format version 2, and this Hornbook reads version 1',
  );
});

test('advises an install only where the native runtime has a build', () => {
  expect(adviceFor({ platform: 'linux', arch: 'arm64' })).toContain('npm install');
  expect(adviceFor({ platform: 'darwin', arch: 'x64' })).toMatch(
    /^It has no build for darwin on x64/,
  );
});
