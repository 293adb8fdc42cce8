"""A second opinion on names, from BERT fine-tuned on news."""

import json
from pathlib import Path

import numpy as np
import torch
from onnxruntime import InferenceSession, SessionOptions
from onnxruntime.quantization import quantize_dynamic
from transformers import AutoConfig, AutoModelForTokenClassification, AutoTokenizer

from syntax.corpora import Sentence, Span, spans_of

TEACHER = "dslim/bert-base-NER"
LEAST_CHANCE = 0.01

Opinion = list[dict[str, float]]
"""For each word of a sentence, the chance of each IOB label of PER, ORG, LOC and MISC."""


def likeliest_names(opinion: Opinion) -> list[Span]:
    return spans_of([max(chances, key=chances.__getitem__) for chances in opinion])


class Teacher:
    """Runs in int8, and keeps each answer in the work folder, so no sentence is read twice."""

    def __init__(self, work: Path) -> None:
        self._answers = work / "teacher.jsonl"
        self._answers.touch()
        self._known = dict(map(json.loads, self._answers.read_text().splitlines()))
        self._tokeniser = AutoTokenizer.from_pretrained(TEACHER)
        self._labels = AutoConfig.from_pretrained(TEACHER).id2label
        graph = work / "teacher.onnx"
        if not graph.exists():
            _export(graph)
        options = SessionOptions()
        options.intra_op_num_threads = 1
        self._session = InferenceSession(graph, options)

    def __call__(self, sentence: Sentence) -> Opinion:
        text = " ".join(sentence.words)
        if text[1:].islower():
            return [{"O": 1.0} for _ in sentence.words]
        if text not in self._known:
            self._known[text] = self._read(sentence.words)
            with self._answers.open("a") as answers:
                answers.write(json.dumps([text, self._known[text]]) + "\n")
        opinion: Opinion = self._known[text]
        return opinion

    def _read(self, words: list[str]) -> Opinion:
        pieces = self._tokeniser(words, is_split_into_words=True, truncation=True)
        [[scores]] = self._session.run(None, {"pieces": np.array([pieces["input_ids"]])})
        chances = torch.from_numpy(scores).softmax(-1).tolist()
        opinion = [{"O": 1.0} for _ in words]
        # Backwards, so that a word keeps the labels of its first piece.
        for at, word in reversed(list(enumerate(pieces.word_ids()))):
            if word is not None:
                opinion[word] = {
                    self._labels[label]: round(chance, 3)
                    for label, chance in enumerate(chances[at])
                    if chance >= LEAST_CHANCE
                }
        return opinion


def _export(graph: Path) -> None:
    model = AutoModelForTokenClassification.from_pretrained(TEACHER, attn_implementation="eager")
    exact = graph.with_suffix(".float")
    torch.onnx.export(
        model.eval(),
        (torch.ones(1, 5, dtype=torch.int64),),
        exact,
        input_names=["pieces"],
        dynamic_axes={"pieces": {1: "pieces"}},
        opset_version=17,
        dynamo=False,
    )
    quantize_dynamic(
        exact, graph, op_types_to_quantize=["MatMul"], per_channel=True, reduce_range=True
    )
    exact.unlink()
