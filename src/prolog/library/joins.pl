% The goals that the planner of joins puts in. Each gives some of Goal's solutions, in their order:
% at least those that lie close enough to an anchor for the later goals to hold.

%!  narrowed(+Join, ?Target, +Anchors, ?Variables, :Goal) is nondet.
%   The first call runs Goal. The second hands all its solutions to the host, which from then on
%   picks those whose Target is in the window.
narrowed(Join, Target, Anchors, Variables, Goal) :-
    (   var(Target), has_value(Anchors), is_unconstrained(Variables)
    ->  host(narrowed(Join, Anchors, Variables, Outcome)),
        narrowed_by(Outcome, Join, Anchors, Variables, Goal)
    ;   call(Goal)
    ).

has_value([Anchor | Anchors]) :- ( var(Anchor) -> has_value(Anchors) ; true ).

narrowed_by(solution(Variables), _, _, Variables, _).
narrowed_by(run, _, _, _, Goal) :- call(Goal).
narrowed_by(record, Join, Anchors, Variables, Goal) :-
    % An error is left for the goal to raise in its turn.
    (   catch(( findall(Variables, Goal, All), host(recorded(Join, Variables, All)) ), _, fail)
    ->  host(narrowed(Join, Anchors, Variables, Outcome)),
        narrowed_by(Outcome, Join, Anchors, Variables, Goal)
    ;   call(Goal)
    ).

%!  narrowed_before(+Join, ?A, ?B, :Goal) is nondet.
narrowed_before(Join, A, B, Goal) :-
    (   nonvar(A), nonvar(B)
    ->  call(Goal)
    ;   ( var(A), var(B) -> annotation(A) ; true ),
        host(narrowed_before(Join, A, B))
    ).
