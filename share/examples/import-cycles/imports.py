#!/usr/bin/env python3
"""imports.py FOLDER

Lists the imports among the Python modules in FOLDER, one on each line, with tabs between the fields:

    the importing module, the imported module, the file, the line

scc and edges2dot read that as an edge list. Every import statement counts, even one inside a function
or an "if". Relative imports are followed. If FOLDER is itself a package, its modules get their full
names, such as asyncio.tasks. No code is run.
"""
import ast
import sys
from pathlib import Path


def package_of(folder):
    """The parts of the folder's dotted name, or none if it is no package."""
    return package_of(folder.parent) + (folder.name,) if (folder / "__init__.py").is_file() else ()


def names_in(statement, package):
    """The full names that a statement imports, each as a tuple of its parts."""
    start = ()
    if isinstance(statement, ast.ImportFrom):
        if statement.level > len(package) + 1:  # it leads out of the folder
            return []
        if statement.level:
            start = package[: len(package) + 1 - statement.level]
        if statement.module:
            start += tuple(statement.module.split("."))
    return [start + tuple(alias.name.split(".")) for alias in statement.names]


def list_imports(folder):
    top = package_of(folder.resolve())
    files = {}
    for path in sorted(folder.rglob("*.py")):
        package = top + path.relative_to(folder).parts[:-1]
        files[package if path.stem == "__init__" else package + (path.stem,)] = path, package

    for module, (path, package) in files.items():
        try:
            tree = ast.parse(path.read_bytes(), path)
        except (OSError, SyntaxError, ValueError) as error:
            print(f"imports.py: {path} is left out, as Python cannot read it: {error}", file=sys.stderr)
            continue
        for statement in ast.walk(tree):
            if isinstance(statement, (ast.Import, ast.ImportFrom)):
                for name in names_in(statement, package):
                    # "from a import b" imports the module a.b if there is one, and otherwise a.
                    while name and name not in files:
                        name = name[:-1]
                    if name and name != module:
                        yield ".".join(module), ".".join(name), str(path), statement.lineno


if len(sys.argv) != 2 or not Path(sys.argv[1]).is_dir():
    print("usage: imports.py FOLDER", file=sys.stderr)
    sys.exit(2)
for row in sorted(set(list_imports(Path(sys.argv[1])))):
    print(*row, sep="\t")
