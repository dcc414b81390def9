/** Users who send in bursts, such as the video user of Coltraro's thesis, section 5.3. */
@NullMarked
package org.twinq.traffic.internal.bursts;

import org.jspecify.annotations.NullMarked;
