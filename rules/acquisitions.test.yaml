# Model-written cases.
- name: active
  text: Halden Foods bought Pinecrest Bakeries for $210 million.
  expect:
    acquisition: [{ Buyer: Halden Foods, Target: Pinecrest Bakeries }]
- name: a passive sentence still names the buyer
  text: Globex was bought by Initech.
  expect:
    acquisition: [{ Buyer: Initech, Target: Globex }]
- name: a relative clause, and "agreed to buy"
  text: Globex, which Initech agreed to buy in May, makes toys.
  expect:
    acquisition: [{ Buyer: Initech, Target: Globex }]
- name: a list of targets
  text: Disney acquired Pixar, Marvel and Lucasfilm within seven years.
  expect:
    acquisition:
      - { Buyer: Disney, Target: Pixar }
      - { Buyer: Disney, Target: Marvel }
      - { Buyer: Disney, Target: Lucasfilm }
- name: two deals in one sentence, one for a name that is a plain word
  text: Apple bought Beats and Google bought Nest.
  expect:
    acquisition: [{ Buyer: Apple, Target: Beats }, { Buyer: Google, Target: Nest }]
- name: a headline
  text: Oracle to buy Cerner for $28 billion
  expect:
    acquisition: [{ Buyer: Oracle, Target: Cerner }]
- name: a press release, whose ticker is no party
  text: "Brightwell Inc. (NASDAQ: BWL) today announced the acquisition of Fenmore Software."
  expect:
    acquisition: [{ Buyer: Brightwell Inc., Target: Fenmore Software }]
- name: a sale is a purchase the other way round
  text: Ford sold Jaguar to Tata Motors in 2008.
  expect:
    acquisition: [{ Buyer: Tata Motors, Target: Jaguar }]
- name: the deal as a noun
  text: The takeover of Corvane Steel by Drummond Holdings was completed on Friday.
  expect:
    acquisition: [{ Buyer: Drummond Holdings, Target: Corvane Steel }]
- name: a person can buy a company
  text: Elon Musk bought Twitter for $44 billion.
  expect:
    acquisition: [{ Buyer: Elon Musk, Target: Twitter }]
- name: a target that is named before "it"
  text: Shares of Norwick Paper jumped after Belden Industries agreed to acquire it.
  expect:
    acquisition: [{ Buyer: Belden Industries, Target: Norwick Paper }]
- name: a majority stake is a takeover, and a small one is not
  text: Walmart acquired a majority stake in Flipkart. Tencent bought a 5% stake in Tesla.
  expect:
    acquisition: [{ Buyer: Walmart, Target: Flipkart }]
- name: one deal is denied and another is not
  text: Microsoft did not buy Yahoo, but it acquired LinkedIn.
  expect:
    acquisition: [{ Buyer: Microsoft, Target: LinkedIn }]

- name: denials
  text: |
    Initech did not buy Globex. Initech denied that it had acquired Globex.
    Globex was never bought by Initech. Initech has no plans to buy Globex.
  expect: { acquisition: [] }
- name: deals that came to nothing
  text: |
    Initech refused to buy Globex. Initech failed to acquire Globex.
    Nvidia abandoned its plan to buy Arm. Regulators blocked Adobe's takeover of Figma.
  expect: { acquisition: [] }
- name: talks, offers, guesses and questions
  text: |
    Initech is in talks to buy Globex. Initech offered to buy Globex for $3 billion.
    If Initech buys Globex, prices will rise. Will Apple buy Netflix?
  expect: { acquisition: [] }
- name: goods, shares, players and jobs
  text: |
    Delta bought 50 jets from Airbus. Maria Gomez bought a Toyota last week.
    Berkshire Hathaway bought Apple shares. Chelsea bought Enzo Fernandez from Benfica.
    Satya Nadella took over Microsoft as chief executive in 2014.
  expect: { acquisition: [] }
