"""The files that both front ends write alike."""
