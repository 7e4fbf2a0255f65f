package dev.rotamaton.web;

import java.security.Principal;
import org.jspecify.annotations.Nullable;

/** Whose data a request may see. A route gets it by declaring a parameter of this type. */
public record Owner(String name) {
    private static final Owner LOCAL = new Owner("local");

    static Owner of(@Nullable Principal caller) {
        return caller == null ? LOCAL : new Owner(caller.getName());
    }
}
