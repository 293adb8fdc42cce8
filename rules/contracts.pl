% The parties, dates and amounts of a contract.

% ---- Parties ----
%     between Acme Widgets, Inc., a Delaware corporation ("Supplier"), and Jane Doe
%     Party: Acme Widgets, Inc., Role: Supplier      Party: Jane Doe, Role is empty

contract_party(Party, Role) :-
    party_in_preamble(Party),
    ignore(once((
        sequence(capture(Party, pattern(party_name)), gap(50), pattern(defined_term(Role))),
        not (party_in_preamble(Next), before(Party, Next), before(Next, Role))))).
% A form: "Landlord: Jane Doe"
contract_party(Party, Role) :-
    sequence(mention(Role, [buyer, seller, landlord, tenant, lessor, lessee, employer, employee, client,
                            contractor, supplier, customer, lender, borrower, licensor, licensee]),
             ':', pattern(party(Party))).

% The first party follows "between". The others follow "and" or a number, up to the full stop.
party_in_preamble(Party) :-
    mention(Between, [between, among, 'parties:']),
    once((mention(Deed, [agreement, contract, lease, deed, amendment, addendum]), near(Deed, Between, 40))),
    or(sequence(capture(Between, one_or_more(_)), optional(':'), pattern(party(Party))),
       (sequence(pattern(next_party), pattern(party(Party))),
        before(Between, Party), near(Between, Party, 150),
        not (sequence(capture(Stop, '.'), not_followed_by(or(lower(and), pattern(party_number)))),
             before(Between, Stop), before(Stop, Party)))).

pattern(next_party, [or(')', ',', ';', '.', [lower(between), pattern(party_name)]), lower(and)]).
pattern(next_party, [')', or(',', ';')]).
pattern(next_party, followed_by(pattern(party_number))).
pattern(party_number, or(['(', regex('\d'), ')'], regex('\(\d\)'))).

% "between the Supplier and the Customer" names roles, and "between May and June" dates.
pattern(party(Party), [optional(pattern(party_number)), not_followed_by(entity_type(_, 'Date')),
                       capture(Party, pattern(party_name))]).
pattern(party_name, [pattern(party_word), zero_or_more([optional(or('&', '-', [preceded_by(or(lower(bank), lower(university), lower(city))), lower(of)])), pattern(party_word)]),
                     optional([optional(','), regex('(?i)(inc|llc|llp|lp|ltd|limited|plc|corp|gmbh|n\.a|l\.p|l\.l\.c)\.?')])]).
pattern(party_word, [and(regex('\d*\p{Lu}.*'), not lower(and)), not_followed_by(':')]).

% (the "Supplier"), (hereinafter referred to as "Supplier")
pattern(defined_term(Role), [or('(', lower(hereinafter)), gap(5), regex('["“‘'']'),
                             not_followed_by(mention([agreement, 'effective date', party, parties])),
                             capture(Role, one_or_more(regex('\pL+'))), regex('["”’'']')]).

% ---- Dates ----
%     This Lease expires on 31 May 2026.      Kind: end, Date: 31 May 2026, Value: 2026-05-31

contract_date(Kind, Date, Value) :-
    entity_type(Date, 'Date'), entity_value(Date, Value),
    once(contract_date_kind(Date, Kind)).

% A label after the date settles it. Failing that, the nearest telling words before it do.
contract_date_kind(Date, Kind) :-
    date_words(Kind, Phrases),
    sequence(entity(Date, _), '(', gap(2), mention(Phrases), lower(date)).
contract_date_kind(Date, end) :-
    sequence(entity_type(_, 'Date'), to, entity(Date, _)).
contract_date_kind(Date, Kind) :-
    between(0, 8, Distance),
    date_words(Kind, Phrases), mention(Words, Phrases),
    near(Words, Date, Distance), before(Words, Date), same_sentence(Words, Date).

date_words(start, [effective, effect, commence, commences, commencing, commencement, begin, begins,
                   beginning, start, starts, starting, from]).
date_words(end, [expire, expires, expiring, expiry, expiration, end, ends, ending, terminate,
                 terminates, termination, until, through]).
date_words(signed, [dated, made, signed, executed, 'entered into']).
date_words(due, [due, payable, 'no later than', 'on or before', deadline, pay, paid, deliver, delivered]).

% ---- Amounts ----
%     The monthly rent is Two Thousand Dollars ($2,000).      Kind: rent, Value: 2000, Currency: USD

contract_amount(Kind, Amount, Value, Currency) :-
    entity_type(Amount, 'Money'), entity_value(Amount, Value),
    not sequence(entity(Amount, _), '(', entity_type(_, 'Money')),      % in words, then in figures
    ignore(entity_unit(Amount, Currency)),
    once(contract_amount_kind(Amount, Kind)).

contract_amount_kind(Amount, Kind) :-
    amount_words(Kind, Phrases),
    sequence(entity(Amount, _), optional(')'), optional(or([as, optional(a)], in)), optional(security), mention(Phrases)).
contract_amount_kind(Amount, Kind) :-
    between(0, 25, Distance),
    amount_words(Kind, Phrases), mention(Words, Phrases),
    near(Words, Amount, Distance), before(Words, Amount), same_sentence(Words, Amount).
contract_amount_kind(_, other).

amount_words(rent, [rent, rental]).
amount_words(deposit, [deposit]).
amount_words(salary, [salary, wage, wages, bonus]).
amount_words(penalty, [penalty, 'late fee', 'late charge', 'liquidated damages']).
amount_words(liability, [liability, liable]).
amount_words(loan, [loan, principal, lend]).
amount_words(price, [price, fee, fees, consideration, retainer, rate]).
