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
from syntax.stages import STAGES
from syntax.teacher import teacher_names
from syntax.word_lists import WordLists

FEWEST_EXAMPLES = 5


class Curriculum:
    """Holds the corpora, and draws an epoch's sentences from them. No test split is read."""

    def __init__(self, data: Path, work: Path) -> None:
        banks = {
            name: read_treebank(data / "treebanks" / name / "train.conllu") for name in TREEBANKS
        }
        trees = [sentence for bank in banks.values() for sentence in bank]
        self._plain_trees = [replace(sentence) for sentence in trees]
        self.tags = _common([tag for s in trees for tag in s.tags])
        self.relations = _common([relation for s in trees for relation in s.relations])

        lists = WordLists()
        conventions = Conventions(lists, trees)
        universal = read_universal_names(data / "names/uner-ewt/train.iob2")
        for sentence in banks["ewt"]:
            # The treebank has been retokenised in places since its names were marked.
            named = universal.get(sentence.identifier)
            if named and len(named.words) == len(sentence.words):
                conventions.universal(sentence, named.spans)
        taught = teacher_names(banks["gum"], work / "teacher-gum.json")
        for sentence, spans in zip(banks["gum"], taught, strict=True):
            conventions.gum(sentence, spans)
        self._corpora = banks | _name_corpora(data / "names", work, conventions)

        self._names: dict[tuple[str, int], list[list[str]]] = defaultdict(list)
        for sentence in (sentence for corpus in self._corpora.values() for sentence in corpus):
            for start, end, choices in _swappable(sentence):
                self._names[choices, end - start].append(sentence.words[start:end])
        lists.learn_people(self._names["Person", 2])
        self._grammar = Grammar(lists, trees)
        self._corpora["ewt-names"] = [
            Sentence(s.words, spans=s.spans, names=s.names) for s in banks["ewt"] if s.spans
        ]

    def draw(self, epoch: int, random: Random) -> list[Sentence]:
        """Give a fresh sample of each corpus, and fresh generated sentences."""
        if epoch < min(STAGES):
            return self._plain_trees
        stage = STAGES[max(start for start in STAGES if start <= epoch)]
        sentences = [
            self._swap_names(sentence, stage.swapped, random)
            for name, corpus in self._corpora.items()
            for sentence in random.sample(corpus, round(stage.shares.get(name, 0) * len(corpus)))
        ]
        for rule, count in stage.generated.items():
            made = [self._grammar.generate(rule, random) for _ in range(count)]
            if rule.endswith("headline"):
                made[1::2] = [title_case(headline, random) for headline in made[1::2]]
            sentences += made
        return sentences

    def _swap_names(self, sentence: Sentence, share: float, random: Random) -> Sentence:
        """Put in other names of the same kind and length, so that context has to be learnt."""
        words = list(sentence.words)
        for start, end, choices in _swappable(sentence):
            if random.random() < share:
                words[start:end] = random.choice(self._names[choices, end - start])
        return replace(sentence, words=words)


def _name_corpora(folder: Path, work: Path, conventions: Conventions) -> dict[str, list[Sentence]]:
    def read(*patterns: str) -> list[Sentence]:
        paths = [path for pattern in patterns for path in sorted(folder.glob(pattern))]
        return [sentence for path in paths for sentence in read_names(path)]

    redocred = read("redocred/dev.conll")
    taught = teacher_names(redocred, work / "teacher-redocred.json")
    for sentence, spans in zip(redocred, taught, strict=True):
        conventions.redocred(sentence, spans)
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
