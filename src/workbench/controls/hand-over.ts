import { notify } from '../state/notices.js';

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Browsers offer the clipboard only over HTTPS and on localhost. Says whether it worked. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    notify({ text: 'Copied.' });
    return true;
  } catch {
    notify({ text: 'The browser refused to copy. Select the text and copy it.', isError: true });
    return false;
  }
}
