% Who has bought, or has agreed to buy, which company.
%
%     Globex, which Initech agreed to buy in May, makes toys.    Buyer: Initech, Target: Globex
%
% It is silent on denials, rumours, talks and offers, and on buying shares or goods.

acquisition(Buyer, Target) :-
    acquiring(Who, Deal, What),
    not negated(Deal), not hypothetical(Deal),
    acquisition_name(Who, Buyer), or(company_like(Buyer), entity_type(Buyer, 'Person')),
    acquisition_name(What, Target), company_like(Target),
    Buyer \== Target.

% The ways to say it. svo finds who did what to whom, in whatever order the sentence has them.
acquiring(Who, Verb, What) :-
    svo(Who, Verb, What),
    or(lemma(Verb, acquire), lemma(Verb, buy), lemma(Verb, purchase),
       (lemma(Verb, take), acquisition_particle(Verb, over)),
       (lemma(Verb, snap), acquisition_particle(Verb, up))).
% "Hooli sold Globex to Initech", "Globex was sold to Initech"
acquiring(Who, Verb, What) :-
    lemma(Verb, sell), or(parent(What, Verb, dobj), parent(What, Verb, nsubjpass)),
    lower(To, to), parent(To, Verb), parent(Who, To, pobj).
% "Initech completed the takeover of Globex"
acquiring(Who, Deal, What) :-
    svo(Who, Verb, Deal),
    or(lemma(Verb, complete), lemma(Verb, close), lemma(Verb, announce), lemma(Verb, finalise),
       lemma(Verb, finalize)),
    or(lemma(Deal, acquisition), lemma(Deal, takeover), lemma(Deal, purchase)),
    lower(Of, of), parent(Of, Deal), parent(What, Of, pobj).

acquisition_particle(Verb, Particle) :-
    lower(Word, Particle), near(Verb, Word, 3), before(Verb, Word).

% The name that a word is part of, or that comes straight after it: "the toy maker Globex".
% A stock ticker is no name: "Initech (NYSE: INIT)".
acquisition_name(Word, Name) :-
    or(entity(Name, _), unlisted_name(Name)),
    or(inside(Word, Name), (upos(Word, 'NOUN'), next_to(Word, Name), before(Word, Name))),
    not negated(Name),
    not (sequence('(', optional([_, ':']), capture(Ticker, _), or(':', ')')), inside(Name, Ticker)).

% A name that is also a plain word, such as Stripe or Bridge, may be no entity.
unlisted_name(Name) :-
    sequence(capture(Name, one_or_more(part_of_speech('NNP')))),
    not entity_tokens_overlap(_, Name).

company_like(Name) :-
    or(entity_type(Name, 'Organisation'), entity_type(Name, 'Website'), entity_type(Name, 'Software')).
% The type of a single word that the knowledge base lacks is only a guess.
company_like(Name) :-
    words(Name, [Word]), upos(Word, 'PROPN'),
    not entity_english_id(Name, _), not entity_type(Name, 'Date').
