/* Makes and frees a workspace. */
#include "rate/workspace.h"

#include <stdlib.h>

susybsg_workspace *susybsg_workspace_new(void)
{
    return calloc(1, sizeof(susybsg_workspace));
}

void susybsg_workspace_free(susybsg_workspace *workspace)
{
    if (workspace)
        gluino_forget(&workspace->matching.integrals);
    free(workspace);
}
