* The b -> s photon and gluon amplitudes, down to scalar products of the loop momenta.

* amplitude(ORDER, PROJECTION) defines the expression Amplitude.
*   ORDER       leading: one loop; gluino or gluon: the next order, with its counterterms
*   PROJECTION  dipole: C7 (photon) and C8 (gluon) in units of V_ts^* V_tb for this up-type flavour
*               ward: the amplitude with the polarisation replaced by q
#procedure amplitude(ORDER,PROJECTION)
    Local Amplitude =
        #call external(x1, bq, -bq, bq, 3)
        *
        #call external(x2, -sq, sq, 0, -3)
        * (
        #call oneloop()
        #if `ORDER' != leading
            #call insertions()
            #call twoloop()
        #endif
    );
    #call generate()
    #if `ORDER' == leading
        #call order(2, 0)
    #else
        #call order(2, 2)
        #call strongpart(`ORDER')
    #endif
    if ( match(conj(x?{dZbs, dZsb})) || match(conj(dMD(?a))) ) exit "a mixing of s -> b in b -> s";
    #call source()
    .sort

    #call attach()
    #call colour()
    #call singlet()
    .sort

    #call propagators()
    #call chirality()
    #call trace()
    if ( count(p, 1, q, 1, mb, 1) > 2 ) discard;
    .sort
    #call expand()

*   Operators of dimension five (with b_R) and six, with mb to first order.
    if ( count(mb, 1) > 1 ) discard;
    if ( count(PL, 1) && ( count(p, 1, q, 1) != 2 ) ) discard;
    if ( count(PR, 1) && ( count(p, 1, q, 1) != 1 ) ) discard;
    id q = pp - p;
    #call `PROJECTION'()
    #call epsilon()
    .sort
#endprocedure

* Separates the diagrams with a gluon from the other two-loop ones. Both keep the counterterms.
#procedure strongpart(PART)
    #if `PART' == gluon
        if ( match(Diagram(x?!{plain, insertion}, ?a)) && ( match(Diagram(?a, g, ?b)) == 0 ) ) discard;
        if ( match(Diagram(?a, go, ?b)) ) discard;
    #else
        if ( match(Diagram(?a, g, ?b)) ) discard;
    #endif
#endprocedure

* from(x) names the one-loop diagram that a term corrects.
#procedure source()
    if ( ( match(carries(?a, ss)) && match(carries(?a, i?js)) )
         || occurs(dZbs, dZsb) );
        multiply from(go);
    elseif ( match(carries(e?, f?, x?, r?, y?, i?cs)) );
        multiply from(ch);
    else;
        id carries(e?, f?, x?, 0, y?, i?) = carries(e, f, x, 0, y, i) * from(i);
    endif;
#endprocedure

* Between on-shell quarks sigma.F becomes 2 A-slash p-slash - 4 p.A, and nothing else gives p.A.
#procedure dipole()
    #call onshell()
    .sort
    #call normalorder()
    #call onshell()
    .sort
    #call average()
    #call normalorder()
    #call onshell()
    id G(pp) = 0;
    id G(p) * PL = mb * PR;
    if ( count(G, 1) ) discard;
    id A.p * PR = -mW^2 / mb / 4;
#endprocedure

#procedure onshell()
    id P?{p, pp}.Pa?{p, pp} = 0;
    id A.pp = A.p;
#endprocedure

#procedure ward()
    id A = pp - p;
    #call normalorder()
    .sort
    #call average()
    #call normalorder()
#endprocedure
