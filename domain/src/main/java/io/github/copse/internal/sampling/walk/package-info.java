/** Wilson's loop-erased random walks. */
@NullMarked
package io.github.copse.internal.sampling.walk;

import org.jspecify.annotations.NullMarked;
