* The fields that may run along an edge.

#procedure field(NAME,BAR,KIND,SPIN,COLOUR,CHARGE,INDEX)
    id pick(`KIND', e?) = pick(`KIND', e)
        + carries(e, `NAME', `BAR', `SPIN', `COLOUR', `CHARGE', `INDEX')
    #if `NAME' != `BAR'
        + carries(e, `BAR', `NAME', `SPIN', -`COLOUR', -(`CHARGE'), `INDEX')
    #endif
    ;
#endprocedure

* Replaces each pick(kind, edge) by the sum over all fields of that kind.
#procedure fields()
*               name conj. kind    spin  colour charge  mass
    #call field(go,  go,  fermion, fermion, 8,  0,    go)
    #call field(ch, -ch,  fermion, fermion, 0, -1,    cs[e])
    #call field(bq, -bq,  fermion, fermion, 3, -1/3,  bq)
    #call field(sq, -sq,  fermion, fermion, 3, -1/3,  0)
    #call field(uq, -uq,  fermion, fermion, 3,  2/3,  uq)
    #call field(g,   g,   boson,   vector,  8,  0,    0)
    #call field(W,  -W,   boson,   vector,  0,  1,    W)
    #call field(H,  -H,   boson,   scalar,  0,  1,    hs[e])
    #call field(su, -su,  boson,   scalar,  3,  2/3,  ks[e])
    #call field(sb, -sb,  boson,   scalar,  3, -1/3,  js[e])
    #call field(ss, -ss,  boson,   scalar,  3, -1/3,  ss)
    id pick(?a) = 0;
#endprocedure

* Of the two ways to put a pair of fields on a bubble, the one in this order is kept.
Set species: go, ch, g, W, H, bq, sq, uq, su, sb, ss;
