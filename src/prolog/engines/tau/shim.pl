% The common predicates that tau-prolog lacks. host/1 and declare_dynamic/1 are in its engine.ts.

% It has no tables, random numbers or constraints.
forget(_).
is_unconstrained(_).

memberchk(Item, List) :- once(member(Item, List)).
ignore(Goal) :- ( call(Goal) -> true ; true ).

atom_number(Atom, Number) :- var(Atom), !, number_chars(Number, Chars), atom_chars(Atom, Chars).
atom_number(Atom, Number) :- catch(host(read_term(Atom, Read)), error(syntax_error(_), _), fail), number(Read), Number = Read.

numlist(Low, High, Numbers) :- Low =< High + 1, findall(Number, between(Low, High, Number), Numbers).

delete(List, Unwanted, Kept) :- exclude(unifies(Unwanted), List, Kept).
subtract(List, Unwanted, Kept) :- exclude(is_among(Unwanted), List, Kept).
intersection(List, Wanted, Kept) :- include(is_among(Wanted), List, Kept).
union(Left, Right, Union) :- subtract(Left, Right, Only), append(Only, Right, Union).
partition(Test, List, Passed, Failed) :- include(Test, List, Passed), exclude(Test, List, Failed).

unifies(A, B) :- \+ A \= B.
is_among(List, Item) :- memberchk(Item, List).

flatten(Nested, Flat) :- flattened(Nested, [], All), Flat = All.

flattened(Item, Rest, [Item | Rest]) :- var(Item), !.
flattened([], Rest, Rest) :- !.
flattened([Head | Tail], Rest, Flat) :- !, flattened(Tail, Rest, After), flattened(Head, After, Flat).
flattened(Item, Rest, [Item | Rest]).

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value | Pairs], [Key | Keys], [Value | Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

aggregate_all(Template, _, _) :- var(Template), !, raise(instantiation_error).
aggregate_all(count, Goal, Count) :- !, count(Goal, Count).
aggregate_all(Template, Goal, Result) :-
    Template =.. [Operation, Item],
    aggregation(Operation, Items, Result, Finish),
    !,
    findall(Item, Goal, Items),
    call(Finish).
aggregate_all(Template, _, _) :- raise(domain_error(aggregate_template, Template)).

aggregation(bag, Items, Bag, Bag = Items).
aggregation(set, Items, Set, sort(Items, Set)).
aggregation(sum, Items, Sum, sum_list(Items, Sum)).
aggregation(max, Items, Max, max_list(Items, Max)).
aggregation(min, Items, Min, min_list(Items, Min)).
