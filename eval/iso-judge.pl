% Decides whether a case of the INRIA suite passes. Plain ISO Prolog, for bare interpreters too.
:- op(700, xfx, <--).

% The suite expects its driver to define these two.
run_tests(_).
exists(Name/Arity) :-
    functor(Goal, Name, Arity),
    catch((Goal ; true), error(Formal, _), Formal \= existence_error(procedure, _)).

judge(Goal, Expected) :-
    observed(Goal, Expected, Variables),
    catch(findall(Variables, Goal, Solutions), Ball, true),
    verdict(Expected, Variables, Solutions, Ball).

% A variable that stands only in the expected answer means "any variable".
observed(Goal, Expected, Variables) :-
    term_variables(Goal, InGoal),
    term_variables(Expected, InExpected),
    shared(InGoal, InExpected, Variables).

shared([], _, []).
shared([Variable | Rest], Others, Shared) :-
    ( one_of(Others, Other), Other == Variable -> Shared = [Variable | More] ; Shared = More ),
    shared(Rest, Others, More).

verdict(impl_defined, _, _, _) :- !.
verdict(Expected, _, _, Ball) :-
    nonvar(Ball),
    !,
    ( Ball = error(Formal, _) -> subsumes_term(Expected, Formal) ; Expected == system_error ).
verdict(success, _, [_ | _], _).
verdict(failure, _, [], _).
verdict([First | Others], Variables, Solutions, _) :-
    findall(Variables, ( one_of([First | Others], Bindings), bind_all(Bindings) ), Wanted),
    subsumes_term(Wanted, Solutions),
    subsumes_term(Solutions, Wanted).

one_of([Item | _], Item).
one_of([_ | Items], Item) :- one_of(Items, Item).

bind_all([]).
bind_all([Value <-- Value | Bindings]) :- bind_all(Bindings).
