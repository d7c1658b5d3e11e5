"""Builds RoBERTa's encoder as an ONNX graph in int8, from its published weights.

The graph takes `words`, the embeddings of a batch of equally long token sequences, and gives a *state* for each of the
`places` that is asked for. A token's logit there is its embedding times the state, so the output layer need only be
computed for the few tokens that matter. For the `normalised` places it is computed whole, to give the logarithm of the
softmax's denominator. Beyond its keys and values, the last layer works on the places alone.

Weights have a scale for each output, and 7 bits, because x86 processors without VNNI overflow on 8. Activations have a
scale for each *token*. onnxruntime's own dynamic quantisation has one for the whole batch, so that a sentence's scores
would depend on the others. Here the row [0.5, -2.0, 1.0] becomes [32, -127, 64] times 2/127, whatever is beside it.

A few of RoBERTa's channels hold values up to a hundred times the usual, which would leave the others two or three
levels. These *outliers* are kept out of the bytes, and multiplied in floats (Dettmers et al. 2022, LLM.int8).
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Final, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray
from onnx import ModelProto, NodeProto, TensorProto, helper, numpy_helper

Floats: TypeAlias = NDArray[np.float32]
Weights: TypeAlias = Callable[[str], Floats]
"""Reads a tensor by its name in the safetensors file."""

_OPSET: Final = 18
_IR_VERSION: Final = 9
_RUNTIME_DOMAIN: Final = "com.microsoft"
_LARGEST_WEIGHT: Final = 63
_LARGEST_BYTE: Final = 127
_ZERO_POINT: Final = 128
_ROWS_AT_A_TIME: Final = 4096  # The vocabulary's table is quantised in parts, to save memory.
_WORD_EMBEDDINGS: Final = "roberta.embeddings.word_embeddings.weight"


class _Quantised(NamedTuple):
    """The names of a matrix of bytes in the graph, and of the scale of each of its rows."""

    values: str
    scales: str
    outliers: str = ""
    """The channels that were kept out, if any were, and a column of ones for the bias."""


def vocabulary_table(weights: Weights) -> NDArray[np.void]:
    """Return a record for each token: its `embedding` in bytes, their `scale`, and its `bias` as an output."""
    values, scales = _quantised_rows(weights(_WORD_EMBEDDINGS), _LARGEST_BYTE)
    table = np.zeros(len(values), [("embedding", "i1", values.shape[1]), ("scale", "<f4"), ("bias", "<f4")])
    table["embedding"], table["scale"], table["bias"] = values, scales, weights("lm_head.bias")
    return table


def encoder_graph(weights: Weights, config: Mapping[str, Any], outliers: Sequence[int]) -> ModelProto:
    return _Builder(weights, config, outliers).model()


def _quantised_rows(matrix: Floats, largest: int) -> tuple[NDArray[np.int8], Floats]:
    scales = np.maximum(np.maximum(matrix.max(axis=1), -matrix.min(axis=1)), 1e-12) / largest
    values = np.empty(matrix.shape, np.int8)
    for first in range(0, len(matrix), _ROWS_AT_A_TIME):
        rows = slice(first, first + _ROWS_AT_A_TIME)
        values[rows] = np.rint(matrix[rows] / scales[rows, None])
    return values, scales.astype(np.float32)


class _Builder:
    """Each method adds nodes, and returns the name of its result. Between layers, a token is a row of one matrix."""

    def __init__(self, weights: Weights, config: Mapping[str, Any], outliers: Sequence[int]) -> None:
        self._weights, self._outliers = weights, list(outliers)
        self._width, self._heads = config["hidden_size"], config["num_attention_heads"]
        self._layers, self._epsilon = config["num_hidden_layers"], config["layer_norm_eps"]
        self._is_ordinary = np.isin(np.arange(self._width), outliers, invert=True)
        self._first_position = config["pad_token_id"] + 1
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []
        self._batch_and_length = self._node("Shape", "words", end=2)

    def model(self) -> ModelProto:
        rows = self._embedded()
        for number in range(self._layers):
            rows = self._layer(rows, f"roberta.encoder.layer.{number}", is_last=number == self._layers - 1)
        states = self._normalised(self._gelu(self._dense(self._split(rows), "lm_head.dense")), "lm_head.layer_norm")
        for name, value in (("states", states), ("denominators", self._denominators(states))):
            self._nodes.append(helper.make_node("Identity", [value], [name]))
        inputs = [
            helper.make_tensor_value_info("words", TensorProto.FLOAT, ["batch", "length", self._width]),
            helper.make_tensor_value_info("places", TensorProto.INT64, ["places"]),
            helper.make_tensor_value_info("normalised", TensorProto.INT64, ["normalised"]),
        ]
        outputs = [
            helper.make_tensor_value_info("states", TensorProto.FLOAT, ["places", self._width]),
            helper.make_tensor_value_info("denominators", TensorProto.FLOAT, ["normalised"]),
        ]
        graph = helper.make_graph(self._nodes, "encoder", inputs, outputs, self._constants)
        opsets = [helper.make_opsetid("", _OPSET), helper.make_opsetid(_RUNTIME_DOMAIN, 1)]
        return helper.make_model(graph, opset_imports=opsets, ir_version=_IR_VERSION)

    def _embedded(self) -> str:
        positions = self._weights("roberta.embeddings.position_embeddings.weight")[self._first_position :]
        positions = positions + self._weights("roberta.embeddings.token_type_embeddings.weight")[0]
        length = self._node("Shape", "words", start=1, end=2)
        summed = self._node("Add", "words", self._node("Slice", self._floats(positions), self._integers([0]), length))
        return self._normalised(self._as_rows(summed), "roberta.embeddings.LayerNorm")

    def _layer(self, rows: str, name: str, *, is_last: bool) -> str:
        attended = self._attention(self._split(rows), f"{name}.attention.self")
        if is_last:
            rows, attended = self._node("Gather", rows, "places"), self._node("Gather", attended, "places")
        rows = self._added(rows, attended, f"{name}.attention.output")
        inner = self._gelu(self._dense(self._split(rows), f"{name}.intermediate.dense"))
        return self._added(rows, inner, f"{name}.output")

    def _attention(self, rows: _Quantised, name: str) -> str:
        head_width = self._width // self._heads
        shape = self._node("Concat", self._batch_and_length, self._integers([self._heads, head_width]), axis=0)

        def by_head(part: str, order: list[int]) -> str:
            return self._node(
                "Transpose", self._node("Reshape", self._dense(rows, f"{name}.{part}"), shape), perm=order
            )

        scores = self._node("MatMul", by_head("query", [0, 2, 1, 3]), by_head("key", [0, 2, 3, 1]))
        shares = self._node("Softmax", self._node("Mul", scores, self._floats(head_width**-0.5)), axis=-1)
        mixed = self._node("MatMul", shares, by_head("value", [0, 2, 1, 3]))
        return self._as_rows(self._node("Transpose", mixed, perm=[0, 2, 1, 3]))

    def _added(self, rows: str, update: str, name: str) -> str:
        """The residual connection that ends each half of a layer."""
        projected = self._dense(self._quantised(update), f"{name}.dense")
        return self._normalised(self._node("Add", rows, projected), f"{name}.LayerNorm")

    def _denominators(self, states: str) -> str:
        chosen = self._quantised(self._node("Gather", states, "normalised"))
        logits = self._product(chosen, self._weights(_WORD_EMBEDDINGS), self._weights("lm_head.bias"))
        # This is far quicker than ReduceLogSumExp, and any column gives the same.
        shifts = self._node("Sub", logits, self._node("LogSoftmax", logits, axis=-1))
        return self._node("Gather", shifts, self._integers(0), axis=1)

    def _split(self, rows: str) -> _Quantised:
        """Quantise what a layer normalisation gave, which is where the outliers are."""
        outliers = self._node("Gather", rows, self._integers(self._outliers), axis=1)
        with_ones = self._node("Pad", outliers, self._integers([0, 0, 0, 1]), self._floats(1))
        return self._quantised(self._node("Mul", rows, self._floats(self._is_ordinary)))._replace(outliers=with_ones)

    def _quantised(self, rows: str) -> _Quantised:
        largest = self._node("ReduceMax", self._node("Abs", rows), self._integers([1]))
        scales = self._node("Mul", self._node("Max", largest, self._floats(1e-12)), self._floats(1 / _LARGEST_BYTE))
        scaled = self._node("Mul", rows, self._node("Reciprocal", scales))
        return _Quantised(self._node("QuantizeLinear", scaled, self._floats(1), self._zero_point()), scales)

    def _dense(self, rows: _Quantised, name: str) -> str:
        return self._product(rows, self._weights(f"{name}.weight"), self._weights(f"{name}.bias"))

    def _product(self, rows: _Quantised, weight: Floats, bias: Floats) -> str:
        values, scales = _quantised_rows(weight * self._is_ordinary if rows.outliers else weight, _LARGEST_WEIGHT)
        inputs = rows.values, self._constant(values.T), self._floats(1), self._floats(scales), self._zero_point()
        product = self._node("MatMulIntegerToFloat", *inputs, domain=_RUNTIME_DOMAIN)
        scaled = self._node("Mul", product, rows.scales)
        if rows.outliers:
            return self._node("Gemm", rows.outliers, self._floats(np.vstack([weight.T[self._outliers], bias])), scaled)
        return self._node("Add", scaled, self._floats(bias))

    def _gelu(self, rows: str) -> str:
        return self._node("Gelu", rows, domain=_RUNTIME_DOMAIN)

    def _normalised(self, rows: str, name: str) -> str:
        gain, bias = (self._floats(self._weights(f"{name}.{part}")) for part in ("weight", "bias"))
        return self._node("LayerNormalization", rows, gain, bias, epsilon=self._epsilon)

    def _as_rows(self, tensor: str) -> str:
        return self._node("Reshape", tensor, self._integers([-1, self._width]))

    def _node(self, operator: str, *inputs: str, **attributes: Any) -> str:
        name = f"{operator}_{len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [name], name, **attributes))
        return name

    def _zero_point(self) -> str:
        return self._constant(np.array(_ZERO_POINT, np.uint8))

    def _floats(self, values: ArrayLike) -> str:
        return self._constant(np.asarray(values, np.float32))

    def _integers(self, values: ArrayLike) -> str:
        return self._constant(np.asarray(values, np.int64))

    def _constant(self, values: NDArray[Any]) -> str:
        name = f"constant_{len(self._constants)}"
        self._constants.append(numpy_helper.from_array(values, name))
        return name
