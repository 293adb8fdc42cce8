# Model-written cases.
- name: a company names someone
  text: Halden Foods has named Maria Gomez as its new chief executive.
  expect:
    appointment: [{ Person: Maria Gomez, Role: chief executive, Company: Halden Foods }]
- name: passive, with the company after the job
  text: Maria Gomez was appointed chief financial officer of Halden Foods on Monday.
  expect:
    appointment: [{ Person: Maria Gomez, Role: chief financial officer, Company: Halden Foods }]
- name: two titles make one job, and whoever leaves is no match
  text: Starbucks named Brian Niccol chairman and CEO, replacing Laxman Narasimhan.
  expect:
    appointment: [{ Person: Brian Niccol, Role: chairman and CEO, Company: Starbucks }]
- name: two appointments in one sentence
  text: Halden Foods appointed Anna Berg as chief executive and Tom Hale as finance director.
  expect:
    appointment:
      - { Person: Anna Berg, Role: chief executive, Company: Halden Foods }
      - { Person: Tom Hale, Role: finance director, Company: Halden Foods }
- name: joining
  text: Tom Hale joins Brightwell Inc. as Chief Technology Officer.
  expect:
    appointment: [{ Person: Tom Hale, Role: Chief Technology Officer, Company: Brightwell Inc. }]
- name: a press release
  text: >
    BOSTON, May 6, 2025 -- Kestrel Logistics today announced the appointment of Daniel Okafor as
    Chief Operating Officer.
  expect:
    appointment: [{ Person: Daniel Okafor, Role: Chief Operating Officer, Company: Kestrel Logistics }]
- name: a successor
  text: Tesco said that Ken Murphy would replace Dave Lewis as chief executive.
  expect:
    appointment: [{ Person: Ken Murphy, Role: chief executive, Company: Tesco }]
- name: a successor who comes last, at no named company
  text: John Donahoe will be succeeded as chief executive by Elliott Hill.
  expect:
    appointment: [{ Person: Elliott Hill, Role: chief executive, Company: [] }]
- name: a promotion
  text: Miguel Ortega, the finance chief of Halden Foods, has been named interim CEO.
  expect:
    appointment: [{ Person: Miguel Ortega, Role: interim CEO, Company: Halden Foods }]
- name: made
  text: Vodafone has made Anna Berg its permanent chief executive.
  expect:
    appointment: [{ Person: Anna Berg, Role: chief executive, Company: Vodafone }]
- name: a seat on the board
  text: Shareholders elected Susan Park to the board of directors of Fenmore Software.
  expect:
    appointment: [{ Person: Susan Park, Role: board of directors, Company: Fenmore Software }]
- name: a former employer is not the company
  text: Laura Chen, who joined from Google, was named general counsel.
  expect:
    appointment: [{ Person: Laura Chen, Role: general counsel, Company: [] }]

- name: denials and guesses
  text: |
    Halden Foods has not appointed Maria Gomez as chief executive.
    Halden Foods may name Maria Gomez as its CEO. Tom Hale is expected to be named CFO.
  expect: { appointment: [] }
- name: departures
  text: |
    Maria Gomez stepped down as chief executive of Halden Foods.
    Tom Hale was replaced as chairman last week.
  expect: { appointment: [] }
- name: the same words with other meanings
  text: |
    Maria Gomez, the chief executive of Halden Foods, named three priorities.
    Anna Berg was named in a lawsuit against the chief executive.
    Maria Gomez joined Tom Hale, the chairman, on stage. Anna Berg made Tom Hale a coffee.
  expect: { appointment: [] }
- name: a list of moves, whose verbs have no subject
  text: "Maria Gomez: joins Vodafone as treasurer."
  expect:
    appointment: [{ Person: Maria Gomez, Role: treasurer, Company: Vodafone }]
