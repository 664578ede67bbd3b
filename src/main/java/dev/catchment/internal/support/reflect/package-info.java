/** Classes, members and annotations, also of libraries that may be absent. */
@NullMarked
package dev.catchment.internal.support.reflect;

import org.jspecify.annotations.NullMarked;
