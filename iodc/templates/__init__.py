"""Holds content items against the templates of PS3.16 (docs/templates.md).

rows        how generated code states a template; its formulas call `functions` and `series`
items       the content items of a data set
layout      a template's rows for one level of the tree, with includes and parameters unfolded
candidates  the rows that an item may be an instance of
matches     an item in a row, and the invocations that such items make up
grouping    which items belong to one invocation
judging     the faults of an item and of an invocation; `scope` answers their conditions
matching    the best fit; `moves` are its second tries
check       which template applies; `messages` words the faults
"""
