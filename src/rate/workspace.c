/* Makes and frees a workspace, and lends it to the matching. */
#include "rate/workspace.h"

#include "rate/calculations.h"

#include <stdlib.h>

susybsg_workspace *susybsg_workspace_new(void)
{
    return calloc(1, sizeof(susybsg_workspace));
}

void susybsg_workspace_free(susybsg_workspace *workspace)
{
    if (workspace)
        forget_matching(&workspace->matching);
    free(workspace);
}

susybsg_status match_with(const susybsg_sminputs *sm, const susybsg_model *model,
                          susybsg_workspace *workspace, susybsg_wilson *wilson)
{
    return workspace ? match_again(&workspace->matching, sm, model, wilson)
                     : match_once(sm, model, wilson);
}
