import type { Request } from 'express';
import { InputError } from '../errors/input-error.js';
import { inflate } from '../input/inflate.js';
import type { Intake } from '../input/web/download.js';
import type { Service } from './route.js';

/** Reads a request's bytes. The limit applies before and after decompression. */
export async function readBody(request: Request, { pool, traffic }: Service): Promise<Buffer> {
  const { maxTextBytes, maxRulesBytes } = pool.settings;
  // Escaping makes bytes longer.
  const limit = 6 * maxTextBytes + 3 * maxRulesBytes + 2 ** 20;
  if (Number(request.get('Content-Length')) > limit) throw tooLarge(limit);
  const arrival = new Arrival(request, traffic.stallLimitMs);
  const intake = traffic.intake(request.res!.locals.caller ?? {}, limit, arrival.fail);
  try {
    const bytes = await arrival.read(limit, intake);
    const encoding = request.get('Content-Encoding');
    if (!encoding || encoding === 'none') return bytes;
    return await intake.alone(() => {
      if (arrival.fault) throw arrival.fault;
      return inflate(bytes, encoding, { name: 'The body', limit });
    });
  } finally {
    intake.end();
  }
}

function tooLarge(limit: number): InputError {
  return new InputError('too_large', `The request is over ${limit} bytes. Split it into parts.`);
}

/** A body on its way in. After a fault, the rest of it is thrown away as it comes. */
class Arrival {
  fault: Error | undefined;
  #reject: ((reason: Error) => void) | undefined;

  constructor(
    private readonly request: Request,
    private readonly stallLimitMs: number,
  ) {}

  readonly fail = (reason: Error): void => {
    this.fault ??= reason;
    this.#reject?.(reason);
  };

  async read(limit: number, intake: Intake): Promise<Buffer> {
    const { request, stallLimitMs } = this;
    const chunks: Buffer[] = [];
    let size = 0;
    const stall = setTimeout(() => {
      const cause = `Nothing more of the body came for ${stallLimitMs / 1000} s.`;
      this.fail(new InputError('body_stalled', `${cause} Send the request again.`));
    }, stallLimitMs);
    const take = (chunk: Buffer): void => {
      if (this.fault) return;
      stall.refresh();
      size += chunk.length;
      chunks.push(chunk);
      if (size > limit) this.fail(tooLarge(limit));
      else intake.add(chunk.length);
    };
    const cut = (): void =>
      this.fail(new InputError('bad_body', 'The body is cut short. Send the request again.'));
    try {
      await new Promise((resolve, reject) => {
        this.#reject = reject;
        request.on('data', take).once('end', resolve).once('error', cut);
        if (request.destroyed) cut();
      });
      return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks, size);
    } finally {
      clearTimeout(stall);
      request.off('data', take).off('error', cut);
      chunks.length = 0;
    }
  }
}
