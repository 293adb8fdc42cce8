"""What each epoch is made of."""

from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path
from random import Random

from syntax.conventions import Conventions
from syntax.corpora import (
    TREEBANKS,
    Sentence,
    Span,
    read_names,
    read_treebank,
    read_universal_names,
)
from syntax.grammar import Grammar
from syntax.restyle import title_case
from syntax.stages import STAGES, Stage
from syntax.teacher import Teacher, likeliest_names
from syntax.word_lists import WordLists

FEWEST_EXAMPLES = 5


class Curriculum:
    """Holds the corpora, and draws an epoch's sentences from them. No test split is read."""

    def __init__(self, data: Path, teacher: Teacher) -> None:
        self._teacher = teacher
        self._banks = {
            name: read_treebank(data / "treebanks" / name / "train.conllu") for name in TREEBANKS
        }
        self.trees = [replace(sentence) for bank in self._banks.values() for sentence in bank]
        self.tags = _common([tag for s in self.trees for tag in s.tags])
        self.relations = _common([relation for s in self.trees for relation in s.relations])
        self._lists = WordLists()
        self._conventions = Conventions(self._lists, self.trees)
        self.grammar = Grammar(self._lists, self.trees)
        self._corpora: dict[str, list[Sentence]] = {}
        self._names: dict[tuple[str, int], list[list[str]]] = defaultdict(list)

        ewt = self._banks["ewt"]
        universal = read_universal_names(data / "names/uner-ewt/train.iob2")
        for sentence in ewt:
            # The treebank has been retokenised in places since its names were marked.
            named = universal.get(sentence.identifier)
            if named and len(named.words) == len(sentence.words):
                self._conventions.universal(sentence, named.spans)
        self._add({"ewt": ewt, "eslspok": self._banks["eslspok"]})
        self._add(_name_corpora(data / "names", teacher, self._conventions))
        self._corpora["ewt-names"] = [
            Sentence(s.words, spans=s.spans, names=s.names) for s in ewt if s.spans
        ]

    def add_gum(self) -> None:
        for sentence in self._banks["gum"]:
            self._conventions.gum(sentence, likeliest_names(self._teacher(sentence)))
        self._add({"gum": self._banks["gum"]})

    def add_news(self, sentences: list[Sentence]) -> None:
        """Leave out headlines with a capital on every word, which mislead the teacher."""
        news = [Sentence(s.words) for s in sentences if sum(map(str.islower, s.words)) > 2]
        for sentence in news:
            self._conventions.news(sentence, self._teacher(sentence))
        self._add({"news": news})

    def _add(self, corpora: dict[str, list[Sentence]]) -> None:
        self._corpora |= corpora
        for sentence in (sentence for corpus in corpora.values() for sentence in corpus):
            for start, end, choices in _swappable(sentence):
                self._names[choices, end - start].append(sentence.words[start:end])
        self._lists.learn_people(self._names["Person", 2])

    def draw(self, epoch: int, random: Random) -> list[Sentence]:
        """Give the sentences of an epoch of the first stage."""
        if epoch < min(STAGES):
            return self.trees
        return self.mix(STAGES[max(start for start in STAGES if start <= epoch)], random)

    def mix(self, stage: Stage, random: Random) -> list[Sentence]:
        """Give a fresh sample of each corpus, and fresh generated sentences."""
        sentences = [
            self._swap_names(sentence, stage, random)
            for name, corpus in self._corpora.items()
            for sentence in random.sample(corpus, round(stage.shares.get(name, 0) * len(corpus)))
        ]
        for rule, count in stage.generated.items():
            made = [self.grammar.generate(rule, random) for _ in range(count)]
            if rule.endswith("headline"):
                made[1::2] = [title_case(headline, random) for headline in made[1::2]]
            sentences += made
        return sentences

    def _swap_names(self, sentence: Sentence, stage: Stage, random: Random) -> Sentence:
        """Put in other names of the same kind and length, so that context has to be learnt."""
        words = list(sentence.words)
        for start, end, choices in _swappable(sentence):
            if random.random() < stage.swapped:
                words[start:end] = random.choice(self._names[choices, end - start])
            elif "Company" in choices and random.random() < stage.invented:
                words[start] = self._lists.draw("Invented", random)[0]
        return replace(sentence, words=words)


def _name_corpora(
    folder: Path, teacher: Teacher, conventions: Conventions
) -> dict[str, list[Sentence]]:
    def read(*patterns: str) -> list[Sentence]:
        paths = [path for pattern in patterns for path in sorted(folder.glob(pattern))]
        return [sentence for path in paths for sentence in read_names(path)]

    redocred = read("redocred/dev.conll")
    for sentence in redocred:
        conventions.redocred(sentence, likeliest_names(teacher(sentence)))
    crossner = read("crossner/*.train.txt", "crossner/*.dev.txt")
    wnut = read("wnut17/train.conll", "wnut17/dev.conll")
    for sentence in crossner + wnut:
        conventions.typed(sentence)
    tweets = read("btc/[abegh].conll")
    filings = read("sec-filings/FIN5.txt")
    for sentence in tweets + filings:
        conventions.untyped(sentence)
    filings = [sentence for sentence in filings if len(sentence.words) <= 80]
    return {
        "redocred": redocred,
        "crossner": crossner,
        "wnut": wnut,
        "tweets": tweets,
        "filings": filings,
    }


def _swappable(sentence: Sentence) -> list[Span]:
    """Give names whose words are all capitalised, and so likely to share a structure."""
    return [
        span
        for span in sentence.spans
        if sentence.names
        and "O" not in span.label.split("|")
        and all(word[0].isupper() for word in sentence.words[span.start : span.end])
    ]


def _common(labels: list[str]) -> list[str]:
    return sorted(label for label, count in Counter(labels).items() if count >= FEWEST_EXAMPLES)
