"""Times NavalToolbox on lever curves. Reads one request as JSON from standard input, and writes the answer."""
import json
import sys
import time
from importlib.metadata import version

from navaltoolbox import Hull, StabilityCalculator, Vessel

request = json.load(sys.stdin)
calculator = StabilityCalculator(Vessel(Hull(request["file"])), 1000 * request["density"])
curves = []
for mass in request["masses"]:
    start = time.perf_counter()
    curve = calculator.gz_curve(1000 * mass, tuple(request["cog"]), request["heels"])
    curves.append({"ms": 1000 * (time.perf_counter() - start), "levers": curve.values()})
json.dump({"version": version("navaltoolbox"), "curves": curves}, sys.stdout)
