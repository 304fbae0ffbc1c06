# Android's build finds these rules in the jar by itself.

# A pack's fingerprint includes the text of its records, and must be the same in every game.
-keepnames class dev.worldsketch.**
-keepclassmembers class dev.worldsketch.** extends java.lang.Record { <fields>; }
-keepattributes InnerClasses,EnclosingMethod

# Parts of the Zstandard library that Worldsketch never calls.
-dontwarn org.apache.hadoop.**
-dontwarn sun.misc.Unsafe
