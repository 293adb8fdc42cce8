"""The lists in data/words.txt."""

from pathlib import Path
from random import Random

DATA = Path(__file__).parent / "data"


class WordLists:
    """Draws names from the lists, and tells which words are on them."""

    def __init__(self) -> None:
        self._lists: dict[str, list[str]] = {}
        entries: list[str] = []
        for line in (DATA / "words.txt").read_text("utf-8").splitlines():
            if line.startswith("["):
                entries = self._lists.setdefault(line.strip("[]"), [])
            elif line and not line.startswith("#"):
                entries += line.split("; ")

    def learn_people(self, people: list[list[str]]) -> None:
        """Fill Given and Family from the corpora's two-word names."""
        pairs = [p for p in people if len(p) == 2 and all(w.isalpha() and w.istitle() for w in p)]
        self._lists["Given"] = sorted({given for given, _ in pairs})
        self._lists["Family"] = sorted({family for _, family in pairs})

    def entries(self, *names: str) -> set[str]:
        """Give the lower-cased entries of lists that do not combine others."""
        found: set[str] = set()
        for entry in (entry for name in names for entry in self._lists[name]):
            found |= self.entries(entry[1:-1]) if entry.startswith("<") else {entry.lower()}
        return found

    def draw(self, name: str, random: Random) -> list[str]:
        """Give the words of one entry."""
        if name == "Invented":
            return [self._invent(random)]
        words: list[str] = []
        for word in random.choice(self._lists[name]).split():
            words += self.draw(word[1:-1], random) if word.startswith("<") else [word]
        return words

    def _invent(self, random: Random) -> str:
        """Join halves of two names, which gives a word that only its context can explain."""
        first, last = (self.draw(random.choice(["Known", "Family"]), random)[0] for _ in range(2))
        return first[: random.randint(3, 5)] + last[-random.randint(2, 4) :].lower()
