* Includes the parts that the main programs share.
#include symbols.frm
#include fields.frm
#include vertices.frm
#include rules.frm
#include topologies.frm
#include diagrams.frm
#include colour.frm
#include dirac.frm
#include expansion.frm
#include amplitude.frm
#include vacuum.frm
#include position.frm
#include output.frm
#include couplings.frm
#include self_energy.frm
#include counterterms.frm
#include four_quark.frm
