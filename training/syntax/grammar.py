"""Generates annotated sentences from data/grammar.txt, which explains its own notation."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from random import Random

from syntax.corpora import Sentence, Span
from syntax.name_labels import OUTSIDE, label_sets
from syntax.word_lists import DATA, WordLists

PUNCTUATION = {",": ",", ".": ".", "-": "HYPH", "\u201c": "``", "\u201d": "''"}
LIST_KINDS = {
    "Surname": "Person",
    "City": "Place",
    "Team": "Organisation",
    "Disaster": "Event",
    "Body": "Organisation",
    "State": "Place",
    "Country": "Place",
    "Possessive": "Company",
    "Shop": "Company",
}


@dataclass(eq=False)
class Phrase:
    """Words refer to their phrase, since its head may be yet to come."""

    relation: str
    parent: "Phrase | None"


@dataclass
class Draft:
    """A sentence under way: each word with its Penn tag, if given, and the phrase it heads."""

    random: Random
    words: list[tuple[str, str, Phrase]] = field(default_factory=list)
    names: list[Span] = field(default_factory=list)


class Grammar:
    """The rules, and the treebanks' tags to complete them with."""

    def __init__(self, lists: WordLists, trees: list[Sentence]) -> None:
        self._lists = lists
        self._rules: dict[str, list[list[str]]] = {}
        expansions: list[list[str]] = []
        for line in (DATA / "grammar.txt").read_text("utf-8").splitlines():
            if line.startswith(" "):
                expansions.append(line.split())
            elif line and not line.startswith("#"):
                expansions = self._rules.setdefault(line.rstrip(":"), [])
        self._tags: dict[tuple[str, str, str], Counter[str]] = defaultdict(Counter)
        for tree in trees:
            for word, tag, relation in zip(tree.words, tree.tags, tree.relations, strict=True):
                for key in _tag_keys(word, tag.split()[0], relation) + _tag_keys(
                    word, "", relation
                ):
                    self._tags[key][tag] += 1

    def generate(self, rule: str, random: Random) -> Sentence:
        """Expand a rule that makes a whole sentence or headline."""
        draft = Draft(random)
        self._expand([f"<{rule}>"], Phrase("root", None), draft)
        # A comma that closes an aside gives way to any punctuation after it.
        following = [word for word, _, _ in draft.words[1:]] + ["."]
        kept = [i for i, w in enumerate(draft.words) if w[0] != "," or following[i] not in ",."]
        chosen = [draft.words[i] for i in kept]
        position = {phrase: i for i, (_, _, phrase) in enumerate(chosen)}
        names = label_sets([OUTSIDE] * len(draft.words), draft.names)
        words = [word for word, _, _ in chosen]
        first = 1 if words[0] in PUNCTUATION else 0
        if words[first].islower():
            words[first] = words[first].capitalize()
        return Sentence(
            words=words,
            tags=[self._tag(word, tag, phrase.relation) for word, tag, phrase in chosen],
            heads=[position[phrase.parent or phrase] for _, _, phrase in chosen],
            relations=[phrase.relation for _, _, phrase in chosen],
            names=[names[i] for i in kept],
        )

    def _expand(self, items: list[str], phrase: Phrase, draft: Draft) -> None:
        remaining = iter(items)
        for written in remaining:
            item = written.removeprefix("?")
            inner: list[str] = []
            depth = int(item.startswith("["))
            while depth:
                inner.append(next(remaining))
                depth += ("[" in inner[-1]) - (inner[-1] == "]")
            if item != written and draft.random.random() < 0.5:
                continue
            if inner:
                self._expand(inner[:-1], Phrase(item[1:], phrase), draft)
            else:
                self._add(item, phrase, draft)

    def _add(self, item: str, phrase: Phrase, draft: Draft) -> None:
        if item in PUNCTUATION:
            draft.words.append((item, PUNCTUATION[item], Phrase("punct", phrase)))
            return
        item, _, relation = item.partition("/")
        choices, _, tag = item.partition("=")
        phrase = Phrase(relation, phrase) if relation else phrase
        name = choices[1:-1]
        if choices.startswith("#"):
            draft.words.append((_number(choices[1:], draft.random), "CD", phrase))
        elif not choices.startswith("<"):
            draft.words.append((draft.random.choice(choices.split("|")), tag, phrase))
        elif name in self._rules:
            self._expand(draft.random.choice(self._rules[name]), phrase, draft)
        else:
            self._add_name(name, phrase, draft)

    def _add_name(self, name: str, phrase: Phrase, draft: Draft) -> None:
        words = self._lists.draw(name, draft.random)
        kind = LIST_KINDS.get(name, name)
        draft.names.append(Span(len(draft.words), len(draft.words) + len(words), kind))
        if kind in ("Person", "Product"):
            for i, word in enumerate(words):
                tag = "CD" if word.isdigit() else "NNP"
                draft.words.append((word, tag, Phrase("flat", phrase) if i else phrase))
        else:
            self._add_compound(words, phrase, draft)

    def _add_compound(self, words: list[str], phrase: Phrase, draft: Draft) -> None:
        """The head is the last word, or the last before `of` or `&`."""
        if "'s" in words:
            owner, owned = words[: words.index("'s")], words[words.index("'s") + 1 :]
            possessor = Phrase("nmod:poss", phrase) if owned else phrase
            self._add_compound(owner, possessor, draft)
            self._add("'s=POS/case", possessor, draft)
            if owned:
                self._add_compound(owned, phrase, draft)
            return
        link = next((i for i, word in enumerate(words) if word in ("of", "&")), len(words))
        for word in words[: link - 1]:
            if word == ",":
                self._add(word, draft.words[-1][2], draft)
            else:
                relation = "amod" if self._tag(word, "NNP", "").endswith("ADJ") else "compound"
                draft.words.append((word, self._proper(word), Phrase(relation, phrase)))
        draft.words.append((words[link - 1], self._proper(words[link - 1]), phrase))
        if link < len(words):
            rest = Phrase("nmod" if words[link] == "of" else "conj", phrase)
            self._add("of=IN/case" if words[link] == "of" else "&=CC/cc", rest, draft)
            self._add_compound(words[link + 1 :], rest, draft)

    def _proper(self, word: str) -> str:
        return "NNPS" if (word.lower(), "NNS", "") in self._tags else "NNP"

    def _tag(self, word: str, tag: str, relation: str) -> str:
        if tag == "NNP" and relation:
            return "NNP ADJ" if relation == "amod" else "NNP PROPN"
        key = next(key for key in _tag_keys(word, tag, relation) if key in self._tags)
        return self._tags[key].most_common(1)[0][0]


def _tag_keys(word: str, tag: str, relation: str) -> list[tuple[str, str, str]]:
    """Give the keys to look a tag up under, the most telling first."""
    keys = [(word.lower(), tag, relation), (word.lower(), tag, "")]
    return [*keys, ("", tag, relation), ("", tag, "")] if tag else keys


def _number(limits: str, random: Random) -> str:
    low, high = map(int, re.split("[-.]", limits))
    return str(random.randint(low, high)) if "-" in limits else f"{random.uniform(low, high):.1f}"
