* Writes definitions "name(free indices) = terms;" to the file `OUTPUT'. An index that is not free
* is summed over.

Format 200;
CFunctions Pole, Finite, counterterm;

#procedure writeall()
    .sort
    #do E = {`activeexprnames_'}
        #write <`OUTPUT'> "`E' = %e", `E'
    #enddo
    Drop;
    .sort
#endprocedure

* Writes each expression as Pole(name) / ep + Finite(name).
#procedure writelaurent()
    #call split()
    Bracket ep;
    .sort
    #do E = {`activeexprnames_'}
        #$part = `E'[1 / ep];
        #write <`OUTPUT'> "Pole(`E') = %$;", $part
        #$part = `E'[1];
        #write <`OUTPUT'> "Finite(`E') = %$;", $part
    #enddo
    Drop;
    .sort
#endprocedure

* Splits the counterterms and self-energies within a term in the same way.
#procedure split()
    id x?divergentsymbols = Pole(x) / ep + Finite(x);
    id counterterm?divergentfunctions(?a) = Pole(counterterm(?a)) / ep + Finite(counterterm(?a));
    id conj(x?divergentsymbols) = conj(Pole(x)) / ep + conj(Finite(x));
    id conj(counterterm?divergentfunctions(?a))
        = conj(Pole(counterterm(?a))) / ep + conj(Finite(counterterm(?a)));
#endprocedure
