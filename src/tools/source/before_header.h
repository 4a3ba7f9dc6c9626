// Comes before a Fixed Set header, which may count on its course's grader to include <vector>.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <vector>

// A main of the header's own makes way for ours.
#define main fixedset_unused_main
