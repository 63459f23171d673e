"""The known mistakes: their ids, and what to tell a student who has made one.

Feedback says what to think about, and never gives the key away. Where two mistakes give the
same answer, the earlier one here is named.
"""

from __future__ import annotations

from heatquiz.records import record


@record
class Mistake:
    id: str
    title: str
    feedback: str


SIGN = Mistake(
    "sign",
    "Sign or direction",
    "Check the signs. Which way does the question count a flow as positive, and which flows "
    "enter and which leave?",
)
WRONG_DIMENSION = Mistake(
    "wrong-dimension", "Wrong kind of quantity", "Compare your units with what is asked for."
)
CATALOGUE = (
    SIGN,
    Mistake(
        "unit-prefix",
        "Unit prefix",
        "This looks like a slip in a prefix. Follow each k, m and µ from the givens to your unit.",
    ),
    Mistake(
        "celsius-as-kelvin",
        "°C in place of kelvin",
        "Radiation goes with the absolute temperature. Which scale was each temperature on when "
        "it went into your formula? A symbol T stands for kelvin already.",
    ),
    Mistake(
        "temperature-scale",
        "Result on the wrong temperature scale",
        "Look at the scale of your result. Is your number in kelvin or in degrees Celsius, and "
        "was it read that way?",
    ),
    Mistake(
        "difference-to-the-fourth",
        "(T₁ − T₂)⁴ in place of T₁⁴ − T₂⁴",
        "Each body emits by its own temperature. What is raised to the fourth power: a "
        "temperature, or a difference of two?",
    ),
    Mistake(
        "view-factor-reversed",
        "View factor the wrong way round",
        "A view factor runs from the surface that the radiation leaves to the one that it "
        "reaches. The two directions differ unless the areas are equal.",
    ),
    Mistake(
        "self-view-omitted",
        "A concave surface sees itself",
        "Is every surface flat or convex? Where can a ray that leaves a concave one land?",
    ),
    Mistake(
        "shield-omitted",
        "Shield left out",
        "Something stands between the two sides. How many gaps and faces must the heat cross?",
    ),
    Mistake(
        "reflection-omitted",
        "Reflection left out",
        "A surface brightness is all that leaves a surface. What becomes of the radiation that "
        "falls on it and is neither absorbed nor let through?",
    ),
    Mistake(
        "transmission-omitted",
        "Transmission left out",
        "The body is not opaque. What becomes of the radiation that falls on its other side?",
    ),
    Mistake(
        "one-face-only",
        "Only one face emits",
        "A thin body has two faces. From how many of them does it emit?",
    ),
    Mistake(
        "emission-omitted",
        "Emission left out",
        "A surface does more than pass on what reaches it. What does it send out because of its "
        "own temperature?",
    ),
    Mistake(
        "surroundings-omitted",
        "Surroundings left out",
        "Radiation goes both ways. What do the surroundings send back?",
    ),
    Mistake(
        "convection-omitted",
        "Convection left out",
        "Radiation is not the only way for heat to go here. What does the fluid do?",
    ),
    Mistake(
        "emissivity-for-absorptivity",
        "Emissivity in place of absorptivity",
        "Kirchhoff's law holds wavelength by wavelength. Has the radiation that arrives the same "
        "spectrum as the radiation that the body emits?",
    ),
    Mistake(
        "treated-as-black",
        "Treated as black",
        "This would be right for black surfaces. What does an emissivity below 1 change?",
    ),
    Mistake(
        "area-omitted",
        "Area left out",
        "Check the areas. Which of your terms are flows, and which are flows per area?",
    ),
    Mistake(
        "diameter-as-radius",
        "Diameter and radius mixed up",
        "Look at the sizes again. Which is a diameter, and which does your formula need?",
    ),
    Mistake(
        "degrees-as-radians",
        "Degrees in place of radians",
        "Check the angles. Did your formula, or your calculator, expect degrees or radians?",
    ),
    WRONG_DIMENSION,
)

BY_ID = {mistake.id: mistake for mistake in CATALOGUE}


def title_of(mistake_id: str) -> str:
    """A few words for a mistake; an author's own is known only by its id."""
    known = BY_ID.get(mistake_id)
    return known.title if known else mistake_id.replace("-", " ").replace("_", " ").capitalize()
