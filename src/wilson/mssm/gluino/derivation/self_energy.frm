* One-loop self-energies at the external momentum p, from the rules of rules.frm. With
* Delta = (1 - y) m1^2 + y m2^2 - y (1 - y) p^2, the finite parts are
*     A0(m) = m^2 (ln m^2 - 1),   B0(x, m1, m2) = -int dy ln Delta,   B1(x, m1, m2) = -int dy y ln Delta,
* where p^2 is the square of the mass x, and masses are in units of mu0.

* Evaluates every active expression. Each holds the inverse of its order in the couplings. A factor
* gluon marks the diagram that has one.
#procedure selfenergies()
    #call generate()
    #call order(0, 0)
    #call colour()
    #call singlet()
    if ( match(Diagram(?a, g, ?b)) ) multiply gluon;
    id Diagram(?a) = 1;
    #call propagators()
    #call chirality()
    #call trace()
    #call normalorder()
    id mb = 0;
    id same(i1?, i2?) * same(i3?, i4?) = same(k8, k9) * replace_(k2, k8);

    id den(1, i?, K1) = den(1, i);
    id den(1, i?, P?) = den(2, i);
    id K1.p * den(2, i?) = (1 + (K1.K1 + p.p - m(i)^2) * den(2, i)) / 2;
    id K1.K1 * den(1, i?) = m(i)^2 * den(1, i) - 1;
    id G(K1) * den(1, i1?) * den(2, i2?) = G(p) * (1 / 2 / ep + B1(x, i1, i2));
    id den(1, i1?) * den(2, i2?) = 1 / ep + B0(x, i1, i2);
    id den(l?, 0) = 0;
    id den(l?, i?) = -m(i)^2 / ep + A0(i);
    id p.p = m(x)^2;
    id m(0) = 0;
    #call epsilon()
    id ep = 0;
    if ( count(K1, 1) ) exit "a self-energy is not reduced";
#endprocedure
