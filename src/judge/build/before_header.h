// Comes before a Fixed Set header, which may count on the includes of its course's main.
#include <iostream>
#include <stdexcept>
#include <vector>

// Our own main needs these, and the header's macros must not disturb them.
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>

// A main of the header's own makes way for ours.
#define main fixedset_unused_main
