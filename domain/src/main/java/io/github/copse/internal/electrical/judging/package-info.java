/** What an estimator's results are held against. */
@NullMarked
package io.github.copse.internal.electrical.judging;

import org.jspecify.annotations.NullMarked;
