* Dirac algebra in d dimensions with an anticommuting gamma_5.

* Moves the chiral projectors to the right end of their line.
#procedure chirality()
    repeat;
        id PL * G(mu?) = G(mu) * PR;
        id PR * G(mu?) = G(mu) * PL;
        id PL * PL = PL;
        id PR * PR = PR;
        id PL * PR = 0;
        id PR * PL = 0;
    endrepeat;
#endprocedure

* A fermion loop here depends on three vectors at most once it is integrated, so gamma_5 drops out.
#procedure trace()
    id PL * Close = Close / 2;
    id PR * Close = Close / 2;
    repeat id Open * G(mu?) = g_(1, mu) * Open;
    id Open * Close = gi_(1);
    tracen, 1;
#endprocedure

* Contracts all indices and brings the slashed vectors into the order in which they are declared.
#procedure normalorder()
    repeat;
        id G(P?) * G(P?) = P.P;
        id G(mu?) * G(mu?) = d;
        id disorder G(mu?) * G(nu?) = 2 * d_(mu, nu) - G(nu) * G(mu);
    endrepeat;
*   Three vectors that add up to zero have no antisymmetric product.
    id G(K1) * G(K2) * G(K3) = G(K1) * K2.K3 - G(K2) * K1.K3 + G(K3) * K1.K2;
#endprocedure
