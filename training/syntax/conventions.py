"""Brings each corpus's names to one convention.

Titles, articles and possessives are not part of a name; nationalities and dates are not names.
Where a corpus does not tell two kinds apart, both are allowed.
"""

from syntax.corpora import Sentence, Span
from syntax.name_labels import ANYTHING, OUTSIDE, allow, label_sets
from syntax.teacher import Opinion, likeliest_names
from syntax.word_lists import WordLists

GROUP = "Organisation|Company"
THING = "Product|Event|Other"
UNMARKED = OUTSIDE | allow("BIES", THING.split("|"))
"""For a capitalised word in a corpus that marks only people, groups and places."""

LABELS_BY_CHOICES = {
    "Person": "PER person politician scientist writer researcher musicalartist",
    "Place": "LOC location country place",
    GROUP: "ORG organisation organization",
    "Organisation": "politicalparty university band group",
    "Company": "corporation",
    "Product": "programlang product",
    "Event": "event election conference",
    "Other": "album book song poem award creative-work",
    "Other|Organisation|Company": "magazine academicjournal",
    "Other|Place": "astronomicalobject",
    "Product|Other": "object",
    THING: "MISC abstract",
    "O": "TIME NUM time",
}
CHOICES = {label: c for c, labels in LABELS_BY_CHOICES.items() for label in labels.split()}
SURE = 0.8
POSSIBLE = 0.1
"""Two levels of the teacher's belief in a label."""
CONTRACT_PARTIES = {"lender", "borrower", "bank", "lenders", "borrowers"}


