"""`python -m tests.benchmarks [NAME...]` prints each measure beside its goal.

It exits with 1 if a goal is missed. docs/performance.md has the method and the figures.
"""

import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import click

NAMES = (
    "start",
    "large_bank",
    "history",
    "answering",
    "session",
    "checking",
    "marking",
    "collecting",
    "diagnosis",
)


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(NAMES))
def main(names):
    """Run the named benchmarks, or all. Each module's `measure` gets an empty folder."""
    all_met = True
    with tempfile.TemporaryDirectory() as root:
        for variable in [name for name in os.environ if name.startswith("HEATQUIZ_")]:
            del os.environ[variable]
        # An installed package is compiled, whatever this checkout and this shell are set to.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(root) / "bytecode")
        for name in dict.fromkeys(names or NAMES):
            folder = Path(root) / name
            folder.mkdir()
            os.environ["HEATQUIZ_HOME"] = str(folder / "home")
            click.secho(name, bold=True)
            for result in import_module(f"tests.benchmarks.{name}").measure(folder):
                click.echo(f"  {result}")
                all_met &= result.is_met
    sys.exit(0 if all_met else 1)


if __name__ == "__main__":
    main(prog_name="python -m tests.benchmarks")
