/** What every back end on an algebra library shares, so that its adapter holds only the calls to that library. */
@NullMarked
package io.github.copse.linalg.jvm;

import org.jspecify.annotations.NullMarked;
