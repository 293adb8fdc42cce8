%!  same_referent(?A, ?B) is nondet.
%   The side that is known is looked up first, so that the other ranges over one chain only.
same_referent(A, B) :-
    (   var(A), nonvar(B)
    ->  referent_number(B, N), referent_number(A, N)
    ;   referent_number(A, N), referent_number(B, N)
    ),
    A \== B.
