// The least that a service like Hornbook could do for a request: wink-nlp behind an Express route,
// one reset of the engine and one deadline timer. It prints its address.
import express from 'express';
import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { engineNamed } from '../dist/prolog/engines/engines.js';
import { withinLimits } from '../dist/prolog/engines/within-limits.js';

const wink = winkNLP(model, ['sbd', 'pos']);
const engine = await engineNamed('swi');
const emptyProgram = { declarations: [], clauses: [] };

const server = express()
  .post('/analyze', express.json(), (request, response) => {
    const lemmas = wink.readDoc(request.body.text).tokens().out(wink.its.lemma);
    engine.load(emptyProgram);
    withinLimits(3000, () => {});
    response.json({ ok: true, lemmas });
  })
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
