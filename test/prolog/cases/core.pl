% The compatible core, on words, tags and sentences.

president(Name) :- sequence(lemma('president'), part_of_speech(F, 'NNP'), part_of_speech(S, 'NNP')), Name = [F, S].
president_tag(Tag) :- sequence(lemma('president'), part_of_speech(Tag)).
ball_game :- or((lemma('kick'), lemma('ball')), token('soccer')), not lemma('rugby').

games :- sequence('London', 2012).
agent(W) :- token(W, 007).
quoted(W) :- token(W, "McDonald").
jose(W) :- token(W, 'José').
colour(W) :- lemma(W, colour).
insurer(W) :- stem(W, insur).
new_york :- sequence('New', 'York').
long_sequence :- sequence(a, b, c, d, e, f, g, h, i, j, k, l, m, n).
operator_words :- sequence(is, not, dynamic, table).
next_word(Next) :- lemma(W, kick), position(W, N), M is N + 1, position(Next, M).
sentence_of(Text) :- lemma(W, kick), sentence_overlap(S, W), text(S, Text).
holder(A) :- lemma_overlap(A, kick), sentence_position(A, _).
shared_word(W) :- sentence_position(S, 1), sentence_overlap(S, W), token(W, _).
last_word(W) :- sentence(Words), last(Words, W).
distinct_lemma(L) :- lemma(L).

apart(first).
test(lemma(kick)).
apart(second).

stored :- test(G), call(G).
built(W) :- atom_concat(part_of_, speech, Name), G =.. [Name, W, 'VBD'], call(G).
all_of(W) :- G = and(lemma(W, kick), or(token(none), position(W, 1)), not token(none)), call(G).
committed(X) :- or((true -> fail), X = other).

greeting --> [hello], who.
who --> [world] | [there].
greets :- findall(T, lower(T), Tokens), phrase(greeting, Tokens, _).

:- op(700, xfx, likes).
ann likes tea.
liking(X, Y) :- X likes Y.

remembered(L) :- forall(lemma(X), ( met(X) -> true ; assertz(met(X)) )), retract(met(the)), met(L).
by_sentence(N, Words) :- setof(T, W^S^(token(W, T), sentence_overlap(S, W), sentence_position(S, N)), Words).
source(Value) :- meta(source, Value).
