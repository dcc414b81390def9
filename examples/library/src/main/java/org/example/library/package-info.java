/** Four programs that use twinq as a library. */
@NullMarked
package org.example.library;

import org.jspecify.annotations.NullMarked;
