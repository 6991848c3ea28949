/* The program's name and exit statuses. Of several, the largest wins. */
#ifndef TEXT_STATUS_H
#define TEXT_STATUS_H

#define PROGRAM "susybsg-slha"

enum { STATUS_DONE, STATUS_BAD_POINT, STATUS_USAGE, STATUS_IO };

#endif
