* The couplings of rules.frm in terms of the spectrum, with the signs of the SLHA.
*
* UL(k), UR(k), DL(j), DR(j)   the left and right components of an up-type squark and a sbottom
* U1, U2, V1, V2 (c)           the columns of the chargino matrices U and V
* cu(h), cd(h)                 the components of G+ and H+ along H2+ and conj(H1-)
* mbY                          the bottom mass in the Yukawa coupling and the sbottom mass matrix
* muQ, Au                      the up-type quark mass and trilinear term in the squark mass matrix.
*                              All couplings among scalars use muQ, as SU(2) relates them to it.

Symbols sinb, cosb, muH, Au, Ab, mbY, muQ, yu, yb, yuQ;
CFunctions U1, U2, V1, V2, cu, cd, LL, LR, RL, RR;

#procedure couplings()
    Local [yu] = m(uq) / mW / sinb;
    Local [yuQ] = muQ / mW / sinb;
    Local [yb] = mbY / mW / cosb;

    Local [HL(h8)] = yu * cu(h8);
    Local [HR(h8)] = yb * cd(h8);

    Local [XL(c8,k8)] = -sqrt2 * V1(c8) * UL(k8) + yu * V2(c8) * UR(k8);
    Local [XR(c8,k8)] = yb * U2(c8) * UL(k8);
    Local [YLs(c8)] = -sqrt2 * U1(c8);
    Local [YRs(c8)] = yu * V2(c8);
    Local [YLb(c8,j8)] = YLs(c8) * DL(j8) + yb * U2(c8) * DR(j8);
    Local [YRb(c8,j8)] = YRs(c8) * DL(j8);

*   conj(up-type squark) (down-type squark) (G+ or H+), by the chirality of the two squarks
    Local [LL(h8)] = (yuQ * muQ - mW * sinb) * cu(h8) + (yb * mbY - mW * cosb) * cd(h8);
    Local [LR(h8)] = yb * (Ab * cd(h8) + muH * cu(h8));
    Local [RL(h8)] = yuQ * (Au * cu(h8) + muH * cd(h8));
    Local [RR(h8)] = yuQ * mbY * cu(h8) + yb * muQ * cd(h8);
    Local [HUB(h8,k8,j8)] = (LL(h8) * UL(k8) + RL(h8) * UR(k8)) * DL(j8)
        + (LR(h8) * UL(k8) + RR(h8) * UR(k8)) * DR(j8);
    Local [HUS(h8,k8)] = (LL(h8) - yb * mbY * cd(h8)) * UL(k8) + RL(h8) * UR(k8);

*   Four scalars: the F terms of the top Yukawa coupling, and the D terms of SU(2) and SU(3)
    Local [HHBS(h8,j8)] = -yuQ^2 * cu(h8)^2 * DL(j8);
    Local [UUBS(k8,j8)] = -(UL(k8)^2 + yuQ^2 * UR(k8)^2) * DL(j8);
    Local [PU(k8,k9)] = UL(k8) * UL(k9) - UR(k8) * UR(k9);
    .sort
    #call writeall()
#endprocedure
