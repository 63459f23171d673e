"""The typed form of a sketch."""

from __future__ import annotations

import re
from collections.abc import Iterator

from heatquiz.exercise.faults import nearest
from heatquiz.exercise.sketching.features import (
    KINKS,
    LEVELS_OFF,
    Feature,
    Frame,
    Place,
    Sketch,
    options,
    tidied,
)
from heatquiz.notation.alphabet import quote
from heatquiz.notation.errors import ReadError
from heatquiz.notation.tokens import checked
from heatquiz.words import listed

_SYNONYMS: dict[Feature, dict[str, str]] = {
    "position": {"above": "higher, on top", "below": "lower, under", "crossing": "crosses, cross"},
    "slope": {
        "rising": "rise, rises, up, increasing, increases, growing, grows, climbs",
        "falling": "fall, falls, down, decreasing, decreases, dropping, drops, decaying, decays",
        "flat": "constant, horizontal, level, const",
        "peak": "peaks, maximum, max, hump",
        "dip": "dips, minimum, min, valley",
    },
    "curvature": {
        "straight": "linear, linearly",
        "steepening": "steepens, getting steeper, ever steeper, accelerating",
        "flattening": "flattens, flattens out, flattening out, getting flatter, ever flatter",
        "s-shaped": "s-shape, s-curve, sigmoid, inflection",
        "concave up": "convex, curving up, curved up, concave upwards",
        "concave down": "concave, curving down, curved down, concave downwards",
    },
    "joint": {
        "smooth": "smoothly, no kink",
        "kink": "kinked, corner",
        "kink steeper": "steeper, steeper kink, kink to steeper",
        "kink flatter": "flatter, flatter kink, kink to flatter, shallower, less steep",
        "jump up": "jumps up, step up, steps up",
        "jump down": "jumps down, step down, steps down",
    },
    "asymptote": {
        "levels off": "level off, levelling off, leveling off, levels out, levels, asymptote, "
        "asymptotic, asymptotically, saturates, plateau",
        "no limit": "no asymptote, unbounded, without limit, without bound",
    },
}
_MEANINGS = {
    phrase.replace("-", " "): (feature, word)
    for feature, words in _SYNONYMS.items()
    for word, others in words.items()
    for phrase in (word, *others.split(", "))
}
_GAP = r"[\s_-]+"
_PHRASES = "|".join(p.replace(" ", _GAP) for p in sorted(_MEANINGS, key=len, reverse=True))
_TOKEN = re.compile(rf"(?:{_PHRASES})\b|[^\s,.:;()]+|;", re.IGNORECASE)
_FILLING = ("and", "with", "a", "an", "the", "to", "it", "is", "line", "but", "-", "?")
_NEXT = (";", "then")
_OPENING = ("concave up", "concave down")
_PATTERNS = {
    "position": "{}, ",
    "joint": "; {}; ",
    "slope": "{}",
    "curvature": " {}",
    "asymptote": ", {}",
}

Span = tuple[int, int]


def written(frame: Frame, sketch: Sketch) -> str:
    """The text that reads as this sketch, with ? for each word that is still to be chosen."""
    texts = []
    for curve, label in enumerate(frame.curves):
        text = f"{label}: " if len(frame.curves) > 1 else ""
        for place in frame.places(curve):
            if options(sketch, place):
                text += _PATTERNS[place.feature].format(sketch.get(place, "?"))
        texts.append(text)
    return " | ".join(texts)


def read_sketch(frame: Frame, text: str, *, is_draft: bool = False) -> dict[Place, str]:
    """Raises `ReadError` for what is unclear, and unless it `is_draft` for what is missing."""
    text = checked(text)
    return _read(frame, text, _curves(frame, text), [] if is_draft else frame.all_places)


def read_curve(frame: Frame, curve: int, text: str) -> dict[Place, str]:
    """One curve of several, as an author states it."""
    return _read(frame, checked(text), {curve: (0, len(text))}, list(frame.places(curve)))


def _read(
    frame: Frame, text: str, curves: dict[int, Span], needed: list[Place]
) -> dict[Place, str]:
    sketch: dict[Place, str] = {}
    spans: dict[tuple[int, int], Span] = {}
    for curve, span in curves.items():
        _CurveReader(frame, curve, sketch, spans).read(text, span)
    _settle(frame, sketch, spans)
    sketch = tidied(sketch)
    for place in sorted(needed, key=lambda place: place.feature != "slope"):
        if place not in sketch and (offered := options(sketch, place)):
            span = spans.get(place[:2], (len(text), len(text)))
            choices = listed(offered, "or")
            raise ReadError(f"Give {frame.describe(place)}: {choices}.", *span)
    return sketch


