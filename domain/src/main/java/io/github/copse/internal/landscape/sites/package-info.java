/** Which vertices are merged and which are kept, and the work on pairs of sites. */
@NullMarked
package io.github.copse.internal.landscape.sites;

import org.jspecify.annotations.NullMarked;
