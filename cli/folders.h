/* Telling, making and searching folders. */
#ifndef CLI_FOLDERS_H
#define CLI_FOLDERS_H

#include "cli/request.h"

typedef VECTOR(const char *) Paths;

/* Adds the files at any depth whose names end in one of `extensions`, which ends with NULL. They
 * come in order of their names, without hidden ones. Complains itself. */
bool find_files(Arena *arena, const char *folder, const char *const *extensions, Paths *paths);

bool is_folder(const char *path);

/* With any parents that are missing. Does not complain; errno says why it failed. */
bool make_directories(Arena *arena, const char *path);

#endif
