% Who has bought, or has agreed to buy, which company.
% It is silent on denials, rumours, talks and offers, and on buying goods or a small stake.
:- pack(acquisitions).

acquisition(Buyer, Target) :-
    company_purchase(Deal, Buyer, Target),
    not small_stake(Deal),
    not event_status(Deal, possible),
    not event_status(Deal, denied).

company_purchase(Deal, Buyer, Target) :-
    acquiring(Who, Deal, What),
    deal_party(Who, Buyer),
    deal_party(What, Target),
    business(Target),
    or(business(Buyer), (entity_type(Buyer, 'Person'), known_business(Target))),
    not entity_type(Buyer, 'SportsTeam'),
    not sequence(or(a, an), Target).  % "a Toyota"

acquiring(Who, Deal, What) :-
    or(
        (event(Deal, acquire), event_party(Deal, agent, Who)),
        (event(Deal, sell), or(event_party(Deal, recipient, Who), deal_phrase(Deal, to, Who)))
    ),
    event_party(Deal, theme, What).

deal_phrase(Head, Preposition, Noun) :-
    dep(Noun, Head, _),
    dep(Word, Noun, case),
    lower(Word, Preposition).

deal_party(Who, Name) :-
    (   entity_tokens_overlap(Name, Who),
        inside(Who, Name)
    *-> true
    ;   lemma(Who, _)
    ->  once(sequence(capture(Name, [
            optional(pattern(deal_name)),
            optional(pattern(deal_name)),
            regex(Who, '\p{Lu}.+')
        ])))
    ;   Name = Who
    ).
pattern(deal_name, and(upos('PROPN'), regex('\p{Lu}.+'))).

small_stake(Deal) :-
    event_role(Deal, theme, What),
    head(What, Word),
    lemma(Word, Lemma),
    member(Lemma, [stake, interest, holding, share, stock, '%', percent, cent]),
    not (
        inside(Size, What),
        regex(Size, 'majority|controlling|all|remaining|(5[1-9]|[6-9]\d|100)(\.\d+)?')
    ).

known_business(Name) :-
    member(Type, ['Organisation', 'Website', 'Software', 'Newspaper', 'URL']),
    entity_type(Name, Type).
% The type of a name that the knowledge base lacks is only a guess.
business(Name) :-
    or(known_business(Name), (not entity_english_id(Name, _), not entity_value(Name, _))).
