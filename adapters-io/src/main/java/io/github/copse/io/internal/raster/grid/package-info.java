/** What every raster format has: a grid on the map, and rows of values. */
@NullMarked
package io.github.copse.io.internal.raster.grid;

import org.jspecify.annotations.NullMarked;
