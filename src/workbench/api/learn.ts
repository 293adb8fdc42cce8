import type { LearnRequest } from '../../learn/request.js';
import type { LearnProgress, LearnResponse, LearnResult } from '../../learn/results.js';
import { postForLines } from './client.js';

export async function learn(
  request: LearnRequest,
  onProgress: (progress: LearnProgress) => void,
  signal: AbortSignal,
): Promise<LearnResponse> {
  type Line = { progress: LearnProgress } | LearnResult;
  for await (const line of postForLines<Line>('learn', { ...request, offsets: 'utf16' }, signal)) {
    if ('progress' in line) onProgress(line.progress);
    else if (line.ok) return line.response;
    else throw new Error(line.error);
  }
  throw new Error('The server stopped before it had an answer.');
}