def _curves(frame: Frame, text: str) -> dict[int, Span]:
    """Where each curve is described: after its name and a colon, or else in order between bars."""
    labels = [checked(label).casefold() for label in frame.curves]
    names = "|".join(re.escape(label) for label in sorted(labels, key=len)[::-1] if label)
    heading = rf"(?<!\w)({names or '(?!)'})\s*:"
    found: dict[int, Span] = {}
    for start, end, label in _sections(text, re.compile(rf"\||{heading}", re.IGNORECASE)):
        free = [curve for curve in range(len(labels)) if curve not in found]
        curve = labels.index(label) if label in labels and label else min(free, default=-1)
        if curve not in free:
            raise ReadError("That is one curve too many. Describe each curve once.", start, end)
        found[curve] = start, end
    return found


def _sections(text: str, divider: re.Pattern[str]) -> Iterator[tuple[int, int, str]]:
    start, label = 0, ""
    for match in (*divider.finditer(text), None):
        end = match.start() if match else len(text)
        if label or text[start:end].strip(" ;,"):
            yield start, end, label
        if match:
            start, label = match.end(), (match[1] or "").casefold()


class _CurveReader:
    """Words fill a stretch in any order; a ; or a word that no longer fits starts the next."""

    def __init__(
        self, frame: Frame, curve: int, sketch: dict[Place, str], spans: dict[tuple[int, int], Span]
    ) -> None:
        self.frame, self.curve, self.sketch, self.spans = frame, curve, sketch, spans
        self.stretch = 0
        self.is_begun = self.awaits_joint = False

    def read(self, text: str, span: Span) -> None:
        for token in _TOKEN.finditer(self._without_headings(text, span[0]), *span):
            phrase = re.sub(_GAP, " ", token[0].lower())
            if phrase in _MEANINGS:
                self._take(*_MEANINGS[phrase], token.span())
            elif phrase in _NEXT:
                self._advance()
            elif phrase == "?" and self.awaits_joint:
                self.awaits_joint = False
            elif phrase == "?":
                self.is_begun = True
            elif token[0].lower() not in _FILLING:
                meant = nearest(phrase, _MEANINGS)
                mend = (
                    f"Did you mean {meant}?" if meant else "Use words such as rising or straight."
                )
                raise ReadError(f"{quote(token[0])} is not a shape. {mend}", *token.span())

    def _without_headings(self, text: str, start: int) -> str:
        """Stretches may be named, in their order. One out of order stays, and is refused."""
        done = start
        for label in filter(None, self.frame.stretches):
            heading = re.compile(rf"(?<!\w){re.escape(checked(label))}\s*:", re.IGNORECASE)
            if match := heading.search(text, done):
                done = match.end()
                text = text[: match.start()] + ";".ljust(len(match[0])) + text[done:]
        return text

    def _advance(self) -> None:
        if self.is_begun:
            self.stretch += 1
            self.is_begun, self.awaits_joint = False, True

    def _take(self, feature: Feature, word: str, span: Span) -> None:
        place = Place(self.curve, 0 if feature == "position" else self.stretch, feature)
        if feature == "joint" and self.sketch.get(place) == "kink" and word in KINKS:
            del self.sketch[place]
        if feature != "position" and (
            place in self.sketch or (feature, self.stretch) == ("joint", 0)
        ):
            self._advance()
            place = place._replace(stretch=self.stretch)
        if place.stretch >= len(self.frame.stretches):
            count = len(self.frame.stretches)
            stretches = f"are only {count} stretches" if count > 1 else "is only one stretch"
            raise ReadError(f"This says too much: there {stretches}.", *span)
        if place in self.sketch:
            raise ReadError(f"This gives {self.frame.describe(place)} a second time.", *span)
        if feature in ("position", "joint") and place not in self.frame.places(self.curve):
            what = "The first curve" if feature == "position" else "The start of the curve"
            raise ReadError(f"{what} has no {feature}. Leave this out.", *span)
        self.sketch[place] = word
        self.spans[place[:2]] = self.spans.get(place[:2], span)[0], span[1]
        self.awaits_joint = False
        self.is_begun |= feature not in ("position", "joint")


def _settle(frame: Frame, sketch: dict[Place, str], spans: dict[tuple[int, int], Span]) -> None:
    """Put each curvature in our own words, and refuse words that contradict each other."""
    for place in [place for place in sketch if place.feature == "slope"]:
        bend, end = place._replace(feature="curvature"), place._replace(feature="asymptote")
        slope, levels_off = sketch[place], sketch.get(end) == LEVELS_OFF
        is_clear = True
        if slope in ("rising", "falling"):
            if sketch.get(bend) in _OPENING:
                steepens = (sketch[bend] == "concave up") == (slope == "rising")
                sketch[bend] = "steepening" if steepens else "flattening"
            elif levels_off:
                sketch.setdefault(bend, "flattening")
            is_clear = not (levels_off and sketch.get(bend) in ("straight", "steepening"))
        elif slope == "flat":
            is_clear = sketch.get(bend, "straight") == "straight"
        if not is_clear:
            message = "These words contradict each other. Take one of them out."
            raise ReadError(message, *spans.get(place[:2], (0, 0)))
    for place in [place for place in sketch if place not in frame.all_places]:
        del sketch[place]
