# Model-written cases.
- name: a full name, and a surname
  text: President Barack Obama met President Macron.
  expect:
    president: [{ Name: Barack Obama }, { Name: Macron }]
- name: a vice president, and a president without a name
  text: Vice President Kamala Harris spoke to the president of France.
  expect: { president: [] }
