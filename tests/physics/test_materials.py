import pytest

from heatquiz.physics import UnknownMaterialError, material, materials


def test_every_material_is_physical_sourced_and_found_by_its_name():
    assert len(materials()) >= 40
    for each in materials():
        assert 0 < each.emissivity <= 1
        assert each.solar_absorptivity is None or 0 < each.solar_absorptivity <= 1
        assert each.temperature is None or each.temperature > 273
        assert each.sources
        assert material(each.name) is each


@pytest.mark.parametrize("name", ["Steel, Oxidised", "oxidized steel", " steel-oxidised "])
def test_spelling_and_order_are_free(name):
    assert material(name).name == "steel, oxidised"


@pytest.mark.parametrize(
    ("name", "advice"),
    [("conrete", "'concrete'"), ("copper", "'copper, polished'"), ("", "table"), ("qqq", "table")],
)
def test_an_unknown_name_gets_advice(name, advice):
    with pytest.raises(UnknownMaterialError, match=advice):
        material(name)
