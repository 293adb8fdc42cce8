% Who has bought, or has agreed to buy, which company.
%
%     Globex, which Initech agreed to buy in May, makes toys.    Buyer: Initech, Target: Globex
%
% It is silent on denials, rumours, talks and offers, and on buying goods or a few shares.

acquisition(Buyer, Target) :-
    acquiring(Who, Deal, What),
    not negated(Deal), not hypothetical(Deal),
    deal_party(Who, Buyer), deal_party(What, Target), Buyer \== Target,
    (   entity_type(Buyer, 'Person'), not words(Buyer, [_])
    ->  known_business(Target)
    ;   business(Buyer), business(Target)
    ),
    not entity_type(Buyer, 'SportsTeam').       % teams buy players

% svo finds who did what to whom, in whatever order the sentence has them.
acquiring(Who, Verb, What) :-
    sequence(or(lemma(Verb, acquire), lemma(Verb, buy), lemma(Verb, purchase),
                [lemma(Verb, take), gap(2), lower(over), not_followed_by([gap(3), as])],
                [lemma(Verb, snap), lower(up)])),
    svo(Who, Verb, What).
% "Hooli sold Globex to Initech"
acquiring(Who, Verb, What) :-
    lemma(Verb, sell), or(parent(What, Verb, dobj), parent(What, Verb, nsubjpass)),
    deal_phrase(Verb, to, Who).
% "Initech's takeover of Globex", "the takeover of Globex by Initech", "Initech closed the takeover"
acquiring(Who, Deal, What) :-
    mention(Deal, [acquisition, takeover, purchase, buyout]), deal_phrase(Deal, of, What),
    once(or(deal_phrase(Deal, by, Who), deal_phrase(What, by, Who),
            (parent(Who, Deal, poss), not upos(Who, 'PRON')),
            (svo(Who, Verb, Deal), lemma(Verb, Lemma),
             member(Lemma, [announce, close, complete, finalise, finalize])))).

deal_phrase(Head, Preposition, Noun) :-
    parent(Word, Head), lower(Word, Preposition), parent(Noun, Word, pobj).

% The name that a word is part of. One that is also a plain word, such as Nest, may be no entity.
deal_party(Word, Name) :-
    or(entity_tokens_overlap(Name, Word),
       (not entity_tokens_overlap(_, Word),
        once(sequence(capture(Name, [optional(pattern(deal_name)), optional(pattern(deal_name)),
                                     and(Word, pattern(deal_name))]))))),
    not negated(Name),
    not sequence(or(a, an, '(', ':'), Name).       % "a Toyota", "(NYSE: INIT)"
% "a majority stake in Globex", "all the shares of Globex"
deal_party(Word, Name) :-
    sequence(mention([majority, controlling, all, remaining, '100%']), gap(4),
             and(Word, mention([stake, interest, shares, stock])), or(in, of), gap(3),
             entity_type(Name, 'Organisation')).
% "Globex rose after Initech agreed to buy it"
deal_party(Word, Name) :-
    lower(Word, it), parent(Word, Verb),
    once((sequence(not_preceded_by('('), entity_type(Name, 'Organisation'), gap(40), Word),
          not (svo(Who, Verb, Word), inside(Who, Name)))).

pattern(deal_name, and(regex('\p{Lu}.+'),
                       or(upos('PROPN'), [preceded_by(regex('\pL+')), upos('NOUN')]))).

known_business(Name) :-
    member(Type, ['Organisation', 'Website', 'Software']), entity_type(Name, Type).

business(Name) :- known_business(Name).
% The type of a name that the knowledge base lacks is only a guess.
business(Name) :- not entity_english_id(Name, _), not entity_value(Name, _).
