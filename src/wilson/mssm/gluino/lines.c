/* Few lines of a group are transformed from their densities; identities give the others.
 *
 * F(j; a, b) has the powers a and b of two masses, and a prime marks each subtraction. Within each
 * kind, the powers are in the order of densities.h. */
#include "wilson/mssm/gluino/lines.h"

#include "wilson/mssm/gluino/transform.h"

/* One group at one point. */
typedef struct {
    const gluino_line_group *group;
    const transform *t;
    line_mass mass[GLUINO_MOST_MASSES];
    int nodes; /* of s, as far as the densities count */
    densities *phi;
    line_values *line;
    double at_zero[MOST_DENSITIES]; /* the integrals of the densities over s */
} group_view;

/* Writes the lines of a group at one block of u, given the transformed ones. */
typedef void completion(const group_view *view, const lanes *sum, const node_block *u, lanes *F);

INLINED void transform_group(const group_view *view, const line_recipe *line, int count,
                             completion *complete)
{
    const transform *t = view->t;
    const int first = view->group->first;
    tile sum;
    int u = 0;
    for (; u + 1 < t->u_blocks; u += 2) {
        transform_tile(t, view->phi, view->nodes, line, count, u, 2, sum);
        complete(view, sum[0], t->u + u, view->line[u] + first);
        complete(view, sum[1], t->u + u + 1, view->line[u + 1] + first);
    }
    if (LANES == NODES_AT_A_TIME && u < t->u_blocks) {
        transform_tile(t, view->phi, view->nodes, line, count, u, 1, sum);
        complete(view, sum[0], t->u + u, view->line[u] + first);
    }
}

/* F(j) for j = -1 to most_j, by Bessel's recurrence u F(j + 1) = m^2 F(j - 1) + (1 + j) F(j). */
INLINED void complete_single(const group_view *view, const lanes *sum, const node_block *u,
                             lanes *F)
{
    const double m2 = view->mass[0].m2;
    const lanes inverse_u = u->inverse;
    lanes lower = F[0] = sum[0], last = F[1] = sum[1];
    for (int j = 1; j <= view->group->most_j; j++) {
        const lanes higher = (m2 * lower + (double)j * last) * inverse_u;
        lower = last;
        F[j + 1] = last = higher;
    }
}

static void single_mass(const group_view *view)
{
    static const line_recipe line[] = {{0, TIMES_ONE}, {0, OVER_S}};
    transform_group(view, line, 2, complete_single);
}

/* Integration by parts in s gives, and likewise with the two masses exchanged,
 * u F(j + 1; a, b) = m_a^2 F(j - 1; a, b) + (2 + j - a) F(j; a, b) - b F(j; a - 1, b + 1). */
INLINED void raise_j(const line_mass mass[2], double j, lanes inverse_u, lanes *restrict F)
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
INLINED void complete_five(const group_view *view, const lanes *sum, const node_block *u, lanes *F)
{
    const line_mass mass[2] = {view->mass[0], view->mass[1]};
    const double gap = mass[1].m2 - mass[0].m2;
    const lanes inverse_u = u->inverse;
    const int most_j = view->group->most_j;
    UNROLLED
    for (int i = 0; i < 4; i++) {
        F[i] = sum[i] - view->at_zero[i];
        F[4 + i] = sum[i];
    }
    lanes *F3 = F + 8;
    F3[0] = (sum[4] + 2 * sum[5] + gap * sum[1]) * (1.0 / 3);
    F3[1] = sum[4];
    F3[2] = sum[5];
    F3[3] = (sum[5] + 2 * sum[4] - gap * sum[2]) * (1.0 / 3);
    for (int j = 3; j < most_j; j++)
        raise_j(mass, j, inverse_u, F3 + 4 * (j - 3));
}

static void five_propagators(const group_view *view)
{
    static const line_recipe line[] = {{0, TIMES_S}, {1, TIMES_S},   {2, TIMES_S},
                                       {3, TIMES_S}, {1, TIMES_ONE}, {2, TIMES_ONE}};
    transform_group(view, line, 6, complete_five);
}

