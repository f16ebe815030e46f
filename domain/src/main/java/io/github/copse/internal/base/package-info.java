/** What every computation is given: threads, a memory limit and random streams. */
@NullMarked
package io.github.copse.internal.base;

import org.jspecify.annotations.NullMarked;
