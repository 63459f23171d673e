"""The author's preview: one template, with its keys, shown anew whenever it is saved."""

from pathlib import Path

from heatquiz.notation.style import Style
from heatquiz.tui.screens.preview import PreviewScreen
from heatquiz.tui.shell import Shell
from heatquiz.tui.trial import Trial


class PreviewApp(Shell):
    def __init__(self, path: Path, seed: int, ascii: bool = False) -> None:
        super().__init__(ascii)
        self._trial = Trial(path, seed, Style(ascii=ascii))

    def get_default_screen(self) -> PreviewScreen:
        return PreviewScreen(self._trial)


def run_preview(path: Path, seed: int, ascii: bool = False) -> None:
    """Nothing is stored, so it needs no database."""
    PreviewApp(path, seed, ascii).run_to_end()
