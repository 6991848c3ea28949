/* What a quark's mass has from the other doublet's vev couples to H+ with cot(beta) in place of
 * -tan(beta), or the reverse (arXiv:1103.4272, as quoted in SUSY_FLAVOR). */
#include "wilson/mssm/thresholds/higgs_vertices.h"

top_vertices charged_higgs_vertices(const threshold_model *m, const bare_solution *b)
{
    const double tanb = m->spectrum->susy.tanb, enhancement = tanb + 1 / tanb;
    const double complex *ckm = b->measured.at[TOP];
    const matrix3 up = up_vertex_epsilons(m, &b->squarks);
    const matrix3 down = matrix_in_basis(&b->down.left, &b->other_vev, &b->down.right);
    top_vertices v = {.right_over_left = m->at->mb / m->at->mt * square(tanb)};
    for (int q = 0; q < 3; q++) {
        v.left[q] =
            ckm[q] - enhancement * conj(entry_in_basis(&b->down.left, q, &up, &b->up.right, TOP));
        double complex mass = ckm[q] * b->down.mass[q];
        for (int i = 0; i < 3; i++)
            mass -= enhancement / tanb * ckm[i] * down.at[i][q];
        v.right[q] = mass / m->at->mb;
    }
    return v;
}

void tally_higgs(tally *t, const transition *to, const top_vertices *v, higgs_factors held)
{
    const double complex left = to->norm * conj(v->left[to->quark]);
    const double complex right = to->norm * conj(v->right[to->quark]);
    t->plain.higgs =
        (higgs_factors){left * v->left[BOTTOM] - held.rest, left * v->right[BOTTOM] - held.yukawa};
    t->primed.higgs = (higgs_factors){square(v->right_over_left) * right * v->right[BOTTOM],
                                      right * v->left[BOTTOM]};
}
