% The products that are named before "Meal", in text about McDonald's.
%
%     At McDonald's I had a Big Mac Meal.    Product: Big Mac

:- pack(meals).

mcdonalds_meal(Product) :-
    once(or(topic('McDonald''s'), entity('McDonald''s'))),  % an apostrophe in quotes is doubled
    longest(Product, sequence(capture(Product, pattern(meal_name)), or(lower(meal), lower(meals)))).

% Words with capitals, and what may join them: "Filet-O-Fish", "Quarter Pounder with Cheese".
pattern(meal_name, [
    pattern(meal_word),
    zero_or_more([optional(or('-', '&', with)), pattern(meal_word)])
]).

% A sentence's first word has a capital anyway, so it has to be a name: not "Great meal".
pattern(meal_word, and(regex('\p{Lu}.*'), or(upos('PROPN'), upos('NOUN')))).
pattern(meal_word, or('Happy', 'Big', 'Double', 'Triple', 'Extra', 'Spicy', 'Crispy', 'O')).
