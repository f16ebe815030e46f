/** Effective resistances from approximate Schur complements, with no projection. */
@NullMarked
package io.github.copse.internal.paper.resistance;

import org.jspecify.annotations.NullMarked;
