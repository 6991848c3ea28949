#!/usr/bin/python3
"""BR(B -> Xs gamma) at the point SPS1a', in each model, through ctypes.

The structures mirror susybsg.h; members that this program does not use are padding.
"""
import sys
from ctypes import CDLL, Structure, byref, c_char_p, c_double, c_int, c_uint, c_void_p
from typing import Any


def doubles(names: str) -> list[Any]:
    return [(name, c_double) for name in names.split()]


class SMInputs(Structure):
    _fields_ = doubles("mz mw mtpole mbmb hsm asmz azinv") + [("reserved", c_double * 5)]


class BRInputs(Structure):
    _fields_ = doubles("a0inv mcmc rbs hlam ccsl bsl lambda_ A rhobar etabar") + [
        ("reserved", c_double * 6)]


class Scales(Structure):
    _fields_ = doubles("muw mut mub muc E0") + [("reserved", c_double * 3)]


class Susy(Structure):
    _fields_ = doubles("msq3 mstr msbr msql At Ab mHp mg M2 mu tanb mtdrbar") + [
        ("reserved", c_double * 8)]


class Model(Structure):
    _fields_ = [
        *((name, c_int) for name in "imod thdm_type scheme_squarks scheme_mfv resum".split()),
        ("reserved_options", c_int * 3), *doubles("mu0 mususy mumfv muheavy"),
        ("reserved", c_double * 4), ("susy", Susy), ("flavour", c_void_p)]


class Coefficients(Structure):
    """c7[order] is the pair (real part, imaginary part)."""

    _fields_ = [("ci", c_double * 6),
                *((name, c_double * 2 * 2) for name in ("c7", "c8", "c7p", "c8p")),
                ("reserved", c_double * 6)]


class Wilson(Structure):
    _fields_ = [("sm", Coefficients), ("np", Coefficients), ("source", Coefficients * 8),
                ("other", c_double * 32), ("eqmass", c_int * 12), ("prob", c_int),
                ("warnings", c_uint), ("reserved_flags", c_int * 6)]


lib = CDLL("libsusybsg.so.0")
lib.susybsg_status_message.restype = lib.susybsg_warning_message.restype = c_char_p


def check(status: int) -> None:
    if status:
        raise ValueError(lib.susybsg_status_message(status).decode())


def branching_ratio(model: Model) -> float:
    sm, b, scales, wilson, br = SMInputs(), BRInputs(), Scales(), Wilson(), c_double()
    lib.susybsg_default_sminputs(byref(sm))
    lib.susybsg_default_brinputs(byref(b))
    lib.susybsg_default_scales(byref(scales))
    check(lib.susybsg_wilson_coeff(byref(sm), byref(model), byref(wilson)))
    check(lib.susybsg_get_br(byref(sm), byref(b), byref(scales), byref(wilson.np), byref(br)))
    for bit in (1 << n for n in range(32) if wilson.warnings >> n & 1):
        print("warning:", lib.susybsg_warning_message(bit).decode(), file=sys.stderr)
    return br.value


if __name__ == "__main__":
    susy = Susy(msq3=490.3, mstr=405.8, msbr=521.9, msql=546.2, At=-594.4, Ab=-981.4,
                mHp=430.1, mg=612.1, M2=191.7, mu=391.3, tanb=9.768)
    for imod in range(4):
        print(f"imod {imod}: BR = {branching_ratio(Model(imod=imod, mususy=445.2, susy=susy)):.4e}")
