import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EXTENSION, packExtension } from './vscode-extension.js';

const file = fileURLToPath(new URL('hornbook.vsix', EXTENSION));
writeFileSync(file, packExtension());
console.log(`Install it with: code --install-extension ${file}`);
