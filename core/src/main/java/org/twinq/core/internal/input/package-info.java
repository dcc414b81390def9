/** Opening users' files, and whether their input fits the memory. */
@NullMarked
package org.twinq.core.internal.input;

import org.jspecify.annotations.NullMarked;
