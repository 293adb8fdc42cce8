"""Writes models/embeddings: `python -m embeddings DATA`, from the training folder."""

import argparse
import random
import struct
import time
from pathlib import Path

import torch
from torch.nn.functional import normalize

from . import student, texts
from .teacher import Teacher

FORMAT_VERSION = 1
SEED = 1
DIMENSIONS = 256
VOCABULARY = 72_000
GLOSSES = 26_000
HELD_OUT = 1_000


def find_projection(targets: torch.Tensor) -> torch.Tensor:
    """The principal axes, turned at random so that every dimension needs the same precision."""
    axes = torch.linalg.eigh(targets.T @ targets).eigenvectors[:, -DIMENSIONS:]
    turn = torch.linalg.qr(torch.randn(DIMENSIONS, DIMENSIONS)).Q
    projection: torch.Tensor = axes @ turn
    return projection


def to_bags(sentences: list[str], rows: dict[str, int]) -> student.Bags:
    return [[rows[word] for word in texts.split_words(text) if word in rows] for text in sentences]


def add_definitions(
    table: torch.Tensor,
    rare: dict[str, int],
    rows: dict[str, int],
    entries: list[tuple[list[str], str]],
) -> None:
    """The teacher guesses a rare word from its spelling, so mix in the entries that explain it."""
    meanings: dict[str, str] = {}
    for names, explanation in entries:
        for word in {name.lower() for name in names} & rare.keys():
            meanings[word] = f"{meanings.get(word, '')} {explanation}"
    words = sorted(meanings)
    defined = student.sum_bags(table, to_bags([meanings[word] for word in words], rows))
    chosen = torch.tensor([rare[word] for word in words])
    lengths = table[chosen].norm(dim=1, keepdim=True)
    table[chosen] = normalize(normalize(table[chosen]) + 0.6 * defined) * lengths


def report(step: str, ours: torch.Tensor, theirs: torch.Tensor) -> None:
    """Prints how well the similarities of all pairs of held-out texts follow the teacher's."""
    first, second = torch.triu_indices(len(ours), len(ours), 1)
    pairs = torch.stack([(ours @ ours.T)[first, second], (theirs @ theirs.T)[first, second]])
    print(f"{step}: correlation {pairs.corrcoef()[0, 1]:.3f}, {time.process_time():.0f} CPU s")


def write(folder: Path, words: list[str], levels: torch.Tensor, steps: torch.Tensor) -> None:
    header = struct.pack("<3I", FORMAT_VERSION, len(words), DIMENSIONS)
    packed = levels[:, 0::2] | (levels[:, 1::2] << 4)
    body = steps.numpy().astype("<f4").tobytes() + packed.numpy().tobytes()
    (folder / "vectors.bin").write_bytes(header + body)
    (folder / "words.txt").write_text("\n".join(words) + "\n", "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds treebanks/ and names/")
    parser.add_argument("--out", type=Path, default=texts.ROOT / "models/embeddings")
    parser.add_argument("--cache", type=Path, help="a file that keeps the teacher's answers")
    options = parser.parse_args()
    torch.set_num_threads(1)
    torch.manual_seed(SEED)
    chance = random.Random(SEED)

    teacher = Teacher(options.cache)
    synsets = texts.read_synsets()
    prose = texts.read_prose(options.data)
    topics = texts.read_topic_lines()
    counts = texts.count_words([*prose, *(synset.gloss for synset in synsets)])
    lemmas = texts.count_words(lemma for synset in synsets for lemma in synset.lemmas)
    required = teacher.whole_words() | texts.count_words(topics).keys()
    words = texts.choose_vocabulary(required, counts, lemmas, VOCABULARY)
    rows = {word: row for row, word in enumerate(words)}

    # Most synsets are species and other rarities: prefer those whose name is in use.
    common = [synset for synset in synsets if counts[synset.lemmas[0].lower()] >= 3]
    sentences = prose + [f"{s.lemmas[0]}: {s.gloss}" for s in chance.sample(common, GLOSSES)]
    sentences = [" ".join(sentence.split()[:28]) for sentence in sentences]
    chance.shuffle(sentences)
    held_out, sentences = sentences[:HELD_OUT], sentences[HELD_OUT:] + topics

    encoded = teacher.encode(held_out + sentences + words)
    expected, taught, alone = encoded.split([HELD_OUT, len(sentences), len(words)])
    centre = taught.mean(0)
    projection = find_projection(taught - centre)
    targets = (taught - centre) @ projection
    table = normalize((alone - alone.mean(0)) @ projection)
    bags, held_bags = to_bags(sentences, rows), to_bags(held_out, rows)
    report("plain average", student.sum_bags(table, held_bags), expected)

    pieces = teacher.count_pieces(words)
    frequency = torch.tensor([counts[word] for word in words])
    traits = torch.stack([frequency.log1p() / 3, pieces.log()], 1)
    table = student.fit_shared(table, traits, bags, targets)
    report("shared fit", student.sum_bags(table, held_bags), expected)
    table = student.fit_each(table, bags, targets)
    report("word fit", student.sum_bags(table, held_bags), expected)

    is_rare = ((pieces > 1) & (frequency < 20)).tolist()
    entries = [(synset.lemmas, synset.definition()) for synset in synsets]
    entries += [(texts.split_words(line), line) for line in topics]
    add_definitions(table, {word: row for word, row in rows.items() if is_rare[row]}, rows, entries)
    levels, steps = student.quantise(table)
    report("as written", student.sum_bags((levels - 7.5) * steps, held_bags), expected)
    write(options.out, words, levels, steps)


if __name__ == "__main__":
    main()
