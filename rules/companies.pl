% Company news: who buys whom, who joins or leaves, and what a company earned.
%
%     Initech agreed to buy Globex for $2 billion. Its finance chief, Tom Hale, has resigned.
%
% Each deal and each change is given once, however often the text comes back to it, and with the
% fullest form of each name. An argument that the text does not give is empty.
:- pack(companies).
:- module(companies, [company_deal/4, job_change/4, company_result/4]).
:- use_rule_set(acquisitions).
:- use_rule_set(appointments).

%! company_deal(-Buyer, -Target, -Status, -Price)
% Purchases, mergers and bids. Status is happened, planned, possible or denied.
company_deal(Buyer, Target, Status, Price) :-
    findall(Who-What-Found, deal_mention(Found, Who, What), Mentions),
    setof(Deal, member(Buyer-Target-Deal, Mentions), Deals),
    not outweighed(Deals, Target-Buyer, Mentions),
    deal_status(Deals, Status),
    ignore(once((
        member(Deal, Deals),
        event_party(Deal, amount, Price),
        entity_type(Price, 'Money')
    ))).

% Of two companies that are each said to buy the other, the more often said is the buyer, or the first.
outweighed([First | Later], Pair, Mentions) :-
    memberchk(Pair-_, Mentions),
    setof(Deal, member(Pair-Deal, Mentions), [Rival | Others]),
    length(Later, Count),
    length(Others, RivalCount),
    or(RivalCount > Count, (RivalCount == Count, before(Rival, First))).

deal_mention(Deal, Buyer, Target) :-
    or(purchase(Deal, Who, What), merger(Deal, Who, What)),
    full_name(Who, Buyer),
    full_name(What, Target),
    Buyer \== Target.

purchase(Deal, Who, What) :-
    company_purchase(Deal, Who, What),
    not unnamed_part(Deal, _).
purchase(Deal, Who, What) :-
    event(Deal, 'raise stake'),
    event_party(Deal, agent, Who),
    event_party(Deal, theme, What).
% "bought 1.3 million Globex shares, or 6 percent"
purchase(Deal, Who, What) :-
    event(Deal, acquire),
    event_role(Deal, theme, Words),
    head(Words, Noun),
    lemma(Noun, share),
    once(sequence(Deal, gap(20), or('%', pct, percent, [per, cent]))),
    once((entity_type(What, 'Organisation'), inside(What, Words))),
    event_party(Deal, agent, Who).
% To buy "Globex's toy division" is not to buy Globex, so the target is those words.
purchase(Deal, Who, What) :-
    member(Concept-Part, [acquire-agent, sell-recipient]),
    event(Deal, Concept),
    once(unnamed_part(Deal, What)),
    event_party(Deal, Part, Who),
    business(Who),
    once(is_identified(Deal, What)).

% "rival businesses" and "the unit" could be anybody's.
is_identified(Deal, _) :-
    or(event_party(Deal, theme, _), event_party(Deal, source, _)).
is_identified(Deal, What) :-
    event(Deal, sell),
    not words(What, [_, _]).
is_identified(_, What) :-
    words(What, Words),
    member(Word, Words),
    upos(Word, 'PROPN').

unnamed_part(Deal, Words) :-
    event_role(Deal, theme, Theme),
    head(Theme, Noun),
    lemma(Noun, Lemma),
    upos(Noun, 'NOUN'),
    member(Lemma, [
        division, unit, business, operation, arm, subsidiary, asset, plant, factory, mill, refinery,
        facility, brand, branch, property, store, restaurant, hotel, mine
    ]),
    not (
        event_party(Deal, theme, Name),
        not sequence(Name, part_of_speech('POS')),
        not (sequence(Noun, of, gap(3), Name), not member(Lemma, [asset, operation]))
    ),
    words(Theme, [First | _]),
    not (lower(First, Any), member(Any, [any, no, other])),
    (   event_party(Deal, theme, Owner),
        before(Noun, Owner)
    ->  span(First, Owner, Words)
    ;   span(First, Noun, Words)
    ).

% News puts the latest state first, unless it goes on to say what became of "the deal".
deal_status([First | Later], Status) :-
    (   member(Deal, Later),
        sequence(lower(the), Deal),
        member(Status, [denied, happened]),
        event_status(Deal, Status)
    ->  true
    ;   event_status(First, Status)
    ).

