#!/usr/bin/env python3
"""An interpreter of .cjml at level full, to copy and change.

    diffsem fuzz --impl 'python3 interpreter.py'

It reads one request a line and writes one reply a line. Programs arrive as the JSON AST of
docs/json-ast.md. Needs Python 3.10 or later.
"""
from __future__ import annotations

import json
import re
import sys
import threading
from dataclasses import dataclass
from typing import Any, NoReturn, Union

MAX_INTEGER = 2**53 - 1
BUILT_IN = {"Object": None, "Thrwbl": "Object", "NullDeref": "Thrwbl", "ClassCast": "Thrwbl"}

# A call in the program takes several Python frames. A run that needs more is "unsupported".
MAX_PYTHON_FRAMES = 1_000_000
STACK_BYTES = 1 << 30

Json = dict[str, Any]
Value = Union[int, bool, str, None, "Instance"]  # the only string is "it"


@dataclass(eq=False)
class Instance:
    class_name: str
    fields: dict[str, Value]


@dataclass
class Frame:
    """One active call. No binder reuses a name in scope, so one dictionary is enough."""
    owner: str  # the class that declares the running code
    variables: dict[str, Value]


class Thrown(Exception):
    """An exception of the program, on its way to a handler."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance


class CutOff(Exception):
    """Ends the run at once: no catch or finally of the program sees it."""

    def __init__(self, status: str) -> None:
        self.status = status


def default(type_name: str) -> Value:
    if type_name == "int":
        return 0
    if type_name == "bool":
        return False
    if type_name == "unit":
        return "it"
    return None


def arithmetic(operator: str, left: int, right: int) -> int:
    if operator == "+":
        result = left + right
    elif operator == "-":
        result = left - right
    else:
        result = left * right
    if abs(result) > MAX_INTEGER:
        raise CutOff("overflow")
    return result


def compare(operator: str, left: int, right: int) -> bool:
    if operator == "<":
        return left < right
    if operator == "<=":
        return left <= right
    if operator == ">":
        return left > right
    return left >= right


def equal(left: Value, right: Value) -> bool:
    if type(left) is not type(right):  # to Python, 0 == False
        return False
    return left == right


class ClassTable:
    """Inheritance, worked out from what each type declares."""

    def __init__(self, declarations: list[Json]) -> None:
        self.types = {declaration["name"]: declaration for declaration in declarations}
        for name, superclass in BUILT_IN.items():
            self.types[name] = {"superclass": superclass, "interfaces": [],
                                "fields": [], "ctors": [], "methods": []}

    def parents(self, name: str) -> list[str]:
        parents = list(self.types[name]["interfaces"])
        if self.types[name].get("superclass"):
            parents.append(self.superclass(name))
        return parents

    def superclass(self, name: str) -> str:
        return str(self.types[name]["superclass"])

    def supertypes(self, name: str) -> list[str]:
        found = [name]
        for known in found:  # grows as it is read
            found += [parent for parent in self.parents(known) if parent not in found]
        return found

    def is_subtype(self, sub: str, sup: str) -> bool:
        return sup in self.supertypes(sub)

    def fields(self, name: str) -> list[Json]:
        return [field for owner in self.supertypes(name) for field in self.types[owner]["fields"]]

    def find_method(self, class_name: str, name: str) -> tuple[str, Json]:
        """The nearest declaration at or above the class, and the class that makes it."""
        for method in self.types[class_name]["methods"]:
            if method["name"] == name:
                return class_name, method
        return self.find_method(self.superclass(class_name), name)


class Interpreter:
    def __init__(self, classes: ClassTable, depth: int, fuel: int) -> None:
        self.classes = classes
        self.depth = depth
        self.fuel = fuel
        self.active_calls = 0
        self.calls_made = 0

    def allocate(self, class_name: str) -> Instance:
        instance = Instance(class_name, {})
        for field in self.classes.fields(class_name):
            instance.fields[field["name"]] = default(field["declared_type"])
        return instance

    def throw_new(self, class_name: str) -> NoReturn:
        raise Thrown(self.allocate(class_name))

    def non_null(self, value: Value) -> Instance:
        if not isinstance(value, Instance):
            self.throw_new("NullDeref")
        return value

    def is_instance(self, value: Value, type_name: str) -> bool:
        if not isinstance(value, Instance):
            return False
        return self.classes.is_subtype(value.class_name, type_name)

    def invoke(self, owner: str, method: Json, this: Value, arguments: list[Value]) -> Value:
        if self.active_calls >= self.depth:
            raise CutOff("depth")
        if self.calls_made >= self.fuel:
            raise CutOff("fuel")
        callee = Frame(owner, {"self": this})
        callee.variables["res"] = default(method.get("result_type", "unit"))
        for parameter, argument in zip(method["parameters"], arguments):
            callee.variables[parameter["name"]] = argument
        self.calls_made += 1
        self.active_calls += 1
        try:
            self.execute(method["body"], callee)
        finally:
            self.active_calls -= 1
        return callee.variables["res"]

    def evaluate_all(self, nodes: list[Json], frame: Frame) -> list[Value]:
        return [self.evaluate(node, frame) for node in nodes]

    def evaluate(self, node: Json, frame: Frame) -> Any:
        """Returns a Value. The program is well typed, so operands need no check of their kind."""
        match node["kind"]:
            case "variable":
                return frame.variables[node["name"]]
            case "integer" | "boolean":
                return node["value"]
            case "null":
                return None
            case "it":
                return "it"
            case "not":
                return not self.evaluate(node["operand"], frame)
            case "negation":
                return -self.evaluate(node["operand"], frame)
            case "arithmetic":
                left, right = self.evaluate_operands(node, frame)
                return arithmetic(node["operator"], left, right)
            case "comparison":
                left, right = self.evaluate_operands(node, frame)
                return compare(node["operator"], left, right)
            case "equality":
                left, right = self.evaluate_operands(node, frame)
                return equal(left, right) == (node["operator"] == "=")
            case "and":
                return self.evaluate(node["left"], frame) and self.evaluate(node["right"], frame)
            case "or":
                return self.evaluate(node["left"], frame) or self.evaluate(node["right"], frame)
            case "cast":
                value = self.evaluate(node["operand"], frame)
                if value is not None and not self.is_instance(value, node["target"]):
                    self.throw_new("ClassCast")
                return value
            case "type-test":
                value = self.evaluate(node["operand"], frame)
                return self.is_instance(value, node["target"])
            case "field-read":
                holder = self.evaluate(node["object"], frame)
                return self.non_null(holder).fields[node["field"]]
            case "call":
                return self.evaluate_call(node, frame)
            case "super-call":
                return self.evaluate_super_call(node, frame)
            case "new":
                return self.evaluate_new(node, frame)
            case "let":
                frame.variables[node["name"]] = self.evaluate(node["value"], frame)
                return self.evaluate(node["body"], frame)
            case unknown:
                raise NotImplementedError(f"the expression '{unknown}'")

    def evaluate_operands(self, node: Json, frame: Frame) -> tuple[Any, Any]:
        left = self.evaluate(node["left"], frame)
        right = self.evaluate(node["right"], frame)
        return left, right

    def evaluate_call(self, node: Json, frame: Frame) -> Value:
        receiver = self.evaluate(node["receiver"], frame)
        arguments = self.evaluate_all(node["arguments"], frame)
        class_name = self.non_null(receiver).class_name
        owner, method = self.classes.find_method(class_name, node["method"])
        return self.invoke(owner, method, receiver, arguments)

    def evaluate_super_call(self, node: Json, frame: Frame) -> Value:
        arguments = self.evaluate_all(node["arguments"], frame)
        superclass = self.classes.superclass(frame.owner)
        owner, method = self.classes.find_method(superclass, node["method"])
        return self.invoke(owner, method, frame.variables["self"], arguments)

    def evaluate_new(self, node: Json, frame: Frame) -> Value:
        created = self.allocate(node["class"])
        arguments = self.evaluate_all(node["arguments"], frame)
        for ctor in self.classes.types[node["class"]]["ctors"]:  # at most one
            self.invoke(node["class"], ctor, created, arguments)
        return created

    def execute(self, node: Json, frame: Frame) -> None:
        match node["kind"]:
            case "skip":
                pass
            case "sequence":
                for statement in node["statements"]:
                    self.execute(statement, frame)
            case "var":
                frame.variables[node["name"]] = default(node["declared_type"])
                self.execute(node["body"], frame)
            case "assignment":
                assigned = self.evaluate(node["value"], frame)
                frame.variables[node["name"]] = assigned
            case "field-update":
                target = self.evaluate(node["object"], frame)
                stored = self.evaluate(node["value"], frame)
                self.non_null(target).fields[node["field"]] = stored
            case "expression-statement":
                self.evaluate(node["operand"], frame)
            case "throw":
                exception = self.evaluate(node["operand"], frame)
                raise Thrown(self.non_null(exception))
            case "if":
                if self.evaluate(node["condition"], frame):
                    self.execute(node["then"], frame)
                elif node["else"]:
                    self.execute(node["else"], frame)
            case "try":
                self.execute_try(node, frame)
            case unknown:
                raise NotImplementedError(f"the statement '{unknown}'")

    def attempt(self, node: Json, frame: Frame) -> Instance | None:
        """Executes a statement, and returns the exception that it ends with, if any."""
        try:
            self.execute(node, frame)
        except Thrown as thrown:
            return thrown.instance
        return None

    def execute_try(self, node: Json, frame: Frame) -> None:
        pending = self.attempt(node["body"], frame)
        for clause in node["catches"]:
            if self.is_instance(pending, clause["declared_type"]):
                frame.variables[clause["name"]] = pending
                pending = self.attempt(clause["body"], frame)
                break
        if node["finally"]:
            self.execute(node["finally"], frame)
        if pending is not None:
            raise Thrown(pending)


def describe(store: dict[str, Value], exception: Instance | None) -> Json:
    """The outcome of a run that ended, with the objects that it can reach."""
    reached: list[Instance] = []
    numbers: dict[Instance, int] = {}

    def encode(value: Value) -> object:
        if not isinstance(value, Instance):
            return value
        if value not in numbers:
            numbers[value] = len(reached)
            reached.append(value)
        return {"ref": numbers[value]}

    outcome: Json = {"status": "normal" if exception is None else "exception"}
    outcome["store"] = {name: encode(value) for name, value in store.items()}
    outcome["exc"] = encode(exception)
    outcome["heap"] = []
    for instance in reached:  # grows as it is read
        fields = {name: encode(instance.fields[name]) for name in sorted(instance.fields)}
        outcome["heap"].append({"class": instance.class_name, "fields": fields})
    return outcome


def run(program: Json, depth: int, fuel: int) -> Json:
    interpreter = Interpreter(ClassTable(program["types"]), depth, fuel)
    parameters = program["main"]["parameters"]
    frame = Frame("main", {p["name"]: default(p["declared_type"]) for p in parameters})
    try:
        exception = interpreter.attempt(program["main"]["body"], frame)
    except CutOff as cut_off:
        return {"status": cut_off.status}
    return describe({p["name"]: frame.variables[p["name"]] for p in parameters}, exception)


def answer(request: Json) -> Json:
    program = request.get("ast")
    if request.get("language", "cjml") != "cjml" or not program or program["format"] != 1:
        return {"unsupported": "only format 1 of the .cjml AST is understood"}
    if not program["typed"]:
        return {"unsupported": "this interpreter has no type checker"}
    try:
        return {"outcome": run(program, request["depth"], request["fuel"])}
    except NotImplementedError as missing:
        return {"unsupported": str(missing)}


def reply_to(line: bytes) -> Json:
    try:
        request = json.loads(line)
        return {"id": request["id"], **answer(request)}
    except (RecursionError, MemoryError):
        # Even reading the request may have failed, so take its id from the text.
        number = re.findall(rb'"id"\s*:\s*(\d+)', line)[0]
        return {"id": int(number), "unsupported": "too deep or too large for Python"}


def serve(finished: threading.Event) -> None:
    for line in sys.stdin.buffer:
        print(json.dumps(reply_to(line)), flush=True)
    finished.set()


def main() -> int:
    sys.setrecursionlimit(MAX_PYTHON_FRAMES)
    threading.stack_size(STACK_BYTES)  # only a new thread can have a larger stack
    finished = threading.Event()
    server = threading.Thread(target=serve, args=(finished,))
    server.start()
    server.join()
    return 0 if finished.is_set() else 1


if __name__ == "__main__":
    sys.exit(main())
