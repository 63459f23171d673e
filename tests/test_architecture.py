"""The rules of docs/architecture.md, and the links between the pages."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
LAYERS = [
    *("errors", "words", "records", "work", "resources", "files", "physics", "notation", "scene"),
    *("exercise", "grading", "game", "store", "course", "trainer", "public", "tui", "cli"),
    *("__init__", "__main__"),
]


def sources():
    for path in sorted((ROOT / "heatquiz").rglob("*.py")):
        layer = path.relative_to(ROOT / "heatquiz").parts[0].removesuffix(".py")
        yield path, layer, ast.parse(path.read_text(encoding="utf-8"))


def imported(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_a_package_imports_only_from_those_before_it():
    upward = [
        (path.name, name)
        for path, layer, tree in sources()
        for name in imported(tree)
        if name.startswith("heatquiz.") and LAYERS.index(name.split(".")[1]) > LAYERS.index(layer)
    ]
    assert upward == []


def test_only_the_app_imports_textual():
    users = {
        layer
        for _, layer, tree in sources()
        if any(name.startswith("textual") for name in imported(tree))
    }
    assert users == {"tui"}


def test_nothing_runs_text_as_code():
    calls = [
        (path.name, node.func.id)
        for path, _, tree in sources()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
    ]
    assert [call for call in calls if call[1] in ("eval", "exec", "compile")] == []


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    pages = sorted((ROOT / "docs").glob("*.md"))
    for page in (ROOT / "README.md", *pages):
        text = re.sub(r"`[^`\n]*`", "", page.read_text(encoding="utf-8"))
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", text):
            assert (page.parent / target).exists(), (page.name, target)
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in pages if f"(docs/{page.name})" not in readme] == []
