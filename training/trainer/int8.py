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
    peaks = torch.maximum(rows.amax(-1, keepdim=True), -rows.amin(-1, keepdim=True))
    return peaks.float().clamp_min(1e-20) / 127


class Int8Matrix:
    """Stands for `weight` in `rows @ weight.T`."""

    def __init__(self, weight: Tensor) -> None:
        scales = row_scales(weight.float())
        whole = (weight / scales).round().to(torch.int8).contiguous()
        self._packed = torch.ops.onednn.qlinear_prepack(whole, None)
        self._scales = scales.flatten()
        self._zeros = torch.zeros(len(weight), dtype=torch.long)

    def __call__(self, rows: Tensor) -> Tensor:
        scales = row_scales(rows)
        whole = rows.to(torch.float32, copy=True).div_(scales).add_(ZERO + 0.5).to(torch.uint8)
        weights = (self._packed, self._scales, self._zeros)
        product = torch.ops.onednn.qlinear_pointwise(
            whole, 1.0, ZERO, *weights, None, 1.0, 0, rows.dtype, "none", [], ""
        )
        return product.mul_(scales.to(rows.dtype))


class Int8Lora(nn.Module):
    """A frozen linear layer, plus `scale` times the product of an adapter's two matrices."""

    def __init__(self, linear: nn.Linear, down: Tensor, up: Tensor, scale: float, sample: Tensor) -> None:
        """`sample` is an input like those to come, which shows the size of each channel."""
        super().__init__()
        sizes = (sample / row_scales(sample)).flatten(0, -2).square().mean(0).sqrt()
        self.smoothing = sizes.clamp_min(sizes.median()).rsqrt().to(linear.weight.dtype)
        self.matrix = Int8Matrix(linear.weight / self.smoothing)
        self.transposed = Int8Matrix(linear.weight.T)
        self.bias, self.down, self.up, self.scale = linear.bias, down, up, scale

    def forward(self, states: Tensor) -> Tensor:
        given = (each.to(self.smoothing.dtype) for each in (states.flatten(0, -2), self.down, self.up))
        product = Product.apply(*given, self).unflatten(0, states.shape[:-1])
        return product if self.bias is None else product + self.bias


class Product(torch.autograd.Function):
    """Adds the adapter's part in place. Autograd would make several passes over each layer's output."""

    @staticmethod
    def forward(ctx: Any, rows: Tensor, down: Tensor, up: Tensor, layer: Int8Lora) -> Tensor:
        narrow = layer.scale * (rows @ down.T)
        ctx.layer = layer
        ctx.save_for_backward(rows, narrow, down, up)
        return layer.matrix(rows * layer.smoothing).addmm_(narrow, up.T)

    @staticmethod
    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor, Tensor, Tensor, None]:
        rows, narrow, down, up = ctx.saved_tensors
        of_narrow = ctx.layer.scale * (gradient @ up)
        of_rows = ctx.layer.transposed(gradient).addmm_(of_narrow, down)
        return of_rows, of_narrow.T @ rows, (narrow.T @ gradient).T, None
