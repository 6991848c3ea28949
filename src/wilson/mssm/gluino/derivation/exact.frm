* Main program: results in terms of d-dimensional scalar integrals, for the tests.
* Usage: form -d OUTPUT=file -d WHAT=parameters|fourquark|amplitude exact.frm
* An amplitude also needs -d ORDER=... -d PROJECTION=... (see amplitude.frm).
#include all.frm

#if `WHAT' == parameters
    #call couplings()
    #call counterterms()
#else
    #if `WHAT' == fourquark
        #call fourquark()
    #else
        #call amplitude(`ORDER',`PROJECTION')
        #call scalarintegrals()
    #endif
    #call split()
    #call writeall()
#endif
.end
