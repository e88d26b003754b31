"""The demand `stack`: the slices of a group, in files or in frames, make whole volumes.

`frames` states a file's slices, and `judge` reads them back. It has `planes` sort them into stacks,
`volumes` sort those into volumes, and `steps` measure each. docs/volumes.md gives the rules.
"""
