# Sixty model-written, model-labelled sentences that measure rules/acquisitions.pl. They were written
# after the rule was fixed, so do not tune on them: a change to the rule needs a new sixty.
rules: ../rules/acquisitions.pl
cases:
  # Active
  - text: Larkspur Health acquired Medway Diagnostics on Wednesday, adding 40 laboratories to its network.
    expect: { acquisition: [{ Buyer: Larkspur Health, Target: Medway Diagnostics }] }
  - text: Chevron has bought Noble Energy in an all-stock transaction.
    expect: { acquisition: [{ Buyer: Chevron, Target: Noble Energy }] }
  - text: The Dutch brewer Grolsch Holdings purchased Fallow Cider late last year.
    expect: { acquisition: [{ Buyer: Grolsch Holdings, Target: Fallow Cider }] }
  - text: To strengthen its cloud business, Hewlett Packard Enterprise is acquiring Juniper Networks.
    expect: { acquisition: [{ Buyer: Hewlett Packard Enterprise, Target: Juniper Networks }] }
  - text: Ravensworth Group took over Pickering Coaches when the family that ran it retired.
    expect: { acquisition: [{ Buyer: Ravensworth Group, Target: Pickering Coaches }] }
  - text: Spotify snaps up audiobook distributor Findaway
    expect: { acquisition: [{ Buyer: Spotify, Target: Findaway }] }
  - text: Last autumn Okuda Electric quietly bought Sensirra, a Swiss maker of pressure sensors.
    expect: { acquisition: [{ Buyer: Okuda Electric, Target: Sensirra }] }
  - text: Mars completed its purchase of Wrigley with help from Warren Buffett.
    expect: { acquisition: [{ Buyer: Mars, Target: Wrigley }] }
  - text: Tidewater Insurance Co. said late on Sunday that it had acquired Bayside Mutual for about $600 million.
    expect: { acquisition: [{ Buyer: Tidewater Insurance Co., Target: Bayside Mutual }] }
  # Passive
  - text: Gillette was acquired by Procter & Gamble in 2005.
    expect: { acquisition: [{ Buyer: Procter & Gamble, Target: Gillette }] }
  - text: Hartwell Books has been bought by Meridian Publishing for an undisclosed price.
    expect: { acquisition: [{ Buyer: Meridian Publishing, Target: Hartwell Books }] }
  - text: After years of losses, Skylark Airways was finally taken over by Lufthansa.
    expect: { acquisition: [{ Buyer: Lufthansa, Target: Skylark Airways }] }
  - text: Fitbit, best known for its step counters, was purchased by Google for $2.1 billion.
    expect: { acquisition: [{ Buyer: Google, Target: Fitbit }] }
  - text: Cobalt Games will be acquired by Electronic Arts under a deal signed this morning.
    expect: { acquisition: [{ Buyer: Electronic Arts, Target: Cobalt Games }] }
  - text: Thornbury Cement was sold to Holcim at the end of June.
    expect: { acquisition: [{ Buyer: Holcim, Target: Thornbury Cement }] }
  - text: Founded in a Leeds garage, Wrenfield Audio was bought in 2019 by Sony.
    expect: { acquisition: [{ Buyer: Sony, Target: Wrenfield Audio }] }
  - text: Struggling retailer Dunmore Stores is being acquired by Frasers Group.
    expect: { acquisition: [{ Buyer: Frasers Group, Target: Dunmore Stores }] }
  # Relative clauses
  - text: GitHub, which Microsoft acquired in 2018, has more than 100 million users.
    expect: { acquisition: [{ Buyer: Microsoft, Target: GitHub }] }
  - text: Castellan Partners, which bought Eastgate Hotels last spring, is now looking for a new chief executive.
    expect: { acquisition: [{ Buyer: Castellan Partners, Target: Eastgate Hotels }] }
  - text: Workers at Brindle Motors, which was acquired by Stellantis, fear for their jobs.
    expect: { acquisition: [{ Buyer: Stellantis, Target: Brindle Motors }] }
  - text: She used to work for Zappos, the shoe retailer that Amazon bought.
    expect: { acquisition: [{ Buyer: Amazon, Target: Zappos }] }
  - text: Novak Pharma, a company that recently purchased Helix Biolabs, reported higher sales.
    expect: { acquisition: [{ Buyer: Novak Pharma, Target: Helix Biolabs }] }
  - text: Most of the growth came from Tessel Payments, bought by Barclays eighteen months ago.
    expect: { acquisition: [{ Buyer: Barclays, Target: Tessel Payments }] }
  - text: The lawsuit names Monsanto, which Bayer took over in 2018.
    expect: { acquisition: [{ Buyer: Bayer, Target: Monsanto }] }
  - text: Investors cheered Arden Rail, which has agreed to acquire Northline Freight.
    expect: { acquisition: [{ Buyer: Arden Rail, Target: Northline Freight }] }
  # Coordination
  - text: Granite Peak Capital bought Summit Outdoor and Trailhead Supply in the same week.
    expect:
      acquisition:
        - { Buyer: Granite Peak Capital, Target: Summit Outdoor }
        - { Buyer: Granite Peak Capital, Target: Trailhead Supply }
  - text: Berkshire Hathaway and 3G Capital acquired Heinz in 2013.
    expect:
      acquisition:
        - { Buyer: Berkshire Hathaway, Target: Heinz }
        - { Buyer: 3G Capital, Target: Heinz }
  - text: Solvane raised $200 million and promptly bought Kitewire.
    expect: { acquisition: [{ Buyer: Solvane, Target: Kitewire }] }
  - text: Oracle acquired PeopleSoft, Siebel Systems and Sun Microsystems under Larry Ellison.
    expect:
      acquisition:
        - { Buyer: Oracle, Target: PeopleSoft }
        - { Buyer: Oracle, Target: Siebel Systems }
        - { Buyer: Oracle, Target: Sun Microsystems }
  - text: Pemberton Foods bought and later closed Ashdown Bakery.
    expect: { acquisition: [{ Buyer: Pemberton Foods, Target: Ashdown Bakery }] }
  - text: Exxon purchased Pioneer Natural Resources, while ConocoPhillips acquired Marathon Oil.
    expect:
      acquisition:
        - { Buyer: Exxon, Target: Pioneer Natural Resources }
        - { Buyer: ConocoPhillips, Target: Marathon Oil }
  - text: Valen Textiles and Morrow Dyeworks were both bought by Indus Fabrics.
    expect:
      acquisition:
        - { Buyer: Indus Fabrics, Target: Valen Textiles }
        - { Buyer: Indus Fabrics, Target: Morrow Dyeworks }
  - text: Atlassian did not bid for Asana, but it did buy Trello.
    expect: { acquisition: [{ Buyer: Atlassian, Target: Trello }] }
  # Agreements
  - text: Capital One agreed to buy Discover Financial for $35 billion.
    expect: { acquisition: [{ Buyer: Capital One, Target: Discover Financial }] }
  - text: Whitlow Engineering has agreed to acquire its Danish competitor Brandt Marine.
    expect: { acquisition: [{ Buyer: Whitlow Engineering, Target: Brandt Marine }] }
  - text: Ferrero said on Thursday it had agreed to purchase Wells Enterprises, an ice cream maker.
    expect: { acquisition: [{ Buyer: Ferrero, Target: Wells Enterprises }] }
  - text: Corbin Aerospace signed an agreement to acquire Talon Composites from its founders.
    expect: { acquisition: [{ Buyer: Corbin Aerospace, Target: Talon Composites }] }
  - text: Luxury group LVMH agrees to buy Tiffany
    expect: { acquisition: [{ Buyer: LVMH, Target: Tiffany }] }
  - text: Penhallow Water has agreed to be taken over by Severn Utilities.
    expect: { acquisition: [{ Buyer: Severn Utilities, Target: Penhallow Water }] }
  - text: Ending months of uncertainty, Kinross Media on Friday agreed to buy the Daily Courier for £12m.
    expect: { acquisition: [{ Buyer: Kinross Media, Target: Daily Courier }] }
  - text: Synopsys reached a deal to acquire Ansys, the companies said in a joint statement.
    expect: { acquisition: [{ Buyer: Synopsys, Target: Ansys }] }
  # Denials, and other near misses
  - text: Larkspur Health has not acquired Medway Diagnostics, a spokeswoman said.
    expect: { acquisition: [] }
  - text: Netflix denied on Monday that it is buying Roku.
    expect: { acquisition: [] }
  - text: Hartwell Books wasn't bought by Meridian Publishing after all.
    expect: { acquisition: [] }
  - text: Siemens says it has no intention of acquiring Alstom.
    expect: { acquisition: [] }
  - text: Okuda Electric never agreed to take over Sensirra.
    expect: { acquisition: [] }
  - text: Claims that Shell purchased Orsted are untrue.
    expect: { acquisition: [] }
  - text: Neither Visa nor Mastercard has acquired Tessel Payments.
    expect: { acquisition: [] }
  - text: Corbin Aerospace rejected suggestions that it had agreed to buy Talon Composites.
    expect: { acquisition: [] }
  - text: Pfizer gave up on buying AstraZeneca in May.
    expect: { acquisition: [] }
  - text: Xerox withdrew its offer to acquire HP.
    expect: { acquisition: [] }
  - text: A judge stopped JetBlue from buying Spirit Airlines.
    expect: { acquisition: [] }
  - text: Castellan Partners could buy Eastgate Hotels if the price falls.
    expect: { acquisition: [] }
  - text: Alphabet is weighing whether to acquire HubSpot, people familiar with the matter said.
    expect: { acquisition: [] }
  - text: Did Ferrero really buy Kellogg?
    expect: { acquisition: [] }
  - text: Ryanair bought 75 aircraft from Boeing.
    expect: { acquisition: [] }
  - text: Whitlow Engineering acquired a reputation for late deliveries at Rolls-Royce.
    expect: { acquisition: [] }
  - text: Norges Bank bought 2 million shares in Unilever.
    expect: { acquisition: [] }
  - text: Helen Marsh took over from Peter Quill at Arden Rail.
    expect: { acquisition: [] }
  - text: Brindle Motors purchases its batteries from Panasonic.
    expect: { acquisition: [] }
