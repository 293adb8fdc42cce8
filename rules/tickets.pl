% Sends a support ticket to one queue, and flags it if it is urgent.
%
%     I was charged twice this month.      Queue: billing
%
% To make it yours, change the queues and their phrases. Ask for ticket_clue too, to see the words
% that decided.

% The queue with the most clues. Of two with as many, the one that is listed first.
ticket_queue(Queue) :-
    findall(Queue-Clues, (queue_phrases(Queue, _), count(ticket_clue(Queue, _), Clues)), Counts),
    pairs_values(Counts, Numbers), max_list(Numbers, Most),
    (   Most > 0
    ->  once(member(Queue-Most, Counts))
    ;   Queue = general
    ).

ticket_clue(Queue, Clue) :-
    queue_phrases(Queue, Phrases),
    longest(Clue, mention(Clue, Phrases)),
    not ticket_aside(Clue).

% "I don't want a refund" is no clue, but "I haven't had my refund" is one.
ticket_aside(Clue) :-
    negated(Clue, Denial),
    sequence(capture(Denial, one_or_more(_)),
             or(lemma(want), lemma(need), lemma(ask), lemma(look), lemma(problem), lemma(issue), about, a)).

queue_phrases(security, [hacked, phishing, fraud, fraudulent, stolen, breach, compromised, scam,
    unauthorised, unauthorized, suspicious, 'someone else', 'someone has', "wasn't me", vulnerability]).
queue_phrases(cancellation, [cancel, cancelling, canceling, cancellation, unsubscribe, terminate,
    'close my account', 'close our account', 'delete my account', 'end my subscription', 'not renew']).
queue_phrases(returns, [return, returning, exchange, replacement, damaged, defective, faulty, cracked,
    'arrived broken', 'wrong size', 'wrong item', 'wrong colour', 'wrong color', 'send it back',
    'too small', 'too big', warranty]).
queue_phrases(billing, [bill, billed, billing, charge, charged, charges, overcharged, invoice, invoices,
    refund, refunded, 'money back', payment, payments, receipt, card, debited, 'direct debit', fee, vat]).
queue_phrases(account, [password, passcode, login, 'log in', 'log into', 'logging in', 'sign in', 'signing in',
    'locked out', locked, username, '2fa', 'two-factor', 'verification code', 'reset link', 'email address',
    'access my account', 'get into my account']).
queue_phrases(shipping, [delivery, delivered, shipping, shipped, shipment, dispatched, parcel, package,
    courier, tracking, arrive, arrived, 'my order', customs]).
queue_phrases(technical, [error, errors, bug, crash, crashes, crashed, crashing, freezes, frozen, broken,
    outage, 'is down', slow, 'not working', "isn't working", "doesn't work", 'stopped working', load,
    loading, blank, timeout, 'times out', 'timing out', sync, syncing, install, api, fails, failing]).
queue_phrases(sales, [quote, pricing, demo, discount, trial, upgrade, licences, licenses, seats,
    'how much', 'enterprise plan', reseller]).

urgent_ticket :-
    mention(Alarm, [urgent, urgently, asap, emergency, immediately, critical, outage, 'is down', 'are down',
                    'data loss', 'losing money', 'losing customers', 'legal action', lawyer, chargeback]),
    not negated(Alarm).
urgent_ticket :-
    ticket_clue(security, _).
% Any fault is urgent for a customer whose ticket comes with the metadata plan: enterprise.
urgent_ticket :-
    meta(plan, enterprise), ticket_clue(technical, _).
