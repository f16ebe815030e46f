/** Rasters as landscapes and as regions, and the ESRI ASCII format. */
@NullMarked
package io.github.copse.io.internal.raster;

import org.jspecify.annotations.NullMarked;
