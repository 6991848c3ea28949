* The Feynman rules: one entry for each term of the Lagrangian, in units g = sqrt(2), g_s = 1 and
* without its CKM element. "Up-type" is one flavour at a time. vertices.frm adds the Hermitian
* conjugates, the reversed fermion flow and the colour of three-point vertices.
*
* i1, i2, ... are the indices of the entry's first, second, ... field. The gluino's mass m(go) is
* |M3|, and phase is exp(i arg(M3) / 2).

* couplings.frm defines these.
Symbols sqrt2, phase;
CFunctions UL, UR, DL, DR, HL, HR, XL, XR, YLb, YRb, YLs, YRs, HUB, HUS, HHBS, UUBS, PU;

* counterterms.frm defines these.
Symbols dWb, dWs, dMu, dZbs, dZsb;
CFunctions dXLb, dXLs, dXR, dHLb, dHLs, dHR, dMU, dMD;

#procedure rules(SIDE)
*   Gluons
    #do QUARK = {bq, sq, uq}
        #call current(`QUARK', `QUARK', g)
            `LEFT' = -gs;
            `RIGHT' = -gs;
    #enddo
    #call cubic(su, su, g)
        `VALUE' = -gs * same(i1, i2);

*   Gluinos
    #call yukawa(go, uq, -su)
        `LEFT' = -gs * sqrt2 * conj(phase) * UL(i3);
        `RIGHT' = gs * sqrt2 * phase * UR(i3);
    #call yukawa(go, bq, -sb)
        `LEFT' = -gs * sqrt2 * conj(phase) * DL(i3);
        `RIGHT' = gs * sqrt2 * phase * DR(i3);
    #call yukawa(go, sq, -ss)
        `LEFT' = -gs * sqrt2 * conj(phase);
        `RIGHT' = 0;

*   W
    #call current(uq, bq, W)
        `LEFT' = -ew * (1 + gs^2 * dWb);
        `RIGHT' = 0;
    #call current(uq, sq, W)
        `LEFT' = -ew * (1 + gs^2 * dWs);
        `RIGHT' = 0;
    #call cubic(su, sb, W)
        `VALUE' = -ew * UL(i1) * conj(DL(i2));
    #call cubic(su, ss, W)
        `VALUE' = -ew * UL(i1);

*   G+ and H+
    #call yukawa(uq, bq, H)
        `LEFT' = ew * (HL(i3) + gs^2 * dHLb(i3));
        `RIGHT' = ew * (HR(i3) + gs^2 * dHR(i3));
    #call yukawa(uq, sq, H)
        `LEFT' = ew * (HL(i3) + gs^2 * dHLs(i3));
        `RIGHT' = 0;
    #call cubic(su, sb, H)
        `VALUE' = ew * HUB(i3, i1, i2);
    #call cubic(su, ss, H)
        `VALUE' = ew * HUS(i3, i1);
    #call quartic(ss, sb, H, H)
        `COLOURED' = ew^2 * HHBS(i3, i2) * tie(x, y);

*   Charginos; ch is the negative one
    #call yukawa(ch, bq, -su)
        `LEFT' = ew * (XL(i1, i3) + gs^2 * dXLb(i1, i3));
        `RIGHT' = ew * (XR(i1, i3) + gs^2 * dXR(i1, i3));
    #call yukawa(ch, sq, -su)
        `LEFT' = ew * (XL(i1, i3) + gs^2 * dXLs(i1, i3));
        `RIGHT' = 0;
    #call yukawa(-ch, uq, -sb)
        `LEFT' = ew * YLb(i1, i3);
        `RIGHT' = ew * YRb(i1, i3);
    #call yukawa(-ch, uq, -ss)
        `LEFT' = ew * YLs(i1);
        `RIGHT' = ew * YRs(i1);

*   Four squarks. The strong term also joins other flavours, but their tadpoles have Tr T^a = 0.
    #call quartic(su, su, su, su)
        `COLOURED' = -gs^2 * (
            + PU(i1, i2) * PU(i3, i4) * (tie(x, t) * tie(z, y) / 2 - tie(x, y) * tie(z, t) / 6)
            + PU(i1, i4) * PU(i3, i2) * (tie(x, y) * tie(z, t) / 2 - tie(x, t) * tie(z, y) / 6));
    #call quartic(su, sb, ss, su)
        `COLOURED' = ew^2 * UUBS(i1, i2) * tie(x, y) * tie(z, t);

*   Counterterms for the masses
    #call mixing(su, su)
        `VALUE' = -gs^2 * dMU(i1, i2);
    #call mixing(ss, sb)
        `VALUE' = -ew^2 * dMD(i2);
    id joins(x?, y?) * at(x?, -uq, uq, uq) * at(y?, uq, -uq, uq) = -gs^2 * dMu * tie(x, y) * spinor(y, 1);

*   Counterterms for the mixing of b_L and s_L. Each is named for its factor in b -> s.
    #call yukawa(go, sq, -sb)
        `LEFT' = -gs * sqrt2 * conj(phase) * DL(i3) * ew^2 * conj(dZbs);
        `RIGHT' = 0;
    #call yukawa(go, bq, -ss)
        `LEFT' = -gs * sqrt2 * conj(phase) * ew^2 * dZsb;
        `RIGHT' = 0;
#endprocedure
