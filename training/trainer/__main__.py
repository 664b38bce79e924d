"""The command line: `python -m trainer train`, `steer`, `train-vision` and `export-vision`."""

import argparse
import logging
import os
import sys
from pathlib import Path
from typing import Any

from .rows import InputError

VISION_BASE = "HuggingFaceTB/SmolVLM-256M-Instruct"


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("must be a whole number above 0")
    return int(text)


def parser() -> argparse.ArgumentParser:
    program = argparse.ArgumentParser(prog="python -m trainer")
    commands = program.add_subparsers(dest="command", required=True)
    shared = argparse.ArgumentParser(add_help=False)
    shared.add_argument("--base", type=Path, required=True, help="the GGUF model to train on")

    train = commands.add_parser("train", parents=[shared], help="train a LoRA adapter")
    train.add_argument("rows", type=Path, nargs="+", help="files from `npm run dataset` or `winnow distill`")
    train.add_argument("--output", type=Path, required=True, help="a folder for the adapter and checkpoint")
    train.add_argument("--start-from", type=Path, help="an adapter to train further")
    train.add_argument("--rank", type=positive, default=16, help="of a new adapter (%(default)s)")
    train.add_argument("--rate", type=float, default=5e-4, help="the highest learning rate (%(default)s)")
    train.add_argument("--epochs", type=positive, default=1, help="passes over the rows (%(default)s)")
    train.add_argument("--validations", type=positive, default=4, help="checkpoints to score (%(default)s)")
    train.add_argument("--compile", action="store_true", help="faster without --int8; needs a C++ compiler")
    train.add_argument("--int8", action="store_true", help="multiply in 8 bits, which is faster on a CPU")

    steer = commands.add_parser("steer", parents=[shared], help="compute a steering vector")
    steer.add_argument("contrasts", type=Path, help="JSON Lines of prompt, positive and negative")
    steer.add_argument("--output", type=Path, required=True, help="the GGUF control vector to write")
    steer.add_argument("--adapter", type=Path, help="the adapter of the model to be steered")
    steer.add_argument("--layer", type=int, help="the layer to steer (three fifths of the way up)")

    vision = argparse.ArgumentParser(add_help=False)
    vision.add_argument("--base", default=VISION_BASE, help="a SmolVLM repository or folder (%(default)s)")
    vision.add_argument("--output", type=Path, required=True, help="a folder for the model's files")
    commands.add_parser("export-vision", parents=[vision], help="write the stock vision model as GGUF")
    tune = commands.add_parser("train-vision", parents=[vision], help="tune a vision model on your pictures")
    tune.add_argument("folder", type=Path, help="from `winnow vision prepare`")
    tune.add_argument("--rank", type=positive, default=16, help="of the LoRA weights (%(default)s)")
    tune.add_argument("--rate", type=float, default=5e-4, help="the highest learning rate (%(default)s)")
    tune.add_argument("--epochs", type=positive, help="passes over the pictures (2, or more for a small set)")
    return program


def run(command: str, **options: Any) -> list[Path]:
    """Returns the files that it wrote."""
    # PyTorch takes seconds to load, which help and a usage error should not wait for.
    from .base import best_device
    from .steering import steer
    from .train import Run, train
    from .vision.base import load_vision_base
    from .vision.export import export
    from .vision.train import VisionRun, train_vision

    if command == "train":
        return [train(Run(**options))]
    if command == "steer":
        return [steer(base_path=options.pop("base"), **options)]
    if command == "train-vision":
        return train_vision(VisionRun(**options))
    return export(load_vision_base(options["base"], best_device()), options["output"])


def main() -> None:
    options = vars(parser().parse_args())
    logging.basicConfig(format="%(message)s")
    logging.getLogger(__package__).setLevel(logging.INFO)
    # oneDNN keeps too few of the kernels that it has compiled.
    os.environ.setdefault("ONEDNN_PRIMITIVE_CACHE_CAPACITY", "16384")
    try:
        print(*run(**options), sep="\n")
    except InputError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"Could not use {error.filename}: {error.strerror}. Check the path and the free disk space.")
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from the last checkpoint.")


main()
