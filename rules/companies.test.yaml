# Model-written cases.
- name: a deal is given once, with the price from a later sentence
  text: >
    Halden Foods Inc. has agreed to buy Marlow Dairies. Halden's purchase of Marlow is its third
    this year. The $1.4 billion deal needs approval.
  expect:
    company_deal:
      - { Buyer: Halden Foods Inc., Target: Marlow Dairies, Status: planned, Price: $1.4 billion }
- name: a bid
  text: Halden Foods made a $2bn bid for its rival Marlow Dairies.
  expect:
    company_deal: [{ Buyer: Halden Foods, Target: Marlow Dairies, Status: possible, Price: $2bn }]
- name: what became of the deal
  text: Nvidia agreed to buy Arm Holdings in 2020. The deal collapsed in 2022.
  expect:
    company_deal: [{ Buyer: Nvidia, Target: Arm Holdings, Status: denied, Price: [] }]
- name: mergers
  text: Dow Chemical merged with DuPont. Adobe and Figma have abandoned their merger.
  expect:
    company_deal:
      - { Buyer: Dow Chemical, Target: DuPont, Status: happened }
      - { Buyer: Adobe, Target: Figma, Status: denied }
- name: a part is not the whole company
  text: Verizon completed its purchase of Yahoo's internet business.
  expect:
    company_deal: [{ Buyer: Verizon, Target: Yahoo's internet business, Status: happened }]
- name: stakes
  text: >
    Tencent raised its stake in Ubisoft. Kestrel Capital Inc bought 1.3 million Brightwell Inc shares,
    or 6 percent.
  expect:
    company_deal: [{ Buyer: Tencent, Target: Ubisoft }, { Buyer: Kestrel Capital Inc, Target: Brightwell Inc }]
- name: no business in particular is no target
  text: Halden Foods said that it would not buy any business this year.
  expect: { company_deal: [] }
- name: goods and shares are no deals
  text: Delta bought 50 Boeing jets. Berkshire Hathaway bought shares of Apple.
  expect: { company_deal: [] }

- name: one leaves and one joins
  text: Maria Gomez will replace Tom Hale as chief executive of Halden Foods.
  expect:
    job_change:
      - { Person: Maria Gomez, Change: joins, Role: chief executive, Company: Halden Foods }
      - { Person: Tom Hale, Change: leaves, Role: chief executive, Company: Halden Foods }
- name: two people in one sentence
  text: Halden Foods appointed Anna Berg as chief executive and Tom Hale finance director.
  expect:
    job_change:
      - { Person: Anna Berg, Change: joins, Role: chief executive }
      - { Person: Tom Hale, Change: joins, Role: finance director }
- name: a headline
  text: Nike Names John Donahoe CEO
  expect:
    job_change: [{ Person: John Donahoe, Change: joins, Role: CEO, Company: Nike }]
- name: a job that is given beside the name
  text: Tesla's chief accounting officer, Dave Morton, has left the company.
  expect:
    job_change: [{ Person: Dave Morton, Change: leaves, Role: chief accounting officer, Company: Tesla }]
- name: a company from the sentence before
  text: Boeing had a hard year. Tom Hale resigned on Monday.
  expect:
    job_change: [{ Person: Tom Hale, Change: leaves, Role: [], Company: Boeing }]
- name: a company that is left
  text: Tom Hale was dismissed from Halden Foods.
  expect:
    job_change: [{ Person: Tom Hale, Change: leaves, Company: Halden Foods }]
- name: guesses, and other things to join or leave
  text: Tom Hale may resign from Boeing. Maria Gomez left Washington. Anna Berg joined the protest.
  expect: { job_change: [] }

- name: results, without the figures that they are compared with
  text: >
    Halden Foods reported a quarterly profit of $31 million, compared with a loss of $4 million.
    Its sales rose 5% to $2.1 billion.
  expect:
    company_result:
      - { Company: Halden Foods, Measure: profit, Amount: $31 million, Period: quarterly }
      - { Company: Halden Foods, Measure: sales, Amount: $2.1 billion }
- name: a loss, from the sentence after the name
  text: Boeing had a hard year. The net loss was $2 billion in 2021.
  expect:
    company_result: [{ Company: Boeing, Measure: loss, Amount: $2 billion, Period: "2021" }]
- name: forecasts and figures for one share
  text: Boeing expects revenue of $70 billion. Boeing reported earnings of $1.20 a share.
  expect: { company_result: [] }
- name: a business that could be anybody's is no target
  text: Vodafone may want to buy rival businesses.
  expect:
    company_deal: []
- name: a business is known by its seller, or by a name in it
  text: Unilever sold two old factories to Nestle. Vodafone bought the Berlin store.
  expect:
    company_deal:
      - { Buyer: Nestle, Target: two old factories }
      - { Buyer: Vodafone, Target: the Berlin store }
- name: a deal has one direction
  text: Vodafone will merge with Orange. Orange will merge with Vodafone in May.
  expect:
    company_deal: [{ Buyer: Vodafone, Target: Orange }]
