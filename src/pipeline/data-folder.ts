import { homedir } from 'node:os';
import { join } from 'node:path';

/** In the home folder, so that a server and the commands agree wherever each is started. */
export function defaultDataFolder(): string {
  return process.env.HORNBOOK_DATA || join(homedir(), '.hornbook');
}
