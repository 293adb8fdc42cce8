% The allow-list at run time. A goal that the compiler could not see becomes runnable only here:
% through own/3 for the author's predicates, or allowed/2, which is made from the same tables as
% the compiler's check.

%!  guarded_call(+Goal) is nondet.
%!  guarded_call(+Closure, ?Argument...) is nondet.
guarded_call(Goal) :-
    callable_goal(Goal),
    safe_body(Goal, Goal, Safe),
    call(Safe).
guarded_call(C, A1) :- call_extended(C, [A1]).
guarded_call(C, A1, A2) :- call_extended(C, [A1, A2]).
guarded_call(C, A1, A2, A3) :- call_extended(C, [A1, A2, A3]).
guarded_call(C, A1, A2, A3, A4) :- call_extended(C, [A1, A2, A3, A4]).
guarded_call(C, A1, A2, A3, A4, A5) :- call_extended(C, [A1, A2, A3, A4, A5]).
guarded_call(C, A1, A2, A3, A4, A5, A6) :- call_extended(C, [A1, A2, A3, A4, A5, A6]).
guarded_call(C, A1, A2, A3, A4, A5, A6, A7) :- call_extended(C, [A1, A2, A3, A4, A5, A6, A7]).

call_extended(Closure, Extra) :-
    extended(Closure, Extra, Goal),
    guarded_call(Goal).

extended(Closure, Extra, Goal) :-
    callable_goal(Closure),
    Closure =.. Parts,
    append(Parts, Extra, AllParts),
    Goal =.. AllParts.

callable_goal(Goal) :- callable(Goal), !.
callable_goal(Goal) :- wrong_type(callable, Goal).

%!  wrong_type(+Type, @Term).
%   Raises ISO's error for a term of another type, or for a variable.
wrong_type(_, Term) :- var(Term), !, raise(instantiation_error).
wrong_type(Type, Term) :- raise(type_error(Type, Term)).

raise(Formal) :- throw(error(Formal, _)).

%!  safe_body(@Body, +Whole, -Safe) is det.
safe_body(Goal, _, guarded_call(Goal)) :- var(Goal), !.
safe_body(!, _, !) :- !.
safe_body(Goal, Whole, Safe) :-
    control(Goal, A, B, Safe, SafeA, SafeB),
    !,
    safe_body(A, Whole, SafeA),
    safe_body(B, Whole, SafeB).
safe_body(Goal, Whole, Safe) :-
    (   callable(Goal)
    ->  safe_goal(Goal, Whole, Safe)
    ;   raise(type_error(callable, Whole))
    ).

control((A, B), A, B, (X, Y), X, Y).
control((A ; B), A, B, (X ; Y), X, Y).
control((A -> B), A, B, (X -> Y), X, Y).
control((A *-> B), A, B, (X *-> Y), X, Y).

safe_goal(Goal, _, Safe) :- own(Goal, Safe, _), !.
safe_goal(Goal, _, Safe) :- allowed(Goal, Safe), !.
safe_goal(Goal, Whole, Safe) :-
    Goal =.. [Name, First | Rest],
    variadic(Name, [First | Rest], Whole, Safe),
    !.
safe_goal(Goal, _, call_unknown(Goal)).

variadic(sequence, Elements, _, match_sequence(Elements)).
variadic(and, [Goal], Whole, Safe) :- !, safe_body(Goal, Whole, Safe).
variadic(and, [Goal | Goals], Whole, (Safe, Rest)) :-
    safe_body(Goal, Whole, Safe),
    variadic(and, Goals, Whole, Rest).
variadic(or, [], _, fail).
variadic(or, [Goal | Goals], Whole, (Safe, true ; Rest)) :-
    safe_body(Goal, Whole, Safe),
    variadic(or, Goals, Whole, Rest).

%!  call_unknown(+Goal) is nondet.
%   The predicate may have been asserted since the goal was checked.
call_unknown(Goal) :-
    own(Goal, Renamed, _),
    !,
    call(Renamed).
call_unknown(Goal) :-
    functor(Goal, Name, Arity),
    host(unknown_predicate(Name, Arity)).

%!  call_if_defined(+Goal) is nondet.
%   For the predicates by which an author extends the library.
call_if_defined(Goal) :-
    own(Goal, Renamed, _),
    call(Renamed).

%!  guarded_throw(+Ball).
%   SWI-Prolog would take unwind(_) for an order to halt or abort.
guarded_throw(Ball) :- var(Ball), !, raise(instantiation_error).
guarded_throw(Ball) :-
    (   ( Ball = unwind(_) ; Ball == '$aborted' )
    ->  raise(permission_error(throw, reserved_term, Ball))
    ;   throw(Ball)
    ).

guarded_bagof(Template, Goal, Bag) :-
    quantified(Goal, Safe),
    bagof(Template, Safe, Bag).

guarded_setof(Template, Goal, Set) :-
    quantified(Goal, Safe),
    setof(Template, Safe, Set).

quantified(Goal, Variable^Safe) :-
    nonvar(Goal),
    Goal = Variable^Inner,
    !,
    quantified(Inner, Safe).
quantified(Goal, guarded_call(Goal)).

%!  guarded_phrase(+Body, ?List, ?Rest) is nondet.
guarded_phrase(Body, List) :- guarded_phrase(Body, List, []).
guarded_phrase(Body, _, _) :- var(Body), !, raise(instantiation_error).
guarded_phrase(_, List, _) :- nonvar(List), List \= [], List \= [_ | _], !, wrong_type(list, List).
guarded_phrase(Body, List, Rest) :-
    grammar_goal(Body, List, End, Goal),
    guarded_call((Goal, End = Rest)).

grammar_goal(Body, From, To, phrase(Body, From, To)) :- var(Body), !.
grammar_goal((A, B), From, To, (X, Y)) :- !, grammar_goal(A, From, Mid, X), grammar_goal(B, Mid, To, Y).
grammar_goal((A ; B), From, To, (X ; Y)) :- !, grammar_goal(A, From, To, X), grammar_goal(B, From, To, Y).
grammar_goal((A -> B), From, To, (X -> Y)) :- !, grammar_goal(A, From, Mid, X), grammar_goal(B, Mid, To, Y).
grammar_goal(\+ A, From, To, (\+ X, From = To)) :- !, grammar_goal(A, From, _, X).
grammar_goal({Goal}, From, To, (Goal, From = To)) :- !.
grammar_goal(!, From, To, (!, From = To)) :- !.
grammar_goal(Words, From, To, From = List) :- is_list(Words), !, append(Words, To, List).
grammar_goal(Name, From, To, Goal) :- extended(Name, [From, To], Goal).
