* The gluino's one-loop contributions to C1 and C2, in units of alpha_s / 4 pi.

* The boxes of b c -> s c. With left-handed quarks each is a multiple of the one Lorentz structure
* (s gamma c)(c gamma b), so only its colour decides between Q1 and Q2.
#procedure boxes()
    Local Boxes = -mW^2 * perm_(Ordered, x1, x2, x3, x4) * (
        #call boxloop()
    );
    id Ordered(x?, y?, z?, t?) = from(x, y, z, t)
        * at(x, bq, -bq, bq) * rep(x, 3) * at(y, uq, -uq, uq) * rep(y, 3)
        * at(z, -sq, sq, 0) * rep(z, -3) * at(t, -uq, uq, uq) * rep(t, -3);
    id Open * Yukawa(x?, ?a) = Open * Projector(x) * Yukawa(x, ?a);
    id Yukawa(x?, y?, z?) * Close = Yukawa(x, y, z) * Projector(y) * Close;
    repeat id Projector(x?) * rep(x?, r?) = ((1 + r / 3) * PL + (1 - r / 3) * PR) / 2 * rep(x, r);
    .sort
    #call generate()
    #call order(2, 2)
    if ( match(Diagram(?a, g, ?b)) ) discard;
    #call colour()
    id from(x?, y?, z?, t?) = from(1) * T(0, y, z) * T(0, x, t) / 2 + from(2) * dl(y, z) * dl(x, t) / 9;
    #call contractcolour()
    #call propagators()
    #call chirality()

*   A line along or against the fermion flow; Fierz's identity for two scalar bilinears.
    id Open * G(K1) * PL * Close = pair;
    id Open * G(K1) * PR * Close = -pair;
    id pair^2 = K1.K1 * inv(4);
    id Open * PL * Close * Open * PR * Close = 1 / 2;
    id Open * PR * Close * Open * PL * Close = 1 / 2;

*   Equal boxes differ in the names of their summed indices.
    multiply replace_(c2, c1, j4, j3);
    if ( occurs(k3) == 0 ) multiply replace_(k4, k3);
    .sort
    Hide Boxes;
#endprocedure

* The two W vertices, relative to their tree-level value -gamma^mu PL, and the four legs.
#procedure wvertices()
    Local Vertices = -from(2) * at(x2, -uq, uq, uq) * rep(x2, -3) * at(x3, W, -W, W) * rep(x3, 0)
        * (at(x1, bq, -bq, bq) + at(x1, sq, -sq, 0)) * rep(x1, 3) * (
        #call vertexloop()
    );
    #call generate()
    #call order(1, 2)
    #call colour()
    #call singlet()
    #call propagators()
    #call chirality()
    id G(K1) * K1(mu?) * PL = K1.K1 * inv(4);
    if ( count(PL, 1, PR, 1) ) discard;
    .sort
#endprocedure

* Defines C1 (from(1)) and C2 (from(2)) as the expression FourQuark.
#procedure fourquark()
    #call boxes()
    #call wvertices()
    Drop Vertices;
    Local FourQuark = Boxes + Vertices + from(2) * (dWb + dWs - vLu);
    id den(l?, i?, P?) = den(l, i);
    #call oneloopterms()
    #call epsilon()
    id Diagram(?a) = 1;
    .sort
#endprocedure
