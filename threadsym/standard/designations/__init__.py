"""Reading and writing designations, such as "M8x1.25" in a line of a parts list.

`reading` leads a text through the other modules, and `writing` goes the other way.
`bolt_text` adds a bolt's class, head and length to its thread.
"""
