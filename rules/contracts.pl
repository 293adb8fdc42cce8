% The parties, dates, periods, amounts and governing law of a contract.

:- pack(contracts).

% ---- Parties ----
%     between Acme Widgets, Inc., a Delaware corporation ("Supplier"), and Jane Doe
%     Party: Acme Widgets, Inc., Role: Supplier      Party: Jane Doe, Role is empty

% Where fewer than two are listed, the likeliest others make up the pair.
contract_party(Party, Role) :-
    findall(Any-Its, listed_party(Any, Its), Listed),
    (   Listed = [_, _ | _]
    ->  member(Party-Role, Listed)
    ;   findall(Any-Its, likely_party(Any, Its), Likely),
        append(Listed, Likely, All),
        first_two(All, Party-Role)
    ).

listed_party(Party, Role) :-
    contract_preamble(Preamble),
    longest(Party, party_in(Preamble, Party)),
    ignore(role_of(Party, Role)).  % ignore carries on if there is none
% A form: "Landlord: Jane Doe"
listed_party(Party, Role) :-
    sequence(
        not_preceded_by(lower(to)),
        capture(Role, pattern(party_role)),
        ':',
        entity_type(Party, 'Agent')
    ).

% A letter lists no parties. They are the companies at its top, or else those who sign it.
likely_party(Party, Role) :-
    once(sequence(mention(this), gap(4), or(pattern(deed), mention(letter)))),
    or(opening_company(Party), signatory(Party)),
    ignore((sequence(Party, or(',', '(')), role_of(Party, Role))).

% Not "a Delaware Corporation", nor what follows "formerly known as".
opening_company(Party) :-
    position(First, 0),
    entity_type(Name, 'Organisation'),
    near(First, Name, 250),
    not sequence(or(a, an, as), Name),
    once(longest(Party, sequence(
        capture(Party, [
            optional([pattern(party_word), pattern(name_joint)]),
            Name,
            optional([optional(','), pattern(legal_form)])
        ]),
        preceded_by(pattern(legal_form))
    ))).

signatory(Party) :-
    sequence(
        not_preceded_by(mention('by:')),
        entity_type(Party, 'Organisation'),
        optional(','),
        mention('by:')
    ).
signatory(Party) :-
    sequence(
        not_preceded_by([mention([by, witness, sincerely, yours]), optional(or(':', ','))]),
        mention('/s/'),
        entity_type(Party, 'Person')
    ),
    not (mention(Job, [title, president, officer, chairman]), near(Party, Job, 6)).

% The first, and the next whose name starts with another word.
first_two([Party | _], Party).
first_two([First-_ | Others], Party-Role) :-
    initial_word(First, Word),
    once((member(Party-Role, Others), not initial_word(Party, Word))).

initial_word(Name, Lower) :-
    words(Name, [Word | _]),
    lower(Word, Lower).

% The next defined term, unless another party comes first.
role_of(Party, Role) :-
    once(sequence(
        Party,
        not_followed_by([lower(and), pattern(party(_))]),
        zero_or_more([
            not_followed_by(or(
                pattern(defined_term(_)),
                pattern(parties_end),
                [pattern(next_party), pattern(party(_))]
            )),
            _
        ]),
        pattern(defined_term(Role))
    )).

% From "between" to the full stop that ends the list of parties. "A dispute between" starts none.
contract_preamble(Preamble) :-
    sequence(
        not_preceded_by(and(upos('NOUN'), not pattern(deed), not lower(date))),
        capture(Start, pattern(parties_start)),
        followed_by(pattern(party(_)))
    ),
    once((
        mention(Deed, [agreement, contract, lease, deed, amendment, addendum]),
        near(Deed, Start, 40)
    )),
    not of_another_contract(Start),
    sequence(capture(Preamble, [Start, one_or_more([not_followed_by(pattern(parties_end)), _])])).

party_in(Preamble, Party) :-
    sequence(or(pattern(parties_start), pattern(next_party)), pattern(party(Party))),
    inside(Party, Preamble).

% "the Merger Agreement, dated as of ..., between ..." is only cited.
of_another_contract(A) :-
    sequence(
        or(the, certain, a, an, any, prior),
        gap(6),
        capture(Cited, pattern(deed)),
        not_followed_by(regex('["”]')),
        gap(25),
        A
    ),
    not (mention(This, this), near(This, A, 30), before(This, A), not before(This, Cited)).

pattern(deed, mention([agreement, contract, lease, deed, amendment, addendum, plan])).
pattern(parties_start, [
    mention([between, among]),
    optional([the, lower(parties), gap(25), ':']),
    optional(':')
]).
pattern(parties_start, [lower(parties), or(':', followed_by(pattern(party_number)))]).
pattern(parties_end, [
    not_preceded_by(pattern(initials)),
    '.',
    not_followed_by(or(lower(and), pattern(party_number)))
]).
pattern(parties_end, or(lower(whereas), lower(recitals), lower(witnesseth), 'BACKGROUND')).

