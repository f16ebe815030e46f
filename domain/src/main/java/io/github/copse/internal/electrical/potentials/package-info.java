/** Potentials and resistances from any back end's Laplacian solver, with proven bounds on their error. */
@NullMarked
package io.github.copse.internal.electrical.potentials;

import org.jspecify.annotations.NullMarked;
