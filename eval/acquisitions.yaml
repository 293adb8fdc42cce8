# Sixty model-written, model-labelled sentences that measure rules/acquisitions.pl. They were written
# after the rule was fixed, so do not tune on them: a change to the rule needs a new sixty.
rules: ../rules/acquisitions.pl
cases:
  # Active
  - text: Brightwater Utilities bought Kenmore Gas for $640 million in cash.
    expect: { acquisition: [{ Buyer: Brightwater Utilities, Target: Kenmore Gas }] }
  - text: Cisco acquired Splunk in the biggest deal in its history.
    expect: { acquisition: [{ Buyer: Cisco, Target: Splunk }] }
  - text: After months of talks, Aldous Paper has purchased Tamarack Mills.
    expect: { acquisition: [{ Buyer: Aldous Paper, Target: Tamarack Mills }] }
  - text: The Swiss insurer Helvane took over Corrigan Life in 2021.
    expect: { acquisition: [{ Buyer: Helvane, Target: Corrigan Life }] }
  - text: Pfizer is buying Seagen, a maker of cancer drugs, for $43 billion.
    expect: { acquisition: [{ Buyer: Pfizer, Target: Seagen }] }
  - text: Ostrow Logistics said on Friday that it had acquired Bayline Freight.
    expect: { acquisition: [{ Buyer: Ostrow Logistics, Target: Bayline Freight }] }
  - text: Two years ago, Fennick Media quietly bought Harlow Press from its founders.
    expect: { acquisition: [{ Buyer: Fennick Media, Target: Harlow Press }] }
  - text: Unilever snapped up Dollar Shave Club to reach younger customers.
    expect: { acquisition: [{ Buyer: Unilever, Target: Dollar Shave Club }] }
  - text: Quarrow Systems will acquire Nimbex, the companies announced.
    expect: { acquisition: [{ Buyer: Quarrow Systems, Target: Nimbex }] }
  # Passive
  - text: Sandgate Foods was bought by Merrow Brands last autumn.
    expect: { acquisition: [{ Buyer: Merrow Brands, Target: Sandgate Foods }] }
  - text: Whole Foods Market was acquired by Amazon in 2017.
    expect: { acquisition: [{ Buyer: Amazon, Target: Whole Foods Market }] }
  - text: Pell Robotics has been purchased by Stanhope Engineering for an undisclosed sum.
    expect: { acquisition: [{ Buyer: Stanhope Engineering, Target: Pell Robotics }] }
  - text: Founded in 1964, Dunmore Ferries was later taken over by Nordvik Shipping.
    expect: { acquisition: [{ Buyer: Nordvik Shipping, Target: Dunmore Ferries }] }
  - text: Lattimer Bank is being acquired by its larger rival, Crestwood Financial.
    expect: { acquisition: [{ Buyer: Crestwood Financial, Target: Lattimer Bank }] }
  - text: In March, Ivybridge Software was bought for $90 million by Oracle.
    expect: { acquisition: [{ Buyer: Oracle, Target: Ivybridge Software }] }
  - text: Cadbury was taken over by Kraft after a long and bitter fight.
    expect: { acquisition: [{ Buyer: Kraft, Target: Cadbury }] }
  - text: Rushden Optics will be acquired by Velmar Group early next year.
    expect: { acquisition: [{ Buyer: Velmar Group, Target: Rushden Optics }] }
  # Relative clauses
  - text: Tarn Energy, which bought Solway Wind in June, reported a loss.
    expect: { acquisition: [{ Buyer: Tarn Energy, Target: Solway Wind }] }
  - text: Slack, which Salesforce acquired in 2021, is changing its prices.
    expect: { acquisition: [{ Buyer: Salesforce, Target: Slack }] }
  - text: Garrick Hotels, which was purchased by Meridew Capital, will close three sites.
    expect: { acquisition: [{ Buyer: Meridew Capital, Target: Garrick Hotels }] }
  - text: She joined Ashcombe Labs, a start-up that Roche bought last year.
    expect: { acquisition: [{ Buyer: Roche, Target: Ashcombe Labs }] }
  - text: Shares in Kestrel Air, which has just taken over Island Wings, fell sharply.
    expect: { acquisition: [{ Buyer: Kestrel Air, Target: Island Wings }] }
  - text: The fault lay in software from Pinwheel Data, which IBM had acquired a month earlier.
    expect: { acquisition: [{ Buyer: IBM, Target: Pinwheel Data }] }
  - text: Marlin Tools, acquired by Dravo Industries in 2019, employs 300 people.
    expect: { acquisition: [{ Buyer: Dravo Industries, Target: Marlin Tools }] }
  - text: Disney, which purchased Lucasfilm for $4 billion, plans two more films.
    expect: { acquisition: [{ Buyer: Disney, Target: Lucasfilm }] }
  # Coordinated
  - text: Corvane Holdings bought Elmfield Dairy and Stoke Creameries.
    expect: { acquisition: [{ Buyer: Corvane Holdings, Target: Elmfield Dairy }, { Buyer: Corvane Holdings, Target: Stoke Creameries }] }
  - text: Google acquired YouTube in 2006 and bought Fitbit in 2021.
    expect: { acquisition: [{ Buyer: Google, Target: YouTube }, { Buyer: Google, Target: Fitbit }] }
  - text: Halcyon Partners and Redmoor Capital purchased Wexley Packaging.
    expect: { acquisition: [{ Buyer: Halcyon Partners, Target: Wexley Packaging }, { Buyer: Redmoor Capital, Target: Wexley Packaging }] }
  - text: Tiverton Glass and Orme Ceramics were both acquired by Castellan Group.
    expect: { acquisition: [{ Buyer: Castellan Group, Target: Tiverton Glass }, { Buyer: Castellan Group, Target: Orme Ceramics }] }
  - text: Bexley Telecom raised $200 million and bought Northlink Fibre.
    expect: { acquisition: [{ Buyer: Bexley Telecom, Target: Northlink Fibre }] }
  - text: Arden Pharma acquired Lumis Bio, while Novartis bought Calder Therapeutics.
    expect: { acquisition: [{ Buyer: Arden Pharma, Target: Lumis Bio }, { Buyer: Novartis, Target: Calder Therapeutics }] }
  - text: Penrose Retail bought and renamed Gable Stores.
    expect: { acquisition: [{ Buyer: Penrose Retail, Target: Gable Stores }] }
  - text: Since 2020, Yarrow Security has acquired Lockwell, Sentrix and Portcullis Systems.
    expect: { acquisition: [{ Buyer: Yarrow Security, Target: Lockwell }, { Buyer: Yarrow Security, Target: Sentrix }, { Buyer: Yarrow Security, Target: Portcullis Systems }] }
  # Agreed to buy
  - text: Exxon Mobil agreed to buy Pioneer Natural Resources for about $60 billion.
    expect: { acquisition: [{ Buyer: Exxon Mobil, Target: Pioneer Natural Resources }] }
  - text: Thornbury Water has agreed to acquire Clearbrook Services.
    expect: { acquisition: [{ Buyer: Thornbury Water, Target: Clearbrook Services }] }
  - text: Mallory Steel said it agreed to purchase Ferrant Alloys, pending approval.
    expect: { acquisition: [{ Buyer: Mallory Steel, Target: Ferrant Alloys }] }
  - text: Oakhurst Clinics agreed to be acquired by Vantor Health.
    expect: { acquisition: [{ Buyer: Vantor Health, Target: Oakhurst Clinics }] }
  - text: On Monday, the French caterer Belcourt agreed to take over Tiffin Kitchens.
    expect: { acquisition: [{ Buyer: Belcourt, Target: Tiffin Kitchens }] }
  - text: Juniper Rail, which Ansel Transport has agreed to buy, runs trains in Wales.
    expect: { acquisition: [{ Buyer: Ansel Transport, Target: Juniper Rail }] }
  - text: Kinsale Insurance has signed an agreement to acquire Brook Mutual.
    expect: { acquisition: [{ Buyer: Kinsale Insurance, Target: Brook Mutual }] }
  - text: Mars agreed on Wednesday to buy Kellanova in an all-cash deal.
    expect: { acquisition: [{ Buyer: Mars, Target: Kellanova }] }
  # Denials and near misses
  - text: Brightwater Utilities did not buy Selwyn Power.
    expect: { acquisition: [] }
  - text: Fennick Media denied that it had acquired Orbit Radio.
    expect: { acquisition: [] }
  - text: Ostrow Logistics has never purchased Cardew Haulage, whatever the papers say.
    expect: { acquisition: [] }
  - text: Lattimer Bank was not taken over by Granby Trust.
    expect: { acquisition: [] }
  - text: Tarn Energy has no plans to acquire Moorland Solar.
    expect: { acquisition: [] }
  - text: Corvane Holdings refused to buy Pickering Farms.
    expect: { acquisition: [] }
  - text: Adobe failed to acquire Figma.
    expect: { acquisition: [] }
  - text: Neither Roche nor Novartis bought Ellery Genomics.
    expect: { acquisition: [] }
  - text: It is not true that Kestrel Air purchased Skye Aviation.
    expect: { acquisition: [] }
  - text: Bexley Telecom dismissed reports that it was buying Vale Mobile.
    expect: { acquisition: [] }
  - text: Mallory Steel may acquire Dunlin Wire next year.
    expect: { acquisition: [] }
  - text: If Penrose Retail buys Gresham Shoes, it will have 400 shops.
    expect: { acquisition: [] }
  - text: Arden Pharma is in talks to buy Sorrel Labs.
    expect: { acquisition: [] }
  - text: Did Quarrow Systems acquire Tessel Networks?
    expect: { acquisition: [] }
  - text: Aldous Paper bought three new machines from Siemens.
    expect: { acquisition: [] }
  - text: Helen Marsh bought a Volvo last week.
    expect: { acquisition: [] }
  - text: Yarrow Security and Lockwell announced a partnership.
    expect: { acquisition: [] }
  - text: Daniel Reyes took over as chief executive of Garrick Hotels.
    expect: { acquisition: [] }
  - text: Thornbury Water abandoned its plan to acquire Fenland Pipes.
    expect: { acquisition: [] }
