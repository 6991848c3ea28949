* Main program: what different doublet masses leave in the vertices of W and G+ for v -> 0, in units
* of alpha_s / 4 pi. Usage: form -d OUTPUT=file doublets.frm
*
* SU(2) protects the top's vertices with b_L, whose squarks are one doublet. Each result is the
* excess of the vertex with s_L over that one, relative to the tree level and with the legs. The
* diagrams with one off-diagonal entry of the doublets' mass matrix have the opposite limit.
#include all.frm

* The third doublet and the right stop. `flip` is conj(M3) RL / HL, for G+.
Symbols sQ, sU, flip;
CFunction Triangle;

* For v -> 0 the squarks do not mix, and only the trilinear term couples them to G+.
#procedure unbroken()
    id HUB(x?, y?, z?) = HUS(x, y) * conj(DL(z));
    id HUS(x?, y?) * conj(M3) = flip * UR(y);
    id DL(i?) * conj(DL(i?)) = replace_(i, sQ);
    id UL(i?) * conj(UL(i?)) = replace_(i, sQ);
    id UR(i?) * conj(UR(i?)) = replace_(i, sU);
    if ( occurs(UL, UR, DL, DR, HUS) ) discard;
#endprocedure

#procedure excess(NAME,BOSON,INDEX)
    Local `NAME' = at(x2, -uq, uq, uq) * rep(x2, -3) * at(x3, `BOSON', -`BOSON', `INDEX') * rep(x3, 0)
        * (at(x1, sq, -sq, 0) - at(x1, bq, -bq, bq)) * rep(x1, 3) * (
        #call vertexloop()
    );
#endprocedure

#call quarkenergy(Bottom, bq, bq, gs^2)
#call quarkenergy(Strange, sq, sq, gs^2)
#call selfenergies()
id gluon = 0;
multiply replace_(x, 0);
#call unbroken()
Bracket G, PL, PR;
.sort
Hide Bottom, Strange;

#call excess(Gauge, W, W)
#call excess(Goldstone, H, h8)
#call generate()
#call order(1, 2)
#call colour()
#call singlet()
#call propagators()
#call chirality()
id Diagram(?a) = 1;
#call unbroken()
* The tree-level vertices are -gamma^mu PL and HL PL. The poles cancel in the difference, so d = 4.
id G(K1) * K1(mu?) * PL = -K1.K1 / 4;
id flip * PL = flip;
if ( count(PL, 1, PR, 1) ) discard;
id den(l?, i?, P?) = den(l, i);
id K1.K1 * den(1, sQ) = m(sQ)^2 * den(1, sQ) - 1;
id den(1, go) * den(1, i1?) * den(1, i2?) = Triangle(go, i1, i2);
id den(1, go) * den(1, i?) = 1 / ep + B0(0, go, i);
.sort

Drop Gauge, Goldstone;
Local [excessW] = Gauge + (Bottom[G(p) * PL] - Strange[G(p) * PL]) / 2;
Local [excessG] = Goldstone + (Bottom[G(p) * PL] - Strange[G(p) * PL]) / 2;
#call writeall()
.end
