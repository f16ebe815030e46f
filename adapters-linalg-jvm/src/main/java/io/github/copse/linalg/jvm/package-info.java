/**
 * What a back end on an algebra library builds on, so that its adapter holds only the calls to that library: {@link
 * io.github.copse.linalg.jvm.TiledKernel} makes a dense kernel, and {@link io.github.copse.linalg.jvm.LibrarySolver} a
 * solver.
 */
@NullMarked
package io.github.copse.linalg.jvm;

import org.jspecify.annotations.NullMarked;
