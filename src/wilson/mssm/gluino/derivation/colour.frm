* Colour and charge factors. Each end is its own colour label; dl is the unit matrix and
* T(a, i, j) a generator of the triplet.

* Colour of the vertices and the edges. charged(e) puts the edge's charge or generator on it; the
* background gluon has the label x3.
#procedure colour()
    repeat id tie(?a, x?, ?b) * rep(x?, 0) = tie(?a, ?b);
    repeat id tie(?a, x?, ?b) * rep(x?, r?{8, -8}) = octet(x, ?a, ?b);
    repeat id octet(z?, ?a, x?, ?b) * rep(x?, -3) = T(z, x, ?a, ?b);
    repeat id tie(?a, x?, ?b) * rep(x?, -3) = dl(x, ?a, ?b);
    id tie = 1;
    id rep(?a) = 1;

    id charged(e?) * carries(e?, f?, x?, r?, y?, i?) = carries(e, f, x, 0, y, i)
        * (photon * y * tie(r, heads[e], tails[e]) + gluon * octet(r, heads[e], tails[e]));
    id carries(e?, f?, x?, r?, y?, i?) = carries(e, f, x, 0, y, i) * tie(r, heads[e], tails[e]);
    id tie(0, z?, x?) = 1;
    id tie(3, z?, x?) = dl(z, x);
    id tie(-3, z?, x?) = dl(x, z);
    id tie(8, z?, x?) = 2 * T(z, -z, -x) * T(x, -x, -z);
    id octet(0, z?, x?) = 0;
    id octet(3, z?, x?) = T(x3, z, x);
    id octet(-3, z?, x?) = -T(x3, x, z);
    id octet(8, z?, x?) = -2 * T(x3, 0, -z) * (T(z, -z, -x) * T(x, -x, 0) - T(x, -z, -x) * T(z, -x, 0));
#endprocedure

#procedure contractcolour()
    repeat id T(x?, i1?, i2?) * T(x?, i3?, i4?)
        = (dl(i1, i4) * dl(i3, i2) - dl(i1, i2) * dl(i3, i4) / 3) / 2;
    repeat id dl(i1?, i2?) * dl(i2?, i3?) = dl(i1, i3);
    id dl(i?, i?) = 3;
#endprocedure

* The coefficient of the unit matrix between x2 and x1, or of T^a for a background gluon.
#procedure singlet()
    if ( count(gluon, 1) );
        multiply T(x3, x1, x2) / 4;
    else;
        multiply dl(x1, x2) / 3;
    endif;
    #call contractcolour()
#endprocedure
