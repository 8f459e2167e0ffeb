"""The wall of engine/mechanics/benches/beam.rs in OpenSeesPy: its results, and the time of its four stages.

usage: python staged_opensees.py [ELEMENTS]     (pip install openseespy; apt install libblas3 liblapack3)
"""

import math
import statistics
import sys
import time
from typing import NamedTuple

import openseespy.opensees as ops  # type: ignore[import-untyped]


class Layer(NamedTuple):
    top: float
    bottom: float
    gamma: float
    phi: float
    c: float
    kh: float


class Result(NamedTuple):
    displacement: list[float]
    moment: float
    strut_loads: list[float]


TOE, RIGIDITY, SURCHARGE, WATER = 20.0, 150_000.0, 10.0, 2.0
FLOORS = [2.0, 5.5, 9.0, 12.0]
STRUTS = [(1.0, 50_000.0), (4.5, 70_000.0), (8.0, 90_000.0)]
LAYERS = [
    Layer(0.0, 3.0, 17.0, 26.0, 0.0, 5_400.0),
    Layer(3.0, 9.0, 16.0, 0.0, 35.0, 2_000.0),
    Layer(9.0, 14.0, 18.0, 32.0, 0.0, 13_500.0),
    Layer(14.0, 30.0, 20.0, 41.0, 0.0, 30_000.0),
]
NEVER_YIELDS = 1e3

# A node's ground springs as (stiffness, limit), and the load on it.
Ground = list[tuple[list[tuple[float, float]], float]]


def overburden(depth: float) -> float:
    return sum(layer.gamma * (min(max(depth, layer.top), layer.bottom) - layer.top) for layer in LAYERS)


def pressures(layer: Layer, depth: float, floor: float) -> tuple[float, float]:
    """The effective active and passive pressures of the road guideline."""
    behind = overburden(depth) + SURCHARGE
    front = max(overburden(depth) - overburden(floor), 0.0)
    if layer.phi == 0.0:
        active = max(0.7 - 0.025 * floor, 0.5) * (behind - front) + 0.7 * front
        rest, passive = 0.7 * front, front + 2.0 * layer.c
    else:
        outer, inner = 10.0 * max(depth - WATER, 0.0), 10.0 * max(depth - floor, 0.0)
        phi = math.radians(layer.phi)
        root = math.sqrt(math.sin(phi * 4 / 3) * math.sin(phi) / math.cos(phi / 3))
        active = math.tan(math.pi / 4 - phi / 2) ** 2 * (behind - outer) + outer
        rest = (1.0 - math.sin(phi)) * (front - inner) + inner
        passive = (math.cos(phi) / (1.0 - root)) ** 2 * (front - inner) + inner
    return max(active - rest, 0.0), passive - rest


def lump(elements: int, floor: float) -> Ground:
    size = TOE / elements
    ground: Ground = []
    for node in range(elements + 1):
        springs: list[tuple[float, float]] = []
        load = 0.0
        for middle in ((node - 0.5) * size, (node + 0.5) * size):
            if 0.0 < middle < TOE:
                layer = next(layer for layer in LAYERS if middle < layer.bottom)
                active, passive = pressures(layer, node * size, floor)
                load += active * size / 2
                if middle > floor and passive > 1e-9:
                    springs.append((layer.kh * size / 2, passive * size / 2))
        if len(springs) == 2 and springs[0] == springs[1]:
            springs = [(2 * springs[0][0], 2 * springs[0][1])]
        ground.append((springs, load))
    return ground


def solve(ground: Ground, struts: list[tuple[int, float, float]]) -> Result:
    """One stage. A strut is (node, stiffness, earlier displacement)."""
    nodes = len(ground)
    size = TOE / (nodes - 1)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for node, (_, load) in enumerate(ground):
        ops.node(node + 1, 0.0, -node * size)
        ops.load(node + 1, load, 0.0, 0.0)
        if node:
            ops.element("elasticBeamColumn", node, node, node + 1, 1.0, RIGIDITY, 1.0, 1)
    ops.fix(nodes, 0, 1, 0)

    laws = [(node, k, limit / k, -NEVER_YIELDS, 0.0) for node, (springs, _) in enumerate(ground) for k, limit in springs]
    laws += [(node, k, NEVER_YIELDS, -1e-12, earlier) for node, k, earlier in struts]
    for tag, (node, *law) in enumerate(laws, start=nodes + 1):
        ops.uniaxialMaterial("ElasticPP", tag, *law)
        ops.node(tag, 0.0, -node * size)
        ops.fix(tag, 1, 1, 1)
        ops.element("zeroLength", tag, tag, node + 1, "-mat", tag, "-dir", 1)

    ops.system("BandSPD")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        sys.exit("OpenSees did not converge")
    displacement = [ops.nodeDisp(node + 1, 1) for node in range(nodes)]
    moment = max(abs(ops.eleForce(element, 3)) for element in range(1, nodes))
    return Result(displacement, moment, [max(k * (displacement[node] - earlier), 0.0) for node, k, earlier in struts])


def analyse(stages: list[Ground]) -> list[Result]:
    results: list[Result] = []
    struts: list[tuple[int, float, float]] = []
    for ground in stages:
        if results:
            depth, stiffness = STRUTS[len(struts)]
            node = round(depth / TOE * (len(ground) - 1))
            struts.append((node, stiffness, results[-1].displacement[node]))
        results.append(solve(ground, struts))
    return results


def main() -> None:
    # The pressures are worked out beforehand, so that Python's arithmetic is not charged to OpenSees.
    stages = [lump(int(sys.argv[1]) if len(sys.argv) > 1 else 200, floor) for floor in FLOORS]
    for floor, result in zip(FLOORS, analyse(stages)):
        loads = ", ".join(f"{load:.2f}" for load in result.strut_loads)
        print(f"floor {floor} m: {1000 * max(map(abs, result.displacement)):.3f} mm, {result.moment:.2f} kN·m/m, struts [{loads}]")
    times = []
    for _ in range(30):
        start = time.process_time()
        analyse(stages)
        times.append(1000 * (time.process_time() - start))
    print(f"four stages: fastest {min(times):.1f} ms, median {statistics.median(times):.1f} ms of CPU time")


if __name__ == "__main__":
    main()
