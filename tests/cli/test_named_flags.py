"""A flag that a message names, by its spelling or in words, exists where that message is given.

What a command can say is found from the source: from its function, through every function and
class that is named on the way.
"""

import argparse
import ast
import re
from functools import cache
from importlib.util import resolve_name
from pathlib import Path

import pytest

import toleranceworkbench
from toleranceworkbench.cli.main import _parser
from toleranceworkbench.core.calculators import CALCULATORS, calculator, inputs

ROOT = Path(toleranceworkbench.__file__).parent
READERS = {
    "table": ("toleranceworkbench.exchange.measurements", "read_columns"),
    "traces": ("toleranceworkbench.exchange.traces", "read_trace"),
}


@cache
def modules():
    """For each, what it defines, and where the names that it imports come from."""
    found = {}
    for path in ROOT.rglob("*.py"):
        parts = path.relative_to(ROOT.parent).with_suffix("").parts
        tree, package = ast.parse(path.read_text("utf-8")), ".".join(parts[:-1])
        defined = {e.name: e for e in tree.body if isinstance(e, (ast.FunctionDef, ast.ClassDef))}
        imported = {
            each.asname or each.name: (
                resolve_name("." * node.level + (node.module or ""), package),
                each.name,
            )
            for node in ast.walk(tree)
            if isinstance(node, ast.ImportFrom)
            for each in node.names
        }
        found[".".join(parts).removesuffix(".__init__")] = defined, imported
    return found


def definition(module, name):
    defined, imported = modules().get(module, ({}, {}))
    if name in defined:
        return module, name
    return definition(*imported[name]) if imported.get(name, (module,))[0] != module else None


def heard(node):
    """All below a node, but for what is tried and whose refusal is dropped."""
    yield node
    handlers = [e for e in getattr(node, "handlers", ()) if "ToleranceError" in ast.dump(e.type)]
    is_dropped = any(not e.name and isinstance(e.body[-1], ast.Return) for e in handlers)
    for each in ast.iter_child_nodes(node):
        if not (is_dropped and each in node.body):
            yield from heard(each)


@cache
def contents(module, name):
    """The messages of a function or a class, and the others that it names."""
    (defined, imported), texts, named = modules()[module], set(), set()
    for node in heard(defined[name]):
        if getattr(getattr(node, "func", None), "id", "") in ("say", "ToleranceError"):
            parts = (getattr(each, "value", None) for each in ast.walk(node.args[0]))
            texts |= {each for each in parts if isinstance(each, str)}
        elif isinstance(node, ast.Name):
            named.add(definition(module, node.id))
        elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in imported:
            named.add(definition(".".join(imported[node.value.id]), node.attr))
    return texts, named - {None}


def messages_from(*starts):
    seen, waiting = set(), set(starts)
    while waiting:
        seen |= waiting
        waiting = {other for each in waiting for other in contents(*each)[1]} - seen
    return {text for each in seen for text in contents(*each)[0]}


@cache
def commands():
    """Each one's parser."""

    def below(parser, words):
        groups = [e for e in parser._actions if isinstance(e, argparse._SubParsersAction)]
        for word, own in (pair for each in groups for pair in each.choices.items()):
            yield from below(own, [*words, word])
        if not groups:
            yield " ".join(words), parser

    return dict(below(_parser(""), []))


def flags_of(command):
    actions = commands()[command]._actions
    return {flag.lstrip("-") for each in actions for flag in each.option_strings}


@cache
def all_flags():
    return {flag for each in commands() for flag in flags_of(each)}


def named_in(text):
    """As --column; as "with “column”"; or as "choose a column"."""
    found = set(re.findall(r"(?<![\w/-])(?:--(?=[a-z])|-(?=o\b))([a-z][a-z-]*)", text))
    found |= set(
        re.findall(r"(?:\bwith|\b(?:[Gg]ive|leave out) (?:\w+ ){1,2}?) ?“([a-z-]+)”", text)
    )
    asked = r"\b(?:[Cc]hoose|[Nn]ame|[Pp]ick|[Ss]ay which|[Gg]ive)(?: an?| the| its| their| one)? "
    words = re.findall(asked + r"(column|sheet|encoding|unit|spacing|cut-off)s?\b", text)
    return found | {each.replace("-", "") for each in words}


def starts_of(command):
    if command not in CALCULATORS:
        run = commands()[command].get_default("run")
        run = getattr(run, "func", run)
        return [(run.__module__, run.__name__)]
    function = calculator(command)
    readers = [READERS[each.name] for each in inputs(command) if each.is_file]
    return [(function.__module__, function.__name__), *readers]


def test_flags_are_seen_in_each_way_of_naming_them():
    texts = ("-o goes with --model.", "Say which with “column”.", "Choose a sheet.")
    assert [*map(named_in, texts)] == [{"o", "model"}, {"column"}, {"sheet"}]
    assert any("column" in named_in(each) for each in messages_from(*starts_of("profile")))


@pytest.mark.parametrize("command", commands())
def test_a_command_has_the_flags_that_its_messages_name(command):
    texts = messages_from(*starts_of(command))
    assert not {each: lost for each in texts if (lost := named_in(each) - flags_of(command))}


def test_no_message_names_a_flag_or_a_command_that_there_is_not():
    """This covers the messages from inside FreeCAD, and from the panels."""
    texts = messages_from(*((key, name) for key, own in modules().items() for name in own[0]))
    spelt = {each for text in texts for each in re.findall(r"(?<![\w-])--([a-z][a-z-]*)", text)}
    assert len(spelt) > 5 and spelt <= all_flags()
    named = {each for text in texts for each in re.findall("“tolwb ([a-z -]+)”", text)}
    assert named and named <= commands().keys()
