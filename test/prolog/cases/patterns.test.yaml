- name: a repeat takes as much as it can, once
  text: a fast delivery service
  expect: { described: [{ X: fast delivery service }] }
- name: look-behind consumes nothing
  text: Ship from North Depot to East Depot.
  expect: { place: [{ X: North Depot }, { X: East Depot }] }
- name: an opening repeat starts where its run starts
  text: go to North Depot now
  expect: { capitals: [{ X: North Depot }], bound_capture: false }
- name: but look-behind can start it inside a run
  text: ask Mr John Hale
  expect: { after_title: [{ X: John Hale }] }
- name: optional openers give no tails of a match
  text: the big red car hit a red car and a car
  expect: { car: [{ X: the big red car }, { X: red car }, { X: car }] }
- name: a capture that is left out has no value
  text: Dr Ng met Li
  expect: { titled: [{ Title: Dr, Name: Ng }, { Title: [], Name: Li }] }
- name: many optional words give one match, and nested repeats end
  text: start a a a a a a stop a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a a
  expect: { far: [{ X: start a a a a a a stop }], nested: false }
- name: a gap skips the fewest words, inside one sentence
  text: Take Vitamin D at 400 IU or 800 IU. Stop ibuprofen. Then 200 mg of zinc.
  expect: { dose: [{ Drug: Vitamin D, Amount: 400 IU }] }
- name: a gap can have a least size
  text: a b then a x b b then a x y z b
  expect: { spaced: [{ X: a x b }] }
- name: a variable that is used twice takes one value
  text: It rained and rained, and cats and dogs hid.
  expect: { repeated: [{ L: rain }] }
- name: variables in a repeat are fresh each round
  text: see (two different words) here
  expect: { fresh_each_round: [{ X: (two different words) }], edges: [{ W: see }, { W: here }] }
- name: look-ahead
  text: a Happy Meal
  expect: { before_meal: [{ X: Happy }] }
- name: named patterns take arguments and have alternatives
  text: Add 5 mg, 20 ml and 3 eggs.
  expect: { amount: [{ N: '5' }, { N: '20' }], unit_kind: [{ Kind: mass }, { Kind: volume }] }
- name: named patterns can be recursive
  text: f ( a ( b ) ( c ( d ) ) ) and 1 , 2 , 3 ( e
  expect: { outer: [{ X: ( a ( b ) ( c ( d ) ) ) }], listed: [{ X: '1 , 2 , 3' }] }
- name: the author's own predicates are elements
  text: We eat the apple. A ripe passion fruit fell by a ripe pear.
  expect: { eaten: [{ W: apple }], ripe: [{ Fruit: passion fruit }] }
- name: a phrase is cut as the document is
  text: "It costs US$ 9 at McDonald’s or Burger\nKing, ahead of 5mg."
  expect:
    dollars: [{ X: US$ }]
    chain: [{ X: McDonald’s }, { X: Burger King }, { X: 5mg }]
- name: regular expressions, with one backslash or two
  text: Paying INV-204, not INV-20455, in 30 B2B days.
  expect: { code: [{ X: INV-204 }], ending: [{ W: Paying }] }
- name: a word must fit its pattern whole
  text: We closed 30 B2B deals.
  expect: { digits: [{ W: '30' }] }
- name: fuzzy allows more edits in longer words
  text: Refnud refunds rfnud cancelaton cnclation cot Cat
  expect:
    refund: [{ W: Refnud }, { W: refunds }]
    cancellation: [{ W: cancelaton }]
    tiny: [{ W: Cat }]
- name: distance, counting, and a span of one word
  text: Dogs chase cats. Dogs nap on rugs on Sundays.
  expect: { close_by: [{ A: cats, B: Dogs }], one_word_span: [{ L: cat }], times: [{ N: 2 }] }
- name: a name that is run together with its title
  text: Mr.John Hale, aged 30 years, has a cold.
  expect: { aged: [{ Name: John Hale, Age: 30 }] }
- name: an entity is an element, and has a value
  text: The bridge cost $1.2 billion.
  expect: { money: [{ Value: 1200000000, Unit: USD }] }
- name: a run of Freebase types means all of them
  text: Wayne Rooney met Barack Obama.
  expect: { footballer: [{ E: Wayne Rooney }] }
- name: nothing is denied
  text: Safe.
  expect: { denied: false, safe: true }
- name: a denial, and a cue of the author's
  text: Not really safe. The bread is free from gluten.
  expect: { denied: [{ W: safe }], safe: false, absent: [{ W: gluten }] }
- name: what an earlier goal has found stands for its own words
  text: New York sleeps. We left York.
  expect:
    after_found: [{ Next: sleeps }]
    before_sentence: [{ Last: sleeps }]
    captured_again: [{ W: York }]
- name: look-behind reaches as far as its longest phrase
  text: Go to bed on top of straw.
  expect: { behind_phrase: [{ W: bed }, { W: straw }] }
