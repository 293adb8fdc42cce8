- name: a title and two proper nouns
  text: Yesterday president Barack Obama spoke.
  expect:
    president: [{ Name: [Barack, Obama] }]
    president_tag: [{ Tag: NNP }]
- name: and, or and not
  text: She kicked the ball.
  expect: { ball_game: true, stored: true, all_of: [{ W: kicked }], committed: [{ X: other }] }
- name: not stops a match
  text: Soccer and rugby players kick a ball.
  expect: { ball_game: false }
- name: tokens are case-sensitive
  text: Soccer is popular.
  expect: { ball_game: false, stored: false }
- name: a number matches as it is written
  text: Agent 007 saw 7 races at London 2012.
  expect: { games: true, agent: [{ W: '007' }] }
- name: double quotes are text
  text: McDonald's opened.
  expect: { quoted: [{ W: McDonald }] }
- name: both spellings of an accent are the same word
  text: "😀 Zoë met José and Jose\u0301."
  expect: { jose: [{ W: José }, { W: José }] }
- name: lemmas keep British spelling, and stems are Porter2
  text: The colours faded for insurers.
  expect: { colour: [{ W: colours }], insurer: [{ W: insurers }] }
- name: a line break is no word
  text: "New\nYork"
  expect: { new_york: true }
- name: a sequence has any length, and any words
  text: a b c d e f g h i j k l m n is not dynamic table
  expect: { long_sequence: true, operator_words: true }
- name: positions and sentences, with either side bound
  text: It rained. She kicked it.
  expect:
    next_word: [{ Next: it }]
    sentence_of: [{ Text: She kicked it. }]
    holder: [{ A: She kicked it. }]
    shared_word: [{ W: She }, { W: kicked }, { W: it }, { W: . }]
    last_word: [{ W: . }, { W: . }]
    distinct_lemma: [{ L: it }, { L: rain }, { L: . }, { L: she }, { L: kick }]
- name: a goal built at run time gets its layer
  text: She kicked it.
  expect: { built: [{ W: kicked }] }
- name: clauses need not stand together; grammars and operators work
  text: Hello there, friend.
  expect:
    apart: [{ Anonymous: first }, { Anonymous: second }]
    greets: true
    liking: [{ X: ann, Y: tea }]
- name: a predicate that is only asserted is known
  text: the cat the dog
  expect: { remembered: [{ L: cat }, { L: dog }] }
- name: setof groups by its free variables
  text: We ran. They hid.
  expect:
    by_sentence: [{ N: 0, Words: [., We, ran] }, { N: 1, Words: [., They, hid] }]
- name: metadata
  text: Anything.
  metadata: { source: [wire, 7] }
  expect: { source: [{ Value: wire }, { Value: 7 }] }
