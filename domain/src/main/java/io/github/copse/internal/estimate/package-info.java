/** Marginals, counts and centrality within a stated error, for graphs whose factor would not fit. */
@NullMarked
package io.github.copse.internal.estimate;

import org.jspecify.annotations.NullMarked;
