% YAP's avl, splay and trees libraries, and its names for a few others. All three keep their
% interfaces, and use library(assoc)'s balanced trees inside.

ord_member(Item, Set) :- ord_memberchk(Item, Set).
ord_insert(Set, Item, Larger) :- ord_add_element(Set, Item, Larger).
transpose(Graph, Transposed) :- transpose_ugraph(Graph, Transposed).

% In YAP an empty AVL tree is [], and an empty splay tree is any variable.
as_assoc(Tree, Assoc) :- ( ( var(Tree) ; Tree == [] ) -> empty_assoc(Assoc) ; Assoc = Tree ).

avl_new([]).
avl_insert(Key, Value, Tree, Larger) :- as_assoc(Tree, Assoc), put_assoc(Key, Assoc, Value, Larger).
avl_lookup(Key, Value, Tree) :- as_assoc(Tree, Assoc), get_assoc(Key, Assoc, Value).

splay_init(Tree) :- empty_assoc(Tree).

%!  splay_access(-Found, +Key, ?Value, +Tree, -NewTree) is det.
%   Found is true, or null if the key is absent.
splay_access(Found, Key, Value, Tree, Tree) :-
    ( avl_lookup(Key, Stored, Tree) -> Found = true, Value = Stored ; Found = null ).

%!  splay_insert(+Key, ?Value, +Tree, -Larger) is semidet.
%   A key that is already there keeps its value, which is unified with Value.
splay_insert(Key, Value, Tree, Larger) :-
    ( avl_lookup(Key, Stored, Tree) -> Value = Stored, Larger = Tree ; avl_insert(Key, Value, Tree, Larger) ).

splay_del(Key, Tree, Smaller) :- as_assoc(Tree, Assoc), del_assoc(Key, Assoc, _, Smaller).

splay_join(Left, Right, Joined) :-
    maplist(as_assoc, [Left, Right], Assocs),
    maplist(assoc_to_list, Assocs, Lists),
    append(Lists, Pairs),
    list_to_assoc(Pairs, Joined).

splay_split(Key, Value, Tree, Left, Right) :-
    as_assoc(Tree, Assoc),
    assoc_to_list(Assoc, Pairs),
    partition(compare_key(Key), Pairs, Less, Equal, Greater),
    ( Equal = [_-Stored] -> Value = Stored ; true ),
    ord_list_to_assoc(Less, Left),
    ord_list_to_assoc(Greater, Right).

compare_key(Key, Other-_, Order) :- compare(Order, Other, Key).

% A labelled tree is an array whose indexes count from 1.
list_to_tree(Labels, Tree) :-
    length(Labels, Size),
    findall(Index, between(1, Size, Index), Indexes),
    pairs_keys_values(Pairs, Indexes, Labels),
    ord_list_to_assoc(Pairs, Tree).

tree_to_list(Tree, Labels) :- assoc_to_values(Tree, Labels).
tree_size(Tree, Size) :- ( max_assoc(Tree, Last, _) -> Size = Last ; Size = 0 ).
get_label(Index, Tree, Label) :- get_assoc(Index, Tree, Label).
put_label(Index, Tree, Label, Changed) :- get_assoc(Index, Tree, _, Changed, Label).
map_tree(Change, Tree, Changed) :- map_assoc(Change, Tree, Changed).
