% Who has been given which senior job, and where.
%
%     Initech has named Maria Gomez as its new chief executive.
%     Person: Maria Gomez, Role: chief executive, Company: Initech
%
% Company is empty if the sentence names none. Denials, rumours and departures give no match.

appointment(Person, Role, Company) :-
    appointed(Person, Verb, Role),
    not negated(Verb), not hypothetical(Verb),
    % once takes the first answer; ignore carries on if there is none.
    ignore(once((appointing_company(Verb, Role, Company), not overlaps(Company, Person)))).

% "named Maria Gomez, a banker, as chief executive and Tom Hale as chairman"
appointed(Person, Verb, Role) :-
    sequence(capture(Verb, pattern(appoints)), not_followed_by(or(by, as, to)),
             or(gap(8), [gap(12), pattern(job), and]), pattern(appointee(Person)),
             or([gap(14), pattern(as_job)], pattern(the_job)), capture(Role, pattern(job))).
% "made Maria Gomez its chief executive"
appointed(Person, Verb, Role) :-
    sequence(capture(Verb, lemma(make)), pattern(appointee(Person)), pattern(the_job),
             capture(Role, pattern(job))).
% "Maria Gomez joins Initech as chief executive", "Maria Gomez was named chief executive"
appointed(Person, Verb, Role) :-
    sequence(or([capture(Verb, pattern(takes_job)), gap(6), pattern(as_job)],
                [capture(Verb, or(pattern(appoints), lemma(become))), pattern(the_job)],
                [capture(Verb, or(lemma(take), lemma(assume))), optional(on), pattern(the_role)]),
             capture(Role, pattern(job))),
    not sequence(followed_by(pattern(appoints)), Verb, not_followed_by(or(by, as, to)), gap(8),
                 pattern(appointee(_)), gap(18), Role),
    not sequence(Verb, gap(4), pattern(as_job), Role, with),
    not (or(lemma(Verb, replace), lemma(Verb, succeed)), dep(_, Verb, 'aux:pass')),
    findall(Name, earlier_appointee(Verb, Name), Names), last(Names, Person).
% "Tom Hale will be succeeded as chief executive by Maria Gomez"
appointed(Person, Verb, Role) :-
    sequence(capture(Verb, or(lemma(replace), lemma(succeed))), gap(4), pattern(as_job),
             capture(Role, pattern(job)), gap(4), or(by, with), gap(4), entity_type(Person, 'Person')).

earlier_appointee(Verb, Name) :-
    sequence(pattern(appointee(Name)), gap(40), Verb).

pattern(appoints, or(lemma(appoint), lemma(name), lemma(hire), lemma(promote), lemma(elect),
                     lemma(tap), lemma(pick), lemma(choose), lemma(select), lemma(recruit),
                     lemma(elevate), lemma(welcome), lemma(appointment), lemma(promotion),
                     lemma(reappoint), lemma(install), lemma(poach), [lemma(bring), or(in, back)])).
pattern(takes_job, or(pattern(appoints), lemma(join), lemma(rejoin), lemma(succeed),
                      lemma(replace), [lemma(take), over], [lemma(step), in],
                      [lemma(take), the, or(helm, reins)])).

% "formerly of Hooli" names no person, even where Hooli is taken for one.
pattern(appointee(Person), [not_preceded_by(or(at, from, by, with, [not or(appointment, promotion), of])),
                            entity_type(Person, 'Person'), not_followed_by(pattern(the_former))]).
pattern(the_former, or(part_of_speech('POS'), lemma(executive), lemma(veteran))).

pattern(as_job, [or(lower(as), [lower(to), optional(or(be, become, [serve, as]))]),
                 optional(pattern(the_role)), optional(pattern(the_job))]).
pattern(the_role, [the, gap(2), or(role, post, position), of]).
pattern(the_job, [optional(or(lower(its), lower(the), their, our, a)),
                  optional([one_or_more(or(upos('PROPN'), upos('NOUN'))), part_of_speech('POS')]),
                  zero_or_more(or(lower(new), lower(next), lower(first), permanent))]).

% A job is one title or several: "president and chief executive". Add your own titles here.
pattern(job, [pattern(job_title), zero_or_more([or(and, '&'), pattern(job_title)])]).
pattern(job_title, [
    zero_or_more(mention([interim, acting, deputy, senior, executive, 'non-executive', independent,
                          group, global, vice, 'vice-', managing, finance, 'co-'])),
    or([lower(chief), gap(3), lower(officer)],
       mention(['chief executive', 'general counsel', 'general manager', 'editor-in-chief',
                'finance chief', 'company secretary', partner]),
       [lower(board), optional([of, lower(directors)])],
       regex('(co-)?C[EFOTIMPRH]O|CISO|CHRO|[SE]?VP'),
       regex('(?i)(co-|vice-)?(president|chair|chairman|chairwoman|director|head|treasurer|boss)')),
    optional([or(of, for, ','), optional(lower(global)), pattern(department)]),
    not_followed_by(lower(officer))]).
pattern(department, mention([sales, marketing, engineering, product, finance, operations, research,
                             design, strategy, communications, 'human resources', people, legal])).

appointing_company(Verb, Role, Company) :-
    company_place(Verb, Role, Company),
    not sequence(Company, ',', entity_type(_, 'Date')),         % "BOSTON, May 6"
    % A name that the knowledge base lacks is often taken for a person or a place.
    or(entity_type(Company, 'Organisation'),
       (not entity_english_id(Company, _), not entity_value(Company, _),
        or(words(Company, [_]), sequence(Role, at, Company)))).

% The likeliest places for the company's name, best first.
company_place(_, Role, Company) :-
    sequence(Role, or(of, at), optional(the), gap(2), entity(Company, _)).
company_place(Verb, Role, Company) :-
    sequence(Verb, gap(8), entity(Company, _), not_followed_by(upos('NOUN'))), before(Company, Role),
    sequence(or(by, as, at, pattern(takes_job), lemma(become)), Company).
company_place(Verb, _, Company) :-
    sequence(not_preceded_by(or([not or(lower(board), lower(directors)), of], at, from, '(', ':')),
             entity(Company, _), gap(40), Verb).
% "Maria Gomez, the finance chief of Initech, has been named interim CEO"
company_place(Verb, _, Company) :-
    sequence(',', gap(4), or(of, at), entity(Company, _), ',', gap(3), Verb),
    not sequence(mention([former, formerly, previously]), gap(4), Company).
