"""Train the model and export it: `python -m syntax DATA_FOLDER WORK_FOLDER`."""

import argparse
import logging
from pathlib import Path

import torch

from syntax import PROJECT
from syntax.batches import Encoding
from syntax.curriculum import Curriculum
from syntax.export import export
from syntax.features import Featuriser
from syntax.lexicon import load_lexicon
from syntax.name_labels import LABELS
from syntax.network import Network
from syntax.parity import write_parity_cases
from syntax.train import SEED, train

MODEL_FOLDER = PROJECT / "models/syntax"
PARITY_CASES = PROJECT / "test/annotate/model/parity.json"


def main() -> None:
    """Run every step, skipping what the work folder already holds."""
    parser = argparse.ArgumentParser(prog="python -m syntax", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with treebanks/ and names/")
    parser.add_argument("work", type=Path, help="a folder for downloads and the checkpoint")
    arguments = parser.parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    logging.getLogger("syntax").setLevel(logging.INFO)
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)

    lexicon = load_lexicon(arguments.work)
    curriculum = Curriculum(arguments.data, arguments.work)
    featurise = Featuriser(lexicon.words, lexicon.pieces)
    encoding = Encoding(featurise, curriculum.tags, curriculum.relations)
    torch.manual_seed(SEED)
    network = Network(lexicon, len(encoding.tags), len(encoding.relations), len(LABELS))
    network = train(network, encoding, curriculum.draw, arguments.work / "checkpoint.pt")
    export(network, lexicon, encoding, MODEL_FOLDER)
    write_parity_cases(encoding, MODEL_FOLDER, PARITY_CASES)


if __name__ == "__main__":
    main()