class Conventions:
    """Sets sentences' `spans` to our kinds, and their `names` to match."""

    def __init__(self, lists: WordLists, trees: list[Sentence]) -> None:
        self._titles = lists.entries("Title")
        self._companies = lists.entries("Known")
        self._company_endings = lists.entries("Form", "Trade") - {"group", "sa"}
        self._not_companies = lists.entries("NotCompany")
        self._adjectives = {
            word
            for tree in trees
            for word, tag in zip(tree.words, tree.tags, strict=True)
            if tag == "JJ ADJ" and word.istitle()
        }

    def universal(self, sentence: Sentence, spans: list[Span]) -> None:
        """Universal NER marks no products or events, but the tags show where they may be."""
        background = [UNMARKED if "NNP" in tag else OUTSIDE for tag in sentence.tags]
        self._apply(sentence, spans, background)

    def gum(self, sentence: Sentence, taught: list[Span]) -> None:
        """GUM marks whole noun phrases, so take the teacher's edges with GUM's types."""
        background = [ANYTHING if "NNP" in tag else OUTSIDE for tag in sentence.tags]
        spans = []
        for start, end, label in taught:
            inside = range(start, end)
            roots = [i for i in inside if sentence.heads[i] == i or sentence.heads[i] not in inside]
            around = [m for m in sentence.spans if m.start <= start and end <= m.end]
            mention = min(around, key=lambda m: m.end - m.start, default=None)
            cut = any(
                i in (start - 1, end) and sentence.heads[i] in inside for i in _flat(sentence)
            )
            if all(background[i] == OUTSIDE for i in inside) and label == "MISC":
                continue
            if mention and len(roots) == 1 and not cut and _heads(sentence, roots[0], mention):
                agreed = CHOICES.get(mention.label) == CHOICES[label]
                if agreed or (mention.label in ("event", "object", "abstract") and label == "MISC"):
                    spans.append(Span(start, end, mention.label))
                    continue
            background[start:end] = [ANYTHING] * (end - start)
        self._apply(sentence, spans, background)

    def redocred(self, sentence: Sentence, taught: list[Span]) -> None:
        """Re-DocRED calls nationalities places, and the teacher calls them MISC."""
        background = _open_capitals(sentence, OUTSIDE)
        for start, end, label in taught:
            if label != "MISC":
                background[start:end] = [ANYTHING] * (end - start)
        spans = []
        for span in sentence.spans:
            seen = {t.label for t in taught if t.start < span.end and span.start < t.end}
            if span.label != "PER" and seen == {"MISC"} and self._is_nationality(sentence, span):
                span = span._replace(label="NUM")
            elif {span.label, *seen} == {"ORG", "LOC"}:
                background[span.start : span.end] = [ANYTHING] * (span.end - span.start)
                continue
            spans.append(span)
        self._apply(sentence, spans, background)

    def news(self, sentence: Sentence, opinion: Opinion) -> None:
        """Take the names that the teacher is sure of. Elsewhere allow all it finds possible."""
        background = [_possible(chances) for chances in opinion]
        taught = likeliest_names(opinion)
        spans = []
        for span in taught:
            start, end, label = span
            wanted = [f"B-{label}", *[f"I-{label}"] * (end - start - 1)]
            sure = all(opinion[i].get(tag, 0) >= SURE for i, tag in enumerate(wanted, start))
            # The teacher never saw a hyphen as a word, and cuts some long names in two.
            touches = any(
                other.label == label
                and left.end <= right.start
                and sentence.words[left.end : right.start] in ([], ["-"])
                for other in taught
                for left, right in ((span, other), (other, span))
            )
            if touches:
                for i in range(max(start - 1, 0), min(end + 1, len(background))):
                    background[i] |= background[start]
            elif sure:
                spans.append(span._replace(label="misc") if label == "MISC" else span)
        self._apply(sentence, spans, background)

    def typed(self, sentence: Sentence) -> None:
        """CrossNER and WNUT mark every kind of name."""
        self._apply(sentence, sentence.spans, _open_capitals(sentence, OUTSIDE))

    def untyped(self, sentence: Sentence) -> None:
        """The tweets and the filings mark only people, groups and places."""
        spans = [
            s
            for s in sentence.spans
            if sentence.words[s.start].lower() not in CONTRACT_PARTIES or s.end - s.start > 1
        ]
        self._apply(sentence, spans, _open_capitals(sentence, UNMARKED))

    def _is_nationality(self, sentence: Sentence, span: Span) -> bool:
        return span.label == "LOC" or (
            span.end - span.start == 1 and sentence.words[span.start] in self._adjectives
        )

    def _apply(self, sentence: Sentence, spans: list[Span], background: list[int]) -> None:
        sentence.spans = []
        for span in spans:
            start, end, choices = self._convert(sentence.words, span)
            background[span.start : span.end] = [OUTSIDE] * (span.end - span.start)
            if choices == "Person" and start and sentence.words[start - 1].lower() in self._titles:
                background[start - 1] = OUTSIDE
            sentence.spans.append(Span(start, end, choices))
        sentence.names = label_sets(background, sentence.spans)

    def _convert(self, words: list[str], span: Span) -> Span:
        start, end, label = span
        choices = CHOICES.get(label, f"O|{THING}")
        lower = [word.lower() for word in words]
        while end - start > 1 and (
            words[start] == "the" or (choices == "Person" and lower[start] in self._titles)
        ):
            start += 1
        if end - start > 1 and words[end - 1] == "'s" and choices in ("Person", "Place"):
            end -= 1
        text = " ".join(words[start:end])
        if text[0] in "@#":
            choices = f"O|{choices}"
        elif label in ("misc", "MISC") and text in self._adjectives:
            choices = "O"
        elif text.islower() and choices not in ("Person", "Place", GROUP, "Company"):
            choices = "O" if label not in ("product", "group", "creative-work") else f"O|{choices}"
        elif choices == GROUP:
            choices = self._group_kind(lower[start:end])
        return Span(start, end, choices)

    def _group_kind(self, words: list[str]) -> str:
        text = " ".join(words)
        if text in self._not_companies or self._not_companies.intersection(words):
            return "Organisation"
        ending = len(words) > 1 and words[-1] in self._company_endings and "of" not in words
        return "Company" if ending or text in self._companies else GROUP


def _open_capitals(sentence: Sentence, capitalised: int) -> list[int]:
    """Corpora differ on handles and hashtags, so those are left open."""
    return [
        ANYTHING
        if word[0] in "@#" and len(word) > 1
        else OUTSIDE
        if word.islower()
        else capitalised
        for word in sentence.words
    ]


def _possible(chances: dict[str, float]) -> int:
    """The teacher's MISC is also for nationalities, which are no names."""
    labels = {label.split("-")[-1] for label, chance in chances.items() if chance >= POSSIBLE}
    kinds = {kind for label in labels - {"O"} for kind in CHOICES[label].split("|")}
    return allow("BIES", kinds) | (OUTSIDE if labels & {"O", "MISC"} else 0)


def _flat(sentence: Sentence) -> list[int]:
    return [i for i, relation in enumerate(sentence.relations) if relation == "flat"]


def _heads(sentence: Sentence, word: int, mention: Span) -> bool:
    head = sentence.heads[word]
    return head == word or not mention.start <= head < mention.end
