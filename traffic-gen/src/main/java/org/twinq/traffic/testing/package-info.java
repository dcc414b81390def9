/** A JUnit 5 contract for traffic models. It needs JUnit on the test class path of the project that uses it. */
@NullMarked
package org.twinq.traffic.testing;

import org.jspecify.annotations.NullMarked;