pattern(next_party, [pattern(parties_start), pattern(party(_)), lower(and)]).
pattern(next_party, [preceded_by(or(')', ',', ';', '.', regex('\d+'))), lower(and), optional(',')]).
pattern(next_party, [')', or(',', ';', followed_by(entity_type(_, 'Organisation')))]).
pattern(next_party, pattern(party_number)).
pattern(party_number, or(['(', regex('\d'), ')'], regex('\(\d\)'))).

% "between the Supplier and the Customer" names roles, and "between May and June" dates.
pattern(party(Party), [
    optional(pattern(party_number)),
    optional([or(the, 'THE'), followed_by([_, or(pattern(party_word), of)])]),
    not_followed_by([
        or(
            pattern(party_role),
            entity_type(_, 'Date'),
            [not_followed_by([_, of]), entity_type(_, 'Place')]
        ),
        not_followed_by(or(pattern(party_word), of))
    ]),
    capture(Party, or(entity_type(_, 'Organisation'), pattern(party_name)))
]).
pattern(party_name, [
    pattern(party_word),
    zero_or_more([optional(pattern(name_joint)), pattern(party_word)]),
    optional([
        optional(','),
        not_followed_by(or(incorporated, company)),
        or(pattern(legal_form), mention([jr, sr]))
    ])
]).
pattern(name_joint, or(
    '&',
    '-',
    '/',
    regex('[’'']s?'),
    [preceded_by(pattern(initials)), '.'],
    [preceded_by(mention([bank, university, city])), lower(of)]
)).
pattern(party_word, and(
    regex('\d*\p{Lu}.*'),
    not 'THE',
    not mention([and, or, any, that, this, me, you, parties])
)).
pattern(initials, regex('(\p{Lu}\.)*\p{Lu}')).
pattern(legal_form, mention([
    inc, incorporated, corp, corporation, co, company, llc, 'l.l.c', llp, lp, 'l.p', ltd, limited,
    plc, gmbh, 'n.a'
])).

pattern(party_role, mention([
    agent, bank, executive, recipient, borrower, buyer, client, company, consultant, contractor,
    customer, employee, employer, guarantor, issuer, landlord, lender, lenders, lessee, lessor,
    licensee, licensor, parties, provider, purchaser, seller, supplier, tenant, trustee, vendor
])).

% (the "Supplier"), hereinafter referred to as "Supplier", (the Supplier), as Supplier
pattern(defined_term(Role), [
    or('(', lower(hereinafter)),
    gap(5),
    regex('["“‘'']'),
    not_followed_by(mention([agreement, 'effective date', party, parties])),
    capture(Role, one_or_more(regex('\pL+'))),
    regex('["”’'']')
]).
pattern(defined_term(Role), ['(', optional(the), capture(Role, pattern(party_role)), ')']).
pattern(
    defined_term(Role),
    [',', as, optional(the), capture(Role, one_or_more(pattern(party_word)))]
).

% ---- Dates ----
%     This Lease expires on 31 May 2026.      Kind: end, Date: 31 May 2026, Value: 2026-05-31

contract_date(Kind, Date, Value) :-
    entity_type(Date, 'Date'),
    entity_value(Date, Value),
    stated_kind(Date, Kind).
% A letter has its date at the top. Failing all else, take the one beside a signature.
contract_date(signed, Date, Value) :-
    once(entity_type(Date, 'Date')),
    words(Date, [First | _]),
    position(First, N),
    N < 80,
    not sequence(regex('\p{Ll}+'), Date),
    not contract_date_kind(Date, _),
    entity_range(Date, Value, Value).
contract_date(signed, Date, Value) :-
    not (entity_type(Any, 'Date'), stated_kind(Any, Kind), member(Kind, [signed, start])),
    once((
        sequence(
            mention([date, 'date:', 'agreed as of', 'agreement as of']),
            entity_type(Date, 'Date')
        ),
        entity_range(Date, Value, Value)
    )).

% A year after a blank is no date yet: "made as of ________, 2024".
stated_kind(Date, Kind) :-
    once(contract_date_kind(Date, Kind)),
    not (
        member(Kind, [signed, start]),
        or(of_another_contract(Date), (words(Date, [_]), not entity_range(Date, Day, Day)))
    ).

% A label after the date settles it. Failing that, the nearest telling words before it do.
contract_date_kind(Date, Kind) :-
    sequence(Date, '(', gap(2), pattern(date_cue(Kind)), lower(date)).
contract_date_kind(Date, end) :-
    sequence(entity_type(_, 'Date'), to, Date).
contract_date_kind(Date, Kind) :-
    findall(Any, sequence(pattern(date_cue(Any)), gap(8), Date), Kinds),
    last(Kinds, Kind).

pattern(date_cue(start), mention([
    effective, effect, commence, commences, commencing, commencement, begin, begins, beginning,
    start, starts, starting, from
])).
pattern(date_cue(end), [
    mention([
        expire, expires, expiring, expiry, expiration, end, ends, ending, terminate, terminates,
        termination, until, through
    ]),
    not_followed_by(of)
]).
pattern(
    date_cue(signed),
    [mention([dated, made, signed, executed, 'entered into']), not_followed_by(or(to, available))]
).
pattern(date_cue(due), mention([
    due, payable, 'no later than', 'on or before', deadline, pay, paid, repay, repaid, deliver,
    delivered, maturity
])).

