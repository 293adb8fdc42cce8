import { withDocuments } from '../model/acts.js';
import { decodeFile } from '../model/decode-file.js';
import { newDocument, type WorkDocument } from '../model/workspace.js';
import { openExample } from './examples.js';
import { notify } from './notices.js';
import { workspace } from './workspace.js';

/** Well past the server's default limit, and short of what would freeze the page. */
const MAX_FILE_MB = 20;

/** A `.pl` file becomes the rules, and any other a document. A bad file does not stop the rest. */
export async function openFiles(files: File[]): Promise<void> {
  const documents: WorkDocument[] = [];
  const faults: string[] = [];
  let hasRules = false;
  for (const file of files) {
    try {
      const text = await readFile(file);
      const name = file.name.match(/^(.*)\.pl$/i)?.[1];
      if (name === undefined) documents.push(newDocument(file.name, text));
      else if (hasRules) faults.push(`${file.name} was left out: open one rule file at a time.`);
      else {
        hasRules = true;
        openExample({ name, rules: text, samples: [], isOwn: true }, `Opened ${file.name}.`);
      }
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  workspace.value = withDocuments(workspace.value, documents);
  if (faults.length > 0) notify({ text: faults.join(' '), isError: true });
}

async function readFile(file: File): Promise<string> {
  if (file.size > MAX_FILE_MB * 2 ** 20)
    throw new Error(`${file.name} is larger than ${MAX_FILE_MB} MB. Split it into parts.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  });
  return decodeFile(new Uint8Array(bytes), file.name);
}