/* F''(2), and F'(2) = F''(2) - u F(3) at u = 0. The diagrams have no other j: see driver/lines.py.
 */
INLINED void complete_six(const double *slope, int count, const lanes *sum, lanes u, lanes *F)
{
    UNROLLED
    for (int i = 0; i < count; i++) {
        F[i] = sum[i];
        F[count + i] = sum[i] - slope[i] * u;
    }
}

INLINED void complete_pair(const group_view *view, const lanes *sum, const node_block *u, lanes *F)
{
    complete_six(view->at_zero + 4, 4, sum, u->x, F);
}

INLINED void complete_triple(const group_view *view, const lanes *sum, const node_block *u,
                             lanes *F)
{
    complete_six(view->at_zero, TRIPLE_DENSITIES, sum, u->x, F);
}

static void six_propagators(const group_view *view)
{
    static const line_recipe line[] = {{0, SUBTRACTED}, {1, SUBTRACTED}, {2, SUBTRACTED},
                                       {3, SUBTRACTED}, {4, SUBTRACTED}, {5, SUBTRACTED},
                                       {6, SUBTRACTED}, {7, SUBTRACTED}};
    if (view->group->family.count == 2)
        transform_group(view, line + 4, 4, complete_pair);
    else
        transform_group(view, line, TRIPLE_DENSITIES, complete_triple);
}

/* Sets exp(-s m^2), and gives the number of nodes at which it counts, in whole steps. */
static int fill_decay(const transform *t, double m2, lanes *decay)
{
    int counting = 0;
    for (int block = 0; block < t->s_blocks; block++) {
        const lanes exponent = -m2 * t->s[block].x;
        const bool counts = exponent[0] > -t->negligible;
        decay[block] = counts ? lanes_exponentials(exponent, -t->negligible).whole : lanes_all(0);
        for (int lane = 0; lane < LANES; lane += NODES_IN_STEP)
            counting += NODES_IN_STEP * (exponent[lane] > -t->negligible);
    }
    return counting;
}

/* exp(-s m^2) for each mass, and the nodes at which it counts: 0 until it is needed. */
typedef struct {
    const double *m2;
    lanes *row;
    int nodes[STATE_G];
} decays;

static void fill_densities(const gluino_family *family, decays *all, group_view *view)
{
    line_mass *mass = view->mass;
    view->nodes = 0;
    for (int k = 0; k < family->count; k++) {
        const int state = family->state[k];
        lanes *decay = all->row + state * view->t->s_blocks;
        if (!all->nodes[state])
            all->nodes[state] = fill_decay(view->t, all->m2[state], decay);
        mass[k] = (line_mass){all->m2[state], decay};
        view->nodes = all->nodes[state] > view->nodes ? all->nodes[state] : view->nodes;
    }
    const schwinger_nodes at = {(view->nodes + LANES - 1) / LANES, view->t->s};
    if (family->count == 1) {
        for (int block = 0; block < at.blocks; block++)
            view->phi[block][0] = mass[0].decay[block];
    } else if (family->count == 2) {
        FOR_LANES(gluino_pair_densities)(&at, mass, view->phi, view->at_zero);
    } else {
        FOR_LANES(gluino_triple_densities)(&at, mass, view->phi, view->at_zero);
    }
}

void FOR_LANES(gluino_position_lines)(const double m2[STATE_G], unsigned changed,
                                      const transform *t, lanes *scratch, line_values *line)
{
    decays all = {m2, scratch, {0}};
    group_view view = {.t = t, .phi = (densities *)(scratch + STATE_G * t->s_blocks), .line = line};
    for (int i = 0; i < GLUINO_LINE_GROUPS; i++) {
        const gluino_line_group *group = view.group = &gluino_line_groups[i];
        if (!(group->family.states & changed))
            continue;
        if (i == 0 || group[-1].family.states != group->family.states)
            fill_densities(&group->family, &all, &view);
        if (group->propagators == 1)
            single_mass(&view);
        else if (group->propagators == 5)
            five_propagators(&view);
        else
            six_propagators(&view);
    }
}
