% Findings and doses in clinical notes. It is a starting point for searching notes, not a medical
% device: check it against your own notes, and add your own terms to the lists.
%
%     Denies chest pain. Possible pneumonia.    chest pain: absent    pneumonia: possible
%     Metformin 500 mg twice daily.             Drug: Metformin, Amount: 500 mg, Frequency: twice daily

% Status is absent, possible, family (a relative has it) or present.
finding(Finding, Status) :-
    longest(Finding, sequence(capture(Finding, [zero_or_more(pattern(body_site)), pattern(ailment)]))),
    once(finding_status(Finding, Status)).      % the first status that fits

finding_status(Finding, possible) :- hypothetical(Finding).
finding_status(Finding, absent) :- negated(Finding).
finding_status(Finding, family) :-
    or(mention(Relative, ['family history', 'FHx']),
       (mention(Relative, [mother, father, sister, brother, son, daughter, aunt, uncle, grandmother,
                           grandfather, parents]),
        sequence(capture(Relative, _), optional(also), or(lemma(have), lemma(die), with, [was, diagnosed])))),
    before(Relative, Finding), same_sentence(Relative, Finding).
finding_status(_, present).

% What the dictionary knows as a disease or symptom, what is spelt like one, and a list for the rest.
pattern(ailment, and(upos('NOUN'), or(is_a(disease), is_a(symptom), is_a(injury)),
                     not lower(symptom), not lower(symptoms), not lower(sign), not lower(signs))).
pattern(ailment, regex('(?i)\w+(itis|[^d]emia|[^t]algia|opathy|pno?ea|uria|cardia|megaly|plegia|phagia|ectasis|oidism)')).
pattern(ailment, regex('(?i)\w*(carcin|sarc|lymph|melan|ha?emat|aden|blast|myel)oma')).
pattern(ailment, mention([
    anxiety, asthma, bleeding, cancer, chills, confusion, congestion, consolidation, constipation,
    cough, covid, 'covid-19', depression, diabetes, diarrhea, diarrhoea, dizziness, edema, effusion,
    embolism, fatigue, fever, fevers, flu, fracture, haemorrhage, headache, headaches, 'heart attack',
    'heart failure', hemorrhage, hypertension, hypotension, infarction, infection, insomnia, migraine, murmur,
    murmurs, nausea, 'night sweats', numbness, obesity, oedema, pain, palpitations, photophobia,
    pneumonia, pneumothorax, rales, rash, 'renal failure', rhonchi, seizure, seizures, sepsis,
    'shortness of breath', 'sore throat', stenosis, stroke, swelling, syncope, tenderness, thrombosis,
    tumor, tumour, ulcer, vomiting, weakness, 'weight loss', wheeze, wheezes, wheezing])).
pattern(ailment, regex('AF|AKI|CAD|CHF|CKD|COPD|CVA|DVT|GERD|HTN|SOB|T[12]DM|TIA|UTI')).

pattern(body_site, mention([
    abdominal, ankle, arm, artery, atrial, back, bowel, breast, chest, colon, coronary, 'deep vein',
    ear, heart, hip, joint, kidney, knee, leg, liver, lung, myocardial, neck, pelvic, pleural,
    prostate, pulmonary, renal, respiratory, shoulder, skin, stomach, 'type 1', 'type 2',
    'urinary tract', wrist])).

% Frequency is empty if none is given. A drug that is not taken gives no match.
dose(Drug, Amount, Frequency) :-
    or(sequence(capture(Drug, pattern(drug)), zero_or_more(pattern(dose_link)),
                capture(Amount, pattern(dose_amount)), pattern(dose_frequency(Frequency))),
       sequence(capture(Amount, pattern(dose_amount)), of, optional(pattern(dose_route)),
                capture(Drug, pattern(drug)), pattern(dose_frequency(Frequency)))),
    not negated(Drug).

% No list holds every drug, so any name or noun next to a dose counts, except these.
pattern(drug, or([lower(vitamin), _], [_, lower(acid)])).
pattern(drug, [not_preceded_by(lower(vitamin)),
               and(regex('\pL{4,}'), not pattern(dose_link), not lower(acid), not is_a('time period'),
                   or(upos('NOUN'), upos('PROPN'), is_a(drug),
                      regex('(?i).+(in|ine|ol|ole|il|an|am|one|ide|ate|fen|mab|grel|vir)')),
                   not mention([patient, weight, total, maximum, then, than, within, again, begin, began]))]).

% What may stand between a drug and its dose: "was increased from 5 mg to".
pattern(dose_link, or(lemma(be), lemma(have), lemma(increase), lemma(reduce), lemma(decrease), lemma(start),
                      lemma(give), lemma(dose), lemma(tablet), lemma(capsule), lemma(inhaler),
                      at, to, a, of, ':', '(', pattern(dose_route), [from, pattern(dose_amount)])).
pattern(dose_route, mention([po, 'p.o.', iv, im, sc, oral, orally, 'by mouth', intravenous, intravenously,
                             subcutaneously, inhaled])).

% A laboratory value is no dose: "glucose 110 mg/dL".
pattern(dose_amount, [
    not_preceded_by([pattern(dose_number), or('-', '–')]),
    pattern(dose_number), optional([or('-', '–', to), pattern(dose_number)]),
    mention([mg, mcg, 'µg', g, gram, grams, milligrams, micrograms, ml, iu, meq, unit, units, puff, puffs]),
    not_followed_by(['/', regex('(?i)[dm]?l')]), optional(['/', or(lower(kg), [pattern(dose_number), lower(ml)])])]).
pattern(dose_number, or(regex('[\d.,]*\d(-[\d.]+)?'), mention([one, two, three, four]))).

pattern(dose_frequency(Frequency), optional([optional(')'), optional(','), optional(pattern(dose_route)), capture(Frequency, or(
    [or(lower(once), lower(twice), [_, times]), optional(or(daily, weekly, [or(a, per), _]))],
    [or(every, each), gap(3), or(lemma(hour), day, morning, evening, night, week)],
    mention([daily, nightly, weekly, 'at night', 'at bedtime', 'as needed', 'a day', 'per day', prn,
             od, bd, bid, tds, tid, qds, qid, qd, qhs, 'b.i.d.', 't.i.d.']),
    regex('(?i)q\d+h')))])).
