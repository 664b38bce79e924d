"""Multiplies by the frozen weights in 8-bit integers, which an x86 processor does twice as fast.

Each token and each row of weights has its own scale. A few channels of a layer's input are far larger than
the rest, and would leave them few bits. Part of each channel's size is therefore moved into the weights, as
in SmoothQuant (Xiao and colleagues, 2023).
"""

from typing import Any

import torch
from torch import Tensor, nn

# oneDNN takes its inputs unsigned.
ZERO = 128


def is_supported(device: torch.device) -> bool:
    return device.type == "cpu" and bool(torch.cpu.get_capabilities().get("avx2"))


def row_scales(rows: Tensor) -> Tensor:
    return rows.abs().amax(-1, keepdim=True).clamp_min(1e-20) / 127


class Int8Matrix:
    """Stands for `weight` in `rows @ weight.T`."""

    def __init__(self, weight: Tensor) -> None:
        scales = row_scales(weight.float())
        whole = (weight / scales).round().to(torch.int8).contiguous()
        self._packed = torch.ops.onednn.qlinear_prepack(whole, None)
        self._scales = scales.flatten()
        self._zeros = torch.zeros(len(weight), dtype=torch.long)

    def __call__(self, rows: Tensor) -> Tensor:
        scales = row_scales(rows.float())
        whole = (rows / scales).add_(ZERO + 0.5).to(torch.uint8)
        weights = (self._packed, self._scales, self._zeros)
        product = torch.ops.onednn.qlinear_pointwise(
            whole, 1.0, ZERO, *weights, None, 1.0, 0, torch.float32, "none", [], ""
        )
        return product.mul_(scales).to(rows.dtype)


class Product(torch.autograd.Function):
    @staticmethod
    def forward(ctx: Any, rows: Tensor, matrix: Int8Matrix, transposed: Int8Matrix) -> Tensor:
        ctx.transposed = transposed
        return matrix(rows)

    @staticmethod
    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor, None, None]:
        return ctx.transposed(gradient), None, None


class Int8Linear(nn.Module):
    def __init__(self, linear: nn.Linear, sample: Tensor) -> None:
        """`sample` is an input like those to come, which shows the size of each channel."""
        super().__init__()
        sizes = (sample / row_scales(sample)).flatten(0, -2).square().mean(0).sqrt()
        self._smoothing = sizes.clamp_min(sizes.median()).sqrt()
        weight = linear.weight * self._smoothing
        self._matrices = Int8Matrix(weight), Int8Matrix(weight.T)
        self.bias = linear.bias

    def forward(self, states: Tensor) -> Tensor:
        product = Product.apply(states.flatten(0, -2) / self._smoothing, *self._matrices)
        product = product.unflatten(0, states.shape[:-1])
        return product if self.bias is None else product + self.bias
