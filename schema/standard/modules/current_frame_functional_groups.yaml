# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Current Frame Functional Groups
table: C.7.6.27-1
section: C.7.6.27
attributes:
  - keyword: CurrentFrameFunctionalGroupsSequence
    type: 1
    items: 1
    attributes:
      - wildcard: functional_groups
