* The couplings of rules.frm in terms of the spectrum, in the conventions of the SLHA2.
*
* UL(k), UR(k), DL(j), DR(j)   an up-type squark is UL left + UR right, and a sbottom likewise
* U1, U2, V1, V2 (c)           the columns of U and V, where conj(U) M V^+ is the charginos' masses
* cu(h), cd(h)                 the components of G+ and H+ along H2+ and conj(H1-)
* mbY                          the bottom mass in the superpotential's Yukawa coupling, and so in
*                              the sbottom mass matrix. Its phase leaves the SM's mass mb real.
* muQ, Au                      the up-type quark mass and trilinear term in the squark mass matrix.
*                              All couplings among scalars use muQ, as SU(2) relates them to it.

Symbols sinb, cosb, M3, muH, Au, Ab, mbY, muQ, yu, yb, yuQ;
CFunctions U1, U2, V1, V2, cu, cd, LL, LR, RL, RR;

#procedure couplings()
    Local [yu] = m(uq) / mW / sinb;
    Local [yuQ] = muQ / mW / sinb;
    Local [yb] = mbY / mW / cosb;

    Local [HL(h8)] = yu * cu(h8);
    Local [HR(h8)] = conj(yb) * cd(h8);

    Local [XL(c8,k8)] = -sqrt2 * conj(V1(c8)) * UL(k8) + yu * conj(V2(c8)) * UR(k8);
    Local [XR(c8,k8)] = conj(yb) * U2(c8) * UL(k8);
    Local [YLs(c8)] = -sqrt2 * conj(U1(c8));
    Local [YRs(c8)] = yu * V2(c8);
    Local [YLb(c8,j8)] = YLs(c8) * DL(j8) + yb * conj(U2(c8)) * DR(j8);
    Local [YRb(c8,j8)] = YRs(c8) * DL(j8);

*   conj(up-type squark) (down-type squark) (G+ or H+), by the chirality of the two squarks.
*   LL lacks the bottom Yukawa coupling's term, which the strange squark does not have.
    Local [LL(h8)] = (yuQ * muQ - mW * sinb) * cu(h8) - mW * cosb * cd(h8);
    Local [LR(h8)] = conj(yb) * (conj(Ab) * cd(h8) + muH * cu(h8));
    Local [RL(h8)] = yuQ * (Au * cu(h8) + conj(muH) * cd(h8));
    Local [RR(h8)] = yuQ * conj(mbY) * cu(h8) + conj(yb) * muQ * cd(h8);
    Local [HUS(h8,k8)] = LL(h8) * UL(k8) + RL(h8) * UR(k8);
    Local [HUB(h8,k8,j8)] = (HUS(h8, k8) + conj(yb) * mbY * cd(h8) * UL(k8)) * conj(DL(j8))
        + (LR(h8) * UL(k8) + RR(h8) * UR(k8)) * conj(DR(j8));

*   Four scalars: the F terms of the top Yukawa coupling, and the D terms of SU(2) and SU(3)
    Local [HHBS(h8,j8)] = -yuQ^2 * cu(h8)^2 * conj(DL(j8));
    Local [UUBS(k8,j8)] = -(UL(k8) * conj(UL(k8)) + yuQ^2 * UR(k8) * conj(UR(k8))) * conj(DL(j8));
    Local [PU(k8,k9)] = UL(k8) * conj(UL(k9)) - UR(k8) * conj(UR(k9));
    .sort
    #call writeall()
#endprocedure
