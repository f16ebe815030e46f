/** Bridging: exact trees of clusters that are tied together by weak links. */
@NullMarked
package io.github.copse.internal.sampling.bridge;

import org.jspecify.annotations.NullMarked;
