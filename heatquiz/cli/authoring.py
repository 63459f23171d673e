"""Commands for authors: new, preview, check and schema."""

from __future__ import annotations

import json
import sys
from dataclasses import asdict
from pathlib import Path

import click

from heatquiz.cli import terminal
from heatquiz.cli.files import FILE, as_typed, deliver, output_option
from heatquiz.cli.session import Session, pass_session
from heatquiz.cli.variants import DEFAULT_SEED, seed_option
from heatquiz.course.starters import KINDS, write_starter
from heatquiz.errors import HeatQuizError
from heatquiz.words import counted


@click.command(epilog="\b\nKinds:\n" + "\n".join(f"  {k:<11}{what}" for k, what in KINDS.items()))
@click.argument("name", required=False)
@click.option("--kind", type=click.Choice(list(KINDS)), metavar="KIND", help="Default: scene.")
@pass_session
def new(session: Session, name: str | None, kind: str | None) -> None:
    """Write a commented starter to edit.

    NAME is the file to write, with or without .toml, and gives the id. No file is overwritten.
    """
    if kind is None and name in KINDS:
        name, kind = None, name
    kind = kind or "scene"
    path = write_starter(kind, Path(name or f"my-{kind}"))
    command = "assignment" if kind == "assignment" else "preview"
    session.say(f"Wrote {path}. Edit it, then:")
    session.say(f"  heatquiz {command} {as_typed(path)}\n  heatquiz check {as_typed(path)}")


@click.command()
@click.argument("file", type=FILE)
@seed_option
@pass_session
def preview(session: Session, file: Path, seed: int | None) -> None:
    """Show a template with its keys, again whenever it is saved."""
    if not file.is_file():
        file = session.bank.template(str(file)).path or file
    if not terminal.is_interactive():
        raise HeatQuizError("The preview needs a terminal. `heatquiz show FILE --solution` prints.")
    from heatquiz.tui.preview import run_preview

    run_preview(file, DEFAULT_SEED if seed is None else seed, ascii=session.ascii)


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option(
    "--variants",
    type=click.IntRange(1, 100_000),
    default=200,
    metavar="N",
    help="Draw the seeds 1 to N of each template. Default: 200.",
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@pass_session
def check(
    session: Session, paths: tuple[str, ...], variants: int, strict: bool, as_json: bool
) -> None:
    """Prove templates sound.

    A PATH is a template, an assignment, a folder or an id. With none, the whole bank is checked.
    """
    from heatquiz.course.checking.many_files import check_files, files_to_check, findings_of

    files = files_to_check(paths, session.bank)
    with terminal.tracking() as track:
        reports = list(track(check_files(files, variants, session.bank), "Checking", len(files)))
    findings = findings_of(files, reports, session.bank)
    errors = [finding for finding in findings if finding.level == "error"]
    warnings = [finding for finding in findings if finding.level == "warning"]
    passed = not (findings if strict else errors)
    if as_json:
        summary = {"ok": passed, "files": len(files), "variants": variants}
        listed = {"errors": list(map(asdict, errors)), "warnings": list(map(asdict, warnings))}
        terminal.say_json(summary | listed)
    else:
        for finding in findings:
            session.say(str(finding))
        session.say(
            f"Checked {counted(len(files), 'file')} on "
            f"{counted(variants, 'variant')} each: "
            f"{counted(len(errors), 'error')}, "
            f"{counted(len(warnings), 'warning')}."
        )
    if not passed:
        sys.exit(1)


@click.command()
@output_option("Where to write; by default, standard output.")
def schema(output: Path | None) -> None:
    """Print the JSON Schema of templates, for editors."""
    from heatquiz.exercise.loading.editor_schema import editor_schema

    if output:
        deliver(f"{json.dumps(editor_schema(), indent=2)}\n".encode(), output)
    else:
        terminal.say_json(editor_schema())
