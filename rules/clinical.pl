% Findings and doses in clinical notes. It is a starting point for searching notes, not a medical
% device: check it against your own notes, and add your own terms to the lists.

:- pack(clinical).

% ---- Findings ----
%     Denies chest pain. Possible pneumonia.    chest pain: absent    pneumonia: possible
% Status is absent, possible, family (a relative has it) or present. "No family history of gout"
% gives no match, since it says nothing of the patient and no relative has it.

finding(Finding, Status) :-
    named_finding(Finding),
    once(finding_status(Finding, Status)),  % the first status that fits
    Status \== none.

% The patient's own findings that lie in the past: "history of asthma", or under such a heading.
past_finding(Finding) :-
    named_finding(Finding),
    historical(Finding),
    once(finding_status(Finding, Status)),
    Status == present.

named_finding(Finding) :-
    longest(Finding, sequence(
        capture(Finding, or(pattern(ailment), [one_or_more(pattern(qualifier)), pattern(ailment)])),
        not_followed_by(pattern(no_finding))
    )).

% "pain clinic" and the label "Allergies:" name no finding.
pattern(no_finding, mention([
    clinic, centre, center, team, ward, unit, nurse, specialist, vaccine, vaccination, jab, shot,
    score, scale
])).
pattern(no_finding, [preceded_by(mention(allergies)), ':']).

finding_status(Finding, Status) :-
    of_relative(Finding),
    (   negated(Finding)
    ->  Status = none
    ;   Status = family
    ).
finding_status(Finding, possible) :-
    hypothetical(Finding).
finding_status(Finding, absent) :-
    or(negated(Finding), regex(Finding, '(?i)non-?tender|afebrile')).
finding_status(_, present).

% To add wording of your own: pattern(family_cue, mention('next of kin had')).
of_relative(Finding) :-
    or(someone_else(Finding), (pattern(family_cue, Cue), sequence(Cue, gap(20), Finding))).

% What the dictionary knows as a disease or symptom, what is spelt like one, and a list for the rest.
pattern(ailment, and(
    or(is_a(disease), is_a(symptom), is_a(injury)),
    upos('NOUN'),
    not mention([symptom, symptoms, sign, signs, cold, colds])
)).
pattern(ailment, regex(
    '(?i)\w+(itis|[^d]emia|[^t]algia|opathy|pno?ea|uria|cardia|megaly|plegia|phagia|ectasis|oidism)'
)).
pattern(ailment, regex('(?i)\w*(carcin|sarc|lymph|melan|ha?emat|aden|blast|myel)oma')).
pattern(ailment, regex('AF|AKI|CAD|CHF|CKD|COPD|CVA|DVT|GERD|HTN|MI|N?STEMI|SOB|T[12]DM|TIA|UTI')).
pattern(ailment, [preceded_by(or(a, common)), mention(cold), not_followed_by(upos('NOUN'))]).
pattern(ailment, mention([
    afebrile, allergies, allergy, anxiety, asthma, bleeding, breathless, cancer, chills, confusion,
    congestion, consolidation, constipation, cough, covid, 'covid-19', crackles, cyanosis, dementia,
    depression, diabetes, diarrhea, diarrhoea, disease, distension, dizziness, dizzy, edema,
    effusion, embolism, epilepsy, fatigue, febrile, fever, fevers, fibrillation, flu, fracture,
    guarding, haemorrhage, headache, headaches, 'heart attack', 'heart failure', hemorrhage,
    hypertension, hypotension, hypoxia, infarction, infection, insomnia, jaundice, migraine, murmur,
    murmurs, nausea, nauseous, 'night sweats', nontender, 'non-tender', numbness, obesity, oedema,
    pain, palpitations, photophobia, pneumonia, pneumothorax, rales, rash, 'renal failure', rhonchi,
    seizure, seizures, sepsis, 'short of breath', 'shortness of breath', 'sore throat', sprain,
    stenosis, stroke, swelling, syncope, tender, tenderness, thrombosis, tremor, tumor, tumour,
    ulcer, vertigo, vomiting, weakness, 'weight loss', wheeze, wheezes, wheezing
])).

% Words that belong to a finding's name.
pattern(qualifier, mention([
    abdominal, ankle, aortic, arm, artery, atrial, back, bowel, breast, cardiac, cerebral, chest,
    chronic, colon, congestive, coronary, 'deep vein', drug, ear, epigastric, flank, foot, gastric,
    heart, hip, intracranial, 'iron deficiency', ischaemic, ischemic, joint, kidney, knee, leg,
    liver, lung, mitral, myocardial, neck, obstructive, ovarian, pancreatic, pelvic, peripheral,
    pleural, prostate, pulmonary, rectal, renal, respiratory, rheumatoid, shoulder, skin, stomach,
    thyroid, 'type 1', 'type 2', urinary, 'urinary tract', vascular, wrist
])).

