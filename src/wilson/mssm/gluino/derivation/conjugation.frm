* Complex conjugation. conj(x) is the conjugate of one coupling; whatever is not listed here is real.

Set complexsymbols: phase, M3, muH, Au, Ab, mbY, yb, resummed, scu, scb, dyb, vLsb, scsb, dRotation,
    dZbs, dZsb;
Set complexfunctions: UL, UR, DL, DR, U1, U2, V1, V2, HR, XL, XR, YLb, YRb, YLs, YRs, LR, RL, RR, HUB,
    HUS, HHBS, UUBS, PU, dXLb, dXLs, dXR, dHR, dMU, dMD;

* Conjugates every coupling of a term. One pass of a wildcard may stop at the first symbol.
#procedure conjugate()
    repeat id conj(x?) = plainly(x);
    repeat id x?complexsymbols = conj(x);
    repeat id counterterm?complexfunctions(?a) = conj(counterterm(?a));
    repeat id plainly(x?) = x;
#endprocedure

* The phases at the two ends of a gluino's line cancel, or else join its mass.
#procedure gluinophase()
    id phase * conj(phase) = 1;
    id phase^2 * m(go) = M3;
    id conj(phase)^2 * m(go) = conj(M3);
#endprocedure
