/** The nested dissection of a raster, whole or in tiles. */
@NullMarked
package io.github.copse.internal.landscape.raster;

import org.jspecify.annotations.NullMarked;
