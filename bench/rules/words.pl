% spacy_peer.py has the same rules, by the same names.
said(Who, Verb) :- sequence(token(Who, _), or(lemma(Verb, say), lemma(Verb, tell))).
subject(W) :- or(lemma(W, company), lemma(W, people), lemma(W, government), lemma(W, year)).
definition(S) :- sequence(capture(S, [lemma(be), optional(lower(not)), or(lower(a), lower(the))])).
opening(W) :- token(W, 'The').
place(Preposition, Next) :- sequence(lemma(Preposition, in), lower(the), token(Next, _)).
