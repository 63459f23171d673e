"""Takes the README's picture of the app: `python docs/picture.py` writes docs/app.svg."""

import asyncio
import os
import re
from pathlib import Path
from tempfile import TemporaryDirectory

from heatquiz.exercise.bank import Bank
from heatquiz.files.writing import write_text
from heatquiz.store.log import Store
from heatquiz.trainer.trainer import Trainer
from heatquiz.tui.app import HeatQuizApp

DOCS = Path(__file__).resolve().parent
TEMPLATE = DOCS.parent / "tests" / "samples" / "cupola.toml"
SIZE = (84, 28)
KEYS = (*"1/4", "enter", "enter", *"eps1 sigma A1 T1^4", "enter")
FONTS = '"DejaVu Sans Mono", Menlo, "Cascadia Mono", Consolas'


async def screenshot(store: Store) -> str:
    app = HeatQuizApp(
        lambda: Trainer(store, Bank(bundled=False), "ada"),
        lambda trainer: trainer.practice(TEMPLATE, seed=1, count=5),
    )
    async with app.run_test(size=SIZE) as pilot:
        await pilot.press(*KEYS)
        await app.keyboard.settled()
        await pilot.pause(0.3)
        picture = app.export_screenshot(simplify=True)
    app.worker.shutdown()
    return picture


def self_contained(svg: str) -> str:
    """Without the web font and the comments, so that showing it fetches nothing."""
    svg = re.sub(r"@font-face \{.*?\}|<!--.*?-->", "", svg, flags=re.DOTALL)
    svg = re.sub(r"terminal-\d+", "app", svg).replace("Fira Code", FONTS)
    return "".join(f"{line.strip()}\n" for line in svg.splitlines() if line.strip())


def main(target: Path = DOCS / "app.svg") -> None:
    with TemporaryDirectory() as home:
        os.environ["HEATQUIZ_HOME"] = home
        for name in ("NO_COLOR", "COLORFGBG"):
            os.environ.pop(name, None)
        with Store(Path(home) / "progress.sqlite") as store:
            write_text(target, self_contained(asyncio.run(screenshot(store))))


if __name__ == "__main__":
    main()
