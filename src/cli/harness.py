"""Calls one Python function for `fft-tutor debug`: a request a line in, a reply a line out, both JSON."""
import cmath, importlib, inspect, json, os, sys, traceback, types

source, name = sys.argv[1:3]
requests = os.fdopen(os.dup(0))
replies = os.fdopen(os.dup(1), "w")
# The function's own prints and prompts go nowhere.
nowhere = os.open(os.devnull, os.O_RDWR)
os.dup2(nowhere, 0)
os.dup2(nowhere, 1)


def reply(**fields):
    replies.write(json.dumps(fields) + "\n")
    replies.flush()


def own_traceback(error):
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != "<string>"]
    return "".join(traceback.format_list(frames[-3:]) + traceback.format_exception_only(type(error), error))


def load():
    sys.argv = [source]
    if not os.path.isfile(source):
        return vars(importlib.import_module(source)).get(name) or getattr(sys.modules[source], name, None)
    sys.path.insert(0, os.path.dirname(os.path.abspath(source)))
    module = sys.modules["under_test"] = types.ModuleType("under_test")
    module.__file__ = source
    try:
        with open(source, "rb") as file:
            exec(compile(file.read(), source, "exec"), vars(module))
    except (EOFError, SystemExit, ValueError):
        # A script may go on to read its own input, once its functions are defined.
        if name not in vars(module):
            raise
    return vars(module).get(name)


def further_arguments(function, request):
    """Those that the function needs besides the lists, by their usual names."""
    try:
        parameters = list(inspect.signature(function).parameters.values())[len(request["lists"]):]
    except (TypeError, ValueError):
        return {}
    points = len(request["lists"][0])
    is_inverse = request["job"] == "ifft"
    turn = request["sign"] * (-1 if is_inverse else 1)
    root = request["root"] or cmath.exp(turn * 2j * cmath.pi / points)
    known = {"n": points, "size": points, "length": points, "sign": turn, "w": root, "omega": root, "root": root}
    flags = dict.fromkeys(["invert", "inverse", "inv", "is_inverse"], is_inverse)
    if request["modulus"]:
        known.update(dict.fromkeys(["p", "q", "mod", "modulus", "prime"], request["modulus"]))
    arguments = {}
    for parameter in parameters:
        key = parameter.name.lower()
        if key in flags:
            arguments[parameter.name] = flags[key]
        elif parameter.default is parameter.empty and key in known:
            arguments[parameter.name] = known[key]
    return arguments


def written(value):
    if hasattr(value, "__index__"):
        return str(value.__index__())
    value = complex(value)
    return repr(value.real) if value.imag == 0 else f"{value.real!r}{value.imag:+}j"


def call(function, lists, request):
    result = function(*lists, **further_arguments(function, request))
    # One that returns nothing has worked in place.
    values = lists[0] if result is None else result
    if hasattr(values, "ravel"):
        values = values.ravel()
    return [written(value) for value in values]


def answer(function, request):
    lists = [[complex(*entry) if isinstance(entry, list) else entry for entry in row] for row in request["lists"]]
    terms = sum(map(len, lists)) - len(lists) + 1
    try:
        values = call(function, [list(row) for row in lists], request)
        failure = None
    except Exception as error:
        values = []
        failure = error
    # Code for arrays fails on lists, or joins them where it means to add them.
    is_odd = len(values) < terms or (len(values) > terms and len(lists) == 1)
    if is_odd and "numpy" in sys.modules:
        kind = complex if len(lists) == 1 and not request["modulus"] else None
        try:
            return call(function, [sys.modules["numpy"].array(row, dtype=kind) for row in lists], request)
        except Exception:
            if isinstance(failure, (AttributeError, TypeError)):
                raise
    if failure:
        raise failure
    return values


def serve(function, request):
    try:
        reply(values=", ".join(answer(function, request)))
    except BaseException as error:
        reply(raised=type(error).__name__, output=own_traceback(error))


def main():
    try:
        function = load()
    except BaseException as error:
        return reply(unloaded="Python could not load it. Mend this first.", output=own_traceback(error))
    if not callable(function):
        return reply(unloaded="It defines no function of that name. Check the part after the colon.")
    for line in requests:
        # A process for each call keeps one call's leftovers out of the next.
        if not hasattr(os, "fork"):
            serve(function, json.loads(line))
        elif os.fork() == 0:
            serve(function, json.loads(line))
            os._exit(0)
        elif os.wait()[1] != 0:
            reply(raised="a fault that ended Python")


main()
