/* The domain of each input. A NaN lies outside every one. */
#ifndef MODEL_RANGES_H
#define MODEL_RANGES_H

#include "susybsg.h"

susybsg_status check_sminputs(const susybsg_sminputs *sm);
susybsg_status check_brinputs(const susybsg_brinputs *b);
susybsg_status check_fit(const susybsg_fit *fit, const susybsg_fit *errors);
susybsg_status check_scales(const susybsg_scales *scales);
susybsg_status check_model(const susybsg_model *model);
susybsg_status check_errors(const susybsg_errors *errors);
susybsg_status check_reference(const susybsg_reference *reference);

#endif
