"""Compares the two schemes and the automatic error on random pMSSM spectra. Run it to see the
figures of docs/uncertainty.md. tests/data/README.md says which spectra fixed the error's recipe."""

import functools
import json
import lzma
import subprocess

import numpy as np
from program import SOURCE, command

MARK = b"# SOFTSUSY4"


@functools.cache
def spectra(sample):
    stream = lzma.decompress((SOURCE / "tests" / "data" / f"{sample}.slha.xz").read_bytes())
    return [MARK + text for text in stream.split(MARK)[1:]]


SAMPLES = USUAL, INDEPENDENT = "pmssm-400", "pmssm-800"
SPECTRA = spectra(USUAL)
WHOLE, EVEN = slice(None), slice(1, None, 2)  # counted from 1; the odd ones set the constants
SM_ERROR = 0.23  # the SM's whole error, times 1e4


def results(text, *arguments):
    done = subprocess.run(command("-q", "-c", "modern", "-s", "alignment=best", "-f", "json",
                                  "--stream", *arguments),
                          input=text, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    return [json.loads(line) for line in done.stdout.splitlines()]


@functools.cache
def survey(*assignments, sample=USUAL):
    return results(b"".join(spectra(sample)), *(f"--set={one}" for one in assignments))


def column(points, get):
    return np.array([get(p) if p["status"] == "ok" else np.nan for p in points])


def finite(values):
    return values[np.isfinite(values)]


def rate(points):
    return 1e4 * column(points, lambda p: p["br"])


def error(points):
    return 1e4 * column(points, lambda p: p["br_error_new_physics"])


def in_both_schemes(sample):
    return (survey(f"parameters={scheme}", sample=sample) for scheme in ("running", "poles"))


def difference_in_errors(scheme, sample, part=WHOLE):
    """The difference of the schemes over the error in one, or in the larger of the two. The
    on-shell error does not answer for a running result that has failed."""
    running, poles = in_both_schemes(sample)
    errors = {"running": error(running), "larger": np.maximum(error(running), error(poles)),
              "poles": np.where(error(running) < SM_ERROR, error(poles), np.nan)}
    return finite((abs(rate(running) - rate(poles)) / errors[scheme])[part])


def share_above_sm_error(points):
    return np.mean(finite(error(points)) > SM_ERROR)


def near_the_data(points):
    """Within 1e-4 of the measured rate, which is about four of the combined errors."""
    return [p for p, br in zip(points, rate(points)) if abs(br - 3.49) < 1]


def flat_error():
    """That of modern in release 1.0.0."""
    return error(survey("parameters=running", "errors.new_physics=0.1", "rate=nlo",
                        "thresholds=manual", "scales.mub=2.5", "alignment=manual"))


@functools.cache
def scale_dependence(scheme, sample):
    """For each spectrum, the largest change of the rate when muheavy is halved or doubled."""
    def change(text, centre):
        if centre["status"] != "ok":
            return np.nan
        scale = centre["settings"]["scales.muheavy"]
        ends = results(text, "-s", f"parameters={scheme}",
                       "--scan", f"scales.muheavy={scale / 2}:{2 * scale}:2")
        return max(abs(rate(ends) - 1e4 * centre["br"]))

    centres = survey(f"parameters={scheme}", sample=sample)
    return np.array(list(map(change, spectra(sample), centres)))


def scale_dependence_in_errors(scheme, sample, part=WHOLE):
    errors = error(survey(f"parameters={scheme}", sample=sample))
    return finite((scale_dependence(scheme, sample) / errors)[part])


def factor_for_share(points, share):
    """By which the errors would have to shrink to exceed the SM's at only this share of points."""
    return SM_ERROR / np.quantile(finite(error(points)), 1 - share)


def two_loop_term(p):
    c = p["coefficients"]["gluino"]
    return abs(c["c7"][1] + c["c8"][1] / 4) * p["alphas"] / (4 * np.pi)


def print_convergence():
    heaviness = column(survey("parameters=running"), lambda p: abs(
        p["settings"]["susy.mg"]) / p["settings"]["scales.muheavy"])
    print("gluino/stops, points; then running, poles: median two-loop term, scale dependence")
    scales = {scheme: scale_dependence(scheme, USUAL) for scheme in ("running", "poles")}
    for low, high in (0, 1), (1, 2), (2, 3), (3, 99):
        inside = (heaviness > low) & (heaviness <= high)
        terms = [np.nanmedian(column(survey(f"parameters={scheme}"), two_loop_term)[inside])
                 for scheme in scales]
        moves = [np.nanmedian(scales[scheme][inside]) for scheme in scales]
        print(low, high, inside.sum(), *(f"{x:.4f}" for x in terms + moves))


def print_coverage(sample):
    for scheme in "poles", "running":
        ratio = difference_in_errors(scheme, sample)
        print(f"{scheme}: covers the schemes at {np.mean(ratio <= 1):.1%} of {len(ratio)} points,",
              f"at most {max(ratio):.2f} errors; muheavy at",
              f"{np.mean(scale_dependence_in_errors(scheme, sample) <= 1):.1%}; median error",
              f"{np.nanmedian(error(survey(f'parameters={scheme}', sample=sample))):.4f}")


def print_large_errors(sample):
    running, poles = in_both_schemes(sample)
    apart = finite(abs(rate(running) - rate(poles))) > SM_ERROR
    print(f"the schemes differ by more than the SM's error: {np.mean(apart):.1%}")
    for assignments, goal in ((), 0.07), (("susy.mHp=5e4",), 0.1):
        points = survey(*assignments, sample=sample)
        near_data, factor = near_the_data(points), factor_for_share(points, goal)
        print(*assignments, f"error above the SM's: {share_above_sm_error(points):.1%},",
              f"of {len(near_data)} within 1e-4 of the data {share_above_sm_error(near_data):.1%};",
              f"{goal:.0%} needs a factor {factor:.2f}, which covers",
              f"{np.mean(difference_in_errors('poles', sample) <= factor):.1%}")


if __name__ == "__main__":
    print_convergence()
    print(f"median of the flat error: {np.nanmedian(flat_error()):.4f}")
    for name in SAMPLES:
        print(f"\n{name}")
        print_coverage(name)
        print_large_errors(name)
