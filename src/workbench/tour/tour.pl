% Try it: change "buy" to "sell", and watch the highlights move.
deal(Company, Target) :-
    svo(Subject, Verb, Object),     % who did what to whom
    lemma(Verb, buy),               % buy, buys, bought...
    not negated(Verb),
    entity(Company, _), inside(Subject, Company),
    entity(Target, _), inside(Object, Target).

% This finds nothing in "Tech deals". Press its "Why not?" below.
job_cuts(Jobs) :- sequence(lemma(cut), entity_type(Jobs, 'Number')).

% "for", then at most two words, then a sum of money.
price(Amount) :- sequence(for, gap(2), entity_type(Amount, 'Money')).
