import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { strToU8, zipSync } from 'fflate';
import { z } from 'zod';
import { caseFile } from '../src/pipeline/expected/schema.js';

export const EXTENSION = new URL('../editors/vscode/', import.meta.url);

const DATA_FILES = ['package.json', 'grammar.json', 'language.json', 'case-file.schema.json'];
const TYPES = { js: 'application/javascript', json: 'application/json', vsixmanifest: 'text/xml' };

/** In the draft that editors' YAML servers read. */
export function caseFileSchema(): string {
  const schema = z.toJSONSchema(caseFile, { target: 'draft-7', io: 'input', reused: 'ref' });
  return `${JSON.stringify({ title: 'Cases for Hornbook rules', ...schema }, null, 2)}\n`;
}

/** The extension as a .vsix file, which is a ZIP archive with two manifests. */
export function packExtension(): Uint8Array {
  const read = (name: string): Buffer => readFileSync(new URL(name, EXTENSION));
  const { name, version, publisher, displayName, main } = JSON.parse(
    read('package.json').toString(),
  );
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(main, EXTENSION))],
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    write: false,
  });
  const defaults = Object.entries(TYPES).map(
    ([ending, type]) => `<Default Extension=".${ending}" ContentType="${type}"/>`,
  );
  return zipSync({
    '[Content_Types].xml': strToU8(
      `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${defaults.join('')}</Types>`,
    ),
    'extension.vsixmanifest':
      strToU8(`<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json"/></Assets>
</PackageManifest>`),
    [`extension/${main}`]: outputFiles[0]!.contents,
    ...Object.fromEntries(DATA_FILES.map((file) => [`extension/${file}`, read(file)])),
  });
}
