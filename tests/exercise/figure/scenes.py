"""Thermal scenes of every shape that a schematic knows, and some with a geometry."""


def scene(**surfaces):
    tables = [
        f"[surface.{name.lstrip('_')}]\n{keys.replace('; ', chr(10))}"
        for name, keys in surfaces.items()
    ]
    return "\n".join(tables)


HOT, COLD = 'temperature = "T_hot"', "temperature = 300"
ROOM = "surroundings = true; temperature = 300"
AIR = 'convection = { h = "h", temperature = "T_hot" }'
GAS = "\n[gas.gas]\nemissivity = 0.3\nheat = 0"

SCENES = {
    "body in a room": scene(_1=f'area = "a^2"; heat = "P"; sees = ["room"]; {AIR}', room=ROOM),
    "roof": scene(roof=f'area = 1; heat = 0; irradiation = "q_S"; sees = ["sky"]; {AIR}', sky=ROOM),
    "gas between walls": scene(
        _1=f'area = 1; {HOT}; sees = ["2"]', _2=f'area = 1; {COLD}; sees = ["1"]'
    )
    + GAS,
    "enclosed body": scene(_1='area = "b^2"; heat = "P"; sees = ["2"]', _2=f'area = "a^2"; {COLD}'),
    "shielded body": scene(
        _1=f'area = "c^2"; {HOT}; sees = ["i"]',
        i='area = "b^2"; heat = 0; sees = ["1", "i"]',
        o='back_of = "i"; sees = ["2"]',
        _2=f'area = "a^2"; {COLD}; sees = ["o", "2"]',
    ),
    "ring": scene(
        _1=f'area = "a"; {HOT}; sees = ["2", "3"]',
        _2=f'area = "a"; {COLD}; sees = ["1", "3"]',
        _3='area = "a"; heat = 0; sees = ["1", "2"]',
    ),
    "facing in a room": scene(
        _1=f'area = "a^2"; {HOT}; sees = ["2", "room"]',
        _2='area = "a^2"; heat = "-P"; sees = ["1", "room"]',
        room=ROOM,
    )
    + "\n[view]\nPhi_12 = 0.4",
    "bowl": scene(_1='area = "a^2"; heat = 0; irradiation = "q_S"; sees = ["1", "sky"]', sky=ROOM)
    + "\n[view]\nPhi_11 = 0.5",
    "glass dome": scene(
        _1='area = "b^2"; heat = 0; sees = ["i"]',
        i='area = "a^2"; emissivity = 0.3; transmissivity = 0.6; heat = 0; sees = ["1", "i"]',
        o='back_of = "i"; irradiation = "q_S"; sees = ["sky"]',
        sky=ROOM,
    ),
    "furnace": '[geometry]\nkind = "cylinder"\ndiameter = "a"\nheight = "b"\n'
    + 'bottom = 1\ntop = "room"\nwall = 2\n'
    + scene(_1='heat = "P"', _2="heat = 0", room=ROOM),
    "oven": '[geometry]\nkind = "box"\nwidth = "a"\ndepth = "b"\nheight = "b"\n'
    + "floor = 1\nceiling = 2\nwalls = 3\n"
    + scene(_1=HOT, _2=COLD, _3="heat = 0"),
    "cupola": '[geometry]\nkind = "dome"\nradius = "a"\nfloor = [1, 2]\ndome = 3\n'
    + scene(_1=HOT, _2=COLD, _3="heat = 0"),
    "flue": '[geometry]\nkind = "regular-polygon"\nside = "a"\nsurfaces = [1, 2, 3, 2]\n'
    + scene(_1=HOT, _2="heat = 0", _3=COLD)
    + GAS,
}
