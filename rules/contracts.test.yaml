# Model-written cases.
- name: a preamble with addresses and defined terms
  text: >
    This Services Agreement (the "Agreement") is entered into as of January 5, 2024 (the "Effective
    Date") by and between Acme Widgets, Inc., a Delaware corporation with offices at 12 Main Street,
    Dover, Delaware ("Company"), and Jane Doe, an individual ("Consultant").
  expect:
    contract_party: [{ Party: "Acme Widgets, Inc.", Role: Company }, { Party: Jane Doe, Role: Consultant }]
    contract_date: [{ Kind: start, Value: 2024-01-05 }]
- name: three parties, in capitals and curly quotes
  text: >
    THIS LOAN AGREEMENT, dated as of June 1, 2020, is among NORTHGATE BANK, N.A. (“Lender”),
    HALDEN FOODS LLC (“Borrower”), and Peter Ashcombe (“Guarantor”).
  expect:
    contract_party:
      - { Party: "NORTHGATE BANK, N.A.", Role: Lender }
      - { Party: HALDEN FOODS LLC, Role: Borrower }
      - { Party: Peter Ashcombe, Role: Guarantor }
    contract_date: [{ Kind: signed, Value: 2020-06-01 }]
- name: numbered parties
  text: |
    THIS DEED is dated 2 May 2023

    PARTIES

    (1) Oriel Software Limited, incorporated in England (the "Licensor"); and

    (2) Bank of Wessex plc of 4 King Street, Bath (the "Licensee").
  expect:
    contract_party:
      - { Party: Oriel Software Limited, Role: Licensor }
      - { Party: Bank of Wessex plc, Role: Licensee }
- name: roles without quotes
  text: This Agreement is made between the City of Austin, as Owner, and Brandt Marine Ltd (the Contractor).
  expect:
    contract_party: [{ Party: City of Austin, Role: Owner }, { Party: Brandt Marine Ltd, Role: Contractor }]
- name: parties without roles
  text: This lease is between Robert Finch and Amy Zhou.
  expect:
    contract_party: [{ Party: Robert Finch, Role: [] }, { Party: Amy Zhou, Role: [] }]
- name: a form
  text: |
    Landlord: Robert Finch
    Tenant: Amy Zhou
  expect:
    contract_party: [{ Party: Robert Finch, Role: Landlord }, { Party: Amy Zhou, Role: Tenant }]
- name: '"between" with roles, places and months'
  text: |
    This Agreement is the entire agreement between Buyer and Seller.
    The Lease between the Authority and the Operator stays in force.
    Under this contract, goods travel between London and Paris, and between May and June.
  expect: { contract_party: [] }

- name: a letter, and a contract that it only cites
  text: |
    4 March 2024

    Tidewell Stores Inc.
    12 Main Street, Dover

    Dear Sirs:

    You have asked for information about Marlow Dairies Ltd. (the "Company"), which this letter protects.
    It does not alter the Supply Agreement dated 1 May 2020 between Oriel Limited and Brandt Limited.
  expect:
    contract_party: [{ Party: Tidewell Stores Inc., Role: [] }, { Party: Marlow Dairies Ltd., Role: Company }]
    contract_date: [{ Kind: signed, Value: 2024-03-04 }]

- name: parties and a date that only the signatures give
  text: |
    I will keep all secrets. This Agreement ends on the third anniversary of its date.

    Kestrel Bank
    By: /s/ Amy Zhou

    Date: May 5, 2011

    /s/ Robert Finch
  expect:
    contract_party: [{ Party: Kestrel Bank }, { Party: Robert Finch }]
    contract_date: [{ Kind: signed, Value: 2011-05-05 }]
    contract_period: [{ Kind: term, Period: third anniversary }]
- name: the law that governs, and not that of a company's birth
  text: >
    Acme is organized under the laws of Delaware. This Agreement is governed by the laws of the State
    of Ohio. Any lease shall be construed under Texas law.
  expect:
    contract_law: [{ Place: Ohio }, { Place: Texas }]
- name: the contract's own term, and no other
  text: >
    This Agreement shall terminate two years after its date. During the term of employment and for one
    year thereafter, Employee shall not compete.
  expect:
    contract_period: [{ Kind: term, Period: two years }]
- name: a start, an end and a deadline
  text: The term begins on 1 July 2024 and ends on 30 June 2026. Payment is due by 15 August 2024.
  expect:
    contract_date:
      - { Kind: start, Date: 1 July 2024, Value: 2024-07-01 }
      - { Kind: end, Value: 2026-06-30 }
      - { Kind: due, Value: 2024-08-15 }
- name: from and to
  text: The lease runs from March 1, 2025 to February 28, 2026.
  expect:
    contract_date: [{ Kind: start, Value: 2025-03-01 }, { Kind: end, Value: 2026-02-28 }]
- name: the nearest cue wins
  text: This Agreement shall remain in effect until December 31, 2027.
  expect:
    contract_date: [{ Kind: end }]
- name: a date and a period that bind nobody
  text: The Company was incorporated on 3 May 1999, and has traded for 25 years. Nothing is payable on a day of mourning.
  expect: { contract_date: [], contract_period: [] }
- name: periods
  text: >
    The initial term is two (2) years, and renews for periods of 12 months. Either party may
    terminate upon 90 days' written notice. The Buyer shall pay within 30 days.
  expect:
    contract_period:
      - { Kind: term, Period: two (2) years }
      - { Kind: renewal, Period: 12 months }
      - { Kind: notice, Period: 90 days }
      - { Kind: payment, Period: 30 days }

- name: an amount in words and figures counts once
  text: The monthly rent is Two Thousand Dollars ($2,000).
  expect:
    contract_amount: [{ Kind: rent, Value: 2000, Currency: USD }]
- name: a late fee is no price
  text: Tenant shall pay a security deposit of $3,000 and a late fee of $50.
  expect:
    contract_amount: [{ Kind: deposit, Value: 3000 }, { Kind: penalty, Value: 50 }]
- name: the kind after the amount
  text: Tenant shall pay $500 as a deposit and $1,200 in rent.
  expect:
    contract_amount: [{ Kind: deposit, Value: 500 }, { Kind: rent, Value: 1200 }]
- name: a cap, a plain payment, and an amount of no known kind
  text: >
    Total liability shall not exceed £1 million. The Buyer shall pay €9,400 for each delivery.
    The goods are worth €70,000.
  expect:
    contract_amount:
      - { Kind: liability, Value: 1000000, Currency: GBP }
      - { Kind: payment, Value: 9400, Currency: EUR }
      - { Kind: other, Value: 70000 }
- name: numbers that are no money
  text: The Supplier shall deliver 20,000 litres under clause 4.2, at a discount of 5%.
  expect: { contract_amount: [] }
