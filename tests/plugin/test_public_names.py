"""Users' models, scripts and styles rely on the names in public_names.json. Add to them; never drop or move one."""

import dataclasses
import inspect
import json
from argparse import _SubParsersAction
from pathlib import Path

import pytest
from qgis.core import QgsProcessingParameterEnum
from wavelet_sources import api
from wavelet_sources.algorithms.results.classes import shape_names
from wavelet_sources.algorithms.results.flags import flag_meanings
from wavelet_sources.plugin.manual.reference import layer_columns
from wavelet_sources.standalone.arguments import parser

PINNED = json.loads(Path(__file__).with_name("public_names.json").read_text(encoding="utf-8"))


def processing_names(provider):
    yield "algorithms", sorted(algorithm.id() for algorithm in provider.algorithms())
    for algorithm in provider.algorithms():
        name, definitions = algorithm.name(), algorithm.parameterDefinitions()
        yield f"{name} parameters", [f"{d.name()} {d.type()}" for d in definitions]
        yield f"{name} outputs", [output.name() for output in algorithm.outputDefinitions()]
        for enum in (d for d in definitions if isinstance(d, QgsProcessingParameterEnum)):
            yield f"{name} {enum.name()} options", numbered(enum.options())
        for output, columns in layer_columns(name).items():
            yield f"{name} {output} fields", [f"{column.name} {column.kind.__name__}" for column in columns]
    yield "values of shape", sorted(shape_names())
    yield "values of flags", sorted(flag_meanings())


def command_names():
    (commands,) = (action for action in parser()._actions if isinstance(action, _SubParsersAction))
    for name, command in commands.choices.items():
        yield f"command {name}", sorted(flag for action in command._actions for flag in action.option_strings)
        for action in (action for action in command._actions if action.choices):
            yield f"command {name} {action.option_strings[-1]}", sorted(action.choices)


def python_names():
    yield "api", sorted(api.__all__)
    yield "api.Source", [field.name for field in dataclasses.fields(api.Source)]
    yield "api.Fields", numbered(api.Fields._fields)
    functions = {name: getattr(api, name) for name in api.__all__ if inspect.isfunction(getattr(api, name))}
    functions |= {f"Raster.{name}": method for name, method in inspect.getmembers(api.Raster, inspect.isroutine)}
    for name, function in {**functions, "Progress": api.Progress}.items():
        if "._" not in name:
            given = inspect.signature(function).parameters.values()
            positional = numbered(p.name for p in given if p.kind is p.POSITIONAL_OR_KEYWORD)
            yield f"api.{name}()", positional + sorted(p.name for p in given if p.kind is p.KEYWORD_ONLY)


def numbered(names):
    """For what callers reach by its place, so that an insertion before it is a change too."""
    return [f"{place} {name}" for place, name in enumerate(names)]


def kept(pinned, current):
    return [name for name in current if name in pinned] == pinned


@pytest.fixture(scope="module")
def current(plugin):
    return dict([*processing_names(plugin.provider), *command_names(), *python_names()])


def test_nothing_is_dropped_or_moved(current):
    assert {key: current.get(key) for key, names in PINNED.items() if not kept(names, current.get(key, []))} == {}


def test_only_additions_pass():
    assert kept(["a", "b"], ["a", "new", "b"])
    assert kept(numbered("ab"), numbered("abc"))
    assert not kept(["a", "b"], ["a"])
    assert not kept(["a", "b"], ["b", "a"])
    assert not kept(numbered("ab"), numbered("acb"))
