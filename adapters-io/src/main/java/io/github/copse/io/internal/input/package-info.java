/** The way from a file to its content: compression, archives, workbooks and encodings. */
@NullMarked
package io.github.copse.io.internal.input;

import org.jspecify.annotations.NullMarked;
