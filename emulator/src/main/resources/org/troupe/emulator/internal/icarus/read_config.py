"""Runs an Icarus configuration, and writes its settings or its failure as JSON.

Arguments: the configuration, the file to write, and the seconds that it may take.
"""
import json
import numbers
import os
import sys
import threading
import time
import traceback
import types
from collections.abc import Mapping

CONFIG, ANSWER, SECONDS = sys.argv[1], sys.argv[2], float(sys.argv[3])
MOST_EXPERIMENTS = 100000
REGISTERS = {
    "topology": "TOPOLOGY_FACTORY",
    "workload": "WORKLOAD",
    "cache_placement": "CACHE_PLACEMENT",
    "content_placement": "CONTENT_PLACEMENT",
    "strategy": "STRATEGY",
    "cache_policy": "CACHE_POLICY",
    "collector": "DATA_COLLECTOR",
}


class Tree(dict):
    """Stands in for icarus.util.Tree: nested dictionaries, whose branches appear when used."""

    def __init__(self, data=(), **more):
        super().__init__()
        self.update(data or ())
        self.update(more)

    def __missing__(self, key):
        return self.setdefault(key, Tree())

    def __setitem__(self, key, value):
        is_plain = isinstance(value, dict) and not isinstance(value, Tree)
        super().__setitem__(key, Tree(value) if is_plain else value)

    def __iter__(self):
        return iter(self.paths().items())

    @property
    def empty(self):
        return not self

    def update(self, other):
        for key, value in other.items() if isinstance(other, Mapping) else other:
            self[key] = value

    def paths(self):
        found = {}
        for key, value in self.items():
            below = value.paths() if isinstance(value, Tree) else {(): value}
            found.update({(key, *path): leaf for path, leaf in below.items()})
        return found

    def getval(self, path):
        value = self
        for key in path:
            value = value.get(key) if isinstance(value, Tree) else None
        return None if isinstance(value, Tree) and not value else value

    def setval(self, path, value):
        first, *rest = path
        if rest and not isinstance(self.get(first), Tree):
            self[first] = Tree()
        if rest:
            self[first].setval(rest, value)
        else:
            self[first] = value

    def match(self, condition):
        return all(self.getval(path) == value for path, value in Tree(condition))

    def dict(self, str_keys=False):
        name = str if str_keys else lambda key: key
        return {name(k): v.dict() if isinstance(v, Tree) else v for k, v in self.items()}


def stand_in():
    for name in [name for name in sys.modules if name.split(".")[0] == "icarus"]:
        del sys.modules[name]
    package = sys.modules["icarus"] = types.ModuleType("icarus")
    package.__path__ = []
    package.util = sys.modules["icarus.util"] = types.ModuleType("icarus.util")
    package.registry = sys.modules["icarus.registry"] = types.ModuleType("icarus.registry")
    package.util.Tree = Tree
    for register in REGISTERS.values():
        entries = {}
        setattr(package.registry, register, entries)
        setattr(package.registry, "register_" + register.lower(), decorator(entries))
    return package.registry


def decorator(entries):
    return lambda name: lambda code: entries.update({name: code}) or code


def plain(value):
    """A value as JSON. A branch that was only looked at is left out."""
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if abs(value) < float("inf") else str(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        items = ((str(key), plain(inner)) for key, inner in value.items())
        return {key: inner for key, inner in items if inner != {}}
    if isinstance(value, (list, tuple, set)):
        return [plain(inner) for inner in value]
    return "<%s>" % type(value).__name__


def answer(content):
    with open(ANSWER + ".part", "w", encoding="ascii") as out:
        json.dump(content, out)
    os.replace(ANSWER + ".part", ANSWER)


def last_line(frames):
    return ([0] + [frame.lineno for frame in frames if frame.filename == CONFIG])[-1]


def watch(thread):
    """Says where the configuration is shortly before its time is up, and outlives no caller."""
    time.sleep(0.8 * SECONDS)
    with ANSWERING:
        answer({"running": True, "line": last_line(traceback.extract_stack(sys._current_frames()[thread]))})
    time.sleep(0.2 * SECONDS + 5)
    os._exit(1)


def read():
    sys.path[:1] = [os.path.dirname(os.path.abspath(CONFIG)), os.getcwd()]
    try:
        import icarus.registry as registry
        import icarus.util
    except Exception:
        registry = stand_in()
    registers = {part: getattr(registry, name, {}) for part, name in REGISTERS.items()}
    before = {part: dict(entries) for part, entries in registers.items()}
    settings = {"__name__": "config", "__file__": CONFIG}
    sys.argv = [CONFIG]
    with open(CONFIG, "rb") as source:
        exec(compile(source.read(), CONFIG, "exec"), settings)
    if "EXPERIMENT_QUEUE" not in settings:
        return {"failure": "it sets no EXPERIMENT_QUEUE"}
    queue = []
    for experiment in settings["EXPERIMENT_QUEUE"]:
        if len(queue) == MOST_EXPERIMENTS:
            return {"failure": "EXPERIMENT_QUEUE has more than %d experiments" % MOST_EXPERIMENTS}
        queue.append(plain(experiment))
    return {
        "queue": queue,
        "replications": plain(settings.get("N_REPLICATIONS", 1)),
        "collectors": [str(name) for name in settings.get("DATA_COLLECTORS", [])],
        "own": [
            "%s %s" % (part, name)
            for part, entries in registers.items()
            for name, code in entries.items()
            if before[part].get(name) is not code
        ],
    }


def outcome():
    try:
        return read()
    except BaseException as problem:
        line = last_line(traceback.extract_tb(problem.__traceback__))
        cause = str(problem)
        if isinstance(problem, SyntaxError) and problem.filename == CONFIG:
            line, cause = problem.lineno or 0, problem.msg
        if isinstance(problem, (ImportError, AttributeError)) and "'icarus" in cause:
            cause += "; without Icarus only icarus.util.Tree and icarus.registry are there"
        return {"line": line, "failure": "it raised %s: %s" % (type(problem).__name__, cause)}


ANSWERING = threading.Lock()
sys.dont_write_bytecode = True
for stream in (1, 2):  # What the configuration prints is no part of the scenario.
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
threading.Thread(target=watch, args=[threading.get_ident()], daemon=True).start()
result = outcome()
with ANSWERING:
    answer(result)
    os._exit(0)  # Threads that the configuration started must not keep the process alive.
