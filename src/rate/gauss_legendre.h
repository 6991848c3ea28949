/* The 16-point Gauss-Legendre rule. */
#ifndef RATE_GAUSS_LEGENDRE_H
#define RATE_GAUSS_LEGENDRE_H

enum { GAUSS_POINTS = 16 };

typedef struct {
    double x, weight;
} gauss_node;

/* Node i of the rule for the integral from low to high. */
static inline gauss_node gauss_node_at(int i, double low, double high)
{
    static const gauss_node positive[GAUSS_POINTS / 2] = {
        {0.09501250983763744, 0.1894506104550685},   {0.28160355077925891, 0.18260341504492359},
        {0.45801677765722739, 0.16915651939500254},  {0.61787624440264375, 0.14959598881657673},
        {0.75540440835500303, 0.12462897125553387},  {0.86563120238783174, 0.095158511682492785},
        {0.94457502307323258, 0.062253523938647893}, {0.98940093499164993, 0.027152459411754095}};
    const gauss_node node = positive[i / 2];
    const double half = (high - low) / 2;
    return (gauss_node){low + half * (i % 2 ? 1 - node.x : 1 + node.x), half * node.weight};
}

#endif
