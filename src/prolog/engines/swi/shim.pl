% What the library needs from SWI-Prolog.

%!  host(+Goal) is nondet.
%   The host answers a goal that has one solution by unifying it, and others with a batch of rows.
host(Goal) :- host(Goal, 0).

host(Goal, From) :-
    '$js_call'(From-Goal, Reply),
    (   var(Reply)
    ->  true
    ;   Reply = rows(Unknowns, Rows, Next),
        (   Next == none
        ->  member(Unknowns, Rows)
        ;   ( member(Unknowns, Rows) ; host(Goal, Next) )
        )
    ).

declare_dynamic(Indicator) :- dynamic(Indicator).
declare_tabled(Indicator, Modes) :- dynamic(Indicator), table(Modes).

forget(tables) :- abolish_all_tables.
forget(random) :- set_random(seed(1)).

is_unconstrained(Term) :- term_attvars(Term, []).

guarded_aggregate(Template, Goal, Result) :-
    quantified(Goal, Safe),
    aggregate(Template, Safe, Result).

guarded_aggregate(Template, Discriminator, Goal, Result) :-
    quantified(Goal, Safe),
    aggregate(Template, Discriminator, Safe, Result).

limit_memory(Bytes) :-
    set_prolog_flag(stack_limit, Bytes),
    set_prolog_flag(table_space, Bytes).

%!  finish_boot(+Libraries) is det.
%   Resolves what the libraries would load on demand, and makes our own clauses static.
finish_boot(Libraries) :-
    forall(member(Library, Libraries), use_module(library(Library))),
    forall(member(Module, Libraries), load_what_is_missing(Module)),
    set_prolog_flag(autoload, false),
    set_prolog_flag(debug_on_error, false),
    forget(random),
    findall(Name/Arity, ( current_predicate(user:Name/Arity), is_ours(Name, Arity) ), Ours),
    compile_predicates(Ours).

load_what_is_missing(Module) :-
    findall(Head, '$c_current_predicate'(_, Module:Head), Heads),
    forall(member(Head, Heads), ignore(predicate_property(Module:Head, defined))).

is_ours(Name, Arity) :-
    Name \== finish_boot,
    functor(Head, Name, Arity),
    predicate_property(Head, dynamic),
    \+ predicate_property(Head, multifile),
    \+ predicate_property(Head, imported_from(_)).
