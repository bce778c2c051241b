"""Writes starting inputs and a dictionary for each reader, from our own cases and fixtures."""
import json
import re
import sys
from pathlib import Path
from typing import Any, Iterator

import yaml  # type: ignore[import]

ROOT = Path(__file__).resolve().parents[2]
ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be", "cp1252"]

# A reader's words are the short string literals of its source.
WORDS_FROM = {
    "cjml": ["semantics/syntax/lexer.h"],
    "java": ["semantics/syntax/java/lexer.h"],
    "cases": ["corpus/cases.c", "corpus/expectation.c", "corpus/yaml_tree.c"],
    "campaigns": ["corpus/sett*.c", "corpus/quantity.c", "corpus/yaml_tree.c", "gen/generator.h"],
    "replies": ["oracle/outside/question.c", "semantics/domains/outcome*.c"],
}

Seed = tuple[str, str]  # a reader and a text


def replies_to(case: dict[str, Any]) -> Iterator[Seed]:
    """The first character picks the question: see read_replies in fuzzer.c."""
    if case.get("language") == "java":
        choice, outcome = "1", {"status": "normal", "output": "[Ljava.lang.String;@1f2e3db"}
    else:
        choice, outcome = "H", json.loads(
            '{"status": "exception", "store": {"n": 0, "a": {"ref": 0}}, "exc": {"ref": 1}, "heap":'
            '[{"class": "A", "fields": {"f": {"ref": 0}}}, {"class": "NullDeref", "fields": {}}]}')
    replies = [{"outcome": outcome | case.get("expect", {})}, {"outcome": outcome},
               {"rejected": case["error"]} if "error" in case else {"unsupported": case["name"]}]
    yield "replies", choice + "".join(
        json.dumps({"id": i + 1, **reply}) + "\r\n\n" for i, reply in enumerate(replies))


def from_cases() -> Iterator[Seed]:
    for path in sorted(ROOT.glob("corpus/cases/**/*.yaml")):
        for case in yaml.safe_load(path.read_text()):
            if "1 << 20" not in case["program"]:  # those would slow every later round
                yield case.get("language", "cjml"), case["program"]
            yield "cases", yaml.safe_dump([case])
            yield from replies_to(case)


def from_verdicts() -> Iterator[Seed]:
    for path in sorted(ROOT.glob("tests/fixtures/java-*.txt")):
        frame = "$"
        for verdict, text in re.findall(r"^([^#\s]+) +(.*)", path.read_text(), re.MULTILINE):
            if verdict == "in":
                frame = text
            else:
                yield "java", frame.replace("$", text)


def from_campaigns() -> Iterator[Seed]:
    for path in sorted(ROOT.glob("corpus/campaigns/*.yaml")):
        yield "campaigns", re.sub(r" *#.*\n", "\n", path.read_text())
    yield "campaigns", "x-a: &a {depth: 4, fuel: 1e3}\nbounds: {<<: *a}\nshard: 1/2\ntime: 1h30m\n"


def main(out: Path) -> None:
    for reader, patterns in WORDS_FROM.items():
        (out / reader).mkdir(parents=True, exist_ok=True)
        source = "".join(path.read_text() for pattern in patterns for path in ROOT.glob(pattern))
        words = sorted(set(re.findall(r'"[!#-\[\]-~]{2,20}"', source)))
        (out / f"{reader}.dict").write_text("".join(word + "\n" for word in words))

    encoded = {"replies"}  # which are UTF-8 by the protocol
    for index, (reader, text) in enumerate([*from_cases(), *from_verdicts(), *from_campaigns()]):
        (out / reader / f"seed-{index}").write_text(text)
        if reader not in encoded:
            encoded.add(reader)
            comment = "// é €\n" if reader in ("cjml", "java") else "# é €\n"
            for encoding in ENCODINGS:
                data = (comment + text).replace("\n", "\r\n").encode(encoding)
                (out / reader / f"seed-{encoding}").write_bytes(data)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
