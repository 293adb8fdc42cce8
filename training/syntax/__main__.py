"""Train the model and export it: `python -m syntax DATA_FOLDER WORK_FOLDER`."""

import argparse
import logging
from functools import partial
from pathlib import Path

import torch

from syntax import PROJECT
from syntax.batches import Encoding
from syntax.curriculum import Curriculum
from syntax.export import Encoder, export
from syntax.features import Featuriser
from syntax.lexicon import load_lexicon
from syntax.loss import batch_loss
from syntax.name_labels import LABELS
from syntax.network import Network
from syntax.news import read_news, with_new_names
from syntax.parity import write_parity_cases
from syntax.refine import mend_parser, teach_names
from syntax.teacher import Teacher
from syntax.train import SEED, Course, train

RATES = {0: 0.0, 0.1: 3.5e-3, 14: 3.5e-3, 50: 0.0}
MODEL_FOLDER = PROJECT / "models/syntax"
PARITY_CASES = PROJECT / "test/annotate/model/parity.json"


def main() -> None:
    """Run every step, skipping what the work folder already holds."""
    parser = argparse.ArgumentParser(prog="python -m syntax", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with the corpora")
    parser.add_argument("work", type=Path, help="a folder for downloads and checkpoints")
    arguments = parser.parse_args()
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
    logging.getLogger("syntax").setLevel(logging.INFO)
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)

    lexicon = load_lexicon(arguments.work)
    curriculum = Curriculum(arguments.data, Teacher(arguments.work))
    curriculum.add_gum()
    featurise = Featuriser(lexicon.words, lexicon.pieces)
    encoding = Encoding(featurise, curriculum.tags, curriculum.relations)
    torch.manual_seed(SEED)
    network = Network(lexicon, len(encoding.tags), len(encoding.relations), len(LABELS))
    course = Course(curriculum.draw, partial(batch_loss, network), RATES)
    train(network, course, encoding, arguments.work / "checkpoint.pt")

    news = read_news(arguments.data)
    mend_parser(network, curriculum.grammar, curriculum.trees + news, encoding, arguments.work)
    curriculum.add_news(with_new_names(news))
    branch = teach_names(network, curriculum, encoding, arguments.work)
    export(Encoder(network, branch), lexicon, encoding, MODEL_FOLDER)
    write_parity_cases(encoding, MODEL_FOLDER, PARITY_CASES)


if __name__ == "__main__":
    main()
