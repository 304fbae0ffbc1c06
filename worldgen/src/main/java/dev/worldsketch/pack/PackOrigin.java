package dev.worldsketch.pack;

/**
 * One pack of a stack, as a save records it.
 *
 * @param fingerprint that of the stack up to and including this pack, so the first that differs between two stacks
 *     belongs to the pack that changed
 * @param location where it was loaded from, for {@link PackSource#find}: an absolute path, {@code builtin:NAME} or
 *     {@code classpath:PATH}. It is empty if a host opened the files itself
 * @since 0.2.0
 */
public record PackOrigin(String name, String fingerprint, String location) {}
