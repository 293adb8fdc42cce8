# Model-written cases about invented patients.
- name: '"but" ends a denial'
  text: No fever, but a cough.
  expect:
    finding: [{ Finding: fever, Status: absent }, { Finding: cough, Status: present }]
- name: a denial covers a list
  text: She denies nausea, vomiting, diarrhea, or abdominal pain.
  expect:
    finding:
      - { Finding: nausea, Status: absent }
      - { Finding: vomiting, Status: absent }
      - { Finding: diarrhea, Status: absent }
      - { Finding: abdominal pain, Status: absent }
- name: denials without "no" or "not"
  text: The test is negative for flu. We ruled asthma out. The headache has resolved. She is afebrile.
  expect:
    finding:
      - { Finding: flu, Status: absent }
      - { Finding: asthma, Status: absent }
      - { Finding: headache, Status: absent }
      - { Finding: afebrile, Status: absent }
- name: a "no" that denies something else
  text: No change in her back pain.
  expect:
    finding: [{ Finding: back pain, Status: present }]
- name: a history, with abbreviations and terms that no list has
  text: Man with type 2 diabetes, COPD and hyperlipidemia presents with shortness of breath.
  expect:
    finding:
      - { Finding: type 2 diabetes, Status: present }
      - { Finding: COPD, Status: present }
      - { Finding: hyperlipidemia, Status: present }
      - { Finding: shortness of breath, Status: present }
- name: doubts and warnings
  text: Pulmonary embolism cannot be excluded. Return if a fever develops.
  expect:
    finding: [{ Finding: Pulmonary embolism, Status: possible }, { Finding: fever, Status: possible }]
- name: a relative's illness, and the patient's own
  text: Her father has diabetes, but she has only asthma. Family history of stroke.
  expect:
    finding:
      - { Finding: diabetes, Status: family }
      - { Finding: asthma, Status: present }
      - { Finding: stroke, Status: family }
- name: a relative who only came along
  text: Brought in by his daughter with confusion.
  expect:
    finding: [{ Finding: confusion, Status: present }]
- name: headings say whose a finding is, and when
  text: |
    CHIEF COMPLAINT: Cough.

    PAST MEDICAL HISTORY: Asthma. No diabetes.

    FAMILY HISTORY: Epilepsy. Negative for cancer.

    ASSESSMENT: Pneumonia.
  expect:
    finding:
      - { Finding: Cough, Status: present }
      - { Finding: Asthma, Status: present }
      - { Finding: diabetes, Status: absent }
      - { Finding: Epilepsy, Status: family }
      - { Finding: Pneumonia, Status: present }
    past_finding: [{ Finding: Asthma }]
- name: a long history is past, and a short one is not
  text: She has a history of migraine. She gives a two-day history of fever.
  expect:
    past_finding: [{ Finding: migraine }]
- name: risks and medicines for the case
  text: We discussed her stroke risk. Paracetamol as needed for pain.
  expect:
    finding: [{ Finding: stroke, Status: possible }, { Finding: pain, Status: possible }]
- name: names of illnesses that are no findings
  text: Referred to the pain clinic. Flu vaccine given. Her hands were cold.
  expect: { finding: [] }

- name: a list of medicines
  text: "Medications: aspirin 81 mg daily, amoxicillin 500mg PO TID, insulin glargine 20 units at bedtime."
  expect:
    dose:
      - { Drug: aspirin, Amount: 81 mg, Frequency: daily }
      - { Drug: amoxicillin, Amount: 500mg, Frequency: TID }
      - { Drug: insulin glargine, Amount: 20 units, Frequency: at bedtime }
- name: the amount first, and no frequency
  text: She was given 4 mg of ondansetron.
  expect:
    dose: [{ Drug: ondansetron, Amount: 4 mg, Frequency: [] }]
- name: a changed dose is the new one
  text: Lisinopril was increased from 10 mg to 20 mg daily.
  expect:
    dose: [{ Drug: Lisinopril, Amount: 20 mg, Frequency: daily }]
- name: names of two words, and a dose by weight
  text: Continue vitamin D 1000 IU. Gentamicin 5 mg/kg IV every 24 hours.
  expect:
    dose:
      - { Drug: vitamin D, Amount: 1000 IU }
      - { Drug: Gentamicin, Amount: 5 mg/kg, Frequency: every 24 hours }
- name: drugs that are not taken
  text: He is not taking warfarin 5 mg. Stop ibuprofen 400 mg. Lisinopril 10 mg was held.
  expect: { dose: [] }
- name: amounts that are no doses
  text: Glucose 110 mg/dL. Estimated blood loss 200 ml. Drinks 10 units of alcohol per week.
  expect: { dose: [] }
