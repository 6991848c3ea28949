* The Lorentz structures that rules.frm uses, each matched in all its orientations.
*
* at(end, field that enters the vertex, its conjugate, index) describes an end; meets(v, ...) is
* the same at the bosonic vertex v, and joins(out, in, boson) is a fermion vertex. tie connects the
* colours of its ends.

CFunctions left, right, value, joins, spinor;
#define LEFT "id left(i1?, i2?, i3?)"
#define RIGHT "id right(i1?, i2?, i3?)"
#define VALUE "id value(i1?, i2?, i3?)"
#define COLOURED "id value(i1?, i2?, i3?, i4?, x?, y?, z?, t?)"

* spinor(z, Dirac matrix) is the factor of the fermion vertex whose boson has the end z.
#define L "left(i1, i2, i3) * tie(x, y, z)"
#define R "right(i1, i2, i3) * tie(x, y, z)"

* Each of the next three matches the term as it is written, or its Hermitian conjugate, as the
* variable SIDE says. lagrangian() conjugates the couplings.

* bar(F1) (left PL + right PR) F2 PHI
#procedure yukawa(F1,F2,PHI)
    #if `SIDE' == term
        #define ENDS "at(x?, f1?, `F1', i1?) * at(y?, `F2', f2?, i2?) * at(z?, `PHI', f3?, i3?)"
        #define DIRAC "`L' * spinor(z, PL) + `R' * spinor(z, PR)"
    #else
        #define ENDS "at(x?, `F1', f1?, i1?) * at(y?, f2?, `F2', i2?) * at(z?, f3?, `PHI', i3?)"
        #define DIRAC "`L' * spinor(z, PR) + `R' * spinor(z, PL)"
    #endif
    id joins(x?, y?, z?) * `ENDS' = `DIRAC';
    id joins(y?, x?, z?) * `ENDS' = `DIRAC';
#endprocedure

* bar(F1) gamma^mu (left PL + right PR) F2 V_mu
#procedure current(F1,F2,V)
    #define ALONG "`L' * spinor(z, G(lorentz[n]) * PL) + `R' * spinor(z, G(lorentz[n]) * PR)"
    #define AGAINST "-`L' * spinor(z, G(lorentz[n]) * PR) - `R' * spinor(z, G(lorentz[n]) * PL)"
    #if `SIDE' == term
        #define ENDS "at(x?, f1?, `F1', i1?) * at(y?, `F2', f2?, i2?) * at(z?ends[n], `V', f3?, i3?)"
        id joins(x?, y?, z?) * `ENDS' = `ALONG';
        id joins(y?, x?, z?) * `ENDS' = `AGAINST';
    #else
        #define ENDS "at(x?, `F1', f1?, i1?) * at(y?, f2?, `F2', i2?) * at(z?ends[n], f3?, `V', i3?)"
        id joins(y?, x?, z?) * `ENDS' = `ALONG';
        id joins(x?, y?, z?) * `ENDS' = `AGAINST';
    #endif
#endprocedure

* value conj(S1) S2 PHI, where a vector PHI multiplies the sum of the two scalars' momenta.
* derivative(end, mu) is the momentum that enters the vertex at that end.
#procedure cubic(S1,S2,PHI)
    #if `SIDE' == term
        id Vertex(v?, 3) * meets(v?, x?, f1?, `S1', i1?) * meets(v?, y?, `S2', f2?, i2?)
            * meets(v?, z?ends[n], `PHI', f3?, i3?)
            = tie(x, y, z) * value(i1, i2, i3) * pair(`PHI', x, y, lorentz[n]);
    #else
        id Vertex(v?, 3) * meets(v?, x?, `S1', f1?, i1?) * meets(v?, y?, f2?, `S2', i2?)
            * meets(v?, z?ends[n], f3?, `PHI', i3?)
            = tie(x, y, z) * value(i1, i2, i3) * pair(`PHI', y, x, lorentz[n]);
    #endif
    id pair(f?{W, g}, x?, y?, mu?) = derivative(y, mu) - derivative(x, mu);
    id pair(?a) = 1;
#endprocedure

* value conj(S1) S2 conj(S3) S4, on the ends x, y, z and t.
#procedure quartic(S1,S2,S3,S4)
    id Vertex(v?, 4) * meets(v?, x?, f1?, `S1', i1?) * meets(v?, y?, `S2', f2?, i2?)
        * meets(v?, z?, f3?, `S3', i3?) * meets(v?, t?, `S4', f4?, i4?)
        = value(i1, i2, i3, i4, x, y, z, t);
#endprocedure

* value conj(S1) S2
#procedure mixing(S1,S2)
    id Vertex(v?, 2) * meets(v?, x?, f1?, `S1', i1?) * meets(v?, y?, `S2', f2?, i2?)
        = tie(x, y) * value(i1, i2, 0);
#endprocedure

* Applies the rules and their Hermitian conjugates. A vertex that is its own conjugate is used up in
* the first pass. Between two conjugations of the whole term, only the new couplings change.
#procedure lagrangian()
    #call rules(term)
    #call conjugate()
    #call rules(conjugate)
    #call conjugate()
#endprocedure
