"""The usual way to classify in Python, timed: sentence-transformers and scikit-learn.

Reads {"topics": [...], "texts": [...]} on standard input. Prints the messages classified a second, and the
time of day at which it had the answers.
"""

import json
import os
import sys
import time

from sentence_transformers import SentenceTransformer
from sklearn.linear_model import LogisticRegression


def main() -> None:
    job = json.load(sys.stdin)
    model = os.environ.get("BENCH_PEER_MODEL", "sentence-transformers/all-MiniLM-L6-v2")
    encoder = SentenceTransformer(model, device="cpu")
    rows = [(text, topic["topic"]) for topic in job["topics"] for text in topic["examples"]]
    head = LogisticRegression(C=30, max_iter=300)
    head.fit(encoder.encode([text for text, _ in rows]), [label for _, label in rows])

    started = time.perf_counter()
    head.predict_proba(encoder.encode(job["texts"]))
    rate = len(job["texts"]) / (time.perf_counter() - started)
    print(json.dumps({"rate": rate, "answered": time.time()}))


if __name__ == "__main__":
    main()
