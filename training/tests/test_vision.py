"""Runs the vision trainer on a tiny model of random weights."""

import json
from dataclasses import replace

import gguf
import pytest
import torch
from PIL import Image
from tokenizers import Tokenizer, decoders, models, pre_tokenizers
from trainer.rows import InputError
from trainer.vision import train as training
from trainer.vision.base import VisionBase, load_vision_base
from trainer.vision.examples import examples_of, read_picture_rows
from transformers import Idefics3Config, Idefics3ForConditionalGeneration

CPU = torch.device("cpu")
SPECIAL = "<|im_start|> <end_of_utterance> <image> <fake_token_around_image> <global-img> <row_1_col_1>"
LAYERS = {"hidden_size": 64, "intermediate_size": 64, "num_hidden_layers": 2, "num_attention_heads": 2}


@pytest.fixture
def run(tmp_path):
    letters = sorted(pre_tokenizers.ByteLevel.alphabet())
    tokenizer = Tokenizer(models.BPE({letter: index for index, letter in enumerate(letters)}, []))
    tokenizer.pre_tokenizer = pre_tokenizers.ByteLevel(add_prefix_space=False)
    tokenizer.decoder = decoders.ByteLevel()
    tokenizer.add_special_tokens(SPECIAL.split())
    config = Idefics3Config(
        vision_config=LAYERS | {"image_size": 32, "patch_size": 8, "initializer_range": 0.1},
        text_config=LAYERS
        | {"model_type": "llama", "vocab_size": tokenizer.get_vocab_size(), "initializer_range": 0.1},
        image_token_id=tokenizer.token_to_id("<image>"),
        pad_token_id=0,
    )
    torch.manual_seed(0)
    Idefics3ForConditionalGeneration(config).save_pretrained(tmp_path / "base")
    tokenizer.save(str(tmp_path / "base" / "tokenizer.json"))

    lines = []
    for number in range(12):
        colour = (200 + number, 0, 0) if number % 2 else (0, 0, 200 + number)
        Image.new("RGB", (40, 30), colour).save(tmp_path / f"{number}.png")
        reply, split = json.dumps({"red": number % 2}), "validation" if number < 4 else "train"
        lines.append(
            {"picture": f"{number}.png", "prompt": "?" * (1 + number % 3), "reply": reply, "split": split}
        )
    (tmp_path / "rows.jsonl").write_text("\n".join(map(json.dumps, lines)))
    return training.VisionRun(
        tmp_path, str(tmp_path / "base"), tmp_path / "run", rank=8, rate=0.01, epochs=20
    )


def test_the_merged_model_tells_held_out_pictures_apart(run):
    model, projector, _ = training.train_vision(run)
    base = load_vision_base(run.base, CPU)
    held_out = [
        each for each in examples_of(read_picture_rows(run.folder), base, run.output) if each.is_held_out
    ]
    assert training.validate(base, held_out)[0] == 0
    training.add_lora(base, run.rank, torch.zeros(0, 256))
    training.merge_lora(base, run.output / "best.pt")
    assert training.validate(base, held_out)[0] == 1
    assert "blk.1.attn_q.weight" in {tensor.name for tensor in gguf.GGUFReader(model).tensors}
    assert "mm.model.fc.weight" in {tensor.name for tensor in gguf.GGUFReader(projector).tensors}


def test_a_stopped_run_ends_as_one_that_was_not_and_computes_no_features(run, monkeypatch):
    whole = training.train_vision(replace(run, output=run.folder / "whole"))
    monkeypatch.delattr(VisionBase, "features_of")

    def stop_at_step_17(step, steps, rate_share=training.rate_share):
        if step == 17:
            raise KeyboardInterrupt
        return rate_share(step, steps)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(training, "rate_share", stop_at_step_17)
        training.train_vision(run)
    assert [path.read_bytes() for path in training.train_vision(run)] == [path.read_bytes() for path in whole]


def test_a_missing_picture_and_a_folder_without_a_model_are_named(run):
    with pytest.raises(InputError, match="Could not get the model"):
        training.train_vision(replace(run, base=str(run.folder)))
    (run.folder / "3.png").unlink()
    with pytest.raises(InputError, match="no file .*3.png"):
        training.train_vision(run)
