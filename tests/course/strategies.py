"""What a stranger might put anywhere in a JSON file."""

from hypothesis import strategies as st

_SCALARS = st.none() | st.booleans() | st.integers() | st.floats()
_TEXTS = st.text("a1=\x00\x1b[\ud800\n/.-:T", max_size=8)
JSON_VALUES = st.recursive(
    _SCALARS | _TEXTS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(_TEXTS, inner, max_size=2),
    max_leaves=3,
)
