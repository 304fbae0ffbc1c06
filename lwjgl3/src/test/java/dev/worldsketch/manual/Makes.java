package dev.worldsketch.manual;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a method that returns a picture of the manual. With several names, it takes the name as its argument. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Makes {
    /** File names in docs/images. */
    String[] value();
}
