"""Copies of sentences in the styles that users' text has and the corpora lack."""

from dataclasses import replace
from random import Random

from syntax.corpora import Sentence
from syntax.name_labels import OUTSIDE

MINOR_WORDS = {
    "a",
    "an",
    "the",
    "and",
    "or",
    "but",
    "of",
    "in",
    "on",
    "at",
    "to",
    "for",
    "by",
    "as",
}
CLITICS = {"n't", "n\u2019t"}
HEADLINE_WORDS = 18


def restyle(sentence: Sentence, random: Random) -> Sentence:
    """Sometimes change the case, drop the full stop, or make a headline."""
    if random.random() < 0.06:
        sentence = _without_full_stop(sentence)
    if len(sentence.words) <= HEADLINE_WORDS and random.random() < 0.08:
        sentence = _without_full_stop(_telegraphic(sentence))
        return title_case(sentence, random) if random.random() < 0.6 else sentence
    draw = random.random()
    if draw < 0.08:
        return replace(sentence, words=[word.lower() for word in sentence.words])
    if draw < 0.12:
        return replace(sentence, words=[word.upper() for word in sentence.words])
    return title_case(sentence, random) if draw < 0.15 else sentence


def title_case(sentence: Sentence, random: Random) -> Sentence:
    kept = CLITICS | MINOR_WORDS if random.random() < 0.7 else CLITICS
    words = [
        word if i and word in kept else word[0].upper() + word[1:]
        for i, word in enumerate(sentence.words)
    ]
    return replace(sentence, words=words)


def _without_full_stop(sentence: Sentence) -> Sentence:
    return _without(sentence, {len(sentence.words) - 1} if sentence.words[-1] == "." else set())


def _telegraphic(sentence: Sentence) -> Sentence:
    """Leave out articles and the passive's auxiliary."""
    dropped = {i for i, word in enumerate(sentence.words) if word.lower() in ("a", "an", "the")}
    dropped |= {
        i
        for i, relation in enumerate(sentence.relations)
        if relation == "aux:pass" and sentence.words[i] in ("is", "are", "was", "were")
    }
    return _without(sentence, dropped)


def _without(sentence: Sentence, positions: set[int]) -> Sentence:
    """Drop words, but for those that head another or are part of a name."""
    named = {i for i, labels in enumerate(sentence.names) if not labels & OUTSIDE}
    dropped = positions - set(sentence.heads) - named
    kept = [i for i in range(len(sentence.words)) if i not in dropped]
    if not dropped or not kept:
        return sentence
    moved = {old: new for new, old in enumerate(kept)}
    return Sentence(
        words=[sentence.words[i] for i in kept],
        tags=[sentence.tags[i] for i in kept if sentence.tags],
        heads=[moved[sentence.heads[i]] for i in kept if sentence.heads],
        relations=[sentence.relations[i] for i in kept if sentence.relations],
        names=[sentence.names[i] for i in kept if sentence.names],
    )
