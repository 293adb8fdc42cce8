%!  word_fact(-Predicate, -Value) is nondet.
%   What holds of the word at the request's `position`, beyond what the extractors give.
%   The page adds in_context/2, from the table of predicates.
word_fact(Predicate, Value) :-
    meta(position, Position),
    position(Word, Position),
    holds(Predicate, Word, Value).

holds(refers_to, Word, Entity) :- refers_to(Word, Entity), not inside(Word, Entity).
holds(same_referent, Word, Other) :- not refers_to(Word, _), once(same_referent(Word, Other)).
holds(event, Word, Concept) :- among_first(2, Concept, event(Word, Concept)).
holds(event_status, Word, Status) :- event_status(Word, Status).
holds(event_party, Word, [Part, Party]) :- event_party(Word, Part, Party).
holds(event_role, Word, [Part, Span]) :-
    event_role(Word, Part, Span),
    not (event_party(Word, Part, Party), inside(Span, Party)).
holds(statement, Word, Speaker) :- statement(Span, Speaker), inside(Word, Span).
holds(upos, Word, Tag) :- upos(Word, Tag).
holds(dep, Word, [Dep, Head]) :- dep(Word, Head, Dep), Dep \== punct.
holds(subtree, Word, Span) :- once(dep(_, Word, _)), subtree(Word, Span).
holds(negated, Word, Cue) :- negated(Word, Cue).
holds(context, Word, Name) :- in_context(Name, Word).
holds(heading, Word, Level) :- heading(Span, Level), inside(Word, Span).
holds(in_section, Word, Heading) :- section(Span, Heading), inside(Word, Span).
holds(cell_header, Word, Header) :- cell_header(Cell, Header), inside(Word, Cell).
holds(field, Word, Label) :- field(Label, Value), inside(Word, Value).
holds(page, Word, Page) :- page(Word, Page).
holds(quoted_reply, Word, yes) :- quoted_reply(Span), inside(Word, Span).
holds(signature, Word, yes) :- signature(Span), inside(Word, Span).
holds(is_a, Word, Kind) :- among_first(4, Kind, (is_a(Word, Kind), not lemma(Word, Kind))).
holds(entailment, Word, Concept) :-
    among_first(4, Concept, (entailment(_, Word, Concept), not lemma(Word, Concept), not is_a(Word, Concept))).

among_first(Most, Value, Goal) :-
    findall(Value, Goal, Values),
    nth1(Index, Values, Value),
    Index =< Most.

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
