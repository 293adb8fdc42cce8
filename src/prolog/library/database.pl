% assert, retract and their kin, on the author's predicates alone. A clause with a body is stored as
% `Renamed :- written(Body), Safe`, so that clause/2 and retract/1 see it as it was written.

written(_).

guarded_assert(Clause) :- guarded_assertz(Clause).
guarded_asserta(Clause) :- stored_clause(Clause, Stored), asserta(Stored).
guarded_assertz(Clause) :- stored_clause(Clause, Stored), assertz(Stored).

stored_clause(Clause, Stored) :-
    head_and_body(Clause, Head, Body),
    callable_goal(Head),
    (   Body == true
    ->  Stored = Renamed
    ;   safe_body(Body, Body, Safe),
        ( var(Body) -> Written = call(Body) ; Written = Body ),
        Stored = (Renamed :- written(Written), Safe)
    ),
    changeable(Head, Renamed).

head_and_body(Clause, Head, Body) :- nonvar(Clause), Clause = (Head :- Body), !.
head_and_body(Head, Head, true).

%!  changeable(+Head, -Renamed) is det.
%   Makes the predicate if it is new, and refuses one that may not change.
changeable(Head, Renamed) :- own(Head, Renamed, dynamic), !.
changeable(Head, Renamed) :-
    refuse_fixed(Head),
    functor(Head, Name, Arity),
    functor(General, Name, Arity),
    General =.. [_ | Arguments],
    atom_concat('own:', Name, OwnName),
    GeneralRenamed =.. [OwnName | Arguments],
    declare_dynamic(OwnName/Arity),
    assertz(own(General, GeneralRenamed, dynamic)),
    General-GeneralRenamed = Head-Renamed.

refuse_fixed(Head) :-
    (   ( own(Head, _, Kind) -> Kind == static ; reserved(Head) )
    ->  functor(Head, Name, Arity),
        raise(permission_error(modify, static_procedure, Name/Arity))
    ;   true
    ).

guarded_dynamic(Indicators) :- var(Indicators), !, raise(instantiation_error).
guarded_dynamic([]) :- !.
guarded_dynamic([First | Rest]) :- !, guarded_dynamic(First), guarded_dynamic(Rest).
guarded_dynamic((First, Rest)) :- !, guarded_dynamic(First), guarded_dynamic(Rest).
guarded_dynamic(Indicator) :- indicated(Indicator, Head), changeable(Head, _).

guarded_clause(Head, Body) :-
    callable_goal(Head),
    ( var(Body) -> true ; callable_goal(Body) ),
    (   own(Head, Renamed, _)
    ->  clause(Renamed, Stored),
        written_body(Stored, Body)
    ;   ( reserved(Head) ; allowed(Head, _) )
    ->  functor(Head, Name, Arity),
        raise(permission_error(access, private_procedure, Name/Arity))
    ).

written_body(true, true).
written_body((written(Body), _), Body).

guarded_retract(Clause) :-
    head_and_body(Clause, Head, Body),
    callable_goal(Head),
    refuse_fixed(Head),
    own(Head, Renamed, _),
    (   Body == true
    ->  retract(Renamed)
    ;   clause(Renamed, Stored),
        written_body(Stored, Body),
        once(retract((Renamed :- Stored)))
    ).

guarded_retractall(Head) :-
    callable_goal(Head),
    changeable(Head, Renamed),
    retractall(Renamed).

guarded_abolish(Indicator) :-
    indicated(Indicator, Head),
    refuse_fixed(Head),
    (   own(Head, Renamed, _)
    ->  retractall(Renamed),
        retractall(own(Head, _, _))
    ;   true
    ).

%!  indicated(@Indicator, -Head) is det.
indicated(Indicator, Head) :-
    ( nonvar(Indicator), Indicator = Name/Arity -> true ; wrong_type(predicate_indicator, Indicator) ),
    (   ( var(Name) ; var(Arity) ) -> raise(instantiation_error)
    ;   \+ atom(Name) -> wrong_type(atom, Name)
    ;   \+ integer(Arity) -> wrong_type(integer, Arity)
    ;   Arity < 0 -> raise(domain_error(not_less_than_zero, Arity))
    ;   Arity > 255 -> raise(representation_error(max_arity))
    ;   functor(Head, Name, Arity)
    ).

guarded_current_predicate(Indicator) :-
    (   Indicator = Name/Arity,
        ( var(Name) ; atom(Name) ),
        ( var(Arity) ; integer(Arity) )
    ->  own(Head, _, _),
        functor(Head, Name, Arity)
    ;   raise(type_error(predicate_indicator, Indicator))
    ).

%!  guarded_nb_setval(+Key, +Value) is det.
%   Global values are kept as facts, so that none of an engine's own can be reached.
guarded_nb_setval(Key, Value) :-
    ( atomic(Key) -> true ; wrong_type(atom, Key) ),
    retractall(global_value(Key, _)),
    assertz(global_value(Key, Value)).

guarded_nb_getval(Key, Value) :-
    ( global_value(Key, Stored) -> Value = Stored ; raise(existence_error(variable, Key)) ).

guarded_bb_put(Key, Value) :- guarded_nb_setval(Key, Value).
guarded_bb_get(Key, Value) :- global_value(Key, Value).
