* From topologies to amplitudes: fields on the edges, vertices, the background field, propagators.
*
* The effective Lagrangian is the product of the Lagrangian's vertices and of 1/(m^2 - P^2) times
* 1, (P-slash + m) or -g^{mu nu} for each edge, integrated with d^dK_Euclid / pi^(d/2) for each loop.
* A factor 1/(16 pi^2) for each loop is left out.

* external(end, field that enters there, its conjugate, index, colour)
#procedure external(END,NAME,BAR,INDEX,COLOUR)
    at(`END', `NAME', `BAR', `INDEX') * rep(`END', `COLOUR')
#endprocedure

* Puts every field on each edge in turn, and keeps the vertices that the rules allow.
#procedure generate()
    id Vertex(v?, ?a) = Vertex(v, nargs_(?a), ?a);
    id Yukawa(?a, z?) = Yukawa(z) * joins(?a, z);
    #do E = 1, 5
        id Edge(`E', f?, ?a) = Edge(`E', ?a) * pick(f, `E');
        #call fields()
        id Diagram(?a) * carries(`E', f?, f1?, x?, r?, y?, i?) = Diagram(?a, f)
            * carries(`E', f, x, r, y, i) * at(z`E', f, f1, i) * at(a`E', f1, f, i)
            * rep(z`E', r) * rep(a`E', -r);
        repeat id Vertex(v?, n?, ?a, x?, ?b) * at(x?, ?c) = Vertex(v, n, ?a, ?b) * meets(v, x, ?c);
        #call lagrangian()
        id Vertex(v?, n?) = 0;
        id joins(x?, y?) * at(x?, ?a) * at(y?, ?b) = 0;
        id joins(x?, y?, z?) * at(x?, ?a) * at(y?, ?b) * at(z?, ?c) = 0;
        if ( ( count(ew, 1) > 2 ) || ( count(gs, 1) > 2 ) ) discard;
        .sort
    #enddo
    repeat id Yukawa(z?) * spinor(z?, x?) = x;
    id sqrt2^2 = 2;

    id Ordered(e?) * carries(e?, f?species, ?a) = carries(e, f, ?a);
    id Ordered(e?) = 0;
    id Ordered(e?, n?) * carries(e?, f?, ?a) * carries(n?, f1?, ?b)
        = Ordered(f^2, f1^2) * carries(e, f, ?a) * carries(n, f1, ?b);
    argument Ordered;
        id f?species[n]^2 = n;
    endargument;
    id Ordered(n1?, n2?) = thetap_(n2 - n1);
#endprocedure

* Keeps the order EW in the weak coupling and GS in the strong one.
#procedure order(EW,GS)
    if ( ( count(ew, 1) != `EW' ) || ( count(gs, 1) != `GS' ) ) discard;
    id ew = 1;
    id gs = 1;
#endprocedure

* Attaches the background field once, in every way: on(e) to an edge, gull(end) to a derivative.
#procedure attach()
    multiply sum_(e, 1, 5, on(e)) + gull;
    id on(e?) * Edge(e?, l?, Pa?, Pb?, P?) = on(e) * Edge(e, l, Pa, Pb, P) * inject(Pb) * charged(e);
    repeat id gull * derivative(x?, mu?) = gull * pair(x, mu) + gull(x, mu);
    id pair(x?, mu?) = derivative(x, mu);
    id gull(x?heads[e], mu?) * Edge(e?, l?, Pa?, Pb?, P?)
        = -A(mu) * Edge(e, l, Pa, Pb, P) * inject(Pb) * charged(e);
    id gull(x?tails[e], mu?) * Edge(e?, l?, Pa?, Pb?, P?)
        = A(mu) * Edge(e, l, Pa, Pb, P) * inject(Pa) * charged(e);
    if ( count(inject, 1) == 0 ) discard;
    #do V = 1, 4
        if ( match(inject(w`V')) );
            argument Edge;
                id w`V' = w`V' + q;
            endargument;
        endif;
    #enddo
    id inject(P?) = 1;
#endprocedure

* Writes out the propagators, with P -> P - Q A to first order on the edge that has the background
* field. That is all there is for scalars and fermions. A vector in the background Feynman gauge
* has the kinetic term (m^2 - P^2) g^{mu nu} - 2 [P^mu, P^nu].
#procedure propagators()
    id Edge(e?, l?, Pa?, Pb?, P?) = Edge(e, l, P);
    argument Edge;
        id w1 = p;
        id P?{w2, w3, w4} = 0;
    endargument;
    id derivative(x1, mu?) = p(mu);
    id derivative(x2, mu?) = -p(mu);
    repeat;
        id derivative(x?heads[e], mu?) * on(e?) * Edge(e?, l?, P?) = (P(mu) + q(mu)) * on(e) * Edge(e, l, P);
        id derivative(x?tails[e], mu?) * Edge(e?, l?, P?) = -P(mu) * Edge(e, l, P);
    endrepeat;
    repeat id derivative(x?heads[e], mu?) * Edge(e?, l?, P?) = P(mu) * Edge(e, l, P);

    id Edge(e?, l?, P?) * carries(e?, f?, x?, r?, y?, i?) = Edge(e, x, l, i, P);
    id Edge(e?, x?, l?, i?, P?) * on(e?) = on(e, x, i, P, P + q) * den(l, i, P) * den(l, i, P + q);
    id Edge(e?, x?, l?, i?, P?) = Edge(e, x, i, P) * den(l, i, P);

    id Edge(e?, scalar, i?, P?) = 1;
    id on(e?, scalar, i?, Pa?, Pb?) = -A.Pa - A.Pb;
    repeat id Fermion(e?) * Edge(e?, fermion, i?, P?) = G(P) + m(i);
    id Fermion(e?) * on(e?, fermion, i?, Pa?, Pb?) = -(G(Pb) + m(i)) * G(A) * (G(Pa) + m(i));
    #do E = 1, 5
        id Edge(`E', vector, i?, P?) = -d_(mu{`E'+5}, mu`E');
        id on(`E', vector, i?, Pa?, Pb?) = (A.Pa + A.Pb) * d_(mu{`E'+5}, mu`E')
            + 2 * (q(mu{`E'+5}) * A(mu`E') - q(mu`E') * A(mu{`E'+5}));
    #enddo
    #call gluinophase()
    id m(0) = 0;
    id m(bq) = mb;
    id den(l?, bq, P?) = den(l, 0, P);
#endprocedure
