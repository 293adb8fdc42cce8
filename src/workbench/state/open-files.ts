import { analyze } from '../api/client.js';
import { type Example, withDocuments, withExample } from '../model/acts.js';
import { decodeFile, toBase64 } from '../model/decode-file.js';
import { counted } from '../model/wording.js';
import { newDocument, type WorkDocument } from '../model/workspace.js';
import { notify } from './notices.js';
import { forgetRuns } from './runs.js';
import { act, workspace } from './workspace.js';

/** Well past the server's default limit, and short of what would freeze the page. */
const MAX_FILE_MB = 20;

/** A `.pl` file becomes the rules, and any other a document. A bad file does not stop the rest. */
export async function openFiles(files: File[]): Promise<void> {
  const documents: WorkDocument[] = [];
  const [opened, faults]: [string[], string[]] = [[], []];
  let rules: Example | undefined;
  for (const file of files) {
    notify({ text: `Reading ${file.name}…` });
    try {
      const bytes = await bytesOf(file);
      const name = file.name.match(/^(.*)\.pl$/i)?.[1];
      if (name === undefined) documents.push(await readDocument(file.name, bytes));
      else if (rules) throw new Error('Open one rule file at a time.');
      else rules = { name, rules: decodeFile(bytes, file.name), samples: [], isOwn: true };
      opened.push(file.name);
    } catch (error) {
      const { message } = error as Error;
      faults.push(message.includes(file.name) ? message : `${file.name} was left out. ${message}`);
    }
  }
  if (rules) forgetRuns();
  const next = withDocuments(
    rules ? withExample(workspace.value, rules) : workspace.value,
    documents,
  );
  if (opened[0]) act(`Opened ${opened[1] ? counted(opened.length, 'file') : opened[0]}.`, next);
  if (faults.length > 0) notify({ text: faults.join(' '), isError: true });
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_FILE_MB * 2 ** 20)
    throw new Error(`${file.name} is larger than ${MAX_FILE_MB} MB. Split it into parts.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
  });
  return new Uint8Array(bytes);
}

/** The server tells the format, so that rules see here what they see in `hornbook analyze`. */
async function readDocument(name: string, bytes: Uint8Array): Promise<WorkDocument> {
  const base64 = toBase64(bytes);
  const { response } = await analyze({
    text: base64,
    encoding: 'base64',
    filename: name,
    language: 'eng',
  });
  const { format, cleanedText } = response;
  if (cleanedText !== undefined)
    return { ...newDocument(name), text: cleanedText, file: { name, base64 } };
  return { ...newDocument(name, decodeFile(bytes, name)), ...(format && { file: { name } }) };
}
