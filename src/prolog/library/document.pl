% The predicates about a document that are built from others. The plain facts, such as token/2, are
% looked up in the host.

%!  some_word(?A, -Word, :Test, ?Results) is nondet.
%   Some Word of A passes Test. Succeeds once for each A and Results, however many words do.
some_word(A, Word, Test, Results) :-
    (   nonvar(A)
    ->  Goal = (annotation_word(any, A, Word), Test)
    ;   Goal = (Test, annotation_word(any, A, Word))
    ),
    each_once(A-Results, Goal).

each_once(Template, Goal) :- ground(Template), !, once(Goal).
each_once(Template, Goal) :-
    findall(Template, Goal, All),
    list_to_set(All, Distinct),
    member(Template, Distinct).

token_overlap(A, Token) :- some_word(A, W, token(W, Token), Token).
lemma_overlap(A, Lemma) :- some_word(A, W, lemma(W, Lemma), Lemma).
stem_overlap(A, Stem) :- some_word(A, W, stem(W, Stem), Stem).
part_of_speech_overlap(A, Tag) :- some_word(A, W, part_of_speech(W, Tag), Tag).
position_overlap(A, N) :- some_word(A, W, position(W, N), N).

sentence_overlap(S, A) :- some_word(A, W, annotation_word(sentence, S, W), S).
entity_tokens_overlap(E, A) :- some_word(A, W, annotation_word(entity, E, W), E).
noun_phrase_overlap(NP, A) :- some_word(A, W, annotation_word(nounPhrase, NP, W), NP).
relation_overlap(R, A) :- some_word(A, W, annotation_word(relation, R, W), R).

parent_overlap(A, B) :- some_word(A, W, parent_in(W, B, _), B).
parent_overlap(A, B, Label) :- some_word(A, W, parent_in(W, B, Label), B-Label).

parent_in(W, B, Label) :- var(W), nonvar(B), !, annotation_word(any, B, P), parent(W, P, Label).
parent_in(W, B, Label) :- parent(W, P, Label), annotation_word(any, B, P).

relation(R, Words, Role, ParamWords) :-
    relation(R, Words),
    relation_param(R, Role, ParamWords).

relation(R, Words, Role1, Words1, Role2, Words2) :-
    relation(R, Words, Role1, Words1),
    relation_param(R, Role2, Words2),
    Words1 \== Words2.

relation_param_overlap(R, Role, A) :- some_word(A, W, param_word(R, _, Role, W), R-Role).
relation_overlap(R, Role, A) :- relation_param_overlap(R, Role, A).

relation_overlap(R, Role1, A, Role2, B) :-
    some_word(A, WA, param_word(R, First, Role1, WA), R-First-Role1),
    some_word(B, WB, (param_word(R, Second, Role2, WB), Second \== First), Role2).

property_overlap(P, A, B) :-
    (   nonvar(A) -> some_word(A, W, annotation_word(property, P, W), P)
    ;   nonvar(B) -> some_word(B, W, annotation_word(property, P, W), P)
    ;   true
    ),
    property(P, Target, Source),
    overlaps(Target, A),
    overlaps(Source, B).

entailment(Concept) :- entailment(_, _, Concept).
entailment_overlap(E, A, Concept) :- some_word(A, W, entailment(E, W, Concept), E-Concept).

before(A, B) :- placed(before, A, B).
next_to(A, B) :- placed(0, A, B).
near(A, B, Max) :- placed(Max, A, B).
inside(A, B) :- placed(inside, A, B).
overlaps(A, B) :- placed(overlaps, A, B).
same_sentence(A, B) :- placed(same_sentence, A, B).

placed(How, A, B) :-
    ( var(A), var(B) -> annotation(A) ; true ),
    related(How, A, B).

negated(A) :- negated(A, _).
negated(A, Cue) :- authors_cues(Cues), in_scope(negated, Cues, A, Cue).
hypothetical(A) :- authors_cues(Cues), in_scope(hypothetical, Cues, A, _).
conditional(A) :- authors_cues(Cues), in_scope(conditional, Cues, A, _).
uncertain(A) :- authors_cues(Cues), in_scope(uncertain, Cues, A, _).
historical(A) :- authors_cues(Cues), in_scope(historical, Cues, A, _).
someone_else(A) :- authors_cues(Cues), in_scope(someone_else, Cues, A, _).

authors_cues(Cues) :- findall([Phrase, Kind], call_if_defined(cue(Phrase, Kind)), Cues).

%!  count(:Goal, ?N) is semidet.
count(Goal, N) :-
    findall(x, Goal, Solutions),
    length(Solutions, Length),
    N = Length.

%!  longest(?Span, :Goal) is nondet.
longest(Span, Goal) :-
    term_variables(Goal, Variables),
    findall(Span-Variables, Goal, Solutions),
    pairs_keys(Solutions, Spans),
    outermost(Spans, Verdicts),
    pairs_keys_values(Judged, Verdicts, Solutions),
    member(true-(Span-Variables), Judged).

%!  match_sequence(+Elements) is nondet.
%   The host matches. Where it meets one of the author's predicates or patterns, it asks for their
%   solutions and is called again.
match_sequence(Elements) :-
    term_variables(Elements, Variables),
    match_sequence(Elements, Variables, []).

match_sequence(Elements, Variables, Supplied) :-
    host(sequence(Elements, Variables, Supplied, Outcome)),
    (   Outcome = needs(Purpose, Goal)
    ->  findall(Goal, supply(Purpose, Goal), Solutions),
        match_sequence(Elements, Variables, [Goal-Solutions | Supplied])
    ;   Outcome = Variables
    ).

supply(pattern, Goal) :- call_if_defined(Goal).
supply(word_test, Goal) :- arg(1, Goal, Word), position(Word, _), guarded_call(Goal).
supply(test, Goal) :- catch(guarded_call(Goal), error(instantiation_error, _), fail).
% A test such as `not lemma(W, the)` works only on a given word.
supply(test, Goal) :- arg(1, Goal, Word), var(Word), supply(word_test, Goal).
