// Writes the files that are made from the source. Tests fail when they are out of date.
import { writeFileSync } from 'node:fs';
import { openApiYaml } from '../src/http/openapi.js';
import { referencePage } from './reference-page.js';
import { caseFileSchema, EXTENSION } from './vscode-extension.js';

writeFileSync(new URL('../openapi.yaml', import.meta.url), await openApiYaml());
writeFileSync(new URL('../docs/predicates.md', import.meta.url), referencePage());
writeFileSync(new URL('case-file.schema.json', EXTENSION), caseFileSchema());