merger(Deal, Who, What) :-
    event(Deal, merge),
    not event(Deal, acquire),
    member(Part, [theme, agent]),
    event_party(Deal, Part, One),
    (   event_party(Deal, into, Who)
    ->  What = One
    ;   event_party(Deal, with, What)
    ->  Who = One
    ;   event_party(Deal, Part, What),
        before(One, What),
        Who = One
    ),
    business(Who),
    business(What).

%! job_change(-Person, -Change, -Role, -Company)
% Change is joins or leaves. It has happened or is settled: rumours and denials give no match.
job_change(Person, Change, Role, Company) :-
    setof(Event-Name, job_mention(Event, Name, Person, Change), Mentions),
    ignore(once((member(Event-Name, Mentions), job_role(Change, Event, Name, Role)))),
    ignore(once((
        member(Event-Name, Mentions),
        job_company(Change, Event, Name, Role, Found),
        not overlaps(Found, Name),
        full_name(Found, Company)
    ))),
    once((member(Event-_, Mentions), is_about_work(Event, Role, Company))).

job_mention(Event, Name, Person, Change) :-
    or(
        (starts_job(Event, Name), Change = joins),
        (named_for_job(Name, Event, _), Change = joins),
        (ends_job(Event, Name), Change = leaves)
    ),
    not event_status(Event, possible),
    not event_status(Event, denied),
    full_name(Name, Person).

ends_job(Event, Name) :-
    member(Concept-Part, [
        resign-agent, leave-agent, depart-agent, exit-agent, dismiss-theme, succeed-theme
    ]),
    event(Event, Concept),
    event_party(Event, Part, Name),
    entity_type(Name, 'Person'),
    not (dep(On, Event, case), lower(On, on)),
    (   member(Concept, [resign, dismiss, succeed])
    ->  true
    ;   not (event_role(Event, theme, What), not is_workplace(Event, What))
    ).

is_workplace(Event, What) :-
    or(
        (event_party(Event, theme, Company), entity_type(Company, 'Organisation')),
        job_in(What, _),
        (   head(What, Word),
            lemma(Word, Lemma),
            member(Lemma, [company, firm, group, post, role, job])
        )
    ).

% People also join marches, become parents and are elected to parliament.
is_about_work(Event, Role, Company) :-
    nonvar(Role),
    or(nonvar(Company), not lemma(Event, become)).
is_about_work(Event, _, Company) :-
    nonvar(Company),
    entity_type(Company, 'Company'),
    not lemma(Event, elect),
    or(
        (member(Concept, [resign, appoint, succeed]), event(Event, Concept)),
        (   member(Part, [theme, agent, source]),
            event_party(Event, Part, Party),
            entity_type(Party, 'Organisation')
        )
    ).

job_role(joins, Event, Name, Role) :-
    named_for_job(Name, Event, Role).
job_role(_, Event, _, Role) :-
    job_taken(Event, Role).

% "its chief executive, Tom Hale, has resigned", and the job of whoever is replaced
job_role(Change, Event, _, Role) :-
    (   Change == leaves
    ->  member(Part, [theme, agent, source])
    ;   event(Event, succeed),
        Part = theme
    ),
    not (event(Event, succeed), Part == agent),
    event_role(Event, Part, Words),
    job_in(Words, Role).

job_company(leaves, Event, _, _, Company) :-
    event_party(Event, source, Company),
    entity_type(Company, 'Organisation').
job_company(_, Event, _, Role, Company) :-
    (   nonvar(Role)
    ->  Job = Role
    ;   Job = Event
    ),
    appointing_company(Event, Job, Company).
job_company(_, Event, _, _, Company) :-
    company_in_view(Event, Company).

%! company_result(-Company, -Measure, -Amount, -Period)
% Measure is profit, loss or sales. Forecasts and the figures that a result is compared with give no match.
company_result(Company, Measure, Amount, Period) :-
    bagof(Sum-Said, measure_amount(Word, Sum, Said), [Amount-Verb | _]),
    lemma(Word, Lemma),
    measure_word(Lemma, Measure),
    not (event_status(Verb, Status), Status \== happened),
    not sequence(pattern(not_a_result), gap(6), Word),
    ignore(once((result_company(Word, Verb, Found), full_name(Found, Company)))),
    ignore(once(result_period(Word, Amount, Period))).

measure_word(Lemma, profit) :-
    member(Lemma, [profit, earnings, earning, income]).
measure_word(loss, loss).
measure_word(Lemma, sales) :-
    member(Lemma, [sale, revenue, turnover]).

