% spacy_peer.py has the same rules, by the same names.
action(Subject, Verb, Object) :- parent(Object, Verb, dobj), parent(Subject, Verb, nsubj).
passive(Subject, Verb) :- parent(Subject, Verb, nsubjpass).
plural(Adjective, Noun) :- part_of_speech(Noun, 'NNS'), parent(Adjective, Noun, amod).
person_acts(Name, Verb) :-
    entity_type(Person, 'Person'), entity_tokens_overlap(Person, Name),
    part_of_speech(Name, 'NNP'), parent(Name, Verb, nsubj).
in_place(In, Name) :-
    lower(In, in), parent(Name, In, pobj), part_of_speech(Name, 'NNP').
