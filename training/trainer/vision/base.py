"""A SmolVLM model, given pictures and prompts as llama-server gives them."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from huggingface_hub import snapshot_download
from PIL import Image
from tokenizers import Tokenizer
from torch import Tensor
from transformers import AutoConfig, Idefics3ForConditionalGeneration

from ..base import best_precision
from ..rows import InputError

PICTURE = "<image>"
END_OF_TURN = "<end_of_utterance>"
# llama.cpp shows a picture in slices and then whole. At the size that the export sets, there is one slice.
PICTURE_MARKS = (
    f"<fake_token_around_image><row_1_col_1>{PICTURE}",
    "\n\n",
    f"<fake_token_around_image><global-img>{PICTURE}<fake_token_around_image>",
)
# A colour is scaled from 0 to 1, less this, and divided by this.
MIDDLE = 0.5


@dataclass(frozen=True)
class VisionBase:
    model: Idefics3ForConditionalGeneration
    tokenizer: Tokenizer

    def tokens_of(self, text: str) -> list[int]:
        return list(self.tokenizer.encode(text, add_special_tokens=False).ids)

    def prompt_tokens(self, prompt: str) -> list[int]:
        """The turn that export.py's chat template renders, with a place for each of the picture's tokens."""
        config = self.model.config
        side = config.vision_config.image_size // config.vision_config.patch_size // config.scale_factor
        marks = [mark.replace(PICTURE, PICTURE * side**2) for mark in PICTURE_MARKS]
        pieces = ["<|im_start|>User:", *marks, f"{prompt}{END_OF_TURN}\nAssistant:"]
        return [token for piece in pieces for token in self.tokens_of(piece)]

    @torch.no_grad()
    def features_of(self, picture: Image.Image) -> Tensor:
        """What the frozen tower makes of each patch of the picture."""
        tower = self.model.model.vision_model
        side = tower.config.image_size
        square = np.array(picture.convert("RGB").resize((side, side), Image.Resampling.LANCZOS))
        pixels = (torch.from_numpy(square).permute(2, 0, 1)[None] / 255 - MIDDLE) / MIDDLE
        patches = tower.embeddings.patch_embedding(pixels.to(self.model.device, self.model.dtype))
        placed = patches.flatten(2).transpose(1, 2) + tower.embeddings.position_embedding.weight
        return tower.post_layernorm(tower.encoder(inputs_embeds=placed).last_hidden_state)[0]


def load_vision_base(name: str, device: torch.device) -> VisionBase:
    """`name` is a repository of the hub, or a folder with the same files."""
    try:
        files = ["*.json", "*.safetensors"]
        folder = name if Path(name).is_dir() else snapshot_download(name, allow_patterns=files)
        kind = AutoConfig.from_pretrained(folder).model_type
        if kind != "idefics3":
            raise InputError(
                f"{name} is a {kind} model. Give --base an idefics3 model, such as SmolVLM-256M-Instruct."
            )
        model = Idefics3ForConditionalGeneration.from_pretrained(folder, dtype=best_precision(device))
        tokenizer = Tokenizer.from_str(Path(folder, "tokenizer.json").read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise InputError(
            f"Could not get the model {name}: {error}\nGive --base a repository of the hub, or a folder."
        ) from error
    if device.type == "cpu":
        # Its backward pass is the faster one here.
        model.model.text_model.set_attn_implementation("eager")
    return VisionBase(model.to(device).requires_grad_(False), tokenizer)
