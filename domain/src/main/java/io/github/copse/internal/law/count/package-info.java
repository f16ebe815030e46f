/** Every digit of the number of spanning trees. */
@NullMarked
package io.github.copse.internal.law.count;

import org.jspecify.annotations.NullMarked;
