import type { RequestHandler } from 'express';
import { guardKeyless } from './callers.js';
import { allowOrigins } from './own-origin.js';
import type { Service } from './route.js';

/** TextRazor's PHP client puts "/entities/" after an endpoint that ends in a slash. */
const mergeSlashes: RequestHandler = (request, _response, next) => {
  request.url = request.url.replace(/^\/{2,}/, '/');
  next();
};

/** What every request passes before its route. */
export function entrance(service: Service): RequestHandler[] {
  const { traffic, origins } = service;
  return [mergeSlashes, traffic.watchAnswers, allowOrigins(origins), guardKeyless(service)];
}
