"""The cactus plot: how many problems each prover has proved or disproved by each moment."""

from pathlib import Path

from .records import is_decided
from .results import Results


def write_cactus_plot(results: Results, path: Path) -> None:
    from matplotlib.figure import Figure  # Slow to import, and not always wanted.
    from matplotlib.ticker import FormatStrFormatter, MaxNLocator, NullFormatter

    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    for label in results.entrants:
        times = sorted(run["seconds"] for run in results.of(label) if is_decided(run))
        axes.plot(range(1, len(times) + 1), times, ".-", markersize=3,
                  label=f"{label} ({len(times)})")
    axes.set(xlabel="problems decided", ylabel="seconds for each, wall clock", yscale="log")
    axes.set_xlim(left=0)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.yaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=120)
