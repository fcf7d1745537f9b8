"""Problem sheets and their keys, as files for a lecturer to hand out."""
