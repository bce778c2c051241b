"""Writes a folder of starting inputs for each reader, from the shipped cases and campaigns."""
import json
import sys
from pathlib import Path

import yaml  # type: ignore[import]

CORPUS = Path(__file__).resolve().parents[2] / "corpus"


def main(out: Path) -> None:
    def write(reader: str, name: str, text: str) -> None:
        (out / reader).mkdir(parents=True, exist_ok=True)
        (out / reader / name).write_text(text)

    for path in sorted(CORPUS.glob("cases/**/*.yaml")):
        for case in yaml.safe_load(path.read_text()):
            if "1 << 20" not in case["program"]:  # those would slow every later round
                write(case.get("language", "cjml"), case["name"], case["program"])
            write("cases", case["name"], yaml.safe_dump([case]))
            reply = {"outcome": case["expect"]} if "expect" in case else {"rejected": "why"}
            write("replies", case["name"], json.dumps({"id": 1, **reply}))
    for path in CORPUS.glob("campaigns/*.yaml"):
        write("campaigns", path.name, path.read_text().replace("\n# ", "\n"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
