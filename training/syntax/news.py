"""Real news without labels, for the teacher to read."""

import gzip
import json
import subprocess
import tarfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from syntax import PROJECT
from syntax.corpora import Sentence

LENGTHS = range(4, 61)


def read_news(data: Path) -> list[Sentence]:
    """Give Wikinews, the Guardian and news from the web, in that order."""
    articles = tokenise([*_wikinews(data), *_guardian(data), *_web_news(data)])
    return [s for article in articles for s in article if len(s.words) in LENGTHS]


def with_new_names(sentences: list[Sentence]) -> list[Sentence]:
    """Give the sentences that have a capitalised word which none before them had.

    The teacher is slow, and has little to teach about the hundredth "London".
    """
    seen: set[str] = set()
    chosen = []
    for sentence in sentences:
        capitalised = {word for word in sentence.words[1:] if word.isalpha() and not word.islower()}
        if capitalised - seen:
            chosen.append(sentence)
            seen |= capitalised
    return chosen


def tokenise(texts: list[str]) -> list[list[Sentence]]:
    """Cut texts with the product's own tokeniser."""
    command = [PROJECT / "node_modules/.bin/tsx", Path(__file__).with_name("tokenise.ts")]
    cut = subprocess.check_output(command, input=json.dumps(texts).encode())
    return [[Sentence(words) for words in article] for article in json.loads(cut)]


def _wikinews(data: Path) -> Iterator[str]:
    with gzip.open(data / "coreference/tne/train-extracted.jsonl.gz") as lines:
        for line in lines:
            text = json.loads(line)["text"]
            parts = [text["title"], *text["paragraphs"]]
            yield "\n\n".join(text["raw_text"][p["start_index"] : p["end_index"]] for p in parts)


def _guardian(data: Path) -> Iterator[str]:
    for file in _archived(data / "text/onestopenglish/texts.tar.gz", "-adv.txt"):
        yield file.decode("utf-8-sig", "ignore").replace("\n", "\n\n")


def _web_news(data: Path) -> Iterator[str]:
    """ECB+ comes cut into words. Half of its articles begin with their addresses."""
    for file in _archived(data / "coreference/ecbplus/ecbplus.tar.gz", ".xml"):
        sentences: dict[str, list[str]] = {}
        for token in ElementTree.fromstring(file).iter("token"):
            sentences.setdefault(token.attrib["sentence"], []).append(token.text or "")
        lines = [" ".join(words) for words in sentences.values()]
        yield "\n\n".join(line for line in lines if not line.startswith("http"))


def _archived(path: Path, ending: str) -> list[bytes]:
    with tarfile.open(path) as archive:
        files = {
            member.name: file.read()
            for member in archive
            if member.name.endswith(ending) and (file := archive.extractfile(member))
        }
    return [files[name] for name in sorted(files)]
