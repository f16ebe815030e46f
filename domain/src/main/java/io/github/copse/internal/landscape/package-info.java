/** Resistances and currents between sites, on a raster or any other graph. */
@NullMarked
package io.github.copse.internal.landscape;

import org.jspecify.annotations.NullMarked;
