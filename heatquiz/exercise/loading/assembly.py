"""Putting a problem together from the checked tables of its file."""

from __future__ import annotations

from collections.abc import Mapping

from heatquiz.exercise.faults import Fault, TemplateError
from heatquiz.exercise.figure.spec import expressions_of
from heatquiz.exercise.loading.differences import Temperatures
from heatquiz.exercise.loading.dimensions import assign_dimensions
from heatquiz.exercise.loading.equations import SceneModel, check_cycles, origins_of, scene_model
from heatquiz.exercise.loading.givens import is_named_as_difference, load_givens
from heatquiz.exercise.loading.measurements import check_secrets, load_measurements
from heatquiz.exercise.loading.parts.kinds import load_parts
from heatquiz.exercise.loading.parts.loader import PartLoader
from heatquiz.exercise.loading.scene import SceneLoader
from heatquiz.exercise.loading.scene_names import Cast, cast_of
from heatquiz.exercise.loading.schema import GivenTable, LetTable, TemplateFile
from heatquiz.exercise.loading.scope import Scope
from heatquiz.exercise.problem import Problem
from heatquiz.notation.dimension import Dimension
from heatquiz.notation.errors import NotationError
from heatquiz.notation.reader import read_expression
from heatquiz.notation.tree import CONSTANT_NAMES, Expression, Name
from heatquiz.scene.description import Scene
from heatquiz.scene.equation import Condition, Equation
from heatquiz.scene.errors import KeyPath, SceneError
from heatquiz.scene.model import Model


def assemble(file: TemplateFile, faults: list[Fault]) -> Problem:
    """Raises a `TemplateError` with `faults` and all that it finds itself, if there are any."""
    scope = Scope(faults)
    load_givens(file, scope)
    lets = {name: scope.parse(let.value, ("let", name)) for name, let in file.let.items()}
    cast = cast_of(file, scope, lets)
    _check_own_names(file, cast, scope)
    lets = {name: scope.canonical(tree) for name, tree in {**cast.layout.lengths, **lets}.items()}
    order, power = assign_dimensions(scope, cast, lets)
    temperatures = _temperatures(file, scope, {name: lets[name] for name in order})
    origins: dict[str, KeyPath] = {n: ("let", n) if n in file.let else ("geometry",) for n in lets}
    scene, solved = _scene(file, cast, scope, lets, power)
    equations = [Equation(name, tree) for name, tree in lets.items()]
    if solved:
        equations += solved.equations
        origins = dict(origins_of(solved.equations)) | origins
    parts = load_parts(PartLoader(scope, scene, cast.quantities, lets, temperatures), file.part)
    for index, part in enumerate(parts):
        equations += part.equations()
        origins[part.key_name] = ("part", index, "answer")
    model = Model(equations)
    if scene and solved:
        check_cycles(model, scope, origins, scene)
    text = scope.text(file.text, ("text",))
    requirements = tuple(
        Condition(scope.condition(written, ("require", index)), written, ("require", index))
        for index, written in enumerate(file.require)
    )
    _check_figures(file, cast, scope)
    load_measurements(file, scope, model)
    check_secrets(scope, model)
    if scope.faults:
        raise TemplateError(scope.faults)
    shape = [Condition(test, message, ("geometry",)) for test, message in cast.layout.conditions]
    labelled: dict[str, GivenTable | LetTable] = {**file.secret, **file.given, **file.let}
    return Problem(
        text=text,
        givens=scope.givens,
        parts=parts,
        model=model,
        requirements=requirements,
        conditions=(*shape, *(solved.conditions if solved else ())),
        dimensions=scope.dimensions,
        differences=temperatures.differences,
        quantities=cast.quantities,
        aliases=scope.aliases,
        labels={name: table.label for name, table in labelled.items() if table.label},
        origins=origins,
        flows=solved.flows if solved else None,
        geometry=file.geometry,
        shapes=tuple(file.shape),
        plots=tuple(file.plot),
    )


def _check_own_names(file: TemplateFile, cast: Cast, scope: Scope) -> None:
    for heading, names in (("given", file.given), ("secret", file.secret), ("let", file.let)):
        for name in names:
            if name in CONSTANT_NAMES:
                scope.fault((heading, name), f"{name} is a constant; use it as it is, or rename")
            elif not _reads_as_itself(name):
                message = f"an expression would not read {name} as this name; spell it out in ASCII"
                scope.fault((heading, name), message)
            elif name in cast.layout.lengths:
                scope.fault((heading, name), f"the geometry defines {name} too; rename this one")
            elif heading == "let" and name in scope.givens:
                scope.fault((heading, name), f"{name} is both a given and a let; rename one")


def _reads_as_itself(name: str) -> bool:
    """σ is a constant, x² a power, and a subscript such as that of ε₁ is not read at all."""
    try:
        return name.isascii() or read_expression(name) == Name(name)
    except NotationError:
        return False


def _temperatures(file: TemplateFile, scope: Scope, lets: Mapping[str, Expression]) -> Temperatures:
    given = [name for name, given in scope.givens.items() if given.is_difference]
    temperatures = Temperatures(scope.dimensions, given)
    for name, tree in lets.items():
        label = file.let[name].label if name in file.let else ""
        temperatures.define(name, tree, is_named_as_difference(name, label))
    return temperatures


def _scene(
    file: TemplateFile,
    cast: Cast,
    scope: Scope,
    lets: Mapping[str, Expression],
    power: Dimension | None,
) -> tuple[Scene | None, SceneModel | None]:
    if not cast.surfaces:
        for key in ("surface", "gas", "view", "symmetry", "spectrum"):
            if getattr(file, key) and not file.geometry:
                scope.fault((key,), "this needs a surface with an area; add a [surface.NAME]")
        return None, None
    view_lets = {name: lets[name] for name in cast.view_names.values() if name in lets}
    scene = SceneLoader(file, cast, scope, power).scene(view_lets)
    # View factors of a scene with a broken structure would only bring faults that follow from it.
    if any(_is_structural(fault) for fault in scope.faults):
        return scene, None
    try:
        return scene, scene_model(scene, scope, lets.keys() - view_lets, cast.quantities)
    except SceneError as error:
        scope.fault(error.where, str(error))
        return scene, None


def _is_structural(fault: Fault) -> bool:
    match fault.where:
        case ("surface", _, key, *_):
            return key in ("sees", "back_of")
        case (heading, *_):
            return heading in ("surface", "gas", "spectrum", "geometry", "view", "symmetry")
    return False


def _check_figures(file: TemplateFile, cast: Cast, scope: Scope) -> None:
    for tree, where, dimension in cast.unchecked:
        scope.check(tree, where, dimension)
    for written in expressions_of(file.shape, file.plot):
        unit = None if written.unit is None else scope.unit(written.unit, written.where)
        tree = scope.parse(written.text, written.where)
        scope.check(tree, written.where, unit.dimension if unit else None, written.bound)
