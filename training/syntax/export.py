"""Writes the files that src/annotate/model reads."""

import copy
import json
from pathlib import Path
from tempfile import TemporaryDirectory

import onnx
import torch
from onnxruntime.quantization import quantize_dynamic
from torch import Tensor, nn

from syntax.anchors import AnchoredLinear, AnchoredLstm
from syntax.batches import Encoding
from syntax.features import FEATURES, HASHED_ROWS
from syntax.lexicon import Lexicon
from syntax.name_labels import KINDS
from syntax.network import RELATION_WIDTH, NameBranch, Network

FORMAT_VERSION = 1
QUANTISED_LINEARS = (
    "network.shared.0.mix",
    "network.tags",
    "network.names.0",
    "network.roles",
    "branch.vectors",
    "branch.states",
)


class ByteTable(nn.Module):
    """An embedding table in int8, with a scale for each row."""

    def __init__(self, weights: Tensor) -> None:
        super().__init__()
        self.scales = nn.Buffer(weights.abs().amax(1, keepdim=True) / 127)
        self.steps = nn.Buffer((weights / self.scales).round().to(torch.int8))

    def forward(self, rows: Tensor) -> Tensor:
        return self.steps[rows].float() * self.scales[rows]


class Encoder(nn.Module):
    """The network up to the choice of heads. Input and outputs are (sentences, words, …)."""

    def __init__(self, network: Network, branch: NameBranch) -> None:
        super().__init__()
        self.network = copy.deepcopy(network)
        self.branch = copy.deepcopy(branch)
        for name, module in list(self.named_modules()):
            if isinstance(module, nn.Embedding):
                self.set_submodule(name, ByteTable(module.weight.detach()))
            elif isinstance(module, nn.LSTM):
                self.set_submodule(name, AnchoredLstm(module))
            elif isinstance(module, nn.Linear) and name in QUANTISED_LINEARS:
                self.set_submodule(name, AnchoredLinear(module))

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        vectors, states = self.network.read(features.transpose(0, 1))
        tags, names = self.network.label(states.transpose(0, 1))
        names = names + self.branch(vectors, states).transpose(0, 1)
        return tags, names.softmax(-1), *self.network.parse(states)


def export(encoder: Encoder, lexicon: Lexicon, encoding: Encoding, folder: Path) -> None:
    """Write the two graphs, the vocabularies and the labels."""
    folder.mkdir(parents=True, exist_ok=True)
    _write_encoder(encoder, folder / "encoder.onnx")
    pairs = {name: torch.zeros(2, 5, RELATION_WIDTH) for name in ("dependents", "heads")}
    onnx.save(_trace(encoder.network.relations, pairs, ["relations"]), folder / "relations.onnx")
    (folder / "words.txt").write_text("\n".join(lexicon.words) + "\n", "utf-8")
    (folder / "pieces.txt").write_text("\n".join(lexicon.pieces) + "\n", "utf-8")
    labels = {
        "version": FORMAT_VERSION,
        "hashedRows": HASHED_ROWS,
        "tags": [tag.split() for tag in encoding.tags],
        "relations": encoding.relations,
        "kinds": KINDS,
    }
    (folder / "labels.json").write_text(json.dumps(labels) + "\n")


def _write_encoder(encoder: Encoder, path: Path) -> None:
    features = {"features": torch.zeros(2, 5, FEATURES, dtype=torch.int32)}
    model = _trace(encoder, features, ["tags", "names", "arcs", "dependents", "heads"])
    lengths = onnx.helper.make_tensor_value_info("lengths", onnx.TensorProto.INT32, ["sentences"])
    model.graph.input.append(lengths)
    lstms = [node for node in model.graph.node if node.op_type == "LSTM"]
    for lstm in lstms:
        # With lengths, the backward pass starts at a sentence's last word and not in its padding.
        lstm.input[4:] = ["lengths"]
    anchored = {f"{name}.weight" for name in QUANTISED_LINEARS}
    products = [node for node in model.graph.node if anchored.intersection(node.input)]
    # Seven-bit weights cannot overflow on processors without VNNI.
    quantize_dynamic(
        model,
        path,
        nodes_to_quantize=[node.name for node in lstms + products],
        per_channel=True,
        reduce_range=True,
    )


def _trace(module: nn.Module, inputs: dict[str, Tensor], outputs: list[str]) -> onnx.ModelProto:
    axes = {name: {0: "sentences", 1: "words"} for name in [*inputs, *outputs]}
    if "arcs" in axes:
        axes["arcs"][2] = "words"
    with TemporaryDirectory() as scratch:
        path = Path(scratch) / "graph.onnx"
        torch.onnx.export(
            module.eval(),
            tuple(inputs.values()),
            path,
            input_names=list(inputs),
            output_names=outputs,
            dynamic_axes=axes,
            opset_version=17,
            dynamo=False,
        )
        return onnx.load(path)
