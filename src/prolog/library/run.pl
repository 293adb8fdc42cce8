% Runs a compiled program. Every result leaves through host/1 as soon as it is found, so a deadline
% loses nothing.
%
% The compiler supplies:
%   own(Goal, RenamedGoal, static | dynamic)   for each of the author's predicates
%   startup_goal(Number, Goal)                 for each directive that runs a goal
%   requested_rule(Number, Goal, Arguments)    for each rule to run

%!  run_rules is det.
run_rules :-
    startup_goal(Number, Goal),
    host(directive_started(Number)),
    \+ catch(Goal, Error, report(Error)),
    host(directive_failed),
    fail.
run_rules :-
    requested_rule(Number, Goal, Arguments),
    host(rule_started(Number)),
    start_afresh(Number),
    catch(collect(Goal, Arguments), Error, report(Error)),
    fail.
run_rules :-
    host(rules_finished).

%!  start_afresh(+Number) is det.
%   Forgets what earlier rules left, other than what they stored on purpose.
start_afresh(Number) :- host(to_reset(Number, What)), forget(What), fail.
start_afresh(_).

%!  collect(:Goal, +Arguments) is det.
%   Hands out solutions until there are no more, or the host has had enough.
collect(Goal, Arguments) :-
    call(Goal),
    host(last_match(Arguments)),
    !.
collect(_, _).

%!  report(+Error) is det.
%   The context of an error can be large or cyclic, so less and less of it is tried.
report(Error) :-
    catch(host(raised(Error)), _, fail),
    !.
report(error(Formal, _)) :-
    catch(host(raised(error(Formal, _))), _, fail),
    !.
report(_) :-
    host(raised(error(representation_error(term), _))).

%!  trace_point(+Clause, +Step, +Variables) is det.
%   Stands before each goal and after the last, in a program that is compiled for explaining.
trace_point(Clause, Step, Variables) :-
    (   host(reached(Clause, Step))
    ->  catch(host(snapshot(Clause, Step, Variables)), error(_, _), true)
    ;   true
    ).

%!  traced_call(:Goal) is nondet.
%   Tells the host whose call is running, so that a clause is explained with its own caller's values.
traced_call(Goal) :-
    (   host(call_started(Outer, Inner))
    ->  ( true ; host(now_in(Outer)), fail ),
        call(Goal),
        ( host(now_in(Outer)) ; host(now_in(Inner)), fail )
    ;   call(Goal)
    ).
