colleagues(P, O) :- entity_type(P, 'Person'), entity_type(O, 'Organisation'), same_sentence(P, O).

person_in_sentence(E) :- entity_type(E, 'Person'), sentence(S), inside(E, S).

sentence_first(E, S) :- sentence(S, _), entity_type(E, 'Organisation'), inside(E, S).

described(A, N) :- upos(A, 'ADJ'), upos(N, 'NOUN'), next_to(A, N).

through_a_sentence(O, M) :-
    entity_type(O, 'Organisation'), entity_type(M, 'Money'), sentence(S, _),
    inside(O, S), inside(M, S).

priced(O, M) :-
    entity_type(O, 'Organisation'), entity_type(M, 'Money'),
    entity_value(M, V), V > 1000, before(O, M), near(O, M, 10).

own_rules(O, V) :- firm(O), speech(V), adjacent(O, V).
firm(O) :- entity_type(O, 'Organisation').
speech(V) :- or(lemma(V, say), lemma(V, add)).
adjacent(A, B) :- sequence(A, gap(2), B).

order_first(O, M) :- lemma(O, buy), before(O, M), entity_type(M, 'Money'), same_sentence(O, M).

speakers(V, O) :- lemma(V, say), entity_type(O, 'Organisation'), event_party(V, agent, O).
