"""Loading measured givens, through which alone a secret may reach the student."""

from __future__ import annotations

from dataclasses import replace
from decimal import Decimal

from heatquiz.exercise.givens import Measurement
from heatquiz.exercise.loading.schema import GivenTable, TemplateFile
from heatquiz.exercise.loading.scope import Scope
from heatquiz.notation.tree import names_in
from heatquiz.scene.errors import KeyPath
from heatquiz.scene.model import Model


def load_measurements(file: TemplateFile, scope: Scope, model: Model) -> None:
    """A measurement may use any name of the model, so this comes last."""
    tables = {**file.given, **file.secret}
    waiting = [name for name, table in tables.items() if table.measured is not None]
    for name, table in tables.items():
        where = (scope.givens[name].heading, name)
        if table.measured is None:
            if table.noise or table.round is not None:
                scope.fault(where, "noise and round belong to a measured given; take them out")
            continue
        place = (*where, "measured")
        truth = scope.parse(table.measured, place)
        scope.check(truth, place, scope.dimensions[name])
        if early := [need for need in model.upstream(*names_in(truth)) if need in waiting]:
            scope.fault(place, f"this needs {early[0]}, which is not measured yet; reorder them")
        waiting.remove(name)
        _check_precision(table, where, scope)
        measurement = Measurement(truth, table.noise, Decimal(str(table.round or 1)))
        scope.givens[name] = replace(scope.givens[name], measurement=measurement)


def check_secrets(scope: Scope, model: Model) -> None:
    secrets = {name for name, given in scope.givens.items() if given.is_secret}
    for name, where in scope.shown.items() if secrets else ():
        for secret in sorted(secrets.intersection(model.upstream(name))):
            scope.fault(where, f"this depends on the secret {secret}; use a measured given")


def _check_precision(table: GivenTable, where: KeyPath, scope: Scope) -> None:
    if table.round is None or table.round <= 0:
        scope.fault(where, "a measured given is shown rounded; add a positive round = STEP")
    if table.noise < 0:
        scope.fault((*where, "noise"), "the noise is negative; leave out the sign")
