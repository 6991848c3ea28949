"""Compares the two schemes and the automatic error on 400 pMSSM spectra. Run it to see the figures
of docs/uncertainty.md. The recipes of the error were fixed on the odd spectra, counted from 1."""

import functools
import json
import lzma
import subprocess

import numpy as np
from program import SOURCE, command

MARK = b"# SOFTSUSY4"
STREAM = lzma.decompress((SOURCE / "tests" / "data" / "pmssm-400.slha.xz").read_bytes())
SPECTRA = [MARK + text for text in STREAM.split(MARK)[1:]]
HALVES = {"calibration": slice(0, None, 2), "test": slice(1, None, 2)}
SM_ERROR = 0.23  # the SM's whole error, times 1e4


def results(text, *arguments):
    done = subprocess.run(command("-q", "-c", "modern", "-s", "alignment=best", "-f", "json",
                                  "--stream", *arguments),
                          input=text, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    return [json.loads(line) for line in done.stdout.splitlines()]


@functools.cache
def survey(*assignments):
    return results(STREAM, *(word for one in assignments for word in ("-s", one)))


def column(points, get):
    return np.array([get(p) if p["status"] == "ok" else np.nan for p in points])


def rate(points):
    return 1e4 * column(points, lambda p: p["br"])


def error(points):
    return 1e4 * column(points, lambda p: p["br_error_new_physics"])


def difference_in_errors(scheme):
    """The difference of the schemes over the error in one, or in the larger of the two. The
    on-shell error does not answer for a running result that has failed."""
    running, poles = survey("parameters=running"), survey("parameters=poles")
    errors = {"running": error(running), "larger": np.maximum(error(running), error(poles)),
              "poles": np.where(error(running) < SM_ERROR, error(poles), np.nan)}
    return abs(rate(running) - rate(poles)) / errors[scheme]


def share_above_sm_error(points):
    errors = error(points)
    return np.mean(errors[np.isfinite(errors)] > SM_ERROR)


def near_the_data(points):
    """Within 1e-4 of the measured rate, which is about four of the combined errors."""
    return [p for p, br in zip(points, rate(points)) if abs(br - 3.49) < 1]


def flat_error():
    """That of modern in release 1.0.0."""
    return error(survey("parameters=running", "errors.new_physics=0.1", "rate=nlo",
                        "thresholds=manual", "scales.mub=2.5", "alignment=manual"))


def scale_dependence(scheme, index):
    """The largest change of the rate when muheavy is halved or doubled."""
    centre = survey(f"parameters={scheme}")[index]
    if centre["status"] != "ok":
        return np.nan
    scale = centre["settings"]["scales.muheavy"]
    ends = results(SPECTRA[index], "-s", f"parameters={scheme}",
                   "--scan", f"scales.muheavy={scale / 2}:{2 * scale}:2")
    return max(abs(rate(ends) - 1e4 * centre["br"]))


def two_loop_term(p):
    c = p["coefficients"]["gluino"]
    return abs(c["c7"][1] + c["c8"][1] / 4) * p["alphas"] / (4 * np.pi)


def print_convergence():
    heaviness = column(survey("parameters=running"), lambda p: abs(
        p["settings"]["susy.mg"]) / p["settings"]["scales.muheavy"])
    print("gluino/stops, points; then running, poles: median two-loop term, scale dependence")
    scales = {scheme: np.array([scale_dependence(scheme, i) for i in range(len(SPECTRA))])
              for scheme in ("running", "poles")}
    for low, high in (0, 1), (1, 2), (2, 3), (3, 99):
        inside = (heaviness > low) & (heaviness <= high)
        terms = [np.nanmedian(column(survey(f"parameters={scheme}"), two_loop_term)[inside])
                 for scheme in scales]
        moves = [np.nanmedian(scales[scheme][inside]) for scheme in scales]
        print(low, high, inside.sum(), *(f"{x:.4f}" for x in terms + moves))
    for scheme, moves in scales.items():
        ratio = moves / error(survey(f"parameters={scheme}"))
        print(scheme, f"scale dependence within the error: {np.mean(ratio[ratio >= 0] <= 1):.1%}")


def print_coverage():
    for half, part in HALVES.items():
        for scheme in "larger", "poles", "running":
            ratio = difference_in_errors(scheme)[part]
            ratio = ratio[np.isfinite(ratio)]
            print(f"{half}, {len(ratio)} points, error of {scheme}: {np.mean(ratio <= 1):.1%}",
                  f"within, at most {max(ratio):.2f} errors")
        print(f"{half}: median error {np.nanmedian(error(survey())[part]):.4f}, running",
              f"{np.nanmedian(error(survey('parameters=running'))[part]):.4f}, flat",
              f"{np.nanmedian(flat_error()[part]):.4f}")


def print_large_errors():
    for assignments in (), ("susy.mHp=1e4",), ("susy.mHp=5e4",), ("alignment=manual",):
        points = survey(*assignments)
        near_data = near_the_data(points)
        print(*assignments, f"error above the SM's: {share_above_sm_error(points):.1%},",
              *(f"{half} {share_above_sm_error(points[part]):.1%},"
                for half, part in HALVES.items()),
              f"of {len(near_data)} within 1e-4 of the data {share_above_sm_error(near_data):.1%}")


if __name__ == "__main__":
    print_convergence()
    print_coverage()
    print_large_errors()
