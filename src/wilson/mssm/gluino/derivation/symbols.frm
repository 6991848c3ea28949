* Every name that the derivation shares. docs/two-loop.md has the conventions.
#-
Off statistics;
Format nospaces;

Symbols d, ep;
Dimension d;

* Orders in the weak and the strong coupling, and the two background fields.
Symbols ew, gs, photon, gluon;

* Fields: see fields.frm.
Symbols go, ch, g, W, H, bq, sq, uq, su, sb, ss, fermion, boson, scalar, vector;

* Topologies: see topologies.frm.
Symbols plain, insertion, rainbow, crossed, kite, bubble, tadpole, triangle, box;

* The b quark's mass in the equations of motion, and the W mass.
Symbols mb, mW;

* Wildcards and counters.
Symbols e, f, f1,...,f4, i, i1,...,i4, l, n, n1, n2, r, v, x, y, z, t, xi, lam;

* Edge e runs from its end a<e> to its end z<e>. x1 to x4 are the ends of external legs.
Symbols a1,...,a5, z1,...,z5, x1,...,x4;
Set tails: a1,...,a5;
Set heads: z1,...,z5;
Set ends: a1,...,a5, z1,...,z5, x1,...,x4;

* An index counts mass eigenstates and also names their mass: c for charginos, h for G+ and H+,
* j for sbottoms, k for up-type squarks. 1 to 5 belong to edges; 8 and 9 are free indices.
#do LETTER = {c, h, j, k}
    Symbols `LETTER'1,...,`LETTER'9;
    Set `LETTER's: `LETTER'1,...,`LETTER'9;
#enddo

* The lines of a two-loop vacuum graph carry K1 + K2 + K3 = 0. The b quark brings p, the
* background field A brings q, and the s quark takes pp = p + q. w<v> flows in at vertex v.
Vectors pp, K1, K2, K3, A, p, q, w1,...,w4, P, Pa, Pb, Pc, Pd;
Set loop: K1, K2, K3;
Indices mu, nu, ro, si, nu1, nu2, mu1,...,mu14;
Set lorentz: mu1,...,mu14;

* Dirac matrices, and the parts of a graph that become Dirac matrices.
NTensor G;
Functions PL, PR, Projector, Yukawa, Fermion, Open, Close;

* The other parts of a graph, and intermediate forms.
CFunctions Edge, Vertex, Ordered, Diagram;
CFunctions pick, carries, at, meets, tie, octet, dl, T, rep, derivative, on, gull, inject, charged;
CFunctions m, den, inv, from, same, proportional, line, pair, degree;

* Complex conjugation: see conjugation.frm.
CFunctions conj, plainly;

* Integrals: see vacuum.frm, position.frm and self_energy.frm.
CFunctions One, Two, T0, T1, F, A0, B0, B1;
