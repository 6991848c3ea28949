* The counterterms of rules.frm, as bare minus renormalised parameter. The factors that make the
* external quarks canonical are part of the couplings' counterterms.
*
* The strong ones, in units of alpha_s / 4 pi, have the poles of the gluino and four-squark
* diagrams only: the gluon's diagrams are renormalised apart, in MSbar at mu0.
*
* logSusy, logMfv       ln(mu0^2 / mususy^2) and ln(mu0^2 / mumfv^2), or 0 in the on-shell scheme
* onshellSquarks, onshellMfv, minimalMfv   1 or 0
* resummed              eps_b^(s) tan(beta) / (alpha_s / 4 pi), which the one-loop terms already hold
* physical(h)           1 for H+; 0 for G+, whose one-loop term holds nothing of the kind

Symbols logSusy, logMfv, onshellSquarks, onshellMfv, minimalMfv, resummed;
CFunction physical;

* Quark self-energies: L = bar(out) (p-slash (vL PL + vR PR) + sc PR + ...) in.
Symbols vLu, vRu, scu, vLb, vRb, scb, vLs, vLsb, scsb, dyb, dRotation;

Set divergentsymbols: dWb, dWs, dMu, dZbs, dZsb, vLu, vRu, scu, vLb, vRb, scb, vLs, vLsb, scsb, dyb,
    dRotation;
Set divergentfunctions: dXLb, dXLs, dXR, dHLb, dHLs, dHR, dMU, dMD;

#define CF "4/3"

#procedure quarkenergy(NAME,OUT,IN,ORDER)
    Local `NAME' = 1 / `ORDER' * at(x1, `IN', -`IN', `IN') * rep(x1, 3)
        * at(x2, -`OUT', `OUT', `OUT') * rep(x2, -3) * (
        #call oneloop()
    );
#endprocedure

#procedure quarkenergies()
    #call quarkenergy(Up, uq, uq, gs^2)
    #call quarkenergy(Bottom, bq, bq, gs^2)
    #call quarkenergy(Strange, sq, sq, gs^2)
    #call quarkenergy(Mixed, sq, bq, ew^2)
    #call selfenergies()
    id gluon = 0;
    if ( expression(Up) );
        multiply replace_(x, uq);
    else;
        multiply replace_(x, 0);
    endif;
    Bracket G, PL, PR;
    .sort
    Drop Up, Bottom, Strange, Mixed;
    Local [vLu] = Up[G(p) * PL];
    Local [vRu] = Up[G(p) * PR];
    Local [scu] = Up[PR];
    Local [vLb] = Bottom[G(p) * PL];
    Local [vRb] = Bottom[G(p) * PR];
    Local [scb] = Bottom[PR];
    Local [vLs] = Strange[G(p) * PL];
    Local [vLsb] = Mixed[G(p) * PL];
    Local [scsb] = Mixed[PR];
    #call writelaurent()
#endprocedure

* The squark mass matrices: minimal at mususy or mumfv, or on shell, where an off-diagonal entry is
* the mean of the self-energy at the two masses. Only the dispersive parts of the loops count,
* so dMU is Hermitian.
#procedure squarkmasses()
    Local [dMU(k8,k9)] = pair(k8, k9) / gs^2 * at(x1, su, -su, k9) * rep(x1, 3)
        * at(x2, -su, su, k8) * rep(x2, -3) * (
        #call scalarloop()
    );
    Local [dMD(j8)] = pair(j8, ss) / ew^2 * at(x1, sb, -sb, j8) * rep(x1, 3)
        * at(x2, -ss, ss, ss) * rep(x2, -3) * (
        #call scalarloop()
    );
    id pair(?a) = from(?a);
    #call selfenergies()
    id from(i1?, i2?) = from(i1, i2) * (replace_(x, i1) + replace_(x, i2)) / 2;
    id from(k8, k9) * gluon / ep = logSusy;
    id from(k8, k9) / ep = 1 / ep + logSusy;
    id from(k8, k9) = onshellSquarks;
    id from(j8, ss) / ep = 1 / ep + logMfv;
    id from(j8, ss) = onshellMfv;
    id gluon = 1;
    #call writelaurent()
#endprocedure

#procedure vertices()
*   The up-type quark's mass is on shell as far as gluinos go: that is the SM's MSbar mass. Its
*   counterterm is real, so that its Yukawa coupling keeps the phase that it has in the squark mass
*   matrix. The bottom is external, and the counterterm makes its mass real.
    Local [dMu] = m(uq) * (vLu + vRu) / 2 + (scu + conj(scu)) / 2;
    Local [dyb] = (mbY * (vLb + vRb) / 2 + conj(scb)) / mW / cosb;

    Local [dWb] = -vLb / 2;
    Local [dWs] = -vLs / 2;

    Local [dHLb(h8)] = cu(h8) * dMu / mW / sinb - HL(h8) * vLb / 2;
    Local [dHLs(h8)] = cu(h8) * dMu / mW / sinb - HL(h8) * vLs / 2;
    Local [dHR(h8)] = cd(h8) * (conj(dyb) + conj(yb) * conj(resummed) * physical(h8)) - HR(h8) * vRb / 2;

*   Supersymmetry ties the chargino's couplings to g and to the Yukawa couplings. The poles undo the
*   gluon's share of their running, and the constants undo the breaking of supersymmetry by
*   dimensional regularisation (Martin and Vaughn, hep-ph/9308222).
    #define GAUGINO "(`CF' * (3 / 2 / ep - 1 / 2))"
    #define HIGGSINO "(-3 / 2 * `CF' * (1 / ep + 1))"
    #define DXL "-sqrt2 * conj(V1(c8)) * UL(k8) * `GAUGINO' + conj(V2(c8)) * UR(k8) * (dMu / mW / sinb + yu * `HIGGSINO')"
    Local [dXLb(c8,k8)] = `DXL' - XL(c8, k8) * vLb / 2;
    Local [dXLs(c8,k8)] = `DXL' - XL(c8, k8) * vLs / 2;
    Local [dXR(c8,k8)] = U2(c8) * UL(k8) * conj(dyb) + XR(c8, k8) * (conj(resummed) + `HIGGSINO' - vRb / 2);

*   The fields b_L and s_L are redefined to remove their mixed kinetic and mass terms. The rotation
*   between them is subtracted minimally at mumfv, or whole.
    Local [dRotation] = minimalMfv * (Finite(scsb) / mb + Finite(vLsb) / 2
        - logMfv * (Pole(scsb) / mb + Pole(vLsb) / 2));
    Local [dZbs] = -vLsb / 2 + dRotation;
    Local [dZsb] = -vLsb / 2 - dRotation;
    #call writelaurent()
#endprocedure

#procedure counterterms()
    #call quarkenergies()
    #call squarkmasses()
    #call vertices()
#endprocedure
