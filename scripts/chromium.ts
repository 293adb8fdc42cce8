import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** The file that the variable of this name, in capitals, gives; or else the first on the path. */
export function findProgram(title: string, names: string[]): string {
  const variable = title.toUpperCase();
  const folders = (process.env.PATH ?? '').split(delimiter);
  const file =
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!file)
    throw new Error(`${title} is not on the path. Install it, or set ${variable} to its file.`);
  return file;
}

/** Starts the browser that `CHROMIUM` names or that is on the path. It can reach only loopback. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram('Chromium', NAMES),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-gpu',
      '--no-pings',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
