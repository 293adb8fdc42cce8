% The parties, dates, periods and amounts of a contract.

% ---- Parties ----
%     between Acme Widgets, Inc., a Delaware corporation ("Supplier"), and Jane Doe
%     Party: Acme Widgets, Inc., Role: Supplier      Party: Jane Doe, Role is empty

contract_party(Party, Role) :-
    findall(Any, contract_preamble(Any), Preambles), Preambles \== [],
    findall(Name, longest(Name, party_in(Preambles, Name)), Parties),
    member(Party, Parties), member(Preamble, Preambles), inside(Party, Preamble),
    % once takes the first answer; ignore carries on if there is none.
    ignore(once((
        sequence(Party, zero_or_more([not_followed_by(pattern(defined_term(_))), _]),
                 pattern(defined_term(Role))),
        inside(Role, Preamble),
        not (member(Next, Parties), before(Party, Next), before(Next, Role))))).
% A form: "Landlord: Jane Doe"
contract_party(Party, Role) :-
    sequence(not_preceded_by(to), capture(Role, pattern(party_role)), ':', entity_type(Party, 'Agent')).

% From "between" to the full stop that ends the list of parties.
contract_preamble(Preamble) :-
    sequence(capture(Start, pattern(parties_start)), pattern(party(_))),
    once((mention(Deed, [agreement, contract, lease, deed, amendment, addendum]), near(Deed, Start, 40))),
    sequence(capture(Preamble, [Start, one_or_more([not_followed_by(pattern(parties_end)), _])])).

pattern(parties_start, [mention([between, among]), optional([the, lower(parties), gap(25), ':']), optional(':')]).
pattern(parties_start, [lower(parties), or(':', followed_by(pattern(party_number)))]).
pattern(parties_end, ['.', not_followed_by(or(lower(and), pattern(party_number)))]).
pattern(parties_end, or(lower(whereas), lower(recitals), lower(witnesseth), 'BACKGROUND')).

party_in(Preambles, Party) :-
    sequence(or(pattern(parties_start), pattern(next_party)), pattern(party(Party))),
    inside(Party, Preambles).

pattern(next_party, [or(')', ',', ';', '.', [pattern(parties_start), pattern(party(_))]), lower(and)]).
pattern(next_party, [')', or(',', ';')]).
pattern(next_party, followed_by(pattern(party_number))).
pattern(party_number, or(['(', regex('\d'), ')'], regex('\(\d\)'))).

% "between the Supplier and the Customer" names roles, and "between May and June" dates.
pattern(party(Party), [
    optional(pattern(party_number)), optional([the, followed_by([_, or(pattern(party_word), of)])]),
    not_followed_by([or(pattern(party_role), entity_type(_, 'Date'),
                        [not_followed_by([_, of]), entity_type(_, 'Place')]),
                     not_followed_by(or(pattern(party_word), of))]),
    capture(Party, or(entity_type(_, 'Organisation'), pattern(party_name)))]).
pattern(party_name, [
    pattern(party_word),
    zero_or_more([optional(or('&', '-', [preceded_by(mention([bank, university, city])), lower(of)])),
                  pattern(party_word)]),
    optional([optional(','), regex('(?i)(inc|llc|llp|lp|ltd|limited|plc|corp|gmbh|n\.a|l\.p|l\.l\.c)\.?')])]).
pattern(party_word, and(regex('\d*\p{Lu}.*'), not lower(and))).

pattern(party_role, mention([
    agent, bank, borrower, buyer, client, company, consultant, contractor, customer, employee,
    employer, guarantor, issuer, landlord, lender, lenders, lessee, lessor, licensee, licensor,
    parties, provider, purchaser, seller, supplier, tenant, trustee, vendor])).

% (the "Supplier"), hereinafter referred to as "Supplier", (the Supplier), as Supplier
pattern(defined_term(Role), [or('(', lower(hereinafter)), gap(5), regex('["“‘'']'),
                             not_followed_by(mention([agreement, 'effective date', party, parties])),
                             capture(Role, one_or_more(regex('\pL+'))), regex('["”’'']')]).
pattern(defined_term(Role), ['(', optional(the), capture(Role, pattern(party_role)), ')']).
pattern(defined_term(Role), [',', as, optional(the), capture(Role, one_or_more(pattern(party_word)))]).

% ---- Dates ----
%     This Lease expires on 31 May 2026.      Kind: end, Date: 31 May 2026, Value: 2026-05-31

contract_date(Kind, Date, Value) :-
    entity_type(Date, 'Date'), entity_value(Date, Value),
    once(contract_date_kind(Date, Kind)).

% A label after the date settles it. Failing that, the nearest telling words before it do.
contract_date_kind(Date, Kind) :-
    sequence(Date, '(', gap(2), pattern(date_cue(Kind)), lower(date)).
contract_date_kind(Date, end) :-
    sequence(entity_type(_, 'Date'), to, Date).
contract_date_kind(Date, Kind) :-
    findall(Any, sequence(pattern(date_cue(Any)), gap(8), Date), Kinds), last(Kinds, Kind).

pattern(date_cue(start), mention([
    effective, effect, commence, commences, commencing, commencement, begin, begins, beginning,
    start, starts, starting, from])).
pattern(date_cue(end), [mention([
    expire, expires, expiring, expiry, expiration, end, ends, ending, terminate, terminates,
    termination, until, through]), not_followed_by(of)]).
pattern(date_cue(signed), mention([dated, made, signed, executed, 'entered into'])).
pattern(date_cue(due), mention([
    due, payable, 'no later than', 'on or before', deadline, pay, paid, repay, repaid, deliver,
    delivered, maturity])).

% ---- Periods ----
%     by giving 90 days' written notice       Kind: notice, Period: 90 days

contract_period(Kind, Period) :-
    entity_type(Period, 'Duration'), not sequence(or(on, 'not'), Period),       % "due on a day that"
    once(contract_period_kind(Period, Kind)).

contract_period_kind(Period, notice) :-
    sequence(Period, gap(4), pattern(period_cue(notice))).
contract_period_kind(Period, Kind) :-
    findall(Any, sequence(pattern(period_cue(Any)), gap(12), Period), Kinds), last(Kinds, Kind).

pattern(period_cue(notice), lemma(notice)).
pattern(period_cue(term), mention([term, continue, continues, 'in effect', 'in force', lasts])).
pattern(period_cue(renewal), or(lemma(renew), lemma(renewal))).
pattern(period_cue(payment), or(lemma(pay), lemma(payment), lemma(payable), lemma(invoice))).

% ---- Amounts ----
%     The monthly rent is Two Thousand Dollars ($2,000).      Kind: rent, Value: 2000, Currency: USD

contract_amount(Kind, Amount, Value, Currency) :-
    entity_type(Amount, 'Money'), entity_value(Amount, Value),
    not sequence(Amount, '(', entity_type(_, 'Money')),         % in words, then in figures
    ignore(entity_unit(Amount, Currency)),
    once(contract_amount_kind(Amount, Kind)).

contract_amount_kind(Amount, Kind) :-
    sequence(Amount, optional(')'), optional(or([as, optional(a)], in)), optional(security),
             pattern(amount_cue(Kind))).
contract_amount_kind(Amount, Kind) :-
    findall(Any, sequence(pattern(amount_cue(Any)), gap(30), Amount), Kinds), last(Kinds, Kind).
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
pattern(amount_cue(price), [not_preceded_by(lower(late)),
                            mention([price, fee, fees, consideration, retainer, rate])]).
