# Model-written cases.
- name: a product of two words
  text: At McDonald's I had a Big Mac Meal.
  expect:
    mcdonalds_meal: [{ Product: Big Mac }]
- name: names with joining words, and a curly apostrophe
  text: McDonald’s has cut the price of the Quarter Pounder with Cheese Meal and the Filet-O-Fish Meal.
  expect:
    mcdonalds_meal: [{ Product: Quarter Pounder with Cheese }, { Product: Filet-O-Fish }]
- name: no apostrophe, and a small "meal"
  text: We went to McDonalds and the kids had a Happy Meal while I ordered a Chicken McNuggets meal.
  expect:
    mcdonalds_meal: [{ Product: Happy }, { Product: Chicken McNuggets }]
- name: the chain's name is no part of the product
  text: Try McDonald's Double Cheeseburger Meal today.
  expect:
    mcdonalds_meal: [{ Product: Double Cheeseburger }]

- name: praise is no product
  text: Great meal at McDonald's yesterday.
  expect: { mcdonalds_meal: [] }
- name: another chain
  text: At Burger King I had a Whopper Meal.
  expect: { mcdonalds_meal: [] }
