* The one-particle-irreducible graphs, before fields are put on them.
*
* Edge(e, kind, line, inflow at its tail, inflow at its head, momentum) lies on one of the three
* lines of the vacuum graph. Yukawa(out, in, boson) is a vertex on a fermion line, which reads from
* right to left; Open and Close enclose a fermion loop. Vertex(v, ends) joins bosons. Ordered marks
* a bubble or a tadpole: one of two equal terms is kept there, in place of the symmetry factor.
*
* The momentum w1 of the b quark avoids every edge that can hold an up-type quark. That keeps each
* integral of the dipole coefficient finite where that quark is massless.

#procedure oneloop()
    + Diagram(plain) * Yukawa(x2, z1, z2) * Fermion(1) * Yukawa(a1, x1, a2)
    * Edge(1, fermion, 1, w1, w4, K1)
    * Edge(2, boson,   1, w1, w4, -K1 + w1)
#endprocedure

* One loop with a two-point vertex.
#procedure insertions()
    + Diagram(insertion) * Yukawa(x2, z2, z3) * Fermion(2) * Yukawa(a2, z1) * Fermion(1)
    * Yukawa(a1, x1, a3)
    * Edge(1, fermion, 1, w1, w2, K1)
    * Edge(2, fermion, 1, w2, w4, K1 + w2)
    * Edge(3, boson,   1, w1, w4, -K1 + w1)

    + Diagram(insertion) * Yukawa(x2, z1, z3) * Fermion(1) * Yukawa(a1, x1, a2) * Vertex(2, z2, a3)
    * Edge(1, fermion, 1, w1, w4, K1 + w1)
    * Edge(2, boson,   1, w1, w2, -K1)
    * Edge(3, boson,   1, w2, w4, -K1 + w2)
#endprocedure

* A fermion meets only three-point vertices, so the open line has four of them (rainbow, crossed),
* three (kite) or two (bubbles, tadpole).
#procedure twoloop()
    + Diagram(rainbow) * Yukawa(x2, z3, z5) * Fermion(3) * Yukawa(a3, z2, z4) * Fermion(2)
    * Yukawa(a2, z1, a4) * Fermion(1) * Yukawa(a1, x1, a5)
    * Edge(1, fermion, 1, w1, w2, K1)
    * Edge(2, fermion, 2, w2, w3, -K2)
    * Edge(3, fermion, 1, w3, w4, K1 + w2 + w3)
    * Edge(4, boson,   3, w2, w3, -K3 + w2)
    * Edge(5, boson,   1, w1, w4, -K1 + w1)

    + Diagram(crossed) * Yukawa(x2, z3, z5) * Fermion(3) * Yukawa(a3, z2, z4) * Fermion(2)
    * Yukawa(a2, z1, a5) * Fermion(1) * Yukawa(a1, x1, a4)
    * Edge(1, fermion, 1, w1, w2, K1)
    * Edge(2, fermion, 2, w2, w3, -K2)
    * Edge(3, fermion, 3, w3, w4, K3 + w1 + w3)
    * Edge(4, boson,   1, w1, w3, -K1 + w1)
    * Edge(5, boson,   3, w2, w4, -K3 + w2)

    + Diagram(kite) * Yukawa(x2, z2, z5) * Fermion(2) * Yukawa(a2, z1, a4) * Fermion(1)
    * Yukawa(a1, x1, a3) * Vertex(3, z3, z4, a5)
    * Edge(1, fermion, 1, w1, w2, K1)
    * Edge(2, fermion, 3, w2, w4, -K3 + w2)
    * Edge(3, boson,   1, w1, w3, -K1 + w1)
    * Edge(4, boson,   2, w2, w3, -K2)
    * Edge(5, boson,   3, w3, w4, K3 + w1 + w3)

    + Diagram(bubble) * Ordered(3, 4) * (
        + Vertex(2, z2, a3, a4) * Vertex(3, z3, z4, a5)
        * Edge(3, boson,   2, w2, w3, K2)
        * Edge(4, boson,   3, w2, w3, K3 + w2)
        - Open * Yukawa(a4, z3, a5) * Fermion(3) * Yukawa(a3, z4, z2) * Fermion(4) * Close
        * Edge(3, fermion, 2, w2, w3, K2)
        * Edge(4, fermion, 3, w3, w2, -K3 - w2)
    ) * Yukawa(x2, z1, z5) * Fermion(1) * Yukawa(a1, x1, a2)
    * Edge(1, fermion, 1, w1, w4, K1 + w1)
    * Edge(2, boson,   1, w1, w2, -K1)
    * Edge(5, boson,   1, w3, w4, -K1 + w2 + w3)

    + Diagram(tadpole) * Ordered(4) * Yukawa(x2, z1, z3) * Fermion(1) * Yukawa(a1, x1, a2)
    * Vertex(2, z2, a4, z4, a3)
    * Edge(1, fermion, 1, w1, w4, K1 + w1)
    * Edge(2, boson,   1, w1, w2, -K1)
    * Edge(3, boson,   1, w2, w4, -K1 + w2)
    * Edge(4, boson,   2, w2, w2, K2)
#endprocedure

* The self-energy of a scalar.
#procedure scalarloop()
    + Diagram(bubble) * Ordered(1, 2) * (
        + Vertex(1, x1, a1, a2) * Vertex(4, z1, z2, x2)
        * Edge(1, boson,   1, w1, w4, K1)
        * Edge(2, boson,   1, w1, w4, -K1 + w1)
        - Open * Yukawa(a2, z1, x2) * Fermion(1) * Yukawa(a1, z2, x1) * Fermion(2) * Close
        * Edge(1, fermion, 1, w1, w4, K1)
        * Edge(2, fermion, 1, w4, w1, K1 - w1)
    )
    + Diagram(tadpole) * Ordered(1) * Vertex(1, x1, a1, z1, x2)
    * Edge(1, boson, 1, w1, w1, K1)
#endprocedure

* The vertex of two quarks and the vector boson x3, at zero momentum.
#procedure vertexloop()
    + Diagram(triangle) * Yukawa(x2, z1, z3) * Fermion(1) * Yukawa(a1, x1, a2)
    * Vertex(2, z2, a3, x3)
    * Edge(1, fermion, 1, w1, w4, K1)
    * Edge(2, boson,   1, w1, w2, -K1)
    * Edge(3, boson,   1, w2, w4, -K1)
#endprocedure

* Four quarks at zero momentum: two open lines, each written between Open and Close. The sum over
* the 24 ways to put the quarks on the ends holds each box four times.
#procedure boxloop()
    + Diagram(box) / 4
    * Open * Yukawa(x2, z1, a4) * Fermion(1) * Yukawa(a1, x1, a3) * Close
    * Open * Yukawa(x4, z2, z4) * Fermion(2) * Yukawa(a2, x3, z3) * Close
    * Edge(1, fermion, 1, w1, w4, K1)
    * Edge(2, fermion, 1, w2, w3, -K1)
    * Edge(3, boson,   1, w1, w2, -K1)
    * Edge(4, boson,   1, w4, w3, K1)
#endprocedure