pattern(measure(Word), and(
    or(
        lemma(Word, profit),
        lemma(Word, earnings),
        lemma(Word, earning),
        lemma(Word, income),
        lemma(Word, loss),
        lemma(Word, sale),
        lemma(Word, revenue),
        lemma(Word, turnover)
    ),
    upos('NOUN')
)).
pattern(not_a_result, or(
    lemma(compare),
    against,
    versus,
    [from, or(a, an)],
    lemma(expect),
    lemma(forecast),
    lemma(estimate),
    lemma(guidance),
    lemma(target)
)).

% "profit rose 5% to $3m"
measure_amount(Word, Amount, Verb) :-
    sequence(
        pattern(measure(Word)),
        gap(10),
        or(event(Verb, rise), event(Verb, fall), and(Verb, pattern(moves))),
        gap(10),
        to,
        pattern(total(Amount))
    ),
    not sequence(Word, gap(10), pattern(measure(_)), gap(20), Amount).
% "sales were $3m", "revenue came in at $3m"
measure_amount(Word, Amount, Verb) :-
    sequence(pattern(measure(Word))),
    dep(Word, Head, nsubj),
    or(dep(Verb, Head, cop), Verb = Head),
    sequence(
        and(Verb, pattern(equals)),
        optional(in),
        optional(or(at, to)),
        pattern(total(Amount))
    ).
% "a profit of $3m", "a $3m loss", "sales up 5% at $3m"
measure_amount(Word, Amount, Verb) :-
    or(
        sequence(
            pattern(measure(Word)),
            optional([or(for, before, after), gap(4)]),
            or(of, [or(up, down), gap(4), or(to, at)]),
            pattern(total(Amount))
        ),
        sequence(
            entity_type(Amount, 'Money'),
            optional(in),
            pattern(result_kinds),
            pattern(measure(Word)),
            not_followed_by(upos('NOUN'))
        )
    ),
    not lower(Word, sale),
    (   ancestor(Word, Verb),
        upos(Verb, 'VERB')
    ->  true
    ;   Verb = Word
    ).

pattern(result_kinds, [
    optional(pattern(result_kind)),
    optional(pattern(result_kind)),
    optional(pattern(result_kind))
]).
pattern(result_kind, or(upos('ADJ'), net, operating, group, pre, '-', tax)).
pattern(moves, or(
    lemma(double), lemma(triple), lemma(narrow), lemma(widen), lemma(improve), lemma(dip)
)).
pattern(equals, or(
    lemma(be), lemma(total), lemma(reach), lemma(come), lemma(amount), lemma(hit), lemma(stand)
)).
pattern(total(Amount), [
    zero_or_more(or(upos('ADV'), about, a, record)),
    entity_type(Amount, 'Money'),
    not_followed_by([or(a, per), optional(diluted), share])
]).

result_company(Word, _, Company) :-
    or(dep(Owner, Word, 'nmod:poss'), dep(Owner, Word, compound), dep(Owner, Word, nmod)),
    refers_to(Owner, Company),
    entity_type(Company, 'Organisation').
result_company(Word, _, Company) :-
    ancestor(Word, Verb),
    event_party(Verb, agent, Company),
    entity_type(Company, 'Organisation').
result_company(Word, _, Company) :-
    company_in_view(Word, Company).

result_period(Word, Amount, Period) :-
    or(
        sequence(
            pattern(period(Period)),
            optional(part_of_speech('POS')),
            pattern(result_kinds),
            Word
        ),
        sequence(Word, gap(12), pattern(period(Period)), gap(8), Amount),
        sequence(Amount, or(in, for, during), optional(the), pattern(period(Period))),
        sequence(
            or(in, for, 'In', 'For'),
            optional(or(the, its)),
            pattern(period(Period)),
            gap(20),
            Word
        )
    ).

pattern(period(Period), [
    not_preceded_by([or(from, than, with, against, versus), gap(4)]),
    or(
        entity_type(Period, 'Date'),
        entity_type(Period, 'Duration'),
        mention(Period, [quarterly, annual, 'full-year', 'half-year', interim])
    ),
    not_followed_by(or(ago, earlier))
]).

% The company that the text is most about, of those that it has named shortly before.
company_in_view(Word, Company) :-
    findall(
        Score-Name,
        (   entity_type(Name, 'Organisation'),
            near(Word, Name, 80),
            or(before(Name, Word), same_sentence(Name, Word)),
            salience(Name, Score)
        ),
        Scored
    ),
    max_member(_-Company, Scored).

full_name(Name, Full) :-
    (   entity(Name, _),
        refers_to(Name, Full)
    ->  true
    ;   Full = Name
    ).
