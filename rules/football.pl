% Three ways to tell that a text is about football (soccer), and one for Olympic football.
% A rule without arguments says yes or no about the whole text.

:- pack(football).

% By topic. This holds for a match report that never says "football".
football :-
    topic('Association football').

olympic_football :-
    football,
    or(topic('Olympic Games'), topic('Football at the Summer Olympics')).

% By a broad topic and words of your own choice: a ball game, but not rugby or American football.
football_by_words :-
    coarse_topic('Leisure'),
    or(
        lemma(football),
        lemma(soccer),
        lemma(goalkeeper),
        lemma(striker),
        lemma(offside),
        (lemma(Kick, kick), lemma(Ball, ball), near(Kick, Ball, 3))
    ),
    not mention([
        rugby, scrum, scrums, lineout, 'line-out', 'fly-half', 'a try', 'try line', touchdown,
        touchdowns, quarterback, 'field goal', hockey, netball, handball
    ]).

% By who is in it. This holds for any text that names a known player, whatever it is about.
football_player(Player) :-
    entity_freebase_type(Player, '/soccer/football_player').
