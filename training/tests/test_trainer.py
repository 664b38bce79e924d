"""Runs the trainer on a tiny model of random weights."""

import json
import random
from dataclasses import replace

import gguf
import numpy as np
import pytest
import torch
from trainer import attention, int8
from trainer import train as training
from trainer.adapter import Adapter, write_gguf
from trainer.base import load_base
from trainer.forward import Scorer
from trainer.packing import Pack, pack_rows
from trainer.routine import with_routine_skipped
from trainer.rows import InputError, Row, read_rows
from trainer.steering import mean_difference

CPU = torch.device("cpu")
# transformers takes every Qwen3 head to be 128 wide.
WIDTH, VOCABULARY = 256, 64
ROWS = [Row("task", "group", 1, [1, 2, 3, word], [word + 10, 7, 8]) for word in range(20, 30)]


@pytest.fixture(params=["granite", "qwen2", "qwen3"])
def base(tmp_path, request):
    writer = gguf.GGUFWriter(tmp_path / "base.gguf", request.param)
    writer.add_block_count(2)
    writer.add_context_length(128)
    writer.add_embedding_length(WIDTH)
    writer.add_feed_forward_length(WIDTH)
    writer.add_head_count(2)
    writer.add_head_count_kv(2)
    writer.add_key_length(WIDTH // 2)
    writer.add_layer_norm_rms_eps(1e-6)
    writer.add_rope_freq_base(10000)
    if request.param == "granite":
        writer.add_vocab_size(VOCABULARY)
        writer.add_attention_scale(0.1)
        writer.add_embedding_scale(12)
        writer.add_residual_scale(0.5)
        writer.add_logit_scale(2)
    writer.add_tokenizer_model("gpt2")
    writer.add_token_list([f"t{number}" for number in range(VOCABULARY)])
    shapes = {"token_embd.weight": (VOCABULARY, WIDTH), "output.weight": (VOCABULARY, WIDTH)}
    ones = {"output_norm.weight": WIDTH}
    for block in "blk.0", "blk.1":
        for name in "attn_q", "attn_k", "attn_v", "attn_output", "ffn_gate", "ffn_up", "ffn_down":
            shapes[f"{block}.{name}.weight"] = (WIDTH, WIDTH)
        ones |= {f"{block}.{name}_norm.weight": WIDTH for name in ("attn", "ffn")}
        if request.param == "qwen2":
            shapes |= {f"{block}.attn_{name}.bias": (WIDTH,) for name in "qkv"}
        elif request.param == "qwen3":
            ones |= {f"{block}.attn_{name}_norm.weight": WIDTH // 2 for name in "qk"}
    generator = np.random.default_rng(0)
    for name, shape in shapes.items():
        writer.add_tensor(name, generator.normal(0, 0.06, shape).astype(np.float32))
    for name, length in ones.items():
        writer.add_tensor(name, np.ones(length, np.float32))
    write_gguf(writer)
    return tmp_path / "base.gguf"


def losses(model, rows):
    pack = Pack()
    for row in rows:
        pack.add(row)
    return [score.loss.item() for score in Scorer(model).score(pack)]


def run_in(folder, base, rate=0.01):
    lines = [
        {"task": "task", "group": "group", "weight": 1, "split": split}
        | {"prompt_tokens": row.prompt, "reply_tokens": row.reply}
        for row in ROWS
        for split in ("train", "validation")
    ]
    rows = base.with_name("rows.jsonl")
    rows.write_text("\n".join(map(json.dumps, lines)))
    return training.Run(
        [rows], base, folder, None, rank=4, rate=rate, epochs=30, validations=2, compile=False
    )


def test_a_pack_holds_a_shared_beginning_once():
    [pack] = pack_rows(ROWS, random.Random(0))
    assert len(pack.tokens) == 3 + 3 * len(ROWS)


def test_only_what_always_follows_is_skipped_and_not_in_every_row():
    rows = [Row("task", "group", 1, [1], [5, 6, 10 + count % 2, 7]) for count in range(200)]
    assert {row.skipped for row in with_routine_skipped(rows)} == {frozenset({0, 1, 3}), frozenset()}


def test_packed_rows_score_as_they_do_alone(base):
    model = load_base(base, CPU).model
    assert losses(model, ROWS) == pytest.approx([losses(model, [row])[0] for row in ROWS], rel=0.01)


def test_packed_attention_scores_as_plain_attention_does(base, monkeypatch):
    monkeypatch.setattr(attention, "QUERIES_AT_ONCE", 5)
    model = load_base(base, CPU).model
    packed = losses(model, ROWS)
    model.set_attn_implementation("eager")
    assert packed == pytest.approx(losses(model, ROWS), rel=0.01)


@pytest.mark.skipif(not int8.is_supported(CPU), reason="needs AVX2")
def test_int8_scores_as_floating_point_does(base):
    loaded = load_base(base, CPU)
    before = losses(loaded.model, ROWS)
    [pack] = pack_rows(ROWS, random.Random(0))
    Adapter(loaded, 4).use_int8(pack)
    scorer = Scorer(loaded.model)
    scorer.use_int8()
    assert [score.loss.item() for score in scorer.score(pack)] == pytest.approx(before, rel=0.05)


def test_the_written_adapter_has_learnt_the_rows(base, tmp_path):
    path = training.train(run_in(tmp_path / "run", base))
    loaded = load_base(base, CPU)
    before = sum(losses(loaded.model, ROWS))
    Adapter(loaded, 4).read(path)
    assert sum(losses(loaded.model, ROWS)) < before / 2


def test_training_that_does_harm_keeps_the_adapter_it_started_from(base, tmp_path, caplog):
    first = training.train(run_in(tmp_path / "first", base))
    second = training.train(replace(run_in(tmp_path / "second", base, rate=5), start_from=first, epochs=2))
    assert second.read_bytes() == first.read_bytes()
    assert "No step did better" in caplog.text


@pytest.mark.parametrize(("packs", "steps"), [(4, 4), (1600, 400)])
def test_a_small_file_takes_a_step_for_each_pack(packs, steps):
    rows = [Row(f"task {number}", "group", 1, [1], [2]) for number in range(packs)]
    assert len(list(training.steps_of(rows, 1))) == steps


def test_a_stopped_run_ends_as_one_that_was_not(base, tmp_path, monkeypatch):
    whole = training.train(run_in(tmp_path / "whole", base))

    def stop_at_step_17(step, steps, rate_share=training.rate_share):
        if step == 17:
            raise KeyboardInterrupt
        return rate_share(step, steps)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(training, "rate_share", stop_at_step_17)
        training.train(run_in(tmp_path / "stopped", base))
    with pytest.raises(InputError, match="other rows or settings"):
        training.train(run_in(tmp_path / "stopped", base, rate=0.5))
    assert training.train(run_in(tmp_path / "stopped", base)).read_bytes() == whole.read_bytes()


def test_the_steering_vector_turns_round_with_its_contrast(base):
    model = load_base(base, CPU).model

    def vector(positive, negative):
        return mean_difference(model, [Row("", "", 1, [1], positive), Row("", "", -1, [1], negative)], 1)

    forward = vector([5, 6, 0], [9, 0])
    assert forward.norm() > 0.1
    assert torch.allclose(forward, -vector([9, 0], [5, 6, 0]), atol=0.05)


@pytest.mark.parametrize(
    ("text", "message"), [("{", "Line 1 .* not a JSON"), ("{}", "no 'task'"), ("", "empty")]
)
def test_a_bad_file_is_named_with_its_line(tmp_path, text, message):
    (tmp_path / "rows.jsonl").write_text(text)
    with pytest.raises(InputError, match=message):
        read_rows([tmp_path / "rows.jsonl"])
