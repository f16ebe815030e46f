/** Resistances by Johnson–Lindenstrauss projection. */
@NullMarked
package io.github.copse.internal.electrical.projection;

import org.jspecify.annotations.NullMarked;
