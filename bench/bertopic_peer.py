"""BERTopic as it comes, with the same encoder, timed from texts to topics.

Reads a JSON list of texts on standard input and prints {"seconds": ..., "labels": [...]}.
"""

import json
import os
import sys
import time

from bertopic import BERTopic
from sentence_transformers import SentenceTransformer


def main() -> None:
    texts = json.load(sys.stdin)
    model = os.environ.get("BENCH_PEER_MODEL", "sentence-transformers/all-MiniLM-L6-v2")
    encoder = SentenceTransformer(model, device="cpu")

    started = time.perf_counter()
    labels, _ = BERTopic(embedding_model=encoder).fit_transform(texts)
    print(json.dumps({"seconds": time.perf_counter() - started, "labels": [int(label) for label in labels]}))


if __name__ == "__main__":
    main()
