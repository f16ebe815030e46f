/** Dense fronts: eliminated on the way up a tree, and giving currents on the way down. */
@NullMarked
package io.github.copse.internal.landscape.front;

import org.jspecify.annotations.NullMarked;
