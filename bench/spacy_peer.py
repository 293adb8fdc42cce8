"""spaCy's small English pipeline, for bench/spacy.ts.

Each line of input is a JSON pair of a job and a text. Each line of output has the milliseconds
that the job took, and each match as its rule's name, its first offset and its last.
"""

import json
import sys
import time
from typing import Any

import spacy
from spacy.matcher import DependencyMatcher, Matcher
from spacy.util import get_installed_models

Pattern = list[dict[str, Any]]


def family(head: dict[str, Any], *children: dict[str, Any]) -> Pattern:
    """A word and some of its dependents."""
    return [{"RIGHT_ID": "head", "RIGHT_ATTRS": head}] + [
        {"LEFT_ID": "head", "REL_OP": ">", "RIGHT_ID": str(number), "RIGHT_ATTRS": child}
        for number, child in enumerate(children)
    ]


WORD_RULES: dict[str, Pattern] = {
    "said": [{}, {"LEMMA": {"IN": ["say", "tell"]}}],
    "subject": [{"LEMMA": {"IN": ["company", "people", "government", "year"]}}],
    "definition": [{"LEMMA": "be"}, {"LOWER": "not", "OP": "?"}, {"LOWER": {"IN": ["a", "the"]}}],
    "opening": [{"ORTH": "The"}],
    "place": [{"LEMMA": "in"}, {"LOWER": "the"}, {}],
}
TREE_RULES = {
    "action": family({}, {"DEP": "dobj"}, {"DEP": "nsubj"}),
    "passive": family({}, {"DEP": "nsubjpass"}),
    "plural": family({"TAG": "NNS"}, {"DEP": "amod"}),
    "person_acts": family({}, {"DEP": "nsubj", "TAG": "NNP", "ENT_TYPE": "PERSON"}),
    "in_place": family({"LOWER": "in"}, {"DEP": "pobj", "TAG": "NNP"}),
}

small = [name for name in get_installed_models() if name.startswith("en_core_web_sm")]
if not small:
    sys.exit("spaCy has no small English model. Install en_core_web_sm.")
for_lemmas = spacy.load(small[0], exclude=["parser", "senter", "ner"])
for_trees = spacy.load(small[0], exclude=["lemmatizer", "senter"])
word_matcher, tree_matcher = Matcher(for_lemmas.vocab), DependencyMatcher(for_trees.vocab)
for name, pattern in WORD_RULES.items():
    word_matcher.add(name, [pattern])
for name, pattern in TREE_RULES.items():
    tree_matcher.add(name, [pattern])

for line in sys.stdin:
    job, text = json.loads(line)
    started = time.perf_counter()
    doc = for_lemmas(text) if job == "words" else for_trees(text)
    if job == "words":
        found = [(rule, first, end - 1) for rule, first, end in word_matcher(doc)]
    else:
        trees = tree_matcher(doc) if job == "tree" else []
        found = [(rule, min(words), max(words)) for rule, words in trees]
    ms = 1000 * (time.perf_counter() - started)
    matches = [
        f"{doc.vocab.strings[rule]} {doc[first].idx} {doc[last].idx + len(doc[last])}"
        for rule, first, last in found
    ]
    print(json.dumps({"ms": ms, "matches": matches}), flush=True)
