"""Trains a LoRA adapter and a steering vector for Winnow."""
