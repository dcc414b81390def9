/** Where results go: folders and files that never replace a user's own. */
@NullMarked
package org.twinq.reports.internal.output;

import org.jspecify.annotations.NullMarked;
