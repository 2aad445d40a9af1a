"""The signatures of the Python names that are promised to users, as plain data."""

import ast
import enum
import importlib
import inspect
import pkgutil
import re

ENGINE = "radioreach.engine"


def promised_names(manual):
    """Every name that the manual gives, and every one that a package's `__init__` exports."""
    names = set()
    for module, imported in re.findall(r"from (radioreach\.engine[\w.]*) import ([\w, ]+)", manual):
        names.update(f"{module}.{name.strip()}" for name in imported.split(","))
    names.update(re.findall(r"`(radioreach\.engine\.[a-z_.]+\.[A-Z]\w+)`", manual))
    engine = importlib.import_module(ENGINE)
    packages = [
        one.name for one in pkgutil.walk_packages(engine.__path__, f"{ENGINE}.") if one.ispkg
    ]
    for name in (ENGINE, f"{ENGINE}.api", *packages):
        module = importlib.import_module(name)
        names.update(f"{name}.{own}" for own in getattr(module, "__all__", _defined_in(module)))
    return sorted(names)


def _defined_in(module):
    names = []
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names.append(node.name)
        elif isinstance(node, ast.Assign):
            names += re.findall(r"\w+", ast.unparse(node.targets[0]))
    return [name for name in names if not name.startswith("_")]


def signatures_of(name):
    """By name: the parameters of a function, or those of a class and of its public methods."""
    module, _, attribute = name.rpartition(".")
    found = getattr(importlib.import_module(module), attribute)
    if inspect.isclass(found) and issubclass(found, enum.Enum):
        return {name: [member.name for member in found]}
    if not callable(found) or (inspect.isclass(found) and issubclass(found, BaseException)):
        return {name: []}
    signatures = {name: _parameters(found)}
    for member_name, member in inspect.getmembers(found) if inspect.isclass(found) else ():
        is_ours = (getattr(member, "__module__", None) or "").startswith("radioreach")
        if callable(member) and is_ours and not member_name.startswith("_"):
            signatures[f"{name}.{member_name}"] = _parameters(member)
    return signatures


def _parameters(function):
    """As they are written, without their types. A `*` stands before those that need a keyword."""
    written = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind == parameter.KEYWORD_ONLY and "*" not in written:
            written.append("*")
        text = str(parameter.replace(annotation=parameter.empty))
        written.append(re.sub(r"=<.*|=\w+\(.*", "=…", text))
    return written
