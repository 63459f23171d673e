"""`list`: the templates of the bank."""

from itertools import groupby

import click

from heatquiz.cli import terminal
from heatquiz.cli.session import Session, pass_session
from heatquiz.words import counted


@click.command("list")
@click.argument("topic", required=False)
@click.option("--json", "as_json", is_flag=True, help="Write JSON.")
@pass_session
def list_(session: Session, topic: str | None, as_json: bool) -> None:
    """List the templates, of one topic or of all."""
    from heatquiz.exercise.faults import ChoiceError, suggestion

    entries = session.bank.entries
    for fault in session.bank.faults:
        terminal.warn(f"Left out: {fault}")
    if topic is not None:
        topics = dict.fromkeys(entry.topic for entry in entries)
        if topic not in topics:
            advice = suggestion(topic, topics, f"the topics are {', '.join(topics)}.")
            raise ChoiceError(f"There is no topic {topic[:80]!r}; {advice}")
        entries = tuple(entry for entry in entries if entry.topic == topic)
    if as_json:
        fields = ("id", "title", "topic", "stars", "kinds")
        terminal.say_json([{name: getattr(entry, name) for name in fields} for entry in entries])
        return
    star = "*" if session.ascii else "★"
    for name, group in groupby(entries, key=lambda entry: entry.topic):
        rows = [(entry.id, (star * min(entry.stars, 3)), entry.title) for entry in group]
        session.say(f"{name}\n{terminal.table(rows, '  ', ascii=session.ascii)}\n")
    session.say(f"{counted(len(entries), 'template')}. Try `heatquiz practice ID`.")
