/** Single-band GeoTIFF, in and out. */
@NullMarked
package io.github.copse.io.internal.raster.tiff;

import org.jspecify.annotations.NullMarked;
