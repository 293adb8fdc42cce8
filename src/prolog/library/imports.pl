% Linking changes some names, such as a rule set's private ones. It cannot see into a goal that is
% a variable, so it wraps that goal as '$call_in'(Names, Goal), and the names change here.

allowed('$call_in'(N, G), call_in(N, G, [])).
allowed('$call_in'(N, G, A), call_in(N, G, [A])).
allowed('$call_in'(N, G, A, B), call_in(N, G, [A, B])).
allowed('$call_in'(N, G, A, B, C), call_in(N, G, [A, B, C])).
allowed('$call_in'(N, G, A, B, C, D), call_in(N, G, [A, B, C, D])).
allowed('$call_in'(N, G, A, B, C, D, E), call_in(N, G, [A, B, C, D, E])).
allowed('$call_in'(N, G, A, B, C, D, E, F), call_in(N, G, [A, B, C, D, E, F])).
allowed('$call_in'(N, G, A, B, C, D, E, F, H), call_in(N, G, [A, B, C, D, E, F, H])).

%!  call_in(+Names, +Closure, ?Arguments) is nondet.
%   Names is a list of name(Written, Arity, Linked).
call_in(Names, Closure, Arguments) :-
    extended(Closure, Arguments, Goal),
    linked_goal(Names, Goal, Linked),
    guarded_call(Linked).

linked_goal(Names, Goal, Linked) :-
    callable(Goal),
    functor(Goal, Name, Arity),
    Goal =.. [_ | Arguments],
    (   memberchk(name(Name, Arity, Other), Names)
    ->  Linked =.. [Other | Arguments]
    ;   holds_goals(Name),
        linked_goals(Arguments, Names, Others),
        Linked =.. [Name | Others]
    ),
    !.
linked_goal(_, Goal, Goal).

linked_goals([], _, []).
linked_goals([Goal | Goals], Names, [Linked | Rest]) :-
    linked_goal(Names, Goal, Linked),
    linked_goals(Goals, Names, Rest).

holds_goals(Name) :-
    memberchk(Name, [
        ',', ';', '->', '*->', '\\+', '^', 'not', and, or, call, once, ignore, catch, forall, findall,
        bagof, setof, aggregate_all, count, longest, sequence
    ]).
