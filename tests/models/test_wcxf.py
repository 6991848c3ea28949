"""WCxf as input, and b -> d in the output."""

import json

import pytest
from cards import INPUTS, NNLO, error, given, read
from program import SPS1AP, blocks, objects, point, rows, run, settings

ALIGNED = ["-n", *settings("susy", mHp=450), *settings("thdm", zeta_u=0.6, zeta_d=2.5, phase_d=2.2)]


def wcxf(values=None, basis="flavio", **members):
    whole = {"values": values or {"C7_bs": -0.05}, "scale": 160, "basis": basis, "eft": "WET"}
    return json.dumps({k: v for k, v in (whole | members).items() if v is not None}).encode()


@pytest.mark.parametrize("text", [
    wcxf({" c7_bs ": -0.05}, " Flavio"),
    wcxf(), wcxf(scale="160."), wcxf({"C7_bs": {"Re": "-5.0E-002"}, "C10_bsmumu": 3}),
    wcxf({"b->s::Re{c7}": -0.05, "b->s::c1": 0}, "EOS"), wcxf(metadata={"a": [[{"scale": 1}]]}),
    b"\xef\xbb\xbf" + wcxf().replace(b", ", b",\r\n\t"), wcxf().decode().encode("utf-16"),
    b"#\n---\nvalues:\n  'C7_bs': {Im: 0, Re: -.05}\nscale: 1.6e2\neft: WET\nbasis: flavio"])
def test_spellings(text):
    result = read(text)
    assert (result["br"], result["warnings"]) == (given(c7=-0.05)["br"], [])


@pytest.mark.parametrize("text, words", [
    (wcxf(eft=None), "lacks the key eft"), (wcxf(scale=None), "np.scale"), (wcxf(scale=1), "2 to"),
    (wcxf(eft="WET-4"), "WET first"), (wcxf(basis="Bern"), "translate"),
    (wcxf(basis="JMS"), "of the basis flavio"), (wcxf()[:-9], "cut off"),
    (wcxf({"C7_bs": {"re": 1}}), "Re and Im"), (wcxf({"C7_bs": float("nan")}), "finite"),
    (wcxf({"C7_bs": [1, 2]}), "finite"), (wcxf([1]), "must map"),
    (wcxf().replace(b'"C7_bs"', b'"C7_bs": 1, "C7_bs"'), "twice"),
    (wcxf() + b"\n" + wcxf(), "--stream"), (b"{a: " + b"[" * 500000, "16 levels"),
    (wcxf(metadata="x" * 2**20), "1 MiB")],
    ids=lambda value: value if isinstance(value, str) else "")
def test_refusals(text, words):
    assert words in error(text)


@pytest.mark.parametrize("key, named", [
    ("CVLL_bscc", True), ("CSRLt_bsbb", True), ("b->s::c2", True), ("V8udLL_2223", True),
    ("VddLL_1312", False), ("VddLL_2113", True), ("S1udduRR_2322", True), ("VddLL_2323", False),
    ("CVLL_bsbs", False), ("C9_bsmumu", False), ("VedLL_2223", False), ("b->s::c10", False)])
def test_four_quark_keys_are_named(key, named):
    warnings = read(wcxf({"C7_bs": -0.05, key: 0.1}))["warnings"]
    assert [key.rpartition(":")[2] in warning for warning in warnings] == [True] * named


def test_a_file_without_dipoles_is_pointed_out():
    assert read(wcxf({"C7_sb": -0.05}))["warning_names"] == ["coefficients"]


def test_slha_output_is_the_results_alone_and_reads_back():
    written = run(*NNLO, INPUTS / "jms.json").stdout
    assert blocks(written)[0][0] == "FCINFO" and b"dgamma" not in written
    assert read(written)["br"] == pytest.approx(point(*NNLO, INPUTS / "jms.json")["br"], rel=1e-7)


def test_the_input_is_not_overwritten(tmp_path):
    path = tmp_path / "wc.json"
    path.write_bytes(wcxf())
    assert "not written" in run(path, "-o", path, status=1).stderr
    assert path.read_bytes() == wcxf()


@pytest.mark.parametrize("muout", [2, 160, 1000])
def test_our_own_reads_back_but_for_the_merged_orders(muout):
    written = run(*NNLO, *ALIGNED, "-f", "wcxf", *settings("scales", muout=muout)).stdout
    assert read(written)["br"] == pytest.approx(point(*NNLO, *ALIGNED)["br"], rel=4e-3)


def test_streams():
    names = ["jms.json", "own-sum.json", "spheno4.slha", "high-scale.json", "own-sum-low.json"]
    texts = [(INPUTS / name).read_bytes() for name in names]
    yaml = [b"---\n" + (INPUTS / name).read_bytes() for name in ("eos.yaml", "flavio.yaml")]
    for parts in (texts, yaml, [SPS1AP.read_bytes(), texts[1]]):
        assert [row["br"] for row in rows("--stream", stdin=b"".join(parts))] == [
            rows(stdin=part)[0]["br"] for part in parts]


def test_b_to_d_is_written_where_it_is_known():
    def values(*arguments):
        return objects(*arguments, format="wcxf")[0]["values"]

    minimal = values(SPS1AP)
    assert all(minimal[f"C{n}_bd"] == minimal[f"C{n}_bs"] for n in ("7", "8", "7p", "8p"))
    assert "C7_bd" not in values(INPUTS / "flavio.yaml")
    general = values("-n", *settings("susy", mHp=500), *settings("thdm", rho_tt=0.6, rho_bs=0.001))
    assert abs(general["C7p_bd"]["Re"]) < 1e-4 < -general["C7p_bs"]["Re"]
