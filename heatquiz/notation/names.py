"""Cutting a stretch of letters into the names of an exercise, longest first."""

from __future__ import annotations

import difflib
import itertools
from collections.abc import Sequence
from typing import NamedTuple

from heatquiz.notation.alphabet import quote
from heatquiz.notation.errors import ReadError
from heatquiz.notation.letters import FUNCTION_WORDS, Letter, Stretch, spell
from heatquiz.notation.tokens import Token
from heatquiz.notation.vocabulary import Vocabulary

_LIKELY_WORDS = sorted(FUNCTION_WORDS - {"sign"} | {"sigma"})
"""Whoever types `sig` is on the way to sigma."""
_MOST_LETTERS = 200
_MOST_LISTED = 16
_STAND_INS = {"a": "alpha", "e": "eps", "p": "rho", "r": "rho", "t": "tau"}


class _Piece(NamedTuple):
    kind: str
    first: int
    stop: int
    meanings: Sequence[str]


def _may_cut(letters: list[Letter], cut: int) -> bool:
    if cut == len(letters):
        return True
    before, after = letters[cut - 1], letters[cut]
    if after.bound:
        return False
    # T_sh is more likely a misspelt subscript than T_s times h.
    stray_letter = after.text.islower() and len(after.text) == 1 and cut == len(letters) - 1
    in_word = before.text.islower() and len(before.text) == 1
    return not (after.in_subscript and stray_letter and in_word and after.end - after.start == 1)


def _follows_latin(letters: list[Letter], place: int) -> bool:
    return place > 0 and len(before := letters[place - 1].text) == 1 and before.isalpha()


def _in_greek(word: str, vocabulary: Vocabulary) -> list[str]:
    """The allowed names that a word would spell if its first letter stood in for a Greek one."""
    greek = _STAND_INS.get(word[:1])
    return vocabulary.usable_for(greek + word[1:]) if greek else []


def _pieces_at(
    letters: list[Letter], first: int, vocabulary: Vocabulary, any_case: bool
) -> list[_Piece]:
    """Everything that the letters from `first` on could begin with, longest first."""
    index = vocabulary.index
    pieces: list[_Piece] = []
    word = ""
    for stop, letter in enumerate(letters[first:], first + 1):
        word += letter.text
        if (letter.fresh and stop > first + 1) or len(word) > max(index.longest, 7):
            break
        lower = word.lower() if any_case else word
        if lower in FUNCTION_WORDS and not (stop < len(letters) and letters[stop].marked):
            pieces.append(_Piece("function", first, stop, [lower]))
        if not _may_cut(letters, stop):
            continue
        meanings = index.exact.get(word)
        # Ta is an unknown name rather than T times A.
        if any_case and not meanings and not (len(word) == 1 and _follows_latin(letters, first)):
            meanings = index.any_case.get(lower)
            if meanings and (greek := _in_greek(word, vocabulary)):
                meanings = [*meanings, *greek]
        if meanings:
            pieces.append(_Piece("name", first, stop, meanings))
        elif word == "e" and stop == len(letters):
            pieces.append(_Piece("e", first, stop, [word]))
    return pieces[::-1]


def _cut(letters: list[Letter], vocabulary: Vocabulary, any_case: bool) -> list[_Piece] | None:
    """The pieces that make up all the letters, or all up to the 30 of sin30."""
    hopeless: set[int] = set()

    def cut_from(first: int) -> list[_Piece] | None:
        if first == len(letters) or (first and letters[first].text.isdigit()):
            return []
        if first not in hopeless:
            for piece in _pieces_at(letters, first, vocabulary, any_case):
                if (rest := cut_from(piece.stop)) is not None:
                    return [piece, *rest]
            hopeless.add(first)
        return None

    return cut_from(0)


def _subscript_lengths(words: Sequence[str]) -> list[int]:
    return [len(word) for word in words[1:]]


def _choose(letters: list[Letter], meanings: Sequence[str], vocabulary: Vocabulary) -> list[str]:
    """The likeliest of the names that share a spelling; several if none is likelier."""
    if len(meanings) == 1:
        return [*meanings]
    typed = "".join("_" * letter.marked + letter.text for letter in letters)
    lengths = _subscript_lengths(typed.split("_"))

    def rank(name: str) -> tuple[bool, ...]:
        own = _subscript_lengths(name.split("_"))
        divided_otherwise = len(own) == len(lengths) > 1 and own != lengths
        spelled_otherwise = name.replace("_", "") != typed.replace("_", "")
        return divided_otherwise, name not in vocabulary.usable, name != typed, spelled_otherwise

    ranked = sorted(dict.fromkeys(meanings), key=rank)
    return list(next(itertools.groupby(ranked, rank))[1])


