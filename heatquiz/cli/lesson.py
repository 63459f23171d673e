"""`lesson`: the pages that the app has at hand, to read or to print."""

import click

from heatquiz.cli.session import Session, pass_session


@click.command()
@click.argument("topic", required=False)
@pass_session
def lesson(session: Session, topic: str | None) -> None:
    """Print a lesson, the formula sheet or a table.

    TOPIC is a topic, or one of formulas, bands and materials. With none, they are listed.
    """
    from heatquiz.cli import reference_pages as pages

    tables = {"formulas": pages.formulas, "bands": pages.bands, "materials": pages.emissivities}
    if topic is None:
        session.say("\n".join([*pages.lesson_topics(session.folders), *tables]))
    elif topic in tables:
        session.say(tables[topic]())
    else:
        session.say(pages.lesson_on(topic, session.folders))
