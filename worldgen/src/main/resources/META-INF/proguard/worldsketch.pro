# Android's build finds these rules in the jar by itself.

# A pack's fingerprint includes the text of its records, so their names must be the same in every game.
# Keeping only the names is not enough: R8 8.5 then inlines a catch of a private exception into another package.
-keep class dev.worldsketch.** { *; }
-keepattributes InnerClasses,EnclosingMethod

# Parts of the Zstandard library that Worldsketch never calls.
-dontwarn org.apache.hadoop.**
-dontwarn sun.misc.Unsafe
