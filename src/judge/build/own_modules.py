"""Lists the user's own modules that a solution imports, as a rule for make. It runs none of them."""

import ast
import os
import sys
from importlib.machinery import PathFinder
from typing import Iterator  # noqa: UP035, since the user's Python may be older than 3.9

solution, rule = sys.argv[1:]
with open(solution, "rb") as file:
    source = file.read()
folder = os.path.dirname(os.path.realpath(solution))
added_folders = [path for path in os.environ.get("PYTHONPATH", "").split(os.pathsep) if path]


def may_be_skipped(node: ast.AST) -> bool:
    """Contestants hide their local helpers from the judge behind a try or an if."""
    if isinstance(node, ast.If):
        return "__name__" not in ast.dump(node.test)
    return isinstance(node, ast.Try) and any(map(catches_a_failed_import, node.handlers))


def catches_a_failed_import(handler: ast.ExceptHandler) -> bool:
    names = ("ImportError", "ModuleNotFoundError", "Exception")
    return handler.type is None or any(name in ast.dump(handler.type) for name in names)


def imported(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom) and node.module:
        yield node.module
    elif not isinstance(node, ast.expr) and not may_be_skipped(node):
        for child in ast.iter_child_nodes(node):
            yield from imported(child)


def is_own(name: str) -> bool:
    if name in sys.builtin_module_names or name == "__main__":
        return False
    beside = PathFinder.find_spec(name, [folder])
    if beside and beside.has_location and beside.origin:
        return not os.path.samefile(beside.origin, solution)
    if PathFinder.find_spec(name):
        return False
    # It is not installed, so it is the user's if there is any other way to find it.
    return bool(beside or PathFinder.find_spec(name, added_folders)) or b"sys.path" in source


packages = {name.split(".")[0] for name in imported(ast.parse(source))}
with open(rule, "w", encoding="utf-8") as output:
    print("solution: source", *("the\\ module\\ " + name for name in sorted(packages) if is_own(name)), file=output)
