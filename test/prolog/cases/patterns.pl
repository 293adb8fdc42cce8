% What Hornbook adds: spans, and the further elements of sequence.

described(X) :- sequence(capture(X, [part_of_speech('JJ'), one_or_more(part_of_speech('NN'))])).
place(X) :- sequence(preceded_by(or(from, to)), capture(X, one_or_more(part_of_speech('NNP')))).
capitals(X) :- sequence(capture(X, one_or_more(regex('[A-Z]\w*')))).
after_title(X) :- sequence(preceded_by('Mr'), capture(X, one_or_more(regex('[A-Z]\w*')))).
car(X) :- sequence(capture(X, [optional(the), zero_or_more(or(big, red)), car])).
titled(Title, Name) :- sequence(optional(capture(Title, 'Dr')), capture(Name, or('Ng', 'Li'))).
far(X) :- sequence(capture(X, [start, optional(_), optional(_), optional(_), optional(_), optional(_), optional(_),
    optional(_), optional(_), optional(_), optional(_), optional(_), optional(_), stop])).
nested :- sequence(one_or_more(one_or_more(or(a, [a, a], _))), zero_or_more(zero_or_more(_)), not _).
dose(Drug, Amount) :-
    sequence(mention(Drug, [ibuprofen, 'vitamin D']), gap(3), capture(Amount, [regex('\d+'), or(mg, 'IU')])).
spaced(X) :- sequence(capture(X, [a, gap(1, 2), b])).
repeated(L) :- sequence(lemma(L), and, lemma(L)).
fresh_each_round(X) :- sequence(capture(X, ['(', one_or_more(and(token(_Any), not ')')), ')'])).
edges(W) :- sequence(not_preceded_by(_), token(W, _)) ; sequence(token(W, _), not_followed_by(_)).
before_meal(X) :- sequence(capture(X, _), followed_by('Meal')).
bound_capture :- mention(S, 'Depot'), sequence(capture(S, one_or_more(regex('[A-Z]\w*')))).

pattern(amount(N), [capture(N, regex('\d+')), pattern(unit(_))]).
pattern(unit(mass), or(mg, g)).
pattern(unit(volume), ml).
pattern(bracketed, ['(', zero_or_more(or(pattern(bracketed), and(not '(', not ')'))), ')']).
pattern(items, regex('\d')).
pattern(items, [regex('\d'), ',', pattern(items)]).
amount(N) :- sequence(pattern(amount(N))).
unit_kind(Kind) :- sequence(pattern(unit(Kind))).
outer(X) :- longest(X, sequence(capture(X, pattern(bracketed)))).
listed(X) :- longest(X, sequence(capture(X, pattern(items)))).

content(W) :- not lemma(W, the), not token(W, '.').
fruit(apple).
fruit('passion fruit').
eaten(W) :- sequence(lemma(eat), optional(the), content(W)).
ripe(Fruit) :- sequence(ripe, fruit(Fruit)).

dollars(X) :- mention(X, 'us$').
chain(X) :- mention(X, ["mcdonald's", 'burger king', 'a head', '5 mg']).
code(X) :- text_matches(X, '\bINV-\d{3}\b').
digits(W) :- regex(W, '\\d+').
ending(W) :- regex(W, 'ing$').
refund(W) :- fuzzy(W, refund).
cancellation(W) :- fuzzy(W, cancellation).
tiny(W) :- fuzzy(W, cat).
close_by(A, B) :- lemma(A, cat), lemma(B, dog), near(A, B, 2), same_sentence(A, B).
one_word_span(L) :- sequence(capture(S, cats)), lemma(S, L).
times(N) :- count(sequence(lemma(on)), N).

aged(Name, Age) :-
    entity_type(E, 'Person'), entity(E, Name),
    sequence(aged, token(W, _)), text(W, Written), atom_number(Written, Age).
money(Value, Unit) :- sequence(lemma(cost), entity_type(E, 'Money')), entity_value(E, Value), entity_unit(E, Unit).
footballer(E) :- entity_freebase_type(E, '/people/person/soccer/football_player/').
denied(W) :- lower(W, safe), negated(W).
cue('free from', negates_next).
absent(W) :- lemma(W, gluten), negated(W).

after_found(Next) :- mention(S, 'new york'), sequence(S, token(Next, _)).
before_sentence(Last) :- sentence_position(S, 1), sequence(token(Last, _), _, S).
captured_again(W) :- lower(W, york), sequence(capture(W, _), '.').
behind_phrase(W) :- sequence(preceded_by(mention([to, 'on top of'])), token(W, _)).
safe :- lower(W, safe), not negated(W).
