% Who has been given which senior job, and where. Company is empty if the sentence names none.
:- pack(appointments).

appointment(Person, Role, Company) :-
    appointed(Person, Verb, Role),
    not (event_status(Verb, Status), member(Status, [possible, denied])),
    ignore(once((appointing_company(Verb, Role, Company), not overlaps(Company, Person)))).

appointed(Person, Verb, Role) :-
    starts_job(Verb, Person),
    once(job_taken(Verb, Role)).
appointed(Person, Verb, Role) :-
    named_for_job(Person, Verb, Role).

% "named Maria Gomez as chief executive and Tom Hale as chairman"
named_for_job(Person, Verb, Role) :-
    sequence(
        capture(Verb, or(pattern(appoints), lemma(name))),
        optional([gap(16), and]),
        pattern(appointee(Person)),
        or(pattern(as_job), pattern(the_job)),
        capture(Role, pattern(job))
    ).

starts_job(Verb, Person) :-
    member(Kind-Part, [appoints-theme, takes_job-agent, takes_job-with]),
    sequence(capture(Words, pattern(Kind))),
    head(Words, Verb),
    (   event_role(Verb, Part, _)
    ->  event_party(Verb, Part, Person),
        entity_type(Person, 'Person')
    ;   Part == agent,
        not part_of_speech(Verb, 'VBN'),
        once(job_taken(Verb, _)),
        findall(Name, earlier_appointee(Verb, Name), Names),
        last(Names, Person)
    ).

earlier_appointee(Verb, Name) :-
    sequence(pattern(appointee(Name)), gap(40), Verb).

job_taken(Verb, Role) :-
    member(Part, [as, to, of]),
    event_role(Verb, Part, Words),
    job_in(Words, Role).

job_in(Words, Role) :-
    once((sequence(capture(Role, pattern(job))), inside(Role, Words))).

appointing_company(Verb, Role, Company) :-
    company_place(Verb, Role, Company).

company_place(_, Role, Company) :-
    sequence(Role, or(of, at, for), gap(3), pattern(employer(Company))).
company_place(_, Role, Company) :-
    sequence(pattern(employer(Company)), optional(part_of_speech('POS')), gap(1), Role).
company_place(_, Role, Company) :-
    sequence(lower(Its, its), gap(2), Role),
    refers_to(Its, Company).
company_place(Verb, _, Company) :-
    member(Part, [at, agent, theme]),
    event_party(Verb, Part, Company),
    entity_type(Company, 'Organisation').
company_place(Verb, _, Company) :-
    sequence(not_preceded_by(pattern(elsewhere)), pattern(employer(Company)), gap(40), Verb).

pattern(elsewhere, or(from, a, '(', ':', [mention([former, formerly]), gap(4)])).
pattern(employer(Company), entity_type(Company, 'Organisation')).
pattern(appoints, or(event(_, appoint), lemma(become))).
pattern(takes_job, or(event(_, succeed), lemma(join), lemma(rejoin))).

pattern(appointee(Person), [entity_type(Person, 'Person'), not_followed_by(pattern(the_former))]).
pattern(the_former, part_of_speech('POS')).
pattern(as_job, [
    or(lower(as), [lower(to), optional(or(be, become))]),
    optional(pattern(the_role)),
    pattern(the_job)
]).
pattern(the_role, [the, gap(2), or(role, post, position), of]).
pattern(the_job, [
    optional(or(its, the, their, our, a)),
    optional(or(new, next, first, permanent))
]).

% A job is one title or several: "president and chief executive". Add your own titles here.
pattern(job, [pattern(job_title), zero_or_more([or(and, '&'), pattern(job_title)])]).
pattern(job_title, [
    zero_or_more(mention([
        interim, acting, deputy, senior, executive, 'non-executive', independent, group, global,
        vice, 'vice-', managing, finance, commercial, technical, associate, 'co-'
    ])),
    or(
        [lower(chief), gap(3), lower(officer)],
        [lower(board), optional([of, lower(directors)])],
        mention([
            'chief executive', 'general counsel', 'general manager', 'editor-in-chief',
            'finance chief', 'company secretary', partner
        ]),
        mention([
            'CEO', 'CFO', 'COO', 'CTO', 'CIO', 'CMO', 'CPO', 'CRO', 'CISO', 'CHRO', 'VP', 'SVP',
            'EVP', president, chair, chairman, chairwoman, director, head, treasurer, boss
        ])
    ),
    optional([or(of, for, ','), optional(lower(global)), pattern(department)]),
    not_followed_by(lower(officer))
]).
pattern(department, mention([
    sales, marketing, engineering, product, finance, operations, research, design, strategy,
    communications, 'human resources', people, legal
])).
