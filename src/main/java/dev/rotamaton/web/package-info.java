/** What all routes share: reading requests, reporting errors and the OpenAPI document. */
@NullMarked
package dev.rotamaton.web;

import org.jspecify.annotations.NullMarked;
