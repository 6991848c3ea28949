* Two-loop vacuum integrals as one integral over the distance between the graph's two vertices.
*
* With u = x^2 / 4 and Schwinger's 1 / prod (t + m^2) = int ds rho(s) exp(-s t), a line is
*     F(j, n, masses) = int ds rho(s) s^(-2-j) [exp(-u/s) - its first n Taylor terms],
* and a convergent graph is int du u F F F. No difference of masses ever divides.

Symbols u, D1, D2, D3, sigma1, sigma2, sigma3, rank1, rank2, rank3;
Vector Y;
Tensor Fluctuation;
CFunctions subtracted, restored;

#procedure positionspace()
    #call oneloopterms()
    #call contactterms()
    #call factorise()
    id den(l?{1, 2, 3}[n], i?) = den(l, i) * {D1, D2, D3}[n];
    #call subtract(1,2,3)
    #call subtract(2,1,3)
    #call subtract(3,1,2)
    multiply replace_(D1, 1, D2, 1, D3, 1);
    #call factorise()
    if ( count(One, 1) == 0 );
        #call transform()
    endif;
    .sort
#endprocedure

* K^2 / (m^2 - K^2) holds a delta function of x.
#procedure contactterms()
    #do L = 1, 3
        if ( match(den(`L', i?)) == 1 ) id K`L'.K`L' * den(`L', i?) = m(i)^2 * den(`L', i) - 1;
    #enddo
#endprocedure

* Where the loop of lines M and N diverges with degree omega, its Taylor series in the momentum of
* line L is subtracted, and restored as a product of one-loop integrals in d dimensions.
#procedure subtract(L,M,N)
    $omega = 4 + count_(K`M', 1, K`N', 1, D`M', -2, D`N', -2);
    if ( count(D`L', 1) && ( $omega >= 0 ) && ( count(restored, 1) == 0 ) );
        if ( count(subtracted, 1) ) exit "overlapping divergences";
        multiply subtracted(`L', $omega) + restored;
        if ( count(restored, 1) );
            id K`N' = -K`M' - lam * K`L';
            id den(`N', i?) = den(`M', i) * sum_(n, 0, 2,
                (den(`M', i) * (2 * lam * K`M'.K`L' + lam^2 * K`L'.K`L'))^n);
            if ( count(lam, 1) > $omega ) discard;
            id lam = 1;
        endif;
    endif;
    .sort
    #if `L' == 3
        id restored = 1;
    #endif
#endprocedure

* Under exp(-u/s) a line's momentum is Y/s, with Y = x/2, plus a Gaussian fluctuation.
#procedure transform()
    id ep = 0;
    #do L = 1, 3
        id K`L' = K`L' + sigma`L' * rank`L' * Y;
        totensor K`L', Fluctuation;
        id Fluctuation(?a) = Fluctuation(?a) * degree(nargs_(?a));
        id degree(n?odd_) = 0;
        id degree(n?) * Fluctuation(?a) = dd_(?a) * (-sigma`L' / 2)^(n / 2);
    #enddo
    id d = 4;
    id Y.Y = u;
    #do L = 1, 3
        id sigma`L'^n1? * rank`L'^n2? = line(n1, 0) * rank`L'^n2;
        id subtracted(`L', n?) * line(n1?, 0) * rank`L'^n2? = line(n1, max_(0, 1 + (n - n2) / 2));
        id rank`L' = 1;
        repeat id line(?a) * den(`L', i?) = line(?a, i);
        id line(?a) = F(?a);
    #enddo
#endprocedure
