/** Finds what would hold a walk back. Its findings steer the choice of a sampler, and never the law of the trees. */
@NullMarked
package io.github.copse.internal.sampling.survey;

import org.jspecify.annotations.NullMarked;
