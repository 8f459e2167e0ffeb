"""Times PySlope on the slope and circles of engine/mechanics/benches/slip.rs, and prints factors to compare.

usage: python slip_pyslope.py     (pip install pyslope)
"""
import time
from collections.abc import Callable

from pyslope import Material, Slope, Udl  # type: ignore[import-untyped]

# PySlope puts this slope's crest at y = 37.5, the benchmark at y = 30.
RAISED = 7.5


def slope(slices: int) -> Slope:
    model = Slope(height=10, length=15)
    model.set_materials(Material(18, 30, 5, 4), Material(19, 25, 15, 12), Material(20, 35, 20, 30))
    model.set_udls(Udl(magnitude=10, offset=2, length=6))
    model.set_water_table(11)
    model.update_water_analysis_options(auto=False, H=1)
    model.update_analysis_options(slices=slices, tolerance=1e-6 if slices > 50 else None, max_iterations=50)
    return model


def circles() -> list[tuple[float, float, float]]:
    centres = [(38 + 0.5 * (i % 10), 34.0 + i // 10 % 10, i // 100) for i in range(1000)]
    return [(x, y + RAISED, y - 19.5 + 0.5 * deeper) for x, y, deeper in centres]


def rate(model: Slope, analyse: Callable[..., float | None]) -> float:
    """Circles a second, in the best of five runs. Finding their ends is left out, as in PySlope's own search."""
    trials = [(*circle, *model._get_circle_external_intersection(*circle)) for circle in circles()]
    seconds = []
    for _ in range(5):
        start = time.perf_counter()
        for circle in trials:
            analyse(*circle)
        seconds.append(time.perf_counter() - start)
    return len(trials) / min(seconds)


def main() -> None:
    timed, fine = slope(50), slope(500)
    print(f"ordinary: {rate(timed, timed._analyse_circular_failure_ordinary):,.0f} circles/s")
    print(f"Bishop:   {rate(timed, timed._analyse_circular_failure_bishop):,.0f} circles/s")
    for x, y, radius in [(40.0, 36.0, 17.0), (39.0, 40.0, 24.0)]:
        ordinary = fine._analyse_circular_failure_ordinary(x, y + RAISED, radius)
        bishop = fine._analyse_circular_failure_bishop(x, y + RAISED, radius)
        print(f"centre ({x}, {y}), radius {radius}: ordinary {ordinary:.4f}, Bishop {bishop:.4f}")
    start = time.perf_counter()
    timed.analyse_slope()
    print(f"default search (Bishop): {timed.get_min_FOS():.4f} in {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    main()
