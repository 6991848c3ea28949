* Vacuum integrals. With t = -K^2 and masses named by their labels,
*   One(r, masses)                        one loop of t^r / prod (t + m^2)
*   Two(line(masses), line(..), line(..)) two loops of 1 / prod (t + m^2) over the three lines.

* Makes the propagators of line L into a one-loop integral.
#procedure gather(L)
    multiply line(0);
    repeat id line(r?) * K`L'.K`L' = -line(r + 1);
    repeat id line(?a) * den(`L', i?) = line(?a, i);
    id line(r?) = 0;
    id line(?a) = One(?a);
#endprocedure

#procedure oneloopterms()
    if ( match(Diagram(x?{plain, insertion, triangle, box}, ?a)) );
        #call gather(1)
    endif;
#endprocedure

* Where line L has no propagator, lines M and N are two separate loops.
#procedure separate(L,M,N)
    if ( ( count(One, 1) == 0 ) && ( match(den(`L', i?)) == 0 ) );
        id K`L' = -K`M' - K`N';
        if ( count(K`M', 1) != multipleof(2) ) discard;
        id K`M'.K`N'^n? = (K`M'.K`M' * K`N'.K`N')^(n / 2) * pair(n / 2);
        repeat id pair(n?pos_) = pair(n - 1) * (2 * n - 1) * inv(2 * n + 2);
        id pair(0) = 1;
        #call gather(`M')
        #call gather(`N')
    endif;
#endprocedure

#procedure factorise()
    #call separate(1,2,3)
    #call separate(2,1,3)
    #call separate(3,1,2)
    #call epsilon()
    .sort
#endprocedure

* Reduces everything to One and Two.
#procedure scalarintegrals()
    #call oneloopterms()
    #call factorise()
    id K1.K2 = (K3.K3 - K1.K1 - K2.K2) / 2;
    id K1.K3 = (K2.K2 - K1.K1 - K3.K3) / 2;
    id K2.K3 = (K1.K1 - K2.K2 - K3.K3) / 2;
    .sort
    #do L = 1, 3
        repeat id K`L'.K`L' * den(`L', i?) = m(i)^2 * den(`L', i) - 1;
        id m(0) = 0;
        .sort
    #enddo
    #call factorise()
    if ( count(One, 1) == 0 );
        multiply Two;
        #do L = 1, 3
            multiply line;
            repeat id line(?a) * den(`L', i?) = line(?a, i);
            id Two(?a) * line(?b) = Two(?a, line(?b));
        #enddo
    endif;
    .sort
#endprocedure

* Expands One in ep. T0 is its finite part; T1, the next term, is needed only where it converges.
* driver/one_loops.py removes it.
#procedure laurent()
    repeat;
        id One(r?, ?a) = One(r, ?a) * degree(2 + r - nargs_(?a), r, ?a);
        id One(0, i?) * degree(1, 0, i?) = -m(i)^2 * (1 + ep + ep^2) * One(0, i, i);
        id One(r?, ?a, i?) * degree(n?pos_, r?, ?a, i?) = One(r - 1, ?a) - m(i)^2 * One(r - 1, ?a, i);
        id One(?a) * degree(0, ?a) = 1 / ep + T0(?a);
        id One(?a) * degree(n?neg_, ?a) = T0(?a) + ep * T1(?a);
        id One(r?) = 0;
    endrepeat;
#endprocedure
