/** The tree law given that some edges are in the tree and others are not. */
@NullMarked
package io.github.copse.internal.law.conditioning;

import org.jspecify.annotations.NullMarked;
