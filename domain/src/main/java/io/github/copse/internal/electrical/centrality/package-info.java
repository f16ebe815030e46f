/** How far each vertex is from all the others, by resistance. */
@NullMarked
package io.github.copse.internal.electrical.centrality;

import org.jspecify.annotations.NullMarked;
