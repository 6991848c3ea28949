* Main program: everything that the C code evaluates, expanded in ep.
* Usage: form -d OUTPUT=file production.frm
#include all.frm

#procedure finitepart()
    #call laurent()
    #call split()
    if ( count(ep, 1) != 0 ) discard;
    #call writeall()
#endprocedure

#call couplings()
#call counterterms()

#call fourquark()
#call finitepart()

#call amplitude(gluino, dipole)
#call positionspace()
#call finitepart()
.end
