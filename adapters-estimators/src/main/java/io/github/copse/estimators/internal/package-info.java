/** The two estimators, as {@link java.util.ServiceLoader} finds them. */
@NullMarked
package io.github.copse.estimators.internal;

import org.jspecify.annotations.NullMarked;
