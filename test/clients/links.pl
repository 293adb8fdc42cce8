% One rule for each kind of link and value that a match can hold. Both client suites run them.

word_link(W) :- lemma(W, buy).
sentence_link(S) :- sentence_position(S, 1).
entity_link(E) :- entity_id(E, 'Barack Obama').
topic_link(T) :- topic(T, 'Association football').
coarse_topic_link(T) :- coarse_topic(T, 'Sports').
relation_link(R) :- lemma(W, buy), relation_overlap(R, W).
property_link(P) :- token(Car, car), token(Fast, fast), property_overlap(P, Car, Fast).
phrase_link(NP) :- token(W, car), noun_phrase_overlap(NP, W).
entailment_link(E) :- entailment(E, _, purchase).
span_link(Span) :- token(From, fast), token(To, car), span(From, To, Span).
values(Small, Large, Fraction, Text) :- Small = 7, Large is 2 ^ 40, Fraction = 0.5, Text = 'café 😀'.
about_cars :- lemma(car).
about_boats :- lemma(boat).
