%!  word_fact(-Predicate, -Value) is nondet.
%   What holds of the word at the request's `position`, beyond what the extractors give.
word_fact(Predicate, Value) :-
    meta(position, Position),
    position(Word, Position),
    holds(Predicate, Word, Value).

holds(upos, Word, Tag) :- upos(Word, Tag).
holds(dep, Word, [Dep, Head]) :- dep(Word, Head, Dep), Dep \== punct.
holds(subtree, Word, Span) :- once(dep(_, Word, _)), subtree(Word, Span).
holds(negated, Word, Cue) :- negated(Word, Cue).
holds(hypothetical, Word, yes) :- hypothetical(Word).
holds(is_a, Word, Kind) :- among_first(Kind, (is_a(Word, Kind), not lemma(Word, Kind))).
holds(entailment, Word, Concept) :-
    among_first(Concept, (entailment(_, Word, Concept), not lemma(Word, Concept), not is_a(Word, Concept))).

among_first(Value, Goal) :-
    findall(Value, Goal, Values),
    nth1(Index, Values, Value),
    Index =< 4.

%!  alike(-Word, -Position) is nondet.
%   The words that are written as the request's `token`.
alike(Word, Position) :-
    meta(token, Token),
    token(Word, Token),
    position(Word, Position).

%!  universal_arc(-Position, -HeadPosition, -Dep) is nondet.
%   The Universal Dependencies tree of the request's `sentence`.
universal_arc(Position, HeadPosition, Dep) :-
    meta(sentence, Number),
    sentence_position(Sentence, Number),
    sentence(Sentence, Words),
    member(Word, Words),
    dep(Word, Head, Dep),
    Dep \== punct,
    position(Word, Position),
    position(Head, HeadPosition).
