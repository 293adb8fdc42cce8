"""Records what Python computes, for the test that holds TypeScript to the same."""

import json
from pathlib import Path

import numpy as np
from onnxruntime import InferenceSession

from syntax.batches import Encoding
from syntax.word_lists import DATA


def write_parity_cases(encoding: Encoding, model: Path, cases: Path) -> None:
    """Run the exported graphs on data/parity.txt: features, and each word's best choices."""
    encoder = InferenceSession(model / "encoder.onnx")
    relater = InferenceSession(model / "relations.onnx")
    sentences, _, odd_words = (DATA / "parity.txt").read_text("utf-8").partition("\n\n")
    parsed = []
    for words in map(str.split, sentences.splitlines()):
        features = np.array([[encoding.featurise(word) for word in words]], np.int32)
        inputs = {"features": features, "lengths": np.array([len(words)], np.int32)}
        [tags], [names], [arcs], dependents, heads = encoder.run(None, inputs)
        chosen = arcs.argmax(1)
        [[relations]] = relater.run(None, {"dependents": dependents, "heads": heads[:, chosen]})
        parsed.append(
            {
                "words": words,
                "tags": [encoding.tags[i] for i in tags.argmax(1)],
                "heads": [-1 if head == i else head for i, head in enumerate(chosen.tolist())],
                "relations": [encoding.relations[i] for i in relations.argmax(1)],
                "named": np.flatnonzero(names[:, 0] < 0.5).tolist(),
            }
        )
    rows = [[word, encoding.featurise(word)] for word in odd_words.split()]
    cases.write_text(json.dumps({"sentences": parsed, "features": rows}) + "\n")
