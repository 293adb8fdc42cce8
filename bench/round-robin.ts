import { mkdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../deploy/local/nginx.js';
import { answers, freePort, Program } from '../deploy/local/process.js';

/** Plain nginx before the same backends, with its default way to choose one. */
export async function startRoundRobin(folder: string, backends: { address: string }[]) {
  mkdirSync(folder);
  const address = `127.0.0.1:${await freePort()}`;
  const temporary = ['client_body', 'proxy', 'fastcgi', 'scgi', 'uwsgi'];
  const settings = `
    daemon off; pid nginx.pid; ${process.getuid?.() === 0 ? `user ${userInfo().username};` : ''}
    events {}
    http {
      access_log off; ${temporary.map((kind) => `${kind}_temp_path temporary;`).join(' ')}
      upstream all { ${backends.map((one) => `server ${one.address};`).join(' ')} keepalive 256; }
      server {
        listen ${address};
        proxy_http_version 1.1; proxy_set_header Connection ""; proxy_set_header Host $http_host;
        location / { proxy_pass http://all; }
      }
    }`;
  writeFileSync(join(folder, 'nginx.conf'), settings);
  const url = `http://${address}`;
  const program = new Program({
    command: [findProgram('nginx')!, '-e', 'stderr', '-p', folder, '-c', 'nginx.conf'],
    log: join(folder, 'error.log'),
    isReady: () => answers(`${url}/healthz`),
  });
  await program.start();
  return Object.assign(program, { url });
}
