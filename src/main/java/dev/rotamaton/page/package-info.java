/** Serves the planner's page. Its files are static, and it calls the same API as any other client. */
@NullMarked
package dev.rotamaton.page;

import org.jspecify.annotations.NullMarked;
