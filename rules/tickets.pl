% Sends a support ticket to one queue, and flags it if it is urgent.
%
%     I was charged twice this month.      Queue: billing
%
% To make it yours, change the queues and their phrases. Ask for ticket_clue too, to see the words
% that decided.

:- pack(tickets).

% Security comes first, then the queue with the most clues. Of two with as many, the one whose clue
% comes first in the ticket.
ticket_queue(Queue) :-
    (   ticket_clue(security, _)
    ->  Queue = security
    ;   setof(Rank, ticket_rank(Rank), [rank(_, _, Best) | _])
    ->  Queue = Best
    ;   Queue = general
    ).

ticket_rank(rank(Fewer, First, Queue)) :-
    setof(Clue, ticket_clue(Queue, Clue), [First | Others]),
    length(Others, More),
    Fewer is -More.

ticket_clue(Queue, Clue) :-
    longest(Clue, sequence(capture(Clue, pattern(queue(Queue))))),
    not ticket_aside(Clue).

% "I don't want a refund" is no clue, but "I haven't had my refund" is one.
ticket_aside(Clue) :-
    negated(Clue, Denial),
    sequence(Denial, optional(really), or(
        lemma(want), lemma(need), lemma(ask), lemma(look), lemma(problem), lemma(issue), about, a
    )).

pattern(queue(security), mention([
    hacked, phishing, fraud, fraudulent, stolen, breach, compromised, scam, unauthorised,
    unauthorized, suspicious, 'someone else', 'someone has', "wasn't me", vulnerability
])).
pattern(queue(privacy), mention([
    gdpr, ccpa, privacy, 'personal data', 'personal information', 'my data', 'subject access'
])).
pattern(queue(cancellation), mention([
    cancel, cancelling, canceling, cancellation, unsubscribe, terminate, 'close my account',
    'close our account', 'delete my account', 'end my subscription', 'not renew'
])).
pattern(queue(returns), mention([
    return, returning, exchange, replacement, damaged, defective, faulty, cracked, 'arrived broken',
    'arrived damaged', 'wrong size', 'wrong item', 'wrong colour', 'wrong color', 'send it back',
    'send them back', 'too small', 'too big', "don't fit", "doesn't fit", warranty
])).
pattern(queue(billing), mention([
    bill, billed, billing, charged, charges, 'a charge', 'this charge', 'the charge', overcharged,
    invoice, invoices, refund, refunded, 'money back', 'took money', 'taken money', payment,
    payments, receipt, 'credit card', 'debit card', 'my card', debited, 'direct debit', fee, vat
])).
pattern(queue(account), mention([
    password, passcode, login, 'log in', 'log into', 'logging in', 'sign in', 'signing in',
    'locked out', locked, username, '2fa', 'two-factor', 'verification code', 'reset link',
    'email address', 'access my account', 'get into my account'
])).
pattern(queue(shipping), mention([
    delivery, delivered, shipping, shipped, shipment, dispatched, parcel, package, courier,
    tracking, arrive, arrived, 'my order', customs
])).
pattern(queue(technical), mention([
    error, errors, bug, crash, crashes, crashed, crashing, freezes, frozen, broken, outage,
    'is down', 'are down', slow, 'not working', "isn't working", "doesn't work", 'does not work',
    'stopped working', 'nothing happens', "won't open", "won't start", load, loading, blank,
    timeout, 'times out', 'timing out', sync, syncing, install, api, fails, failing
])).
pattern(queue(sales), mention([
    quote, pricing, demo, discount, trial, upgrade, licences, licenses, seats, 'how much',
    'enterprise plan', reseller
])).
pattern(queue(feedback), mention([
    'feature request', suggestion, feedback, 'would be great', 'would be nice', 'please add',
    'could you add'
])).

% Words that are often mistyped, and that have no near neighbour with another meaning.
pattern(queue(account), fuzzy(password)).
pattern(queue(billing), or(fuzzy(refund), fuzzy(invoice), fuzzy(payment))).
pattern(queue(cancellation), fuzzy(cancellation)).
pattern(queue(shipping), or(fuzzy(package), fuzzy(delivery))).

urgent_ticket :-
    mention(Alarm, [
        urgent, urgently, asap, emergency, immediately, critical, outage, 'is down', 'are down',
        'data loss', 'losing money', 'losing customers', 'legal action', lawyer, chargeback
    ]),
    not negated(Alarm).
urgent_ticket :-
    ticket_clue(security, _).
% Any fault is urgent for a customer whose ticket comes with the metadata plan: enterprise.
urgent_ticket :-
    meta(plan, enterprise),
    ticket_clue(technical, _).
