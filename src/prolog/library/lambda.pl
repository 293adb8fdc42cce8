% Lambdas: library(yall)'s `[X]>>Goal` and library(lambda)'s `\X^Goal`. A lambda is copied before
% each call, apart from the variables that it declares free.

'guarded_>>'(P, G) :- call_arrow(P, G, []).
'guarded_>>'(P, G, A1) :- call_arrow(P, G, [A1]).
'guarded_>>'(P, G, A1, A2) :- call_arrow(P, G, [A1, A2]).
'guarded_>>'(P, G, A1, A2, A3) :- call_arrow(P, G, [A1, A2, A3]).
'guarded_>>'(P, G, A1, A2, A3, A4) :- call_arrow(P, G, [A1, A2, A3, A4]).
'guarded_>>'(P, G, A1, A2, A3, A4, A5) :- call_arrow(P, G, [A1, A2, A3, A4, A5]).

call_arrow(Declared, Body, Arguments) :-
    ( nonvar(Declared), Declared = Free/Parameters -> true ; Free = [], Parameters = Declared ),
    copy_term(Free-Parameters-Body, Free-OwnParameters-OwnBody),
    bind_parameters(OwnParameters, Arguments, Extra),
    call_extended(OwnBody, Extra).

bind_parameters([Value | Parameters], [Argument | Arguments], Extra) :-
    !,
    Value = Argument,
    bind_parameters(Parameters, Arguments, Extra).
bind_parameters(_, Extra, Extra).

'guarded_\\'(G) :- call_copy([], G, []).
'guarded_\\'(G, A1) :- call_copy([], G, [A1]).
'guarded_\\'(G, A1, A2) :- call_copy([], G, [A1, A2]).
'guarded_\\'(G, A1, A2, A3) :- call_copy([], G, [A1, A2, A3]).
'guarded_\\'(G, A1, A2, A3, A4) :- call_copy([], G, [A1, A2, A3, A4]).
'guarded_\\'(G, A1, A2, A3, A4, A5) :- call_copy([], G, [A1, A2, A3, A4, A5]).

'guarded_+\\'(F, G) :- call_copy(F, G, []).
'guarded_+\\'(F, G, A1) :- call_copy(F, G, [A1]).
'guarded_+\\'(F, G, A1, A2) :- call_copy(F, G, [A1, A2]).
'guarded_+\\'(F, G, A1, A2, A3) :- call_copy(F, G, [A1, A2, A3]).
'guarded_+\\'(F, G, A1, A2, A3, A4) :- call_copy(F, G, [A1, A2, A3, A4]).
'guarded_+\\'(F, G, A1, A2, A3, A4, A5) :- call_copy(F, G, [A1, A2, A3, A4, A5]).

call_copy(Free, Body, Arguments) :-
    copy_term(Free-Body, Free-OwnBody),
    call_extended(OwnBody, Arguments).

% YAP calls `_^Goal` as Goal. To ISO it is unknown, which shows once a program sets that flag.
'guarded_^'(_, G) :- guarded_current_prolog_flag(unknown, error), guarded_call(G).
'guarded_^'(X, G, X) :- guarded_call(G).
'guarded_^'(X, G, X, A2) :- guarded_call(G, A2).
'guarded_^'(X, G, X, A2, A3) :- guarded_call(G, A2, A3).
'guarded_^'(X, G, X, A2, A3, A4) :- guarded_call(G, A2, A3, A4).
'guarded_^'(X, G, X, A2, A3, A4, A5) :- guarded_call(G, A2, A3, A4, A5).