% ---- Doses ----
%     Metformin 500 mg twice daily.     Drug: Metformin, Amount: 500 mg, Frequency: twice daily
% Frequency is empty if none is given. A drug that is not taken, or is stopped, gives no match.

dose(Drug, Amount, Frequency) :-
    longest(Drug, written_dose(Drug, Amount, Frequency)),
    not negated(Drug),
    not sequence(pattern(drug_stopped), optional(or(the, his, her, taking)), Drug),
    not sequence(Amount, gap(3), or(was, is, been), pattern(drug_stopped)).

written_dose(Drug, Amount, Frequency) :-
    sequence(
        capture(Drug, pattern(drug)),
        pattern(dose_links),
        capture(Amount, pattern(dose_amount)),
        pattern(dose_frequency(Frequency))
    ).
written_dose(Drug, Amount, Frequency) :-
    sequence(
        not_preceded_by([pattern(drug), pattern(dose_links)]),
        capture(Amount, pattern(dose_amount)),
        optional(of),
        optional(pattern(dose_route)),
        followed_by([capture(Drug, pattern(drug)), pattern(dose_frequency(Frequency))])
    ).

pattern(drug_stopped, or(
    lemma(stop), lemma(discontinue), lemma(hold), lemma(withhold), lemma(cease)
)).

% No list holds every drug, so any name or noun next to a dose counts, except these.
pattern(drug, or([lower(vitamin), _], [_, lower(acid)], [lower(insulin), pattern(drug_word)])).
pattern(drug, [pattern(drug_word), optional(pattern(drug_salt))]).
pattern(drug_word, and(
    regex('\pL[\pL-]{3,}'),
    not pattern(dose_link),
    not pattern(how_often),
    not is_a('time period'),
    or(
        upos('NOUN'),
        upos('PROPN'),
        is_a(drug),
        regex('(?i).+(in|ine|ol|ole|il|an|am|one|ide|ate|fen|mab|grel|vir)')
    ),
    not mention([
        patient, weight, total, maximum, then, than, within, again, begin, began, loss, output,
        intake, input, volume, residual, drain, urine, blood, water, alcohol, drinks, takes, start,
        plan, continue
    ])
)).
pattern(drug_salt, mention([
    acetate, carbonate, chloride, citrate, fumarate, hcl, hydrochloride, sodium, succinate, sulfate,
    sulphate, tartrate, er, mr, sr, xl, xr
])).

% What may stand between a drug and its dose: "was increased from 5 mg to".
% A pattern of limited length is tried only near its rarest word, so this has no zero_or_more.
pattern(dose_links, [
    pattern(few_links),
    optional([from, pattern(dose_amount)]),
    pattern(few_links)
]).
pattern(few_links, optional([
    pattern(dose_link),
    optional([pattern(dose_link), optional([pattern(dose_link), optional(pattern(dose_link))])])
])).
pattern(dose_link, or(
    lemma(be), lemma(have), lemma(increase), lemma(reduce), lemma(decrease), lemma(start),
    lemma(give), lemma(dose), at, to, a, of, ':', '(', pattern(dose_route)
)).
pattern(dose_route, mention([
    po, 'p.o.', iv, im, sc, oral, orally, 'by mouth', intravenous, intravenously, subcutaneously,
    inhaled, inhaler, tablet, tablets, capsule, capsules
])).

% A laboratory value is no dose: "glucose 110 mg/dL".
pattern(dose_amount, [
    not_preceded_by([pattern(dose_number), or('-', '–')]),
    pattern(dose_number),
    optional([or('-', '–', to), pattern(dose_number)]),
    mention([
        mg, mcg, 'µg', g, gram, grams, milligrams, micrograms, ml, iu, meq, unit, units, puff, puffs
    ]),
    not_followed_by(['/', regex('(?i)[dm]?l')]),
    optional(['/', or(lower(kg), [pattern(dose_number), lower(ml)])])
]).
pattern(dose_number, or(regex('[\d.,]*\d(-[\d.]+)?'), mention([one, two, three, four]))).

pattern(dose_frequency(Frequency), optional([
    optional(')'),
    optional(','),
    zero_or_more(pattern(dose_route)),
    capture(Frequency, pattern(how_often))
])).
pattern(how_often, [
    or(lower(once), lower(twice), [_, times]),
    optional(or(daily, weekly, [or(a, per), _]))
]).
pattern(how_often, [or(every, each), gap(3), or(lemma(hour), day, morning, evening, night, week)]).
pattern(how_often, regex('(?i)q\d+h')).
pattern(how_often, mention([
    daily, nightly, weekly, 'at night', 'at bedtime', 'as needed', 'a day', 'per day', prn, od, bd,
    bid, tds, tid, qds, qid, qd, qhs, 'b.i.d.', 't.i.d.'
])).
