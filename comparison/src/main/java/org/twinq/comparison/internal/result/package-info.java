/** What runs measure, whatever the bench: measurements by scope, subject and metric, and the files that hold them. */
@NullMarked
package org.twinq.comparison.internal.result;

import org.jspecify.annotations.NullMarked;
