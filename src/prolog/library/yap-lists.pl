% What YAP's lists, maplist, queues and regexp libraries have beyond the engines' own.

nth(Index, List, Item) :- nth1(Index, List, Item).
nth(Index, List, Item, Rest) :- nth1(Index, List, Item, Rest).
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
remove_duplicates(List, Set) :- list_to_set(List, Set).
list_concat(Lists, List) :- append(Lists, List).
suffix(Suffix, List) :- append(_, Suffix, List).

%!  sublist(?Sublist, +List) is nondet.
%   Sublist has some of the items of List, in their order.
sublist([], []).
sublist([Item | Items], [Item | List]) :- sublist(Items, List).
sublist(Items, [_ | List]) :- sublist(Items, List).

%!  substitute(@Old, +List, ?New, ?Changed) is det.
substitute(_, [], _, []).
substitute(Old, [Item | Items], New, [Result | Results]) :-
    ( Item == Old -> Result = New ; Result = Item ),
    substitute(Old, Items, New, Results).

checklist(Test, List) :- maplist(Test, List).
selectlist(Test, List, Selected) :- include(Test, List, Selected).
sumlist(Step, List, Start, End) :- foldl(Step, List, Start, End).
sumargs(Step, Term, Start, End) :- Term =.. [_ | Arguments], foldl(Step, Arguments, Start, End).

%!  mapnodes(:Change, +Term, -Changed) is det.
%   Replaces each outermost subterm on which Change succeeds.
mapnodes(Change, Term, Changed) :- call(Change, Term, Changed), !.
mapnodes(Change, Term, Changed) :-
    compound(Term),
    !,
    Term =.. [Name | Arguments],
    maplist(mapnodes(Change), Arguments, ChangedArguments),
    Changed =.. [Name | ChangedArguments].
mapnodes(_, Term, Term).

%!  checknodes(:Test, +Term) is semidet.
%   Term and all its subterms pass Test.
checknodes(Test, Term) :-
    call(Test, Term),
    ( compound(Term) -> Term =.. [_ | Arguments], maplist(checknodes(Test), Arguments) ; true ).

%!  sumnodes(:Step, +Term, ?Start, ?End) is det.
%   Folds over the subterms on which Step succeeds, from the top down.
sumnodes(Step, Term, Start, End) :-
    ( call(Step, Term, Start, Next) -> true ; Next = Start ),
    ( compound(Term) -> sumargs(sumnodes(Step), Term, Next, End) ; End = Next ).

% A queue is queue(Front, ReversedBack). Front is empty only if the whole queue is.
make_queue(queue([], [])).
empty_queue(queue([], [])).
list_to_queue(List, queue(List, [])).
queue_to_list(queue(Front, Back), List) :- reverse(Back, Rest), append(Front, Rest, List).
head_queue(queue([Head | _], _), Head).
length_queue(Queue, Length) :- queue_to_list(Queue, List), length(List, Length).
join_queue(Item, queue(Front, Back), Queue) :- refilled(Front, [Item | Back], Queue).
jump_queue(Item, queue(Front, Back), queue([Item | Front], Back)).
list_join_queue(Items, Before, After) :- foldl(join_queue, Items, Before, After).
list_jump_queue(Items, queue(Front, Back), queue(Longer, Back)) :- append(Items, Front, Longer).
serve_queue(queue([Head | Front], Back), Head, Queue) :- refilled(Front, Back, Queue).

refilled([], Back, queue(Front, [])) :- reverse(Back, Front).
refilled([Head | Front], Back, queue([Head | Front], Back)).

%!  regexp(+Pattern, +Text, +Options) is semidet.
%!  regexp(+Pattern, +Text, +Options, ?Matches) is semidet.
%   Matches holds the whole match and then each group's, as atoms or as codes, like Text. The
%   options are nocase and indices.
regexp(Pattern, Text, Options) :- regexp(Pattern, Text, Options, _).
regexp(Pattern, Text, Options, Matches) :-
    host(regexp(Pattern, Text, Options, Found)),
    once(( Matches = Found ; prefix(Matches, Found) )).
