/** The report on an ensemble of plans. */
@NullMarked
package io.github.copse.ensemble;

import org.jspecify.annotations.NullMarked;
