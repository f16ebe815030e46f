/** A map of currents as a PNG. */
@NullMarked
package io.github.copse.io.internal.raster.picture;

import org.jspecify.annotations.NullMarked;
