* Taylor expansion in the external momenta, and the reduction of tensors to scalar products.

* Expands den(line, mass, P) to second order in p, q and mb. den(line, mass) is 1/(m^2 - K^2).
#procedure expand()
    #do L = 1, 3
        id den(`L', i?, P?{K`L', -K`L'}) = den(`L', i);
        id den(`L', i?, P?) = den(`L', i) * (1 + pair(i, P) + pair(i, P)^2);
        if ( count(p, 1, q, 1, mb, 1, pair, 1) > 2 ) discard;
        id pair(i?, P?) = den(`L', i) * (P.P - K`L'.K`L');
        if ( count(p, 1, q, 1, mb, 1) > 2 ) discard;
        .sort
    #enddo
#endprocedure

* Averages over the common direction of all loop momenta. inv(n) is 1/(n - 2 ep).
#procedure average()
    id P?loop.Pa?!loop = pair(P, Pa);
    id once G(P?loop) = G(nu1) * pair(P, nu1);
    id once G(P?loop) = G(nu2) * pair(P, nu2);
    if ( match(G(P?loop)) ) exit "three slashed loop momenta";
    if ( count(pair, 1) != multipleof(2) ) discard;
    if ( count(pair, 1) > 4 ) exit "a tensor of rank above four";
    id pair(Pa?, mu?) * pair(Pb?, nu?) * pair(Pc?, ro?) * pair(Pd?, si?) = inv(4) * inv(3) * inv(6) * (
        + d_(mu, nu) * d_(ro, si) * ((d + 1) * Pa.Pb * Pc.Pd - Pa.Pc * Pb.Pd - Pa.Pd * Pb.Pc)
        + d_(mu, ro) * d_(nu, si) * ((d + 1) * Pa.Pc * Pb.Pd - Pa.Pb * Pc.Pd - Pa.Pd * Pb.Pc)
        + d_(mu, si) * d_(nu, ro) * ((d + 1) * Pa.Pd * Pb.Pc - Pa.Pb * Pc.Pd - Pa.Pc * Pb.Pd));
    id pair(Pa?, mu?) * pair(Pb?, nu?) = inv(4) * d_(mu, nu) * Pa.Pb;
#endprocedure

* Expands d and inv(n) in ep. Two loops have no pole above the second.
#procedure epsilon()
    id d = 4 - 2 * ep;
    id inv(n?) = (1 + 2 * ep / n + 4 * ep^2 / n^2) / n;
    id ep^3 = 0;
#endprocedure
