/** The weights whose tree law has given edge marginals. */
@NullMarked
package io.github.copse.internal.law.fit;

import org.jspecify.annotations.NullMarked;
