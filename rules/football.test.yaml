# Model-written cases.
- name: a match report that never says "football"
  text: The striker scored twice and the goalkeeper saved a penalty as Arsenal won the Premier League match.
  expect: { football: true, football_by_words: true, olympic_football: false }
- name: a game without a famous name
  text: She kicked the ball into the goal and her team won the match.
  expect: { football_by_words: true, football_player: [] }
- name: football at the Olympics
  text: >
    Brazil won the men's football gold medal at the Olympic Games in Tokyo, beating Spain 2-1 after
    extra time with a goal from their substitute striker.
  expect: { football: true, olympic_football: true }
- name: a player, whatever the text is about
  text: Wayne Rooney opened a restaurant in Manchester with Barack Obama.
  expect: { football_player: [{ Player: Wayne Rooney }], football_by_words: false }

- name: another Olympic sport
  text: The sprinter won Olympic gold in the 100 metres, setting a Games record in the final.
  expect: { football: false, olympic_football: false, football_by_words: false }
- name: rugby
  text: England won the rugby match with a late try after a scrum, and the fly-half kicked the ball between the posts.
  expect: { football: false, football_by_words: false }
- name: American football
  text: The quarterback threw three touchdowns as the Chiefs won the football game in overtime.
  expect: { football: false, football_by_words: false }
- name: ice hockey has goalkeepers too
  text: The goalkeeper stopped 40 shots as the Bruins won the ice hockey game on a power play.
  expect: { football: false, football_by_words: false }
- name: another kind of striker
  text: The union said that each striker would lose a day's pay.
  expect: { football: false, football_by_words: false }
