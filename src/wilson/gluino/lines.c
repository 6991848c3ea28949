/* Few lines of a group are transformed from their densities; identities give the others.
 *
 * F(j; a, b) has the powers a and b of two masses, and a prime marks each subtraction. Within each
 * kind, the powers are in the order of densities.h. */
#include "wilson/gluino/lines.h"

#include <math.h>

/* One group at one point. */
typedef struct {
    const gluino_line_group *group;
    const transform *t;
    line_mass mass[GLUINO_MOST_MASSES];
    schwinger_nodes at; /* as far as the densities count */
    densities *phi;
    line_values *line;
} group_view;

static void transform_into(const group_view *view, kernel_set set, int offset)
{
    FOR_LANES(gluino_transform)
    (view->t, set, view->phi, view->at.blocks, view->line, view->group->first + offset);
}

/* F(j) for j = -1 to most_j, by Bessel's recurrence u F(j + 1) = m^2 F(j - 1) + (1 + j) F(j). */
static void single_mass(const group_view *view)
{
    const transform *t = view->t;
    for (int block = 0; block < view->at.blocks; block++) {
        view->phi[block][0] = t->s.weight[block] * view->mass[0].decay[block];
        view->phi[block][1] = view->phi[block][0] * t->inverse_s[block];
    }
    transform_into(view, ONE_AND_OVER_S, 0);
    for (int block = 0; block < t->u.blocks; block++) {
        lanes *F = view->line[block] + view->group->first + 1;
        for (int j = 0; j < view->group->most_j; j++)
            F[j + 1] = (view->mass[0].m2 * F[j - 1] + (1.0 + j) * F[j]) * t->inverse_u[block];
    }
}

/* Integration by parts in s gives, and likewise with the two masses exchanged,
 * u F(j + 1; a, b) = m_a^2 F(j - 1; a, b) + (2 + j - a) F(j; a, b) - b F(j; a - 1, b + 1). */
static void raise_j(const line_mass mass[2], double j, lanes inverse_u, lanes *F)
{
    const lanes *lower = F - 4;
    lanes *higher = F + 4;
    higher[0] = (mass[0].m2 * lower[0] + (j - 2) * F[0] - F[1]) * inverse_u;
    higher[1] = (mass[0].m2 * lower[1] + (j - 1) * F[1] - 2 * F[2]) * inverse_u;
    higher[2] = (mass[1].m2 * lower[2] + (j - 1) * F[2] - 2 * F[1]) * inverse_u;
    higher[3] = (mass[1].m2 * lower[3] + (j - 2) * F[3] - F[2]) * inverse_u;
}

/* F'(2), and F(j) for j = 2 to most_j. F(3; 4, 1) and F(3; 1, 4) follow from the two identities of
 * pair_table.h. F'(2) loses digits at small u, but only where it tames a logarithm. */
static void five_propagators(const group_view *view)
{
    const transform *t = view->t;
    FOR_LANES(gluino_pair_of_five)(&view->at, view->mass, view->phi);
    lanes at_zero[4] = {0};
    for (int block = 0; block < view->at.blocks; block++) {
        lanes *phi = view->phi[block];
        const lanes weight = t->s.weight[block], with_s = weight * t->s.x[block];
        phi[4] = weight * phi[1];
        phi[5] = weight * phi[2];
        UNROLLED
        for (int i = 0; i < 4; i++) {
            at_zero[i] += t->ds[block] * phi[i];
            phi[i] *= with_s;
        }
    }
    transform_into(view, FOUR_S_AND_TWO_ONE, 4);

    const double gap = view->mass[1].m2 - view->mass[0].m2;
    double origin[4];
    UNROLLED
    for (int i = 0; i < 4; i++)
        origin[i] = lanes_sum(at_zero[i]);
    for (int block = 0; block < t->u.blocks; block++) {
        lanes *subtracted = view->line[block] + view->group->first;
        lanes *F2 = subtracted + 4, *F3 = F2 + 4;
        const lanes middle[2] = {F3[0], F3[1]};
        UNROLLED
        for (int i = 0; i < 4; i++)
            subtracted[i] = F2[i] - origin[i];
        F3[0] = (middle[0] + 2 * middle[1] + gap * F2[1]) * (1.0 / 3);
        F3[1] = middle[0];
        F3[2] = middle[1];
        F3[3] = (middle[1] + 2 * middle[0] - gap * F2[2]) * (1.0 / 3);
        for (int j = 3; j < view->group->most_j; j++)
            raise_j(view->mass, j, t->inverse_u[block], F3 + 4 * (j - 3));
    }
}

