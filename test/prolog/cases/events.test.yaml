# Model-written cases.
- name: a phrasal verb, and a name after a noun
  text: Initech snapped up its rival Globex.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: happened }]
- name: a noun for the action
  text: Initech's takeover of Globex surprised investors.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: happened }]
- name: a part stands for its owner
  text: Initech bought Globex's toy division.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: happened }]
- name: a headline
  text: Initech to buy Globex for $2 billion
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: planned }]
- name: is to be
  text: Globex is to be taken over by Initech.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: planned }]
- name: a verb that supports a noun
  text: Initech made a $2bn bid for Globex.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: possible }]
- name: the loser is not the buyer
  text: Initech beat Hooli to buy Globex.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: happened }]
- name: an offer that its target refuses
  text: Globex rejected a takeover offer from Initech.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: denied }]
- name: a chain of governing words
  text: Initech abandoned its plan to buy Globex.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: denied }]
- name: a deal that is completed
  text: Initech completed its deal to buy Globex.
  expect:
    deal: [{ Buyer: Initech, Target: Globex, Status: happened }]
- name: a reported would is a will
  text: Initech Inc. said it would acquire Globex.
  expect:
    deal: [{ Buyer: Initech Inc., Target: Globex, Status: planned }]
- name: a later noun takes its parties from the earlier mention
  text: Initech agreed to buy Globex in May. The deal collapsed in June.
  expect:
    deal:
      - { Buyer: Initech, Target: Globex, Status: planned }
      - { Buyer: Initech, Target: Globex, Status: denied }
- name: goods do not stand for their maker
  text: Delta bought 50 Boeing jets. Berkshire Hathaway bought Apple shares.
  expect:
    deal: []
- name: roles
  text: Ford sold Jaguar to Tata Motors for $2.3 billion in 2008.
  expect:
    sale:
      - { Role: agent, Words: Ford }
      - { Role: theme, Words: Jaguar }
      - { Role: recipient, Words: Tata Motors }
      - { Role: amount, Words: $2.3 billion }
      - { Role: time, Words: "2008" }
- name: a price in a phrase of its own
  text: Initech bought Globex in a deal worth $3 billion.
  expect:
    price: [{ Amount: $3 billion }]
- name: another kind of event
  text: Apple filed a lawsuit against Samsung. Nokia may sue Google.
  expect:
    lawsuit:
      - { Claimant: Apple, Defendant: Samsung, Status: happened }
      - { Claimant: Nokia, Defendant: Google, Status: possible }
- name: in a sequence
  text: Initech agreed to buy Globex and hopes to buy Hooli.
  expect:
    planned_word: [{ Word: buy }]
- name: a speaker after the verb
  text: "\"We are ready,\" said Maria Gomez."
  expect:
    quoted: [{ Words: "We are ready,", Speaker: Maria Gomez }]
- name: a quotation that runs into the next paragraph
  text: "Maria Gomez said: \"We are ready.\n\n\"The plant opens in May.\""
  expect:
    quoted:
      - { Words: We are ready., Speaker: Maria Gomez }
      - { Words: The plant opens in May., Speaker: Maria Gomez }
- name: single marks, and nobody named
  text: "A spokesman said: 'The players' union has our support.'"
  expect:
    quoted: [{ Words: "The players' union has our support.", Speaker: A spokesman }]
- name: a title is no quotation
  text: Maria Gomez starred in "The Long Road Home" last year.
  expect:
    quoted: []
- name: reported speech
  text: Sales doubled, according to Tom Hale. Maria Gomez said that costs fell.
  expect:
    quoted: []
    stated:
      - { Words: Sales doubled, Speaker: Tom Hale }
      - { Words: costs fell, Speaker: Maria Gomez }
- name: an owner's stake is not the owner
  text: Initech bought Vodafone's minority stake.
  expect:
    deal: []
- name: a noun for what the subject did
  text: Vodafone strengthened its position with the acquisition of Virgin Media.
  expect:
    deal: [{ Buyer: Vodafone, Target: Virgin Media, Status: happened }]
- name: a plan is its owner's, whoever approves it
  text: Vodafone rose after regulators approved its deal to buy Virgin Media.
  expect:
    deal: [{ Buyer: Vodafone, Target: Virgin Media, Status: planned }]
- name: a reported wish is in the words of whoever reports it
  text: Maria Gomez said that voters want "a fair deal for all".
  expect:
    quoted: [{ Words: a fair deal for all, Speaker: Maria Gomez }]
