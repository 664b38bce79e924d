"""Tunes a SmolVLM model on pictures and their fields, and writes it as GGUF."""