/* F''(2), and F'(2) = F''(2) - u F(3) at u = 0. The diagrams have no other j: see driver/lines.py.
 */
INLINED void six_propagators(const group_view *view, int count)
{
    const transform *t = view->t;
    lanes at_zero[MOST_DENSITIES] = {0};
    for (int block = 0; block < view->at.blocks; block++) {
        const lanes s = t->s.x[block], weight = t->s.weight[block] * s * s;
        UNROLLED
        for (int i = 0; i < count; i++) {
            at_zero[i] += t->ds[block] * view->phi[block][i];
            view->phi[block][i] *= weight;
        }
    }
    transform_into(view, count == 4 ? FOUR_SUBTRACTED : SIX_SUBTRACTED, 0);
    UNROLLED
    for (int i = 0; i < count; i++) {
        const double slope = lanes_sum(at_zero[i]);
        for (int block = 0; block < t->u.blocks; block++) {
            lanes *F = view->line[block] + view->group->first;
            F[count + i] = F[i] - slope * t->u.x[block];
        }
    }
}

static void compute_group(const group_view *view)
{
    if (view->group->propagators == 1) {
        single_mass(view);
    } else if (view->group->propagators == 5) {
        five_propagators(view);
    } else if (view->group->family.count == 2) {
        FOR_LANES(gluino_pair_of_six)(&view->at, view->mass, view->phi);
        six_propagators(view, 4);
    } else {
        FOR_LANES(gluino_triple_of_six)(&view->at, view->mass, view->phi);
        six_propagators(view, MOST_DENSITIES);
    }
}

/* Sets exp(-s m^2), and gives the number of blocks in which it counts. */
static int fill_decay(const grid *s, double m2, double negligible, lanes *decay)
{
    int block = 0;
    for (; block < s->blocks && m2 * s->x[block][0] < negligible; block++)
        decay[block] = lanes_exponentials(-m2 * s->x[block], -negligible).whole;
    for (int rest = block; rest < s->blocks; rest++)
        decay[rest] = lanes_all(0);
    return block;
}

void FOR_LANES(gluino_position_lines)(const double m2[STATE_G], unsigned changed,
                                      const transform *t, lanes *scratch, line_values *line)
{
    group_view view = {.t = t,
                       .at = {.s = t->s.x, .inverse_s = t->inverse_s},
                       .phi = (densities *)(scratch + STATE_G * t->s.blocks),
                       .line = line};
    int blocks[STATE_G] = {0};
    for (int i = 0; i < GLUINO_LINE_GROUPS; i++) {
        view.group = &gluino_line_groups[i];
        const gluino_family *family = &view.group->family;
        if (!(family->states & changed))
            continue;
        view.at.blocks = 0;
        for (int k = 0; k < family->count; k++) {
            const int state = family->state[k];
            lanes *decay = scratch + state * t->s.blocks;
            if (!blocks[state])
                blocks[state] = fill_decay(&t->s, m2[state], t->negligible, decay);
            view.mass[k] = (line_mass){m2[state], decay};
            view.at.blocks = blocks[state] > view.at.blocks ? blocks[state] : view.at.blocks;
        }
        compute_group(&view);
    }
}