% ---- Periods ----
%     by giving 90 days' written notice       Kind: notice, Period: 90 days

contract_period(Kind, Period) :-
    entity_type(Period, 'Duration'),
    not sequence(or(on, 'not'), Period),  % "due on a day that"
    once(contract_period_kind(Period, Kind)).
contract_period(term, Period) :-
    sequence(capture(Period, [upos('ADJ'), optional(['(', _, ')']), mention(anniversary)])),
    once(contract_period_kind(Period, term)).

contract_period_kind(Period, notice) :-
    sequence(Period, gap(4), pattern(period_cue(notice))).
contract_period_kind(Period, Kind) :-
    findall(Any, sequence(pattern(period_cue(Any)), gap(12), Period), Kinds),
    last(Kinds, Kind),
    Kind \== term.
contract_period_kind(Period, term) :-
    once(sequence(pattern(term_wording), gap(22), Period)),
    not sequence(within, Period),
    not sequence(Period, gap(1), pattern(afterwards)).

% "During the term of employment and for one year" tells nothing of the contract's own term.
pattern(term_wording, [not_preceded_by([mention([during, for, of]), the]), lower(term)]).
pattern(term_wording, [
    not_preceded_by([lower(term), of]),
    or(
        [mention([this, the]), gap(1), mention([agreement, letter, contract, lease, nda])],
        mention([hereunder, herein, hereof])
    ),
    gap(25),
    pattern(period_cue(term))
]).
pattern(afterwards, or(thereafter, [
    or(after, following, from),
    not_followed_by(mention(['the date hereof', 'the effective date'])),
    gap(8),
    mention([termination, expiration, employment, disclosure])
])).

pattern(period_cue(notice), lemma(notice)).
pattern(period_cue(term), lower(term)).
pattern(period_cue(term), mention([
    continue, continues, 'in effect', 'be effective', force, lasts, terminate, terminates, expire,
    expires, end, ends
])).
pattern(period_cue(renewal), or(lemma(renew), lemma(renewal))).
pattern(period_cue(payment), or(lemma(pay), lemma(payment), lemma(payable), lemma(invoice))).

% ---- Law ----
%     This Agreement is governed by the laws of the State of Ohio.       Place: Ohio

contract_law(Place) :-
    sequence(pattern(law_of(Name))),
    once((
        mention(Cue, [govern, governs, governed, governing, construed, interpreted, determined]),
        same_sentence(Cue, Name)
    )),
    not sequence(mention([organized, organised, incorporated, existing]), under, gap(7), Name),
    (   sequence(followed_by(Name), pattern(state_of), capture(First, _))
    ->  words(Name, Words),
        last(Words, Last),
        span(First, Last, Place)
    ;   Place = Name
    ).

pattern(state_of, mention(['state of', 'commonwealth of', 'province of'])).
pattern(law_of(Place), [
    mention([law, laws]),
    gap(12),
    lower(of),
    optional(lower(the)),
    optional(pattern(state_of)),
    entity_type(Place, 'Place')
]).
pattern(law_of(Place), [entity_type(Place, 'Place'), mention([law, laws])]).

% ---- Amounts ----
%     The monthly rent is Two Thousand Dollars ($2,000).      Kind: rent, Value: 2000, Currency: USD

contract_amount(Kind, Amount, Value, Currency) :-
    entity_type(Amount, 'Money'),
    entity_value(Amount, Value),
    not sequence(Amount, '(', entity_type(_, 'Money')),  % in words, then in figures
    ignore(entity_unit(Amount, Currency)),
    once(contract_amount_kind(Amount, Kind)).

contract_amount_kind(Amount, Kind) :-
    sequence(
        Amount,
        optional(')'),
        optional(or([as, optional(a)], in)),
        optional(security),
        pattern(amount_cue(Kind))
    ).
contract_amount_kind(Amount, Kind) :-
    findall(Any, sequence(pattern(amount_cue(Any)), gap(30), Amount), Kinds),
    last(Kinds, Kind).
contract_amount_kind(Amount, payment) :-
    sequence(or(lemma(pay), lemma(payment)), gap(12), Amount).
contract_amount_kind(_, other).

pattern(amount_cue(rent), mention([rent, rental])).
pattern(amount_cue(deposit), mention(deposit)).
pattern(amount_cue(salary), mention([salary, wage, wages, bonus])).
pattern(amount_cue(penalty), mention([penalty, late, 'liquidated damages'])).
pattern(amount_cue(liability), mention([liability, liable])).
pattern(amount_cue(insurance), mention([insurance, coverage])).
pattern(amount_cue(loan), mention([loan, loans, principal, lend, facility])).
pattern(
    amount_cue(price),
    [not_preceded_by(lower(late)), mention([price, fee, fees, consideration, retainer, rate])]
).