def _listing(vocabulary: Vocabulary) -> str:
    allowed = [*vocabulary.allowed]
    if not allowed:
        return "Use only numbers, pi and sigma."
    more = " and so on" if len(allowed) > _MOST_LISTED else ""
    return f"Use {', '.join(allowed[:_MOST_LISTED])}{more}."


def _culprit(letters: list[Letter], vocabulary: Vocabulary) -> list[Letter]:
    """Of letters that cannot all be read, the first plainly separate group that cannot."""
    groups: list[list[Letter]] = [letters[:1]]
    for before, letter in itertools.pairwise(letters):
        greek = len(before.text) > 1 or (len(letter.text) > 1 and not letter.in_subscript)
        if not letter.bound and (letter.fresh or before.text.isdigit() or greek):
            groups.append([])
        groups[-1].append(letter)
    return next((group for group in groups if not _segment(group, vocabulary)), letters)


def _unknown(text: str, start: int, stretch: Stretch, vocabulary: Vocabulary) -> ReadError:
    letters = _culprit(stretch.letters, vocabulary)
    start, end = (letters[0].start, letters[-1].end) if letters else (start, start + 1)
    word = "".join(letter.text for letter in letters[:40])
    powered = word[-1:] in ("2", "3", "4") and not letters[-1].marked
    near = _in_greek(word, vocabulary) or difflib.get_close_matches(word, _LIKELY_WORDS, 1, 0.75)
    if powered and (bases := vocabulary.usable_for(word[:-1])):
        advice = f"For a power, write {bases[0]}^{word[-1]}."
    else:
        advice = f"Did you mean {near[0]}?" if near else _listing(vocabulary)
    message = f"{quote(text[start:end])} is not a symbol of this exercise. {advice}"
    return ReadError(message, start, end)


def _segment(letters: list[Letter], vocabulary: Vocabulary) -> list[_Piece] | None:
    if not 0 < len(letters) <= _MOST_LETTERS:
        return None
    return _cut(letters, vocabulary, False) or _cut(letters, vocabulary, True)


def _is_view_factor(piece: _Piece) -> bool:
    return piece.meanings[0].startswith(("Phi", "F"))


def _with_dash(
    text: str, start: int, dash: int, vocabulary: Vocabulary
) -> tuple[Stretch, list[_Piece]] | None:
    """F1-2 as a view factor, which is tried only when F1 means nothing."""
    stretch = spell(text, start, dashes=True)
    pieces = _segment(stretch.letters, vocabulary) or []
    for piece in pieces:
        spans = stretch.letters[piece.first].start < dash < stretch.letters[piece.stop - 1].end
        if spans and _is_view_factor(piece):
            return stretch, pieces
    return None


def read_names(
    text: str, start: int, vocabulary: Vocabulary, links: bool
) -> tuple[list[Token], int]:
    """The tokens of the names that are written without a gap from `start` on, and their end."""
    stretch = spell(text, start, links)
    pieces = _segment(stretch.letters, vocabulary)
    if pieces is None and not links and text[stretch.end : stretch.end + 1] == ",":
        # Between arguments a comma separates, unless the name needs it: max(0, Q_net,2).
        linked = spell(text, start, links=True)
        if whole := _segment(linked.letters, vocabulary):
            stretch, pieces = linked, whole
    if pieces is None:
        dashed = _with_dash(text, start, stretch.end, vocabulary)
        if dashed is None:
            raise _unknown(text, start, stretch, vocabulary)
        stretch, pieces = dashed
    tokens = []
    for piece in pieces:
        letters = stretch.letters[piece.first : piece.stop]
        span = letters[0].start, letters[-1].end
        name, *rivals = _choose(letters, piece.meanings, vocabulary)
        if piece.kind == "name" and name not in vocabulary.usable:
            message = f"{name} is not among the symbols allowed here. {_listing(vocabulary)}"
            raise ReadError(message, *span)
        if rivals:
            written = quote(text[span[0] : span[1]])
            raise ReadError(f"{written} could be {name} or {rivals[0]}. Write one of them.", *span)
        tokens.append(Token(piece.kind, *span, name))
        for place, power in stretch.powers.items():
            if piece.first < place <= piece.stop:
                tokens.append(Token("raised", *power))
    stop = pieces[-1].stop
    return tokens, stretch.end if stop == len(stretch.letters) else stretch.letters[stop].start


def meanings_of(stretch: Stretch, vocabulary: Vocabulary) -> Sequence[str]:
    """The names that all the letters together spell, in the right letter case."""
    return vocabulary.index.exact.get("".join(letter.text for letter in stretch.letters), ())
