% A first example: the people whom a text calls "President".
%
%     President Barack Obama met President Macron.    Name: Barack Obama    Name: Macron
%
% Read ":-" as "if" and "," as "and". Name starts with a capital, so it is a blank for Hornbook
% to fill in.

:- pack(presidents).

president(Name) :-
    sequence(
        not_preceded_by(mention([vice, 'vice-', deputy])),
        lower(president),  % this word, in any letter case,
        entity_type(Name, 'Person')  % and straight after it, a person's name
    ).
