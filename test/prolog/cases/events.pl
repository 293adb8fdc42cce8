deal(Buyer, Target, Status) :-
    event(E, acquire),
    event_status(E, Status),
    event_party(E, agent, Buyer),
    event_party(E, theme, Target).

sale(Role, Words) :-
    event(E, sell),
    event_role(E, Role, Words).

price(Amount) :-
    event(E, acquire),
    event_party(E, amount, Amount).

lawsuit(Claimant, Defendant, Status) :-
    event(E, sue),
    event_status(E, Status),
    event_party(E, agent, Claimant),
    event_party(E, theme, Defendant).

planned_word(Word) :-
    sequence(lower(to), and(event(Word, acquire), event_status(Word, planned))).

quoted(Words, Speaker) :-
    quotation(Words, Speaker).

stated(Words, Speaker) :-
    statement(Words, Speaker).
