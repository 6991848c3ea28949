"""The small inputs of faults/. Most differ from clean_mssm.slha in one respect, and must give its
rate. The other expected values are those of the same physics in a plain spelling."""

import re
import subprocess

import pytest
from editing import FAULTS
from program import command, flav

CLEAN, SM, TYPE_I = 2.557, 3.172, 3.123
NMSSM = (CLEAN, 0.03, "singlet is ignored")

# BR x 1e4 and its tolerance, None for any result or REFUSED; then what the messages must match.
REFUSED = "refused"
EXPECTED = {
    "clean_mssm": (CLEAN, 0.001),
    "a_extpar_higgs_only": (CLEAN, 0.08, "soft terms are the inputs in EXTPAR"),
    "b1_inert_sarah": (REFUSED, 0, "cannot be found", "inert", "-m 0"),
    "b2_inert_madgraph": (REFUSED, 0, "cannot be found", "inert", "-m 0"),
    "b3_type_from_yukawas": (TYPE_I, 0.02),
    "b4_couplings_contradict_type": (None, 0, "DCOUPL 3 3 = 0.25 at line 16 contradicts type II"),
    "b5_type_from_couplings": (TYPE_I, 0.02),
    "b6_inert_2hdmc": (SM, 0.02, "inert"),
    "c1_all_decoupled": (REFUSED, 0, "perturbation", "MASS 1000006 = 100000 at line 18",
                         "MASS 1000037 = 100000 at line 22", "far from MSOFT"),
    "c2_gluino_decoupled": (REFUSED, 0, "perturbation.*gluino.*MASS 1000021 = 100000 at line 20"),
    "c3_masses_scaled": (CLEAN, 0.001, "MASS 1000006 .* far from MSOFT", "MASS 1000024"),
    "c4_tanb_disagrees": (CLEAN, 0.001, "MINPAR 3 = 55 at line 9 .* HMIX 2 = 20 at line 25"),
    "d1_light_higgs_decoupled": (CLEAN, 0.03, "MASS 25 = 100000 at line 12"),
    "d2_scale_1gev": (CLEAN, 0.15, "Q = 1 of MSOFT at line 27"),
    "d4_several_missing": (REFUSED, 0, "MSOFT 46, MSOFT 49 and AU 3 3 are missing"),
    "e1_feynhiggs_scales": (2.373, 0.04, "on-shell"),
    "e2_version_in_spinfo4": (CLEAN, 0.01),
    "e2_guard_real_error": (REFUSED, 0, "SPINFO 4: negative mass squared"),
    "e3_extra_column": (CLEAN, 0.01),
    "f1_nmssm": NMSSM,
    "f1_nmssm_mu_sum": NMSSM,
    "f1_nmssm_singlet_vev": NMSSM,
    "f2_rpv_trilinear": (CLEAN, 0.01, "RVLAMUDD 1 1 2 = 0.0001 at line 43. is ignored"),
    "f3_first_generation_only": (CLEAN, 0.01, "MSOFT 42 is missing.*MSOFT 41"),
    "f4_no_mass37": (CLEAN, 0.02, "MASS 37 is missing.*MASS 36"),
    "n1_one_squark_edited": (CLEAN, 0.001, r"^MASS 1000005 = 150 at line 16 \(for 819.3\) is far"),
    "n2_gluino_vs_m3": (None, 0, "MASS 1000021 = 260 at line 20 is far from MSOFT 3 = 1100"),
    "n3_charged_higgs_vs_ma": (None, 0, "MASS 37 = 210 at line 14 .* MASS 36 = 520 at line 13"),
    "n4_light_chargino_edited": (CLEAN, 0.001, "^MASS 1000024 = 1900 at line 21 .* is far"),
    "n5_msoft_without_m3": (CLEAN, 0.01, "MSOFT 3 is missing"),
    "n6_sleptons_only": (REFUSED, 0, "MASS 37", "MASS 1000006", "squarks and charginos"),
    "n7_mssm_4x4_higgs_mixing": (CLEAN, 0.01),
    "n8_charged_higgs_1e9": (REFUSED, 0, r"MASS 37 = 1e\+09 at line 14"),
    "n9_sm_input_out_of_range": (REFUSED, 0, "SMINPUTS 5 = 6.1 at line 6"),
    "n10_nmssm_a_repeated_in_t": NMSSM,
}


@pytest.mark.parametrize("path", sorted(FAULTS.glob("*.slha")), ids=lambda path: path.stem)
def test_the_outcome(path):
    br, tolerance, *patterns = EXPECTED[path.stem]
    done = subprocess.run(command(path), capture_output=True, timeout=60)
    messages = re.sub(r"(?m)^.*?(warning|error): ", "", done.stderr.decode())
    assert done.returncode == (br == REFUSED), messages
    if isinstance(br, float):
        assert 1e4 * flav(done.stdout)[1] == pytest.approx(br, abs=tolerance)
    assert patterns or not messages
    assert all(re.search(pattern, messages) for pattern in patterns), messages
    assert not re.search("input card|cut off", messages)
    assert "inert" not in path.stem or "susy.tanb" not in messages
